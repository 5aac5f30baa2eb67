/** Reads a lesson file section by section, and reports each mistake with its place and its cure. */
@NullMarked
package balancetutor.lesson.read;

import org.jspecify.annotations.NullMarked;
