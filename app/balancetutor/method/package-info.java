/** The textbook method: variables, discards, control volumes, their equations, and the degrees-of-freedom table. */
@NullMarked
package balancetutor.method;

import org.jspecify.annotations.NullMarked;
