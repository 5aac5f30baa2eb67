/** The views of a steady lesson's stages. */
@NullMarked
package balancetutor.ui.lesson.stages.steady;

import org.jspecify.annotations.NullMarked;
