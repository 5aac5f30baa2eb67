package balancetutor.checking.working;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.notation.TypedEquation;
import balancetutor.notation.TypedNumber;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** Finds out whether a false link only carries on from the numbers and equations above it. */
record CarriedSlips(Plant plant, Knowledge known, Link link, List<Truth.Claim> claims, List<Equation> used) {
    private static final int MOST_SLIPS = 4;

    /** The claim that holds if the right lines are taken to the letter, as where a difference has lost its digits. */
    Optional<Truth.Claim> byRounding() {
        return known.drift() == 0
                ? Optional.empty()
                : supposing(latestFirst(statement -> statement.slip() == 0), data())
                        .flatMap(state -> new Truth(plant, known).holdingAt(claims, state));
    }

    /** The number of the wrong line that would make it true. */
    OptionalInt cause() {
        List<Integer> slips = known.statements().stream()
                .map(Knowledge.Statement::slip)
                .filter(slip -> slip > 0)
                .distinct()
                .sorted(Comparator.reverseOrder())
                .limit(MOST_SLIPS)
                .toList();
        OptionalInt copied = byCopiedValue();
        if (copied.isPresent() || slips.isEmpty()) {
            return copied;
        }
        List<Equation> right = latestFirst(statement -> statement.slip() == 0);
        for (int slip : slips) {
            if (holdsSupposing(latestFirst(statement -> statement.slip() == slip), right, data())) {
                return OptionalInt.of(slip);
            }
        }
        List<Equation> earliestFirst = new ArrayList<>(right);
        Collections.reverse(earliestFirst);
        for (int slip : slips) {
            List<Equation> itself = latestFirst(statement -> statement.slip() == slip && statement.line() == slip);
            if (holdsSupposing(itself, data(), earliestFirst)) {
                return OptionalInt.of(slip);
            }
        }
        boolean together = holdsSupposing(latestFirst(any -> true), List.of(), data())
                || (slips.size() > 1 && holdsSupposing(latestFirst(statement -> statement.slip() > 0), right, data()));
        return together ? OptionalInt.of(slips.get(0)) : OptionalInt.empty();
    }

    private List<Equation> data() {
        return plant.dataAt(known.scale());
    }

    private boolean holdsSupposing(List<Equation> first, List<Equation> second, List<Equation> third) {
        List<Equation> lines = new ArrayList<>(first);
        lines.addAll(second);
        Truth truth = new Truth(plant, known);
        return supposing(lines, third)
                .flatMap(state -> truth.holdingAt(claims, state)
                        .or(() -> truth.nearAt(claims, state, true).filter(any -> !isNearTheTruth(state))))
                .isPresent();
    }

    /** Where a slip hardly moves the link, its tolerance would excuse a new one. */
    private boolean isNearTheTruth(Supposition state) {
        ToDoubleFunction<Symbol> point = plant.coordinates.point(known.scale());
        return link.equation().symbols().stream()
                .allMatch(symbol -> Math.abs(state.applyAsDouble(symbol) - point.applyAsDouble(symbol))
                        <= plant.tolerance * Math.abs(point.applyAsDouble(symbol)));
    }

    private Optional<Supposition> supposing(List<Equation> first, List<Equation> second) {
        List<Equation> all = new ArrayList<>(first);
        all.addAll(second);
        all.addAll(used);
        boolean rounded = known.statements().stream().anyMatch(Knowledge.Statement::rounded);
        return Supposition.of(
                plant.coordinates, known.scale(), all, link.equation().symbols(), rounded);
    }

    private List<Equation> latestFirst(Predicate<Knowledge.Statement> wanted) {
        List<Equation> equations = new ArrayList<>();
        known.statements().stream().filter(wanted).forEach(statement -> equations.add(0, statement.equation()));
        return equations;
    }

    /** A wrong value that was copied, where the right one would make the link true. */
    private OptionalInt byCopiedValue() {
        Map<Expr, FoundValue> copies = copies();
        List<List<Expr>> choices = new ArrayList<>(List.of(List.copyOf(copies.keySet())));
        copies.keySet().stream().filter(any -> copies.size() > 1).forEach(one -> choices.add(List.of(one)));
        Truth truth = new Truth(plant, known);
        for (List<Expr> chosen : choices) {
            if (!chosen.isEmpty()
                    && truth.holdingAt(truth.claimsOf(mended(chosen, copies)), plant.coordinates.point(known.scale()))
                            .isPresent()) {
                return chosen.stream()
                        .mapToInt(node -> requireNonNull(copies.get(node)).slip())
                        .max();
            }
        }
        return OptionalInt.empty();
    }

    /** The link with the right value for each wrong one that it copies, so that a new slip can be told by itself. */
    TypedEquation withRightValues() {
        Map<Expr, FoundValue> copies = copies();
        return copies.isEmpty() ? link.typed() : mended(List.copyOf(copies.keySet()), copies);
    }

    private Map<Expr, FoundValue> copies() {
        Map<Expr, FoundValue> copies = new IdentityHashMap<>();
        link.equation()
                .residual()
                .walk(node -> known.values().stream()
                        .filter(value ->
                                value.slip() > 0 && rightFigure(node, value).isPresent())
                        .forEach(value -> copies.put(node, value)));
        return copies;
    }

    private Optional<FoundValue.Figure> rightFigure(Expr node, FoundValue value) {
        TypedNumber numeral = link.typed().numerals().get(node);
        return numeral != null && node instanceof Expr.Num number
                ? value.quotedBy(number, numeral).findFirst()
                : Optional.empty();
    }

    private TypedEquation mended(List<Expr> chosen, Map<Expr, FoundValue> copies) {
        return link.typed()
                .with(link.equation()
                        .map(side -> side.rewrite(node -> {
                            if (chosen.stream().noneMatch(each -> each == node)) {
                                return node;
                            }
                            FoundValue value = requireNonNull(copies.get(node));
                            return Expr.of(Math.signum(value.typed() * value.truth())
                                    * rightFigure(node, value).orElseThrow().truth());
                        })));
    }
}
