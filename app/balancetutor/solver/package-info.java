/** Values, diagnosis, the itinerary, and the sequential method. */
@NullMarked
package balancetutor.solver;

import org.jspecify.annotations.NullMarked;
