/** Water and steam by IAPWS-IF97, and the tables that a textbook prints of them. */
@NullMarked
package balancetutor.thermo.water;

import org.jspecify.annotations.NullMarked;
