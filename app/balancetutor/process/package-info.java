/** The problem as immutable values: the flowsheet, its data, its relations and the results asked for. */
@NullMarked
package balancetutor.process;

import org.jspecify.annotations.NullMarked;
