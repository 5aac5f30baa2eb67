package balancetutor.dynamics.closed;

import balancetutor.algebra.DefiniteIntegral;
import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.Profile;
import balancetutor.dynamics.ShownUnits;
import balancetutor.dynamics.TransientProblem;
import balancetutor.message.Phrase;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.units.QuantityKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.DoubleUnaryOperator;

/**
 * How one of a lesson's results follows from closed forms.
 *
 * @param forms those that it rests on, each after those that it uses
 * @param lines from them to the result
 */
public record ResultWorking(List<ClosedForm> forms, List<IntegrationLine> lines) {
    /** Of the curve's size: how closely the working must give what the simulation does. */
    private static final double AGREES = 1e-4;

    /** What a result is a value of: for an outlet, the curve within the reactor. */
    static Expr curveOf(TransientProblem.Sought sought, Dynamics dynamics) {
        Expr expr = sought.find().expression();
        if (!dynamics.alongOf(expr).isEmpty()) {
            return expr;
        }
        return mixedFrom(expr, dynamics)
                .<Expr>map(unit -> Quantity.CONCENTRATION.at(unit.id(), ((Symbol) expr).index(1)))
                .orElseGet(() -> HandVariables.insideTubes(expr, dynamics));
    }

    /** The reactor in segregated flow, if the expression is a concentration at its outlet. */
    private static Optional<ProcessUnit> mixedFrom(Expr expr, Dynamics dynamics) {
        return expr instanceof Symbol symbol && dynamics.isBase(symbol)
                ? HandVariables.sourceOf(symbol, dynamics).filter(unit -> unit.model() == ProcessUnit.Model.SEGREGATED)
                : Optional.empty();
    }

    static Optional<ResultWorking> of(TransientProblem.Sought sought, ClosedForms closed) {
        Dynamics dynamics = closed.run().dynamics();
        Expr curve = curveOf(sought, dynamics);
        List<StretchSolver> solvers = closed.solversOf(curve);
        OptionalDouble figure = closed.run().figureOf(sought);
        if (solvers.isEmpty()
                || figure.isEmpty()
                || sought.moment() == TransientProblem.Moment.START
                || sought.moment() == TransientProblem.Moment.STEADY) {
            return Optional.empty();
        }
        Profile profile = closed.run().profile(solvers.get(0).stretch().along()).orElseThrow();
        double place = switch (sought.moment()) {
            case TIME -> sought.time();
            case PEAK, PEAK_TIME -> profile.peak(curve);
            case ZERO_TIME -> profile.zero(curve).orElse(Double.NaN);
            default -> profile.end();
        };
        return solvers.stream()
                .filter(solver -> place > 0 && place <= solver.stretch().at(1 + AGREES))
                .findFirst()
                .flatMap(solver -> new Writer(sought, closed, solver, curve, place, figure.getAsDouble()).working());
    }

