/** Balances with accumulation: vessels in time, ideal reactors, their equations and their curves. */
@NullMarked
package balancetutor.dynamics;

import org.jspecify.annotations.NullMarked;
