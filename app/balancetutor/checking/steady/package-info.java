/** Judges the equations of a steady lesson by sampling, rank and mutation. */
@NullMarked
package balancetutor.checking.steady;

import org.jspecify.annotations.NullMarked;
