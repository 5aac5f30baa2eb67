/** Formulas and reactions. */
@NullMarked
package balancetutor.chemistry;

import org.jspecify.annotations.NullMarked;
