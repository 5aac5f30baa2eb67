/** The order of calculation: which volume next, and which equation gives which unknown. */
@NullMarked
package balancetutor.solver.itinerary;

import org.jspecify.annotations.NullMarked;
