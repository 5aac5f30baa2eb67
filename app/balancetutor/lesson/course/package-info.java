/** Finds lessons, and draws variants of them. */
@NullMarked
package balancetutor.lesson.course;

import org.jspecify.annotations.NullMarked;
