/** Material balances and stoichiometry, and the symbols that they are written in. */
@NullMarked
package balancetutor.model.material;

import org.jspecify.annotations.NullMarked;
