/** A lesson as an immutable value, and the text that it was read from. */
@NullMarked
package balancetutor.lesson;

import org.jspecify.annotations.NullMarked;
