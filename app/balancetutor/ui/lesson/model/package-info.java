/** The lesson screen's view model, which needs no window. */
@NullMarked
package balancetutor.ui.lesson.model;

import org.jspecify.annotations.NullMarked;
