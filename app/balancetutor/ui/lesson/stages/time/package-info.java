/** The views of the stages of a lesson in time. */
@NullMarked
package balancetutor.ui.lesson.stages.time;

import org.jspecify.annotations.NullMarked;
