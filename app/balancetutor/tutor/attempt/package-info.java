/** An attempt: a log of actions, and the state that they lead to. */
@NullMarked
package balancetutor.tutor.attempt;

import org.jspecify.annotations.NullMarked;
