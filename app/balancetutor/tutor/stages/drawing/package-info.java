/** The stage in which the learner draws the flowsheet, and the comparison of that drawing with the lesson's. */
@NullMarked
package balancetutor.tutor.stages.drawing;

import org.jspecify.annotations.NullMarked;
