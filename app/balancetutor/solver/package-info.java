/**
 * Solves steady problems and verifies the result. The sub-packages diagnose failures, and find the order of calculation
 * and the sequential solution.
 */
@NullMarked
package balancetutor.solver;

import org.jspecify.annotations.NullMarked;
