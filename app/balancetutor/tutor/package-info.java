/** The lesson as a state machine: an attempt is a list of actions, each judged by its stage. No JavaFX. */
@NullMarked
package balancetutor.tutor;

import org.jspecify.annotations.NullMarked;
