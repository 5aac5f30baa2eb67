package balancetutor.checking.numbers;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Gradient;
import balancetutor.algebra.Symbol;
import balancetutor.checking.numbers.RoundedEquation.Range;
import balancetutor.checking.sampling.GramSchmidt;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Looks for values of an equation's rounded numbers, each in its range, that make it hold at several points at once. */
final class RoundingFit {
    private static final int MOST_STEPS = 8;
    private static final double NO_EFFECT = 1e-12;

    private final Expr residual;
    private final List<Range> ranges;
    /** How far each number has moved, as a share of the width of its range. */
    private double[] moves;

    private record Bound(int number, double move) {}

    RoundingFit(Expr residual, List<Range> ranges) {
        this.residual = residual;
        this.ranges = ranges;
        moves = new double[ranges.size()];
    }

    /** Whether the slack could close the gap at this point alone, to first order. */
    boolean isWithinReach(ToDoubleFunction<Symbol> point, double tolerance) {
        ToDoubleFunction<Symbol> at = withNumbers(point);
        double gap = Math.abs(residual.evaluate(at));
        double allowed = tolerance * residual.magnitude(at);
        if (gap > allowed && !ranges.isEmpty()) {
            double[] slopes = slopes(at, 1);
            for (int i = 0; i < slopes.length; i++) {
                allowed += 1.05 * Math.abs(slopes[i]) * Math.max(-lowest(i), highest(i));
            }
        }
        return Double.isFinite(gap) && gap <= allowed;
    }

    boolean solve(List<ToDoubleFunction<Symbol>> points, double tolerance) {
        double before = Double.POSITIVE_INFINITY;
        for (int step = 0; step <= MOST_STEPS; step++) {
            List<double[]> rows = new ArrayList<>();
            double[] targets = new double[points.size()];
            double worst = 0;
            for (ToDoubleFunction<Symbol> point : points) {
                ToDoubleFunction<Symbol> at = withNumbers(point);
                double size = Math.max(Double.MIN_NORMAL, residual.magnitude(at));
                double[] row = slopes(at, 1 / size);
                double gap = residual.evaluate(at) / size;
                worst = Math.max(worst, Math.abs(gap));
                targets[rows.size()] = IntStream.range(0, row.length)
                                .mapToDouble(i -> row[i] * moves[i])
                                .sum()
                        - gap;
                rows.add(row);
            }
            if (worst <= 1e-15 || !(worst < before / 2) || step == MOST_STEPS || !move(rows, targets)) {
                return worst <= tolerance;
            }
            before = worst;
        }
        return false;
    }

    /** The least moves that meet the rows and stay in range. A newer bound pushes out an older one that it contradicts. */
    private boolean move(List<double[]> rows, double[] targets) {
        Deque<Bound> bounds = new ArrayDeque<>();
        for (int round = 0; round < 2 * Math.min(moves.length, 16) + 4; round++) {
            GramSchmidt held = new GramSchmidt();
            double[] kept = new double[rows.size() + bounds.size()];
            for (int r = 0; r < rows.size(); r++) {
                if (held.add(rows.get(r), NO_EFFECT)) {
                    kept[held.rank() - 1] = targets[r];
                }
            }
            for (Bound bound : bounds) {
                double[] unit = new double[moves.length];
                unit[bound.number()] = 1;
                if (held.add(unit, 1e-7)) {
                    kept[held.rank() - 1] = bound.move();
                }
            }
            double[] next = held.shortest(kept, moves.length);
            Bound broken = mostBroken(next);
            if (broken == null) {
                moves = next;
                return true;
            } else if (broken.equals(bounds.peekFirst())) {
                return false;
            }
            bounds.remove(broken);
            bounds.addFirst(broken);
        }
        return false;
    }

    private @Nullable Bound mostBroken(double[] next) {
        Bound broken = null;
        double most = 1e-4;
        for (int i = 0; i < next.length; i++) {
            double inside = Math.max(lowest(i), Math.min(highest(i), next[i]));
            if (!(Math.abs(next[i] - inside) <= most)) {
                most = Math.abs(next[i] - inside);
                broken = new Bound(i, inside);
            }
        }
        return broken;
    }

    RoundedEquation.Fitted apply(Equation open) {
        double moved = IntStream.range(0, moves.length)
                .filter(i -> BigDecimal.valueOf(ranges.get(i).typed())
                                .stripTrailingZeros()
                                .precision()
                        <= 2)
                .mapToDouble(i -> Math.abs(moves[i] * width(i) / ranges.get(i).typed()))
                .max()
                .orElse(0);
        return new RoundedEquation.Fitted(
                open.substitute(symbol -> isRounded(symbol) ? Expr.of(value(numberOf(symbol))) : symbol), moved);
    }

    private double[] slopes(ToDoubleFunction<Symbol> at, double weight) {
        double[] slopes = new double[moves.length];
        Gradient.accumulate(residual, weight, at, (symbol, slope) -> {
            if (isRounded(symbol)) {
                slopes[numberOf(symbol)] += slope * width(numberOf(symbol));
            }
        });
        return slopes;
    }

    private ToDoubleFunction<Symbol> withNumbers(ToDoubleFunction<Symbol> point) {
        if (ranges.isEmpty()) {
            return point;
        }
        return symbol -> isRounded(symbol) ? value(numberOf(symbol)) : point.applyAsDouble(symbol);
    }

    private static boolean isRounded(Symbol symbol) {
        return symbol.name().equals(RoundedEquation.ROUNDED);
    }

    private static int numberOf(Symbol symbol) {
        return Integer.parseInt(symbol.index(0));
    }

    private double value(int i) {
        return ranges.get(i).typed() + moves[i] * width(i);
    }

    private double width(int i) {
        return ranges.get(i).high() - ranges.get(i).low();
    }

    private double lowest(int i) {
        return (ranges.get(i).low() - ranges.get(i).typed()) / width(i);
    }

    private double highest(int i) {
        return (ranges.get(i).high() - ranges.get(i).typed()) / width(i);
    }
}
