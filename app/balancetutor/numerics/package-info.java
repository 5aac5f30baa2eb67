/** Matching, block order, rank and root finding. Knows no chemistry. */
@NullMarked
package balancetutor.numerics;

import org.jspecify.annotations.NullMarked;
