/** Closed forms of the balances that separate or are linear, with the integration as it is written on a board. */
@NullMarked
package balancetutor.dynamics.closed;

import org.jspecify.annotations.NullMarked;
