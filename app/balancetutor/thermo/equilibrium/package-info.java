/** The minimum of the Gibbs energy of an ideal mixture with pure condensed phases, in plain numbers. */
@NullMarked
package balancetutor.thermo.equilibrium;

import org.jspecify.annotations.NullMarked;
