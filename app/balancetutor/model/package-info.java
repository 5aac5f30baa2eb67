/** A problem with its equations: control volumes, balances, relations and the definitions of symbols. */
@NullMarked
package balancetutor.model;

import org.jspecify.annotations.NullMarked;
