/** Seeded points at which equations are tried, and comparison by gradients. */
@NullMarked
package balancetutor.checking.sampling;

import org.jspecify.annotations.NullMarked;
