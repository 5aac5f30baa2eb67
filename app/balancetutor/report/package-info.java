/** Tables and drawings of a solution, with no window. */
@NullMarked
package balancetutor.report;

import org.jspecify.annotations.NullMarked;
