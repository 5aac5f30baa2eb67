/** The names that a lesson at steady state gives the notation. */
@NullMarked
package balancetutor.notation.steady;

import org.jspecify.annotations.NullMarked;
