/** Vapour pressures and the humidity of gases, as symbols of a lesson. */
@NullMarked
package balancetutor.model.vapour;

import org.jspecify.annotations.NullMarked;
