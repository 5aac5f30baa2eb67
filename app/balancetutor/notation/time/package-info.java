/** Reads what a learner types in a lesson in time: derivatives, and symbols with the indices that go without saying left out. */
@NullMarked
package balancetutor.notation.time;

import org.jspecify.annotations.NullMarked;
