/** Vapour pressures of pure liquids, the bundled ones, and the adiabatic saturation of a gas. */
@NullMarked
package balancetutor.thermo.vapour;

import org.jspecify.annotations.NullMarked;