    /** @param place where the result is taken, in working units */
    private record Writer(
            TransientProblem.Sought sought,
            ClosedForms closed,
            StretchSolver solver,
            Expr curve,
            double place,
            double figure) {

        private ShownUnits shown() {
            return closed.run().dynamics().shown();
        }

        private Symbol along() {
            return solver.stretch().along();
        }

        Optional<ResultWorking> working() {
            QuantityKind kind = sought.moment().isWhen() ? shown().kindOf(curve) : shown().kindOf(sought);
            Expr measured = shown().figureOf(curve, kind);
            TermSum sum = solver.expanded(measured).orElse(TermSum.ZERO);
            List<ClosedForm> forms = closed.behind(
                    sum.symbols(), Math.min(place, solver.stretch().to()));
            Set<Symbol> open = new HashSet<>(sum.symbols());
            open.removeIf(symbol -> symbol.equals(ExponentialSum.ELAPSED) || solver.isConstant(symbol));
            solver.forms().stream()
                    .filter(form -> place <= form.stretch().at(1 + AGREES))
                    .forEach(form -> open.remove(form.variable()));
            if (forms.isEmpty() || !open.isEmpty()) {
                return Optional.empty();
            }
            Expr inTime = solver.writer().inOwnTime(solver.inFigures(sum));
            Optional<ProcessUnit> mixed =
                    mixedFrom(sought.find().expression(), closed.run().dynamics());
            Expr name = shown().law(curve, kind);
            if (mixed.isPresent()) {
                return Optional.of(new ResultWorking(forms, List.of(averageOverAges(mixed.get()))));
            } else if (!Set.of(along()).containsAll(inTime.symbols())) {
                return Optional.of(new ResultWorking(forms, fromImplicit(name)));
            }
            Profile profile = closed.run().profile(along()).orElseThrow();
            DoubleUnaryOperator simulated = profile.curve(measured);
            double[] places =
                    solver.stretch().until(place, solver.stretch().ending()).places(profile);
            double size =
                    Arrays.stream(places).map(simulated).map(Math::abs).max().orElse(0);
            BiPredicate<Expr, Double> follows = (form, share) -> Arrays.stream(places)
                    .allMatch(each -> Math.abs(form.evaluate(symbol -> shown().figure(along(), each))
                                    - simulated.applyAsDouble(each))
                            <= share * size);
            if (!follows.test(inTime, AGREES)) {
                return Optional.empty();
            }
            Equation written =
                    Folding.written(new Equation(name, inTime), rounded -> follows.test(rounded.right(), 10 * AGREES));
            List<IntegrationLine> lines = new ArrayList<>();
            if (forms.stream().noneMatch(form -> form.variable().equals(curve))) {
                lines.add(IntegrationLine.of("in-time", name, written.right()));
            }
            lines.addAll(taken(written.right(), solver.exponentials(sum)));
            return Optional.of(new ResultWorking(forms, List.copyOf(lines)));
        }

        private Expr when() {
            return Folding.number(Folding.rounded(shown().figure(along(), place), 5));
        }

        /** An implicit form gives the time for a value. The value for a time is found by trial. */
        private List<IntegrationLine> fromImplicit(Expr name) {
            return switch (sought.moment()) {
                case ZERO_TIME -> List.of(line("solved", along(), when()));
                case END, TIME -> List.of(line("trial", name, Folding.number(figure)));
                default -> List.of();
            };
        }

        private IntegrationLine averageOverAges(ProcessUnit unit) {
            Expr weighted = curve.times(Quantity.DISTRIBUTION.at(unit.id()));
            Expr average = new DefiniteIntegral(weighted, along(), Expr.ZERO, Symbol.of("∞")).expr();
            return IntegrationLine.of("ages", sought.find().expression(), average);
        }

        /** The lines that take the result from its curve. */
        private List<IntegrationLine> taken(Expr form, Optional<ExponentialSum> exponentials) {
            Expr when = when();
            Expr there = form.substitute(symbol -> when);
            IntegrationLine value = line("at", there, Folding.number(figure));
            return switch (sought.moment()) {
                case ZERO_TIME -> List.of(line("zero", form, Expr.ZERO), line("solved", along(), when));
                case MEAN -> solver.stretch().from() > 0 ? List.of() : mean(form, when, exponentials);
                case PEAK_TIME -> peak(when, exponentials);
                case PEAK -> {
                    List<IntegrationLine> lines = new ArrayList<>(peak(when, exponentials));
                    lines.add(value);
                    yield lines;
                }
                default -> List.of(value);
            };
        }

        private List<IntegrationLine> mean(Expr form, Expr end, Optional<ExponentialSum> exponentials) {
            Expr integral = new DefiniteIntegral(form, along(), Expr.ZERO, end).expr();
            Expr integrated = exponentials
                    .map(sum -> sum.integral().inFigures().expr().substitute(symbol -> end))
                    .orElse(Folding.number(figure * shown().figure(along(), place)));
            return List.of(
                    line("area", integral, integrated),
                    line(
                            "mean",
                            Folding.number(integrated.evaluate(symbol -> Double.NaN))
                                    .over(end),
                            Folding.number(figure)));
        }

        private List<IntegrationLine> peak(Expr when, Optional<ExponentialSum> exponentials) {
            if (place > solver.stretch().at(1 - AGREES) || exponentials.isEmpty()) {
                return List.of(line("highest", along(), when));
            }
            ExponentialSum slope = exponentials.get().derivative().inFigures();
            Expr origin =
                    Folding.number(shown().figure(along(), solver.stretch().from()));
            IntegrationLine root = slope.zero()
                    .map(elapsed -> line("moment", along(), origin.plus(elapsed)))
                    .orElse(line("solved", along(), when));
            return List.of(line("level-off", solver.writer().inOwnTime(slope.expr()), Expr.ZERO), root);
        }

        private IntegrationLine line(String step, Expr left, Expr right) {
            Phrase caption = Phrase.of("integration.step." + step)
                    .with("along", along())
                    .with("place", shown().amount(along(), place));
            return new IntegrationLine(caption, new Equation(left, right));
        }
    }
}
