package balancetutor.checking.scratch;

import balancetutor.algebra.Symbol;
import balancetutor.checking.scratch.ScratchRemark.Kind;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.numerics.DulmageMendelsohn;
import balancetutor.numerics.RootSurvey;
import balancetutor.numerics.RowSpace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** Sorts equations into those that count and those that do not. An earlier one is never blamed on a later one. */
final class ScratchAnalysis {
    private static final int FIGURES = 6;

    /** A search that fails is slow, so the lines after this many failures wait until those are mended. */
    private static final int MOST_UNSOLVED = 4;

    private final List<ScratchEquation> equations;
    private final List<Symbol> unknowns;
    private final ScratchSystem system;
    private final Map<Integer, ScratchRemark> remarks = new TreeMap<>();

    /** Those that can hold together. */
    private final List<Integer> kept = new ArrayList<>();

    private final List<Integer> independent = new ArrayList<>();
    private final List<ToDoubleFunction<Symbol>> roots;
    private final ToDoubleFunction<Symbol> point;
    private final List<Symbol> open;

    ScratchAnalysis(List<ScratchEquation> equations, List<Symbol> unknowns) {
        this.equations = equations;
        this.unknowns = unknowns;
        system = new ScratchSystem(equations, unknowns);
        keepWhatCanHold();
        roots = system.roots(kept);
        point = system.mostGeneral(kept, roots);
        RowSpace<Symbol, Integer> span = system.span(kept, point);
        // A double root has no slope either, but it does not move.
        open = unknowns.stream()
                .filter(symbol -> !ScratchSystem.fixes(span, symbol)
                        && roots.stream().anyMatch(root -> !isSame(symbol, root, point)))
                .toList();
        findRepeats(open.isEmpty() ? unknowns.size() - span.rank() : 0);
    }

    private void keepWhatCanHold() {
        List<Integer> rest = new ArrayList<>();
        for (int row = 0; row < equations.size(); row++) {
            ScratchEquation equation = equations.get(row);
            if (!equation.equation().symbols().isEmpty()) {
                rest.add(row);
            } else if (!equation.holds(none -> 0) && !equation.holdsToRounding(none -> 0)) {
                remark(row, Kind.CONTRADICTS, List.of(), sides("scratch.arithmetic", equation, none -> 0));
            }
        }
        while (!holdsWith(rest)) {
            // The first that spoils it, by bisection.
            int good = 0;
            for (int bad = rest.size(); bad - good > 1; ) {
                int middle = (good + bad) / 2;
                if (holdsWith(rest.subList(0, middle))) {
                    good = middle;
                } else {
                    bad = middle;
                }
            }
            kept.addAll(rest.subList(0, good));
            leaveOut(rest.get(good));
            rest.subList(0, good + 1).clear();
            if (remarks.values().stream()
                            .filter(each -> each.kind() == Kind.UNSOLVED)
                            .count()
                    >= MOST_UNSOLVED) {
                rest.forEach(row -> remark(row, Kind.UNSOLVED, List.of(), Phrase.of("scratch.untried")));
                rest.clear();
            }
        }
        kept.addAll(rest);
    }

    private boolean holdsWith(List<Integer> more) {
        List<Integer> rows = new ArrayList<>(kept);
        rows.addAll(more);
        return more.isEmpty() || system.hasRoot(rows);
    }

    private void leaveOut(int row) {
        ScratchEquation equation = equations.get(row);
        List<ToDoubleFunction<Symbol>> before = system.roots(kept);
        ToDoubleFunction<Symbol> general = system.mostGeneral(kept, before);
        RowSpace<Symbol, Integer> span = system.span(kept, general);
        List<Integer> others = system.bearingOn(row, kept, general);
        boolean settled = equation.equation().symbols().stream().allMatch(symbol -> ScratchSystem.fixes(span, symbol));
        boolean parallel = span.combination(equation.gradient(general)).isPresent();
        boolean rounded = settled
                ? before.stream().anyMatch(equation::holdsToRounding)
                : parallel && !others.isEmpty() && before.stream().allMatch(equation::holdsToRounding);
        if (rounded) {
            remark(row, Kind.ROUNDED, others, Phrase.of("scratch.rounded"));
        } else if (!Double.isFinite(equation.equation().residual().evaluate(general))
                || !parallel
                || !system.areLinearInTurn(ScratchSystem.with(others, row), general)) {
            remark(
                    row,
                    Kind.UNSOLVED,
                    others,
                    Phrase.of(others.isEmpty() ? "scratch.unsolved-alone" : "scratch.unsolved"));
        } else if (others.isEmpty()) {
            remark(row, Kind.CONTRADICTS, others, Phrase.of("scratch.never"));
        } else {
            Phrase why = settled && system.areLinearInTurn(others, general)
                    ? sides("scratch.contradicts-by", equation, general)
                    : Phrase.of("scratch.contradicts");
            remark(row, Kind.CONTRADICTS, others, why);
        }
    }

