package balancetutor.dynamics.closed;

import balancetutor.algebra.Derivative;
import balancetutor.algebra.Expr;
import balancetutor.algebra.NamedFunction;
import balancetutor.algebra.Symbol;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Solves dx/dt + a·x = b(t), where a is a constant and b a law of time or the solution of an earlier balance. */
final class IntegratingFactor {
    private IntegratingFactor() {}

    static Optional<SolvedBalance> of(RateEquation equation) {
        HandAlgebra algebra = equation.algebra();
        Map<Double, TermSum> powers = equation.byPower(equation.rate()).orElse(Map.of());
        TermSum loss = powers.getOrDefault(1.0, TermSum.ZERO).times(-1);
        if (!powers.keySet().equals(Set.of(0.0, 1.0)) || !algebra.isConstant(loss)) {
            return Optional.empty();
        }
        return ExponentialSum.of(powers.getOrDefault(0.0, TermSum.ZERO), algebra, equation.solved())
                .map(drive -> worked(equation, loss, drive));
    }

    private static SolvedBalance worked(RateEquation equation, TermSum loss, ExponentialSum drive) {
        HandAlgebra algebra = equation.algebra();
        Symbol x = equation.variable();
        Expr factor = new Expr.Call(NamedFunction.EXP, algebra.scaled(loss, ExponentialSum.ELAPSED));
        Expr multiplied = drive.grown(loss).expr();
        ExponentialSum solution = drive.response(loss, equation.start());
        Expr standard = new Derivative(x, equation.along()).expr().plus(algebra.scaled(loss, x));
        List<IntegrationLine> lines = List.of(
                IntegrationLine.of("linear-form", standard, drive.expr()),
                IntegrationLine.of("multiply", new Derivative(x.times(factor), equation.along()).expr(), multiplied),
                IntegrationLine.of("limits", x.times(factor).minus(equation.first()), equation.overTime(multiplied)),
                IntegrationLine.of("divide", x, solution.expr()));
        return new SolvedBalance("factor", lines, solution);
    }
}
