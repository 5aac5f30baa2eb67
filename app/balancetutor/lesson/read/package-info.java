/** Reads a lesson file section by section, with every mistake placed and explained. */
@NullMarked
package balancetutor.lesson.read;

import org.jspecify.annotations.NullMarked;
