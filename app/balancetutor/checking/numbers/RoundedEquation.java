package balancetutor.checking.numbers;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Gradient;
import balancetutor.algebra.Symbol;
import balancetutor.checking.sampling.SamplePoints;
import balancetutor.notation.TypedNumber;
import balancetutor.process.Quantity;
import balancetutor.process.SymbolFamily;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** An equation whose typed numbers may each stand for anything in a range, as {@link NumberRule} decides. */
public final class RoundedEquation {
    private static final int POINTS = 3;
    private static final int MOST_POINTS = 14;
    private static final String ROUNDED = "~";

    private final Equation equation;
    private final Map<Expr, TypedNumber> numerals;
    private final Map<Expr, Range> ranges;
    private final double looseness;
    private final List<Range> slack = new ArrayList<>();
    /** The equation with a symbol in place of each rounded number. */
    private final Equation open;

    private final Expr residual;

    /**
     * The equation with a value for each rounded number.
     *
     * @param moved the furthest that a number of one or two figures had to move, relative to itself
     */
    public record Fitted(Equation equation, double moved) {}

    /**
     * @param ranges of the rounded numbers, by identity
     * @param looseness how far the sides may differ because the lesson's own molar masses are rounded
     */
    RoundedEquation(Equation equation, Map<Expr, TypedNumber> numerals, Map<Expr, Range> ranges, double looseness) {
        this.equation = equation;
        this.numerals = numerals;
        this.ranges = ranges;
        this.looseness = looseness;
        open = ranges.isEmpty() ? equation : equation.map(side -> side.rewrite(this::opened));
        residual = open.residual();
    }

