/** The learner's own working, and the lesson's questions. */
@NullMarked
package balancetutor.tutor.stages.working;

import org.jspecify.annotations.NullMarked;
