package balancetutor.report.vapour;

import balancetutor.algebra.Symbol;
import balancetutor.process.Datum;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.Relation;
import balancetutor.process.Stream;
import balancetutor.process.Volatility;
import balancetutor.process.relation.Henry;
import balancetutor.process.relation.PhaseRule;
import balancetutor.report.drawing.Point;
import balancetutor.report.plot.Chart;
import balancetutor.solver.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The diagrams of a lesson on phases. Each is at a temperature or a pressure that is given, and shows only states that are found. */
public final class PhaseCharts {
    static final int STEPS = 160;

    private final Solution solution;
    private final Problem problem;
    private final Predicate<Symbol> found;

    /** @param found whether the learner has the symbol's value */
    public PhaseCharts(Solution solution, Predicate<Symbol> found) {
        this.solution = solution;
        this.problem = solution.problem();
        this.found = found;
    }

    public List<Chart> all() {
        List<Chart> charts = new ArrayList<>();
        PsychrometricChart.of(this).ifPresent(charts::add);
        problem.relations().stream()
                .map(Relation::rule)
                .filter(rule -> rule instanceof PhaseRule && !(rule instanceof Henry))
                .map(rule -> ((PhaseRule) rule).streams())
                .filter(streams -> isBinary(problem.flowsheet().stream(streams.get(0))))
                .findFirst()
                .ifPresent(streams -> charts.addAll(new BinaryCharts(
                                this, problem.flowsheet().stream(streams.get(0)).species())
                        .at(streams)));
        return charts;
    }

    private boolean isBinary(Stream stream) {
        return stream.species().size() == 2
                && Volatility.of(stream, problem.flowsheet()).size() == 2;
    }

    Problem problem() {
        return problem;
    }

    /** The first value that the problem gives for this condition of one of the streams. */
    OptionalDouble given(Quantity condition, List<String> streams) {
        return problem.given().stream()
                .filter(datum -> condition.names(datum.symbol())
                        && streams.contains(datum.symbol().index(0)))
                .mapToDouble(Datum::value)
                .findFirst();
    }

    /** Not a number unless the data fix it. */
    double valueOf(Symbol symbol) {
        return solution.values().of(symbol).orElse(Double.NaN);
    }

    boolean isAt(Symbol condition, double value) {
        return Math.abs(valueOf(condition) / value - 1) < 1e-6;
    }

    boolean isFound(Symbol symbol) {
        return found.test(symbol) && !Double.isNaN(valueOf(symbol));
    }

    /** Whether the learner has the composition of a stream of two species, in any measure. */
    boolean hasComposition(Stream stream) {
        return found.test(Quantity.HUMIDITY.at(stream.id()))
                || stream.species().stream()
                        .anyMatch(id -> found.test(Quantity.MOLE_FRACTION.at(stream.id(), id))
                                || found.test(Quantity.MASS_FRACTION.at(stream.id(), id)))
                || stream.species().stream()
                        .allMatch(id -> found.test(problem.flow().at(stream.id(), id)));
    }

    static List<Point> curve(double from, double to, DoubleFunction<Point> at) {
        return IntStream.rangeClosed(0, STEPS)
                .mapToObj(step -> at.apply(from + (to - from) * step / STEPS))
                .toList();
    }
}
