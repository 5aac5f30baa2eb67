/** Reads what a learner types, against the lesson's own symbols. */
@NullMarked
package balancetutor.notation;

import org.jspecify.annotations.NullMarked;
