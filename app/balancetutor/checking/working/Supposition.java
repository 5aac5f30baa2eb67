package balancetutor.checking.working;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Gradient;
import balancetutor.algebra.Symbol;
import balancetutor.checking.sampling.GramSchmidt;
import balancetutor.checking.sampling.Projection;
import balancetutor.numerics.NullSpace;
import balancetutor.numerics.Vectors;
import balancetutor.solver.route.Coordinates;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * The state of the plant if some equations were true as they were typed, whether or not they are. Where they conflict, the earlier
 * in the list stands. What the lesson's symbols mean gives way last of all, since a slip may be about just that.
 */
final class Supposition implements ToDoubleFunction<Symbol> {
    /** With rounded numbers, an equation that repeats the others differs from them by up to this share. */
    private static final double ROUNDED_REPEAT = 1e-3;

    private final Coordinates coordinates;
    private final ToDoubleFunction<Symbol> start;
    private final double repeat;
    private final Map<Symbol, Double> values = new LinkedHashMap<>();
    private final Map<Symbol, Integer> columns = new HashMap<>();
    private final Set<Symbol> pinned = new HashSet<>();
    private final Set<Symbol> entangled = new LinkedHashSet<>();
    private final List<Expr> residuals = new ArrayList<>();
    private final GramSchmidt span = new GramSchmidt();

    private Supposition(Coordinates coordinates, double scale, boolean rounded) {
        this.coordinates = coordinates;
        start = coordinates.point(scale);
        repeat = rounded ? ROUNDED_REPEAT : NullSpace.ROUND_OFF;
    }

    /**
     * Empty if no state meets them.
     *
     * @param wanted further symbols whose values will be asked for
     */
    static Optional<Supposition> of(
            Coordinates coordinates, double scale, List<Equation> equations, Set<Symbol> wanted, boolean rounded) {
        Supposition state = new Supposition(coordinates, scale, rounded);
        List<Equation> all = new ArrayList<>(equations);
        Set<Symbol> symbols = new LinkedHashSet<>();
        equations.forEach(equation -> symbols.addAll(equation.symbols()));
        symbols.addAll(wanted);
        for (Symbol symbol : List.copyOf(symbols)) {
            Expr meaning = coordinates.meaningOf(symbol);
            if (!meaning.equals(symbol)) {
                all.add(new Equation(symbol, meaning));
                symbols.addAll(meaning.symbols());
            }
        }
        for (Symbol symbol : symbols) {
            state.values.put(symbol, state.start.applyAsDouble(symbol));
            state.columns.put(symbol, state.columns.size());
        }
        all.forEach(state::add);
        // A value moves in proportion to itself, so one of 0 could not move at all.
        state.entangled.forEach(
                symbol -> state.values.compute(symbol, (key, value) -> value == null || value == 0 ? 1e-3 : value));
        return Optional.of(state).filter(any -> new Projection(state.residuals, state.entangled).move(state.values));
    }

    private void add(Equation equation) {
        Expr residual = equation.residual();
        Set<Symbol> open = residual.symbols();
        open.removeAll(pinned);
        if (open.isEmpty()) {
            return;
        }
        Map<Symbol, Double> slopes = Gradient.of(residual, this);
        Symbol first = open.iterator().next();
        double slope = slopes.getOrDefault(first, 0.0);
        if (open.size() == 1 && !entangled.contains(first) && slope != 0 && residual.degreeIn(first::equals) == 1) {
            values.put(first, applyAsDouble(first) - residual.evaluate(this) / slope);
            pinned.add(first);
            return;
        }
        double[] row = new double[columns.size()];
        open.forEach(
                symbol -> row[requireNonNull(columns.get(symbol))] = slopes.getOrDefault(symbol, 0.0) * sizeOf(symbol));
        if (span.add(row, repeat * Vectors.length(row))) {
            entangled.addAll(open);
            residuals.add(residual);
        }
    }

    private double sizeOf(Symbol symbol) {
        double size = Math.abs(start.applyAsDouble(symbol));
        return size == 0 ? 1 : size;
    }

    /** Whether the equations leave the symbol only one value. */
    boolean fixes(Symbol symbol) {
        Integer column = columns.get(symbol);
        if (column == null || pinned.contains(symbol)) {
            return column != null;
        }
        double[] alone = new double[columns.size()];
        alone[column] = 1;
        return span.split(alone).rest() <= 1e-7;
    }

    @Override
    public double applyAsDouble(Symbol symbol) {
        Double value = values.get(symbol);
        if (value != null) {
            return value;
        }
        return coordinates
                .meaningOf(symbol)
                .evaluate(variable -> values.getOrDefault(variable, start.applyAsDouble(variable)));
    }
}
