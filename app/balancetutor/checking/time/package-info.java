/** Judges the balances of a lesson in time, by testing them at sampled states. */
@NullMarked
package balancetutor.checking.time;

import org.jspecify.annotations.NullMarked;
