package balancetutor.checking.numbers;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.checking.sampling.SamplePoints;
import balancetutor.process.Quantity;
import balancetutor.process.SymbolFamily;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** An equation in magnitudes whose rounded numbers may each stand for anything in a range. */
public final class RoundedEquation {
    private static final int POINTS = 3;
    private static final int MOST_POINTS = 14;
    static final String ROUNDED = "~";

    private final Equation equation;
    private final Map<Expr, Range> ranges;
    private final double looseness;
    private final List<Range> slack = new ArrayList<>();
    private final Equation open;
    private final Expr residual;

    /** What a typed number may stand for. */
    record Range(double typed, double low, double high) {
        static Range around(double typed, double reach) {
            return new Range(typed, typed - reach, typed + reach);
        }

        boolean contains(double value) {
            return value >= low - 1e-12 * Math.abs(low) && value <= high + 1e-12 * Math.abs(high);
        }

        Range reaching(double value) {
            return new Range(typed, Math.min(low, value), Math.max(high, value));
        }
    }

    /**
     * The claim with a value for each rounded number.
     *
     * @param moved the furthest that a number of one or two figures had to move, relative to itself
     */
    public record Fitted(Equation equation, double moved) {}

    /**
     * @param ranges of the rounded numbers, by identity
     * @param looseness how far the sides may differ because the lesson's own molar masses are rounded
     */
    RoundedEquation(Equation equation, Map<Expr, Range> ranges, double looseness) {
        this.equation = equation;
        this.ranges = ranges;
        this.looseness = looseness;
        open = ranges.isEmpty() ? equation : equation.map(side -> side.rewrite(this::opened));
        residual = open.residual();
    }

    public static RoundedEquation exactly(Equation equation) {
        return new RoundedEquation(equation, Map.of(), 0);
    }

    private Expr opened(Expr node) {
        Range range = node instanceof Expr.Num ? ranges.get(node) : null;
        if (range == null) {
            return node;
        }
        slack.add(range);
        return Symbol.of(ROUNDED, Integer.toString(slack.size() - 1));
    }

    public Equation equation() {
        return equation;
    }

    public double looseness() {
        return looseness;
    }

    public boolean hasSlack() {
        return !slack.isEmpty() || looseness > 0;
    }

    public boolean hasMoreSlackThan(RoundedEquation other) {
        return !slack.equals(other.slack);
    }

    /** The claim in which this number may be off by that much too. */
    RoundedEquation widened(Expr.Num number, double reach) {
        Map<Expr, Range> wider = new IdentityHashMap<>(ranges);
        wider.put(number, rangeOf(number).reaching(number.value() - reach).reaching(number.value() + reach));
        return new RoundedEquation(equation, wider, looseness);
    }

    Range rangeOf(Expr.Num number) {
        return ranges.getOrDefault(number, Range.around(number.value(), 0));
    }

    /** A changed equation, in which the numbers that are left keep their ranges. */
    public RoundedEquation with(Equation changed) {
        return new RoundedEquation(changed, ranges, looseness);
    }

    /** How many nodes of this kind it has. */
    public long count(Class<? extends Expr> kind) {
        return equation.residual().nodes().stream().filter(kind::isInstance).count();
    }

    /** Whether it has no symbol of energy, equilibrium or kinetics. */
    public boolean isMaterial() {
        return equation.symbols().stream().allMatch(SymbolFamily.MATERIAL::has);
    }

    /** Whether one side is a number, and the other a symbol or one stream's flow times a fraction. */
    public boolean isBare() {
        return (isOneQuantity(equation.left()) && isValue(equation.right()))
                || (isOneQuantity(equation.right()) && isValue(equation.left()));
    }

    /** Only heats and the like can be negative. */
    private boolean isValue(Expr side) {
        return (!isMaterial() && side instanceof Expr.Negation ? side.negated() : side) instanceof Expr.Num;
    }

    private static boolean isOneQuantity(Expr side) {
        List<Expr> factors = side.operands();
        return side instanceof Symbol
                || (side instanceof Expr.Negation && isOneQuantity(factors.get(0)))
                || (side instanceof Expr.Product
                        && factors.size() == 2
                        && factors.get(0) instanceof Symbol first
                        && factors.get(1) instanceof Symbol second
                        && Quantity.streamOf(first) != null
                        && Objects.equals(Quantity.streamOf(first), Quantity.streamOf(second)));
    }

    /** A quick and generous test of a changed equation at one point, to spare most of them a fit. */
    public boolean mayHold(Equation changed, ToDoubleFunction<Symbol> point) {
        return changed.holds(point, hasSlack() ? 0.0102 * Math.min(3, slack.size()) + looseness + 1e-9 : 1e-9);
    }

    public boolean holdsOn(SamplePoints points) {
        return fit(points).isPresent();
    }

    /** One value for each rounded number with which the equation holds at all the points. */
    public Optional<Fitted> fit(SamplePoints points) {
        ToDoubleFunction<Symbol> first = points.point(0);
        if (first == null) {
            return Optional.empty();
        }
        double tolerance = points.tolerance() + looseness;
        RoundingFit fit = new RoundingFit(residual, slack);
        List<ToDoubleFunction<Symbol>> tried = new ArrayList<>();
        for (int index = 0; index < Math.min(MOST_POINTS, POINTS + slack.size()); index++) {
            ToDoubleFunction<Symbol> point = points.point(index);
            if (point == null) {
                break;
            } else if (!fit.isWithinReach(point, tolerance)) {
                return Optional.empty();
            }
            tried.add(point);
        }
        if (slack.isEmpty()) {
            return Optional.of(new Fitted(equation, 0));
        }
        // Where the lesson's own figures do not quite agree, no one value can suit every point.
        if (fit.solve(tried, points.tolerance())) {
            return Optional.of(fit.apply(open));
        }
        return looseness > 0 ? Optional.of(new Fitted(equation, 0)) : Optional.empty();
    }
}
