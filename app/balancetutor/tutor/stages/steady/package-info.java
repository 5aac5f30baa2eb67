/** The eight stages of a steady lesson. */
@NullMarked
package balancetutor.tutor.stages.steady;

import org.jspecify.annotations.NullMarked;
