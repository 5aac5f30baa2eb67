/** Judges the balances of a lesson in time by what they mean. */
@NullMarked
package balancetutor.checking.time;

import org.jspecify.annotations.NullMarked;
