/** Control volumes, and balances and other equations with their origins. */
@NullMarked
package balancetutor.model.balance;

import org.jspecify.annotations.NullMarked;
