package balancetutor.solver.itinerary;

import balancetutor.algebra.Equation;
import balancetutor.model.balance.Origin;
import org.jspecify.annotations.Nullable;

/**
 * A right equation as a learner wrote it.
 *
 * @param number its place in their list for that volume, from 1
 * @param origin the balance or relation that it is; none if it combines several
 */
public record OwnEquation(
        String volume, int number, @Nullable Origin origin, Equation equation) {}
