/** The lesson screen: the stages, the drawing, the statement and the tutor. */
@NullMarked
package balancetutor.ui.lesson;

import org.jspecify.annotations.NullMarked;
