/** A solved lesson, and the numbers that it asks for. */
@NullMarked
package balancetutor.report.answers;

import org.jspecify.annotations.NullMarked;
