/** Lesson files read into problems, with every mistake placed and explained; and the course. */
@NullMarked
package balancetutor.lesson;

import org.jspecify.annotations.NullMarked;
