package balancetutor.dynamics.closed;

import balancetutor.algebra.Expr;
import balancetutor.algebra.NamedFunction;
import balancetutor.algebra.Symbol;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The side of a separated balance that has the time: a constant c times the integral of a function g.
 *
 * @param integral that of g from the start, but for the constant {@code factor}
 * @param ratio where g is one over a hold-up that changes at a constant rate, that hold-up over its first value
 * @param inTime that of g, if it is a sum of exponentials
 */
record TimeSide(
        RateEquation equation,
        Expr integrand,
        TermSum factor,
        Expr integral,
        @Nullable Expr ratio,
        @Nullable ExponentialSum inTime) {

    /** Empty if it cannot be integrated. */
    static Optional<TimeSide> of(TermSum function, RateEquation equation, Function<Symbol, TermSum> starts) {
        HandAlgebra algebra = equation.algebra();
        Map<Expr, Double> powers = function.powers();
        if (function.terms().size() == 1
                && function.number() == 1
                && List.copyOf(powers.values()).equals(List.of(-1.0))
                && powers.keySet().iterator().next() instanceof Symbol holdup) {
            Optional<TermSum> slope = Optional.ofNullable(equation.solved().get(holdup))
                    .flatMap(ExponentialSum::slope)
                    .filter(any -> !starts.apply(holdup).isZero());
            if (slope.isPresent()) {
                Expr first = algebra.expr(starts.apply(holdup));
                Expr ratio = holdup.over(first);
                return Optional.of(new TimeSide(
                        equation,
                        Expr.ONE.over(first.plus(algebra.scaled(slope.get(), ExponentialSum.ELAPSED))),
                        algebra.power(slope.get(), -1),
                        new Expr.Call(NamedFunction.LN, ratio),
                        ratio,
                        null));
            }
        }
        return ExponentialSum.of(function, algebra, equation.solved()).map(known -> {
            ExponentialSum integral = known.integral();
            return new TimeSide(equation, known.expr(), TermSum.ONE, integral.expr(), null, integral);
        });
    }

    /** Whether g is 1. */
    boolean isPlain() {
        return integrand.isNumber(1);
    }

    /** c·∫g dt, still to be integrated. */
    Expr before(TermSum constant) {
        Expr size = equation.algebra().expr(equation.algebra().factored(constant));
        Expr whole = Folding.unsigned(size).times(equation.overTime(integrand));
        return size instanceof Expr.Negation ? whole.negated() : whole;
    }

    /** The same, integrated. */
    Expr after(TermSum constant) {
        if (inTime != null && !isPlain()) {
            return inTime.times(constant).expr();
        }
        return equation.algebra().scaled(equation.algebra().factored(constant).times(factor), integral);
    }

    /** The exponential of that. */
    Expr grown(TermSum constant) {
        if (ratio == null) {
            return new Expr.Call(NamedFunction.EXP, after(constant));
        }
        Expr exponent =
                equation.algebra().expr(equation.algebra().factored(constant).times(factor));
        if (Folding.unsigned(exponent).isNumber(1)) {
            return exponent.isNumber(1)
                    ? ratio
                    : ratio.operands().get(1).over(ratio.operands().get(0));
        }
        return new Expr.Power(ratio, exponent);
    }
}
