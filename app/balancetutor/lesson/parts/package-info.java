/** The parts of reading a lesson that need nothing of what has been read so far. */
@NullMarked
package balancetutor.lesson.parts;

import org.jspecify.annotations.NullMarked;
