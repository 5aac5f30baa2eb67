/** Partial pressures, concentrations and densities. */
@NullMarked
package balancetutor.model.volumetric;

import org.jspecify.annotations.NullMarked;
