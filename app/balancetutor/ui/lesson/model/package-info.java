/** What the lesson screen shows, with no window. */
@NullMarked
package balancetutor.ui.lesson.model;

import org.jspecify.annotations.NullMarked;