    public static RoundedEquation exactly(Equation equation) {
        return new RoundedEquation(equation, Map.of(), Map.of(), 0);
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

    /** How a number of the equation was typed; null for one that the checker put in. */
    public @Nullable TypedNumber numeralOf(Expr number) {
        return number instanceof Expr.Num ? numerals.get(number) : null;
    }

    public double looseness() {
        return looseness;
    }

    public boolean hasSlack() {
        return !slack.isEmpty() || looseness > 0;
    }

    public boolean hasOtherSlackThan(RoundedEquation other) {
        return !slack.equals(other.slack) || looseness != other.looseness;
    }

    /** A changed equation, in which the numbers that are left keep their ranges. */
    public RoundedEquation with(Equation changed) {
        return new RoundedEquation(changed, numerals, ranges, looseness);
    }

    /** The same, in which each typed number may also stand for these values, and for anything between. */
    public RoundedEquation reaching(BiFunction<Expr.Num, TypedNumber, DoubleStream> further) {
        Map<Expr, Range> wider = new IdentityHashMap<>(ranges);
        equation.residual().walk(node -> {
            TypedNumber numeral = numeralOf(node);
            if (numeral != null && node instanceof Expr.Num number) {
                further.apply(number, numeral)
                        .forEach(value -> wider.put(
                                node,
                                wider.getOrDefault(node, Range.around(number.value(), 0))
                                        .reaching(value)));
            }
        });
        wider.values().removeIf(range -> range.isOnly(range.typed()));
        return new RoundedEquation(equation, numerals, wider, looseness);
    }

    /** With each number as near to the typed one as its range allows. */
    public Equation nearest() {
        return at(slack.stream().mapToDouble(Range::nearest).toArray());
    }

    /** For each rounded number, the {@link #nearest} equation with that number moved by the width of its range. */
    public List<Equation> varied() {
        List<Equation> varied = new ArrayList<>();
        for (int i = 0; i < slack.size(); i++) {
            double[] numbers = slack.stream().mapToDouble(Range::nearest).toArray();
            numbers[i] += slack.get(i).width();
            varied.add(at(numbers));
        }
        return varied;
    }

    /** How many nodes of this kind it has. */
    public long count(Class<? extends Expr> kind) {
        return equation.residual().nodes().stream().filter(kind::isInstance).count();
    }

    /** Whether it has no symbol of energy, equilibrium or kinetics. */
    public boolean isMaterial() {
        return equation.symbols().stream().allMatch(SymbolFamily.MATERIAL::has);
    }

    /** Whether it only gives one quantity a number: {@code m2 = 40}, {@code m2 x2A = 8} or {@code Q + 693 = 0}. */
    public boolean isBare() {
        List<Expr> terms = new ArrayList<>(Padding.termsOf(equation.residual()));
        terms.removeIf(term -> term.isNumber(0));
        if (terms.size() == 1) {
            return isOneQuantity(terms.get(0));
        }
        return terms.size() == 2
                && terms.stream().anyMatch(RoundedEquation::isOneQuantity)
                && terms.stream().anyMatch(Expr.Num.class::isInstance);
    }

    /** A symbol, or a stream's flow times one of its fractions. */
    static boolean isOneQuantity(Expr term) {
        List<Expr> factors = term.operands();
        return term instanceof Symbol
                || (term instanceof Expr.Product
                        && factors.size() == 2
                        && factors.get(0) instanceof Symbol first
                        && factors.get(1) instanceof Symbol second
                        && Quantity.streamOf(first) != null
                        && Objects.equals(Quantity.streamOf(first), Quantity.streamOf(second)));
    }

    /** A quick and generous test of a changed equation at one point, to spare most of them a fit. */
    public boolean mayHold(Equation changed, ToDoubleFunction<Symbol> point) {
        return changed.holds(point, mostMisfit());
    }

    /** More than rounding could leave over, as a share of the terms. */
    public double mostMisfit() {
        return hasSlack() ? 0.0102 * Math.min(3, slack.size()) + looseness + 1e-9 : 1e-9;
    }

    public boolean holdsOn(SamplePoints points) {
        return fit(points).isPresent();
    }

    /** One value for each rounded number with which the equation holds at all the points. */
    public Optional<Fitted> fit(SamplePoints points) {
        double[] start = slack.stream().mapToDouble(Range::nearest).toArray();
        List<ToDoubleFunction<Symbol>> tried = new ArrayList<>();
        for (int index = 0; index < Math.min(MOST_POINTS, POINTS + slack.size()); index++) {
            ToDoubleFunction<Symbol> point = points.point(index);
            if (point == null) {
                break;
            } else if (!isWithinReach(withNumbers(point, start), points.tolerance() + looseness)) {
                return Optional.empty();
            }
            tried.add(point);
        }
        if (tried.isEmpty()) {
            return Optional.empty();
        } else if (slack.isEmpty()) {
            return Optional.of(new Fitted(equation, 0));
        }
        Optional<Fitted> fitted = new RoundingFit(slack, new AtPoints(tried))
                .solve(points.tolerance())
                .map(this::fitted);
        // Where the lesson's own figures do not quite agree, no one value can suit every point.
        return fitted.isEmpty() && looseness > 0 ? Optional.of(fitted(start)) : fitted;
    }

    /** The same for a test of the caller's own, which gives an equation's misfit at each of its points. */
    public Optional<Equation> fit(Function<Equation, double[]> misfits, double tolerance) {
        return new RoundingFit(slack, numbers -> misfits.apply(at(numbers)))
                .solve(tolerance)
                .map(this::at);
    }

    /** Whether its slack could make it hold at this one point, to first order. */
    public boolean isNear(ToDoubleFunction<Symbol> point) {
        return isWithinReach(
                withNumbers(point, slack.stream().mapToDouble(Range::nearest).toArray()), 1e-9 + looseness);
    }

    /** Whether the slack could close the gap at this point alone, to first order. */
    private boolean isWithinReach(ToDoubleFunction<Symbol> at, double tolerance) {
        double gap = Math.abs(residual.evaluate(at));
        double allowed = tolerance * residual.magnitude(at);
        if (gap > allowed && !slack.isEmpty()) {
            double[] slopes = slopesAt(at, 1);
            for (int i = 0; i < slopes.length; i++) {
                Range range = slack.get(i);
                allowed += 1.05
                        * Math.abs(slopes[i])
                        * Math.max(range.nearest() - range.low(), range.high() - range.nearest());
            }
        }
        return Double.isFinite(gap) && gap <= allowed;
    }

    private final class AtPoints implements RoundingFit.Misfits {
        private final List<ToDoubleFunction<Symbol>> points;

        AtPoints(List<ToDoubleFunction<Symbol>> points) {
            this.points = points;
        }

        @Override
        public double[] at(double[] numbers) {
            return points.stream()
                    .map(point -> withNumbers(point, numbers))
                    .mapToDouble(at -> residual.evaluate(at) / size(at))
                    .toArray();
        }

        @Override
        public double[][] slopes(double[] numbers, double[] here, List<Range> ranges) {
            double[][] slopes = new double[numbers.length][points.size()];
            for (int p = 0; p < points.size(); p++) {
                ToDoubleFunction<Symbol> at = withNumbers(points.get(p), numbers);
                double[] row = slopesAt(at, 1 / size(at));
                for (int i = 0; i < row.length; i++) {
                    slopes[i][p] = row[i] * ranges.get(i).width();
                }
            }
            return slopes;
        }

        private double size(ToDoubleFunction<Symbol> at) {
            return Math.max(Double.MIN_NORMAL, residual.magnitude(at));
        }
    }

    private double[] slopesAt(ToDoubleFunction<Symbol> at, double weight) {
        double[] slopes = new double[slack.size()];
        Gradient.accumulate(residual, weight, at, (symbol, slope) -> {
            if (isRounded(symbol)) {
                slopes[positionOf(symbol)] += slope;
            }
        });
        return slopes;
    }

    private static ToDoubleFunction<Symbol> withNumbers(ToDoubleFunction<Symbol> point, double[] numbers) {
        if (numbers.length == 0) {
            return point;
        }
        return symbol -> isRounded(symbol) ? numbers[positionOf(symbol)] : point.applyAsDouble(symbol);
    }

    private Equation at(double[] numbers) {
        return open.substitute(symbol -> isRounded(symbol) ? Expr.of(numbers[positionOf(symbol)]) : symbol);
    }

    private Fitted fitted(double[] numbers) {
        double moved = 0;
        for (int i = 0; i < numbers.length; i++) {
            Range range = slack.get(i);
            if (BigDecimal.valueOf(range.typed()).stripTrailingZeros().precision() <= 2
                    && range.typed() != Math.rint(range.typed())) {
                moved = Math.max(moved, Math.abs(numbers[i] / range.typed() - 1));
            }
        }
        return new Fitted(at(numbers), moved);
    }

    private static boolean isRounded(Symbol symbol) {
        return symbol.name().equals(ROUNDED);
    }

    private static int positionOf(Symbol symbol) {
        return Integer.parseInt(symbol.index(0));
    }

    /** Whether each of its numbers stands for one value, as those do that quote a table. */
    public boolean isTight() {
        return slack.stream().allMatch(range -> range.width() <= 1e-3 * range.typed());
    }

    /** Whether any of its numbers is free to move, and does not just stand for the one that it quotes. */
    public boolean hasRanges() {
        return looseness > 0 || slack.stream().anyMatch(range -> range.width() > 1e-9 * range.typed());
    }
}
