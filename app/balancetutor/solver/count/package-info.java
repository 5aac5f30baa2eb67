/** The full count of variables, with temperatures, pressures, heat and work, and the choice of what to specify. */
@NullMarked
package balancetutor.solver.count;

import org.jspecify.annotations.NullMarked;
