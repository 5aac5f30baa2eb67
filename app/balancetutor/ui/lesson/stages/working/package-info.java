/** The learner's own sheet, the lesson's questions, and the tutor's short solution. */
@NullMarked
package balancetutor.ui.lesson.stages.working;

import org.jspecify.annotations.NullMarked;
