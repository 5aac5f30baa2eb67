package balancetutor.checking.sampling;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Gradient;
import balancetutor.algebra.Symbol;
import balancetutor.checking.UnitGradient;
import balancetutor.chemistry.Reaction;
import balancetutor.numerics.RowSpace;
import balancetutor.numerics.Vectors;
import balancetutor.process.Quantity;
import balancetutor.process.ReactingSystem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Decides whether equations are independent, by comparing their gradients at one point where all of a volume's
 * equations hold.
 */
public final class IndependenceCheck {
    /** The error in the gradient of a derived equation, and of a combination with fitted numbers. */
    public static final double DERIVED = 1e-12;

    public static final double FITTED = 1e-10;

    private final CheckedVariables variables;
    private final ToDoubleFunction<Symbol> anchor;
    private final Map<Symbol, Integer> columns = new LinkedHashMap<>();
    private final double[] scales;
    private final List<UnitGradient> data = new ArrayList<>();
    /** The data, then the volume's equations, then what may be assumed beside them. */
    private final GramSchmidt all = new GramSchmidt();

    private final List<Integer> rowsKept = new ArrayList<>();
    private final List<UnitGradient> own = new ArrayList<>();

    public IndependenceCheck(
            CheckedVariables variables, ToDoubleFunction<Symbol> anchor, List<Equation> rows, List<Equation> assumed) {
        this.variables = variables;
        this.anchor = anchor;
        Set<Symbol> owners = new LinkedHashSet<>();
        List<Equation> everything = new ArrayList<>(rows);
        everything.addAll(assumed);
        everything.forEach(row ->
                variables.expand(row.residual()).symbols().forEach(symbol -> owners.add(variables.ownerOf(symbol))));
        List<Equation> dataRows = owners.stream()
                .flatMap(owner -> variables.dataRows(owner, CheckedVariables.Data.MET).stream())
                .toList();
        everything.addAll(dataRows);
        for (Equation row : everything) {
            variables.expand(row.residual()).symbols().stream()
                    .filter(symbol -> !variables.isHeld(symbol, CheckedVariables.Data.MET))
                    .forEach(symbol -> columns.putIfAbsent(symbol, columns.size()));
        }
        scales = new double[columns.size()];
        double flow = variables.typicalFlow();
        columns.forEach((symbol, column) -> scales[column] =
                Quantity.isFraction(symbol) || (Quantity.mayBeCondition(symbol) && !Quantity.isExtensive(symbol))
                        ? 1
                        : flow);
        variables.solution().model().equilibria().rules().values().forEach(rule -> weighTraces(rule.system()));
        equilibrate(everything);
        dataRows.stream()
                .map(row -> raw(row, DERIVED))
                .filter(row -> all.add(dense(row), FITTED))
                .forEach(data::add);
        for (int r = 0; r < rows.size(); r++) {
            UnitGradient row = raw(rows.get(r), DERIVED);
            if (all.add(dense(row), FITTED)) {
                own.add(row);
                rowsKept.add(r);
            }
        }
        assumed.forEach(row -> all.add(dense(raw(row, DERIVED)), FITTED));
    }

    /**
     * Scales the variables of an equilibrium, where the derivative by a trace would swamp all others. The scarcest
     * species, which the laws of mass action fix, are scaled by their own size. The others must still show in the
     * balances, so they are scaled half-way.
     */
    private void weighTraces(ReactingSystem system) {
        Function<String, Symbol> part =
                species -> variables.solution().problem().fraction().at(system.outletOf(species), species);
        List<String> scarcestFirst = new ArrayList<>(system.species());
        scarcestFirst.sort(Comparator.comparingDouble(species -> anchor.applyAsDouble(part.apply(species))));
        RowSpace<String, String> fixed = new RowSpace<>();
        for (String species : scarcestFirst) {
            boolean byLaw = fixed.add(
                    species,
                    system.reactions().stream()
                            .collect(Collectors.toMap(Reaction::id, reaction -> reaction.coefficient(species))));
            double fraction = anchor.applyAsDouble(part.apply(species));
            Integer column = columns.get(part.apply(species));
            if (column != null && fraction > 0 && !system.isPure(species)) {
                scales[column] = byLaw ? fraction : Math.sqrt(fraction);
            }
        }
    }

    /** Rescales the variables so that each counts in these rows, even that of a trace. */
    private void equilibrate(List<Equation> rows) {
        double[] largest = new double[scales.length];
        for (Equation row : rows) {
            double[] slopes = dense(raw(row, 0));
            Arrays.setAll(largest, c -> Math.max(largest[c], Math.abs(slopes[c])));
        }
        Arrays.setAll(scales, c -> largest[c] > 1e-13 ? scales[c] / largest[c] : scales[c]);
    }

