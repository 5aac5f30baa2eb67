/** Formulas, reactions and units of measure. */
@NullMarked
package balancetutor.chemistry;

import org.jspecify.annotations.NullMarked;
