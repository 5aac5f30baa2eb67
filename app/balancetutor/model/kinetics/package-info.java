/** Stirred tanks and tubes at steady state, and their concentrations and rates. */
@NullMarked
package balancetutor.model.kinetics;

import org.jspecify.annotations.NullMarked;