    /** How many of the volume's equations are independent, given the data. */
    public int rank() {
        return own.size();
    }

    /** Whether these say all that the volume's equations do about its streams, leaving only extents or generations open. */
    public boolean fixesStreams(List<UnitGradient> accepted) {
        int all = withoutReactions(own);
        return all > 0 && withoutReactions(accepted) >= all;
    }

    /** How many independent equations are left once the reactions' variables are eliminated. */
    private int withoutReactions(List<UnitGradient> rows) {
        GramSchmidt whole = new GramSchmidt();
        GramSchmidt reacting = new GramSchmidt();
        List<UnitGradient> withData = new ArrayList<>(data);
        withData.addAll(rows);
        for (UnitGradient row : withData) {
            double[] slopes = dense(row);
            if (whole.add(slopes, FITTED)) {
                columns.forEach((symbol, column) -> slopes[column] *= Quantity.reactionOf(symbol) == null ? 0 : 1);
                reacting.add(slopes, Math.max(1e-8, row.error()));
            }
        }
        return whole.rank() - reacting.rank();
    }

    private UnitGradient raw(Equation equation, double error) {
        double[] slopes = new double[scales.length];
        double[] sizes = new double[scales.length];
        Gradient.accumulate(variables.expand(equation.residual()), 1, anchor, (symbol, slope) -> {
            Integer column = columns.get(symbol);
            if (column != null) {
                slopes[column] += slope * scales[column];
                sizes[column] += Math.abs(slope * scales[column]);
            }
        });
        Arrays.setAll(slopes, c -> Math.abs(slopes[c]) <= 1e-13 * sizes[c] ? 0 : slopes[c]);
        return sparse(slopes, error);
    }

    private UnitGradient sparse(double[] slopes, double error) {
        double length = Vectors.length(slopes);
        Map<Symbol, Double> unit = new LinkedHashMap<>();
        columns.forEach((symbol, column) -> {
            if (slopes[column] != 0 && length > 0 && Double.isFinite(length)) {
                unit.put(symbol, slopes[column] / length);
            }
        });
        return new UnitGradient(Collections.unmodifiableMap(unit), error);
    }

    private double[] dense(UnitGradient direction) {
        double[] slopes = new double[scales.length];
        direction.slopes().forEach((symbol, slope) -> {
            Integer column = columns.get(symbol);
            if (column != null) {
                slopes[column] = slope;
            }
        });
        return slopes;
    }

    /**
     * The part of a true equation's gradient that comes from the volume's own equations, without the part from
     * assumptions.
     */
    public UnitGradient of(Equation equation, double error) {
        UnitGradient whole = raw(equation, error);
        GramSchmidt.Split split = all.split(dense(whole));
        double[] weights = split.weights();
        if (split.rest() <= error
                && Arrays.stream(weights)
                        .skip((long) data.size() + own.size())
                        .allMatch(weight -> Math.abs(weight) <= error)) {
            return whole;
        }
        double[] part = new double[scales.length];
        for (int r = 0; r < own.size(); r++) {
            double[] row = dense(own.get(r));
            double weight = weights[data.size() + r];
            Arrays.setAll(part, c -> part[c] + weight * row[c]);
        }
        return Vectors.length(part) <= FITTED + error ? UnitGradient.NONE : sparse(part, Math.max(error, FITTED));
    }

    /** The positions of the volume's rows that have more than {@code least} of a share in this direction. */
    public List<Integer> rowsIn(UnitGradient direction, double least) {
        double[] weights = all.split(dense(direction)).weights();
        return IntStream.range(0, own.size())
                .filter(r -> Math.abs(weights[data.size() + r]) > least)
                .mapToObj(rowsKept::get)
                .toList();
    }

    /** The positions of those of {@code others} that it follows from, with the data; empty if it adds to them. */
    public Optional<List<Integer>> sources(UnitGradient direction, List<UnitGradient> others) {
        GramSchmidt span = new GramSchmidt();
        data.forEach(row -> span.add(dense(row), 0));
        List<Integer> kept = IntStream.range(0, others.size())
                .filter(i -> span.add(dense(others.get(i)), DERIVED))
                .boxed()
                .toList();
        GramSchmidt.Split split = span.split(dense(direction));
        double error = direction.error();
        for (int i = 0; i < span.rank(); i++) {
            error += Math.abs(split.weights()[i])
                    * (i < data.size()
                            ? DERIVED
                            : others.get(kept.get(i - data.size())).error());
        }
        if (split.rest() > error && kept.size() < rank()) {
            return Optional.empty();
        }
        double least = Math.max(error, 1e-10);
        return Optional.of(IntStream.range(0, kept.size())
                .filter(i -> Math.abs(split.weights()[data.size() + i]) > least)
                .mapToObj(kept::get)
                .toList());
    }
}
