/** The work area of each stage. */
@NullMarked
package balancetutor.ui.lesson.stages;

import org.jspecify.annotations.NullMarked;
