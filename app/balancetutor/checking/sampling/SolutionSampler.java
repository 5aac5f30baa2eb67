package balancetutor.checking.sampling;

import balancetutor.algebra.Denominators;
import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.checking.sampling.CheckedVariables.Data;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Samples seeded points that satisfy some equations and the lesson's data, and are otherwise generic. An equation that
 * holds at all of them follows from those equations. Streams that the equations do not mention get their values on
 * demand.
 */
public final class SolutionSampler implements SamplePoints {
    private static final double[] SPREADS = {0.5, 0.4, 0.15, 0.03};
    /** Clearing more denominators than this could make a tree grow out of bounds. */
    private static final int MOST_CLEARED = 10;

    private final CheckedVariables variables;
    private final Data data;
    private final Set<Symbol> owners = new LinkedHashSet<>();
    private final List<Expr> residuals = new ArrayList<>();
    private final List<ToDoubleFunction<Symbol>> points = new ArrayList<>();
    private final Map<Symbol, SolutionSampler> others = new HashMap<>();
    private boolean exhausted;

    public SolutionSampler(CheckedVariables variables, List<Equation> equations, Data data) {
        this(variables, equations, data, List.of());
    }

    private SolutionSampler(
            CheckedVariables variables, List<Equation> equations, Data data, List<Symbol> furtherOwners) {
        this.variables = variables;
        this.data = data;
        List<Equation> rows = equations.stream()
                .map(equation -> equation.map(variables::expand))
                .toList();
        owners.addAll(furtherOwners);
        rows.forEach(row -> row.symbols().forEach(symbol -> owners.add(variables.ownerOf(symbol))));
        owners.forEach(owner -> variables.dataRows(owner, data).forEach(this::require));
        rows.forEach(this::require);
    }

    private void require(Equation row) {
        long quotients = row.residual().nodes().stream()
                .filter(node -> node instanceof Expr.Quotient quotient && !(quotient.denominator() instanceof Expr.Num))
                .count();
        residuals.add((quotients == 0 || quotients > MOST_CLEARED ? row : Denominators.clear(row, symbol -> true))
                .residual());
    }

    /** With the data as stated if the equations allow that, and else with those that the solution meets. */
    public static SolutionSampler asStated(CheckedVariables variables, List<Equation> equations) {
        SolutionSampler stated = new SolutionSampler(variables, equations, Data.STATED);
        return variables.solution().setAside().isEmpty() || !stated.isEmpty()
                ? stated
                : new SolutionSampler(variables, equations, Data.MET);
    }

    public boolean isEmpty() {
        return point(0) == null;
    }

    @Override
    public double tolerance() {
        return 1e-11;
    }

    @Override
    public @Nullable ToDoubleFunction<Symbol> point(int index) {
        while (points.size() <= index && !exhausted) {
            exhausted = !addPoint();
        }
        return index < points.size() ? points.get(index) : null;
    }

    private boolean addPoint() {
        int index = points.size();
        for (int attempt = 0; attempt < SPREADS.length; attempt++) {
            Map<Symbol, Double> values = new LinkedHashMap<>();
            for (Symbol owner : owners) {
                values.putAll(variables.start(owner, data, index * SPREADS.length + attempt, SPREADS[attempt]));
            }
            List<Symbol> free = values.keySet().stream()
                    .filter(symbol -> !variables.isHeld(symbol, data))
                    .toList();
            if (new Projection(residuals, free).move(values)) {
                points.add(symbol -> valueOf(symbol, values, index));
                return true;
            }
        }
        return false;
    }

    private double valueOf(Symbol symbol, Map<Symbol, Double> values, int index) {
        Double value = values.get(symbol);
        if (value == null) {
            Expr expansion = variables.expansion(symbol);
            if (expansion.equals(symbol)) {
                value = unmentioned(symbol, index);
            } else {
                ToDoubleFunction<Symbol> at = inner -> valueOf(inner, values, index);
                double sum = expansion.evaluate(at);
                value = Math.abs(sum) <= 1e-15 * expansion.magnitude(at) ? 0 : sum;
            }
            values.put(symbol, value);
        }
        return value;
    }

    private double unmentioned(Symbol variable, int index) {
        SolutionSampler alone = others.computeIfAbsent(variables.ownerOf(variable), owner -> {
            SolutionSampler held = new SolutionSampler(variables, List.of(), data, List.of(owner));
            return held.isEmpty() ? new SolutionSampler(variables, List.of(), Data.MET, List.of(owner)) : held;
        });
        ToDoubleFunction<Symbol> point = alone.point(index);
        return point == null ? variables.reference(variable) : point.applyAsDouble(variable);
    }

    /** Whether the symbol has the same value at every point. */
    public boolean fixes(Symbol symbol) {
        ToDoubleFunction<Symbol> first = point(0);
        for (int index = 1; first != null && index < 3; index++) {
            ToDoubleFunction<Symbol> other = point(index);
            if (other != null
                    && !(Math.abs(other.applyAsDouble(symbol) - first.applyAsDouble(symbol))
                            <= 1e-9 * Math.abs(first.applyAsDouble(symbol)))) {
                return false;
            }
        }
        return true;
    }
}
