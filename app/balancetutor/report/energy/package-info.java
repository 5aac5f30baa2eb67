/** What is shown of energy, for any medium: the thermal data, the conditions of a solution and the enthalpy path. */
@NullMarked
package balancetutor.report.energy;

import org.jspecify.annotations.NullMarked;
