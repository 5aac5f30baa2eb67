/** Laws of mass action, and the constants and partial pressures that they are written in. */
@NullMarked
package balancetutor.model.equilibrium;

import org.jspecify.annotations.NullMarked;
