/** Counts, orders and solves equations that belong to no lesson. */
@NullMarked
package balancetutor.checking.scratch;

import org.jspecify.annotations.NullMarked;
