/** Solves a model in species flows, and holds the values found. */
@NullMarked
package balancetutor.solver.flows;

import org.jspecify.annotations.NullMarked;
