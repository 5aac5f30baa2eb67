/** Thermodynamic properties, in SI units: pure substances and real gases. */
@NullMarked
package balancetutor.thermo;

import org.jspecify.annotations.NullMarked;
