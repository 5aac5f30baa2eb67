/** Explains why a problem has no solution, or a doubtful one: one cause a class. */
@NullMarked
package balancetutor.solver.diagnosis;

import org.jspecify.annotations.NullMarked;
