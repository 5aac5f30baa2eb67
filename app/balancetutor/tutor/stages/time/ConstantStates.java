package balancetutor.tutor.stages.time;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.Simulation;
import balancetutor.dynamics.TransientBalance;
import balancetutor.dynamics.Vessels;
import balancetutor.numerics.RowSpace;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * Finds what stays constant throughout a run although it has a balance, such as a level with equal flows in and out, or
 * the total moles in an open room.
 */
final class ConstantStates {
    private static final double ROUND_OFF = 1e-9;
    private final Simulation simulation;
    private final Dynamics dynamics;

    ConstantStates(Simulation simulation) {
        this.simulation = simulation;
        dynamics = simulation.dynamics();
    }

    /** The span of the constant quantities. A quantity in it needs no variable of its own. */
    RowSpace<Symbol, Expr> span(StateSpace space) {
        RowSpace<Symbol, Expr> span = new RowSpace<>();
        for (ProcessUnit unit : dynamics.flowsheet().units()) {
            List<TransientBalance> matter = dynamics.holdupsOf(unit).stream()
                    .filter(balance -> balance.held() != null && balance.subject() != TransientBalance.Subject.ENERGY)
                    .toList();
            for (TransientBalance balance : matter) {
                if (cancels(List.of(balance))) {
                    span.add(requireNonNull(balance.held()), space.slopes(requireNonNull(balance.held())));
                }
            }
            Symbol total = Quantity.HOLDUP.at(unit.id());
            if (dynamics.description().isGas() && Vessels.isVessel(unit) && cancels(matter)) {
                span.add(total, space.slopes(total));
            }
        }
        return span;
    }

    /** Whether the terms of these balances add up to nothing all along. */
    boolean cancels(List<TransientBalance> balances) {
        double size = balances.stream()
                .flatMap(balance -> balance.terms().stream())
                .mapToDouble(term -> largest(term.amount()))
                .sum();
        return largest(Expr.sum(balances.stream().map(TransientBalance::net).toList())) <= ROUND_OFF * size;
    }

    /** The expression's greatest magnitude in the run. NaN if the run never began. */
    double largest(Expr expr) {
        return largest(expr, Double.POSITIVE_INFINITY);
    }

    /** The same, up to this time or place. */
    double largest(Expr expr, double until) {
        Set<Symbol> along = dynamics.alongOf(expr);
        if (along.size() != 1) {
            return Math.abs(simulation.at(1).value(expr));
        }
        return simulation
                .profile(along.iterator().next())
                .filter(profile -> profile.end() > 0)
                .map(profile -> Arrays.stream(profile.knots())
                        .filter(knot -> knot <= until)
                        .map(profile.curve(expr))
                        .map(Math::abs)
                        .filter(Double::isFinite)
                        .max()
                        .orElse(Double.NaN))
                .orElse(Double.NaN);
    }
}
