/** The stage in which the learner draws the flowsheet. */
@NullMarked
package balancetutor.ui.lesson.stages.drawing;

import org.jspecify.annotations.NullMarked;
