/** Explains why a problem has no solution, or a doubtful one. Each class finds one cause. */
@NullMarked
package balancetutor.solver.diagnosis;

import org.jspecify.annotations.NullMarked;
