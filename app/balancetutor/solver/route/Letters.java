package balancetutor.solver.route;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Gradient;
import balancetutor.algebra.Symbol;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;

/** What each symbol is in terms of the unknowns that are being carried, as the lines of a short solution go by. */
final class Letters {
    private static final double CANCELS = 1e-9;

    private final ToDoubleFunction<Symbol> point;
    private final Set<Symbol> carried = new LinkedHashSet<>();
    /** For each symbol that is linear in the letters, its slope along each. */
    private final Map<Symbol, Map<Symbol, Double>> straight = new LinkedHashMap<>();
    /** For each symbol that has no number yet, in order: what it was found to be, if algebra could say. */
    private final Map<Symbol, Optional<Expr>> formulas = new LinkedHashMap<>();

    /** @param point the solution, on the scale and in the units of the board */
    Letters(ToDoubleFunction<Symbol> point) {
        this.point = point;
    }

    void carry(Symbol letter) {
        carried.add(letter);
        straight.put(letter, Map.of(letter, 1.0));
        formulas.put(letter, Optional.empty());
    }

    int count() {
        return carried.size();
    }

    boolean isOpen(Symbol symbol) {
        return formulas.containsKey(symbol);
    }

    boolean isStraight(Symbol symbol) {
        return straight.containsKey(symbol);
    }

    /** Whether the expression is linear in the letters and in this further unknown together. */
    boolean isLinear(Expr expr, Symbol unknown) {
        return expr.symbols().stream().filter(this::isOpen).allMatch(this::isStraight)
                && expr.degreeIn(symbol -> isOpen(symbol) || symbol.equals(unknown)) < 2;
    }

    /** Of a linear expression, along each letter that it depends on. */
    Map<Symbol, Double> slopesOf(Expr linear) {
        Map<Symbol, Double> slopes = new LinkedHashMap<>();
        carried.forEach(letter -> slopes.put(letter, 0.0));
        Gradient.of(linear, point)
                .forEach((symbol, weight) -> straight.getOrDefault(symbol, Map.of())
                        .forEach((letter, slope) -> slopes.merge(letter, weight * slope, Letters::sum)));
        slopes.values().removeIf(slope -> slope == 0);
        return slopes;
    }

    private static double sum(double one, double other) {
        return Math.abs(one + other) <= CANCELS * Math.abs(one) ? 0 : one + other;
    }

    void findStraight(Symbol symbol, Map<Symbol, Double> slopes) {
        straight.put(symbol, slopes);
        formulas.put(
                symbol,
                Optional.of(line(
                        point.applyAsDouble(symbol),
                        slopes,
                        value -> value < 0 ? Expr.of(-value).negated() : Expr.of(value))));
    }

    void findCurved(Symbol symbol, Optional<Expr> formula) {
        formulas.put(symbol, formula);
    }

    /** Such as 15 + 0.12 x, for a symbol that {@link #isStraight}. */
    Expr lineOf(Symbol symbol, DoubleFunction<Expr> figure) {
        return line(point.applyAsDouble(symbol), straight.getOrDefault(symbol, Map.of()), figure);
    }

    /** What is left of a value at the solution when every letter is 0. */
    double interceptOf(double value, Map<Symbol, Double> slopes) {
        return sum(
                value,
                -slopes.entrySet().stream()
                        .mapToDouble(each -> each.getValue() * point.applyAsDouble(each.getKey()))
                        .sum());
    }

    private Expr line(double value, Map<Symbol, Double> slopes, DoubleFunction<Expr> figure) {
        List<Expr> terms = new ArrayList<>(List.of(figure.apply(interceptOf(value, slopes))));
        slopes.forEach((letter, slope) -> {
            Expr term = figure.apply(Math.abs(slope)).times(letter);
            terms.add(slope < 0 ? term.negated() : term);
        });
        terms.sort(Comparator.comparing(term -> term instanceof Expr.Negation));
        return Expr.sum(terms);
    }

    /** Puts the letter in terms of the others, by a linear equation with these slopes. */
    void eliminate(Symbol letter, Map<Symbol, Double> equation) {
        double own = equation.getOrDefault(letter, 1.0);
        carried.remove(letter);
        straight.replaceAll((symbol, slopes) -> {
            Map<Symbol, Double> rest = new LinkedHashMap<>(slopes);
            double along = slopes.getOrDefault(letter, 0.0) / own;
            equation.forEach((other, slope) -> rest.merge(other, -along * slope, Letters::sum));
            rest.remove(letter);
            rest.values().removeIf(slope -> slope == 0);
            return rest;
        });
        findStraight(letter, straight.getOrDefault(letter, Map.of()));
    }

    /** The letter is fixed by the others, but not so that algebra can say how. */
    void entangle(Symbol letter) {
        carried.remove(letter);
        straight.values().removeIf(slopes -> slopes.containsKey(letter));
    }

    /** Takes out the symbols that no longer depend on a letter, each with its formula. */
    Map<Symbol, Optional<Expr>> settled() {
        Map<Symbol, Optional<Expr>> settled = new LinkedHashMap<>(formulas);
        settled.keySet()
                .removeIf(symbol -> !carried.isEmpty()
                        && !(isStraight(symbol)
                                && straight.getOrDefault(symbol, Map.of()).isEmpty()));
        formulas.keySet().removeAll(settled.keySet());
        straight.keySet().removeAll(settled.keySet());
        return settled;
    }

    /** The expression's value for a guess at one unknown. It is not a number where a step between has no formula. */
    double at(Expr expr, Symbol unknown, double guess) {
        Map<Symbol, Double> values = new HashMap<>(Map.of(unknown, guess));
        ToDoubleFunction<Symbol> supposed = symbol -> values.getOrDefault(symbol, point.applyAsDouble(symbol));
        formulas.forEach((symbol, formula) -> values.putIfAbsent(
                symbol, formula.map(each -> each.evaluate(supposed)).orElse(Double.NaN)));
        return expr.evaluate(supposed);
    }
}
