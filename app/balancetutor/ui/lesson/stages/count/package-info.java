/** The views of the stages of a lesson in counting. */
@NullMarked
package balancetutor.ui.lesson.stages.count;

import org.jspecify.annotations.NullMarked;