    private static Phrase sides(String key, ScratchEquation equation, ToDoubleFunction<Symbol> values) {
        return Phrase.of(key)
                .with("left", new Mention.Amount(equation.equation().left().evaluate(values), "", FIGURES))
                .with("right", new Mention.Amount(equation.equation().right().evaluate(values), "", FIGURES));
    }

    /** @param flat how many equations fix an unknown without having a slope, as x² = 0 does */
    private void findRepeats(int flat) {
        RowSpace<Symbol, Integer> span = new RowSpace<>();
        List<Integer> earlier = new ArrayList<>();
        for (int row : kept) {
            if (span.add(row, equations.get(row).gradient(point))) {
                independent.add(row);
            } else if (system.follows(row, earlier)) {
                List<Integer> others = system.bearingOn(row, earlier, point);
                remark(row, Kind.REPEATS, others, Phrase.of(others.isEmpty() ? "scratch.always" : "scratch.repeats"));
                continue;
            } else if (independent.size() - span.rank() < flat || earlier.isEmpty()) {
                independent.add(row);
            } else {
                remark(row, Kind.NARROWS, system.bearingOn(row, earlier, point), Phrase.of("scratch.narrows"));
            }
            earlier.add(row);
        }
    }

    private void remark(int row, Kind kind, List<Integer> others, Phrase message) {
        int line = equations.get(row).line();
        List<Integer> lines = linesOf(others);
        List<Integer> above = lines.stream().filter(other -> other != line).toList();
        // In 2 x = 8 => x = 4 the second equation is a step of the algebra, and no line too many.
        if (above.isEmpty() && !lines.isEmpty() && !kind.isTrouble()) {
            return;
        }
        Phrase whom = above.isEmpty() ? Phrase.of("scratch.own-line") : ScratchSheet.naming(above);
        remarks.put(row, new ScratchRemark(line, kind, above, message.with("lines", whom)));
    }

    private List<Integer> linesOf(List<Integer> rows) {
        return rows.stream()
                .map(row -> equations.get(row).line())
                .distinct()
                .sorted()
                .toList();
    }

    private static boolean isSame(Symbol symbol, ToDoubleFunction<Symbol> one, ToDoubleFunction<Symbol> other) {
        return RootSurvey.areSame(one.applyAsDouble(symbol), other.applyAsDouble(symbol));
    }

    List<ScratchRemark> remarks() {
        return List.copyOf(remarks.values());
    }

    int independent() {
        return independent.size();
    }

    List<Symbol> open() {
        return open;
    }

    boolean isOnlySolution() {
        return system.areLinearInTurn(kept, point);
    }

    /** The values of the unknowns that are not open, at each root; first those with the fewest negative values. */
    List<Map<Symbol, Double>> solutions() {
        List<Symbol> fixed =
                unknowns.stream().filter(symbol -> !open.contains(symbol)).toList();
        if (fixed.isEmpty()) {
            return List.of();
        }
        List<ToDoubleFunction<Symbol>> different = new ArrayList<>(List.of(point));
        List<ToDoubleFunction<Symbol>> candidates = isOnlySolution() ? List.of() : roots;
        for (ToDoubleFunction<Symbol> root : candidates) {
            if (different.stream().noneMatch(other -> fixed.stream().allMatch(symbol -> isSame(symbol, root, other)))) {
                different.add(root);
            }
        }
        List<Map<Symbol, Double>> solutions = new ArrayList<>();
        for (ToDoubleFunction<Symbol> root : different) {
            Map<Symbol, Double> values = new LinkedHashMap<>();
            fixed.forEach(symbol -> values.put(symbol, root.applyAsDouble(symbol) + 0.0));
            solutions.add(values);
        }
        solutions.sort(Comparator.<Map<Symbol, Double>>comparingLong(values ->
                        values.values().stream().filter(value -> value < 0).count())
                .thenComparingDouble(values ->
                        values.values().stream().mapToDouble(Math::abs).sum()));
        return solutions;
    }

    List<ScratchSheet.Solving> order() {
        int[][] incidence = independent.stream()
                .map(row -> equations.get(row).residual().symbols().stream()
                        .mapToInt(unknowns::indexOf)
                        .sorted()
                        .toArray())
                .toArray(int[][]::new);
        DulmageMendelsohn structure = DulmageMendelsohn.of(incidence, unknowns.size());
        List<DulmageMendelsohn.Part> parts = new ArrayList<>(List.of(structure.overdetermined()));
        parts.addAll(structure.blocks());
        // Too few equations may still fix something: x + y + z = 3 with y + z = 1.
        parts.add(structure.underdetermined());
        List<ScratchSheet.Solving> order = new ArrayList<>();
        for (DulmageMendelsohn.Part part : parts) {
            List<Symbol> found = Arrays.stream(part.columns())
                    .mapToObj(unknowns::get)
                    .filter(symbol -> !open.contains(symbol))
                    .toList();
            if (!found.isEmpty() && part.rows().length > 0) {
                order.add(new ScratchSheet.Solving(
                        linesOf(Arrays.stream(part.rows())
                                .mapToObj(independent::get)
                                .toList()),
                        found));
            }
        }
        return order;
    }
}
