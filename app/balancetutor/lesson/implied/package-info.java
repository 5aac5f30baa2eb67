/** Reads the relations that a flowsheet implies, which no author writes. */
@NullMarked
package balancetutor.lesson.implied;

import org.jspecify.annotations.NullMarked;
