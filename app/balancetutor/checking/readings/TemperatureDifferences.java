package balancetutor.checking.readings;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.notation.TypedEquation;
import balancetutor.notation.TypedNumber;
import balancetutor.process.Quantity;
import balancetutor.units.Dimension;
import balancetutor.units.QuantityKind;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** A number in °C is read as a temperature, but in {@code T2 = T1 + 10 °C} or {@code m Cp 60 °C} it is a difference of two. The same goes for a gauge pressure. */
public final class TemperatureDifferences {
    private static final int MOST_READINGS = 4;

    /** A bare number above this, among temperatures, is one in kelvins. */
    private static final double LEAST_KELVIN = 200;

    private final TypedEquation typed;
    private final List<Expr> candidates = new ArrayList<>();

    private TemperatureDifferences(TypedEquation typed) {
        this.typed = typed;
        search(new Expr.Sum(List.of(
                typed.equation().left(), new Expr.Negation(typed.equation().right()))));
    }

    /** The other readings: with all the numbers that could be differences taken as such, and with each alone. */
    public static List<TypedEquation> asDifferences(TypedEquation typed) {
        TemperatureDifferences degrees = new TemperatureDifferences(typed);
        List<List<Expr>> choices =
                new ArrayList<>(degrees.candidates.size() > 1 ? List.of(degrees.candidates) : List.of());
        degrees.candidates.forEach(one -> choices.add(List.of(one)));
        return choices.stream().limit(MOST_READINGS).map(degrees::reading).toList();
    }

    /** A number can be a difference where the temperatures that it is added to cancel in pairs. */
    private void search(Expr expr) {
        List<Expr> terms = new ArrayList<>();
        List<Integer> weights = new ArrayList<>();
        flatten(expr, 1, terms, weights);
        int total = weights.stream().mapToInt(Integer::intValue).sum();
        for (int i = 0; i < terms.size(); i++) {
            TypedNumber numeral = typed.numerals().get(terms.get(i));
            if (numeral != null && numeral.offset() != 0 && total == weights.get(i)) {
                candidates.add(terms.get(i));
            }
            terms.get(i).operands().forEach(this::search);
        }
    }

    private void flatten(Expr expr, int sign, List<Expr> terms, List<Integer> weights) {
        if (expr instanceof Expr.Sum || expr instanceof Expr.Negation) {
            expr.operands().forEach(term -> flatten(term, expr instanceof Expr.Sum ? sign : -sign, terms, weights));
        } else {
            terms.add(expr);
            weights.add(isLevel(expr) ? sign : 0);
        }
    }

    /** Whether it is a temperature or a pressure, and so is counted from a zero. */
    private boolean isLevel(Expr expr) {
        if (expr instanceof Symbol symbol) {
            QuantityKind kind = Quantity.kindOf(symbol);
            return Quantity.TEMPERATURE.names(symbol)
                    || kind == QuantityKind.PRESSURE
                    || kind == QuantityKind.ABSOLUTE_PRESSURE;
        }
        TypedNumber numeral = typed.numerals().get(expr);
        return expr instanceof Expr.Num number
                && (number.value() > LEAST_KELVIN
                        || (numeral != null
                                && Dimension.PRESSURE.equals(numeral.dimension())
                                && numeral.offset() != 0));
    }

    private TypedEquation reading(List<Expr> chosen) {
        Map<Expr, TypedNumber> numerals = new IdentityHashMap<>(typed.numerals());
        Map<Expr, Expr> differences = new IdentityHashMap<>();
        for (Expr node : chosen) {
            TypedNumber numeral = requireNonNull(numerals.get(node));
            Expr difference = Expr.of(((Expr.Num) node).value() - numeral.offset());
            differences.put(node, difference);
            numerals.put(difference, new TypedNumber(numeral.lastDigit(), numeral.whole(), numeral.dimension()));
        }
        return new TypedEquation(
                typed.equation().map(side -> side.rewrite(node -> differences.getOrDefault(node, node))),
                numerals,
                typed.xForY());
    }
}
