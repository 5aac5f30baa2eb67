/** Energy balances, and the temperatures, heats and enthalpies that they are written in. */
@NullMarked
package balancetutor.model.energy;

import org.jspecify.annotations.NullMarked;
