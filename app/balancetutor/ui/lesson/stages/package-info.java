/** The base of a stage's view, and the controls that several stages share. */
@NullMarked
package balancetutor.ui.lesson.stages;

import org.jspecify.annotations.NullMarked;
