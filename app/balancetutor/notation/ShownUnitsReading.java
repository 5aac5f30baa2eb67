package balancetutor.notation;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.units.Dimension;
import balancetutor.units.LessonUnits;
import balancetutor.units.QuantityKind;
import balancetutor.units.UnitChange;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads a text whose symbols and bare numbers are in the units that the learner sees, and rewrites it in working units. In a
 * lesson in °F, {@code T2 = T1 + 18} becomes {@code T2 = T1 + 10}.
 */
public final class ShownUnitsReading {
    private final LessonUnits units;
    private final Map<Expr, TypedNumber> numerals;
    private final Map<Expr, QuantityKind> kindsOfNumbers = new IdentityHashMap<>();
    private final Map<Expr, Expr> originals = new IdentityHashMap<>();
    private final Function<Symbol, @Nullable QuantityKind> kinds;
    private final UnitChange change;

    /** @param kinds what each symbol is; null for a parameter */
    public ShownUnitsReading(
            LessonUnits units, Map<Expr, TypedNumber> numerals, Function<Symbol, @Nullable QuantityKind> kinds) {
        this.units = units;
        this.kinds = kinds;
        this.numerals = new IdentityHashMap<>(numerals);
        change = new UnitChange(
                units.shown(),
                units.working(),
                node -> node instanceof Symbol symbol ? kinds.apply(symbol) : kindsOfNumbers.get(node),
                this::renumbered);
    }

    /**
     * Empty if it would be the same equation.
     *
     * @param quoted the kind of the known figure that a bare number quotes, if any; it then converts as if it had its unit
     */
    public Optional<TypedEquation> of(TypedEquation typed, Function<Expr.Num, @Nullable QuantityKind> quoted) {
        // Where every number and symbol has a unit of its own, the lesson's play no part. But a height in feet is an
        // energy in ft lbf/lbm with no number at all.
        if (!units.areAsWritten()
                || (numerals.values().stream()
                                .allMatch(numeral -> numeral.kind() != null || numeral.dimension() != null)
                        && typed.equation().symbols().stream()
                                .allMatch(symbol ->
                                        kinds.apply(symbol) != null && kinds.apply(symbol) != QuantityKind.HEIGHT))) {
            return Optional.empty();
        }
        Equation shown = typed.equation().map(side -> inShownUnits(side.rewrite(this::withoutOwnKind), quoted));
        return change.affects(shown.residual())
                ? Optional.of(new TypedEquation(change.of(shown), numerals, typed.xForY()))
                : Optional.empty();
    }

    /** A number whose unit is of none of the lesson's kinds, as the bare figure that the shown units give it. */
    private Expr withoutOwnKind(Expr node) {
        TypedNumber numeral = numerals.get(node);
        Dimension dimension = numeral == null || numeral.kind() != null ? null : numeral.dimension();
        return dimension == null
                ? node
                : renumbered(
                        node, units.working().of(dimension).in(units.shown().of(dimension)), 0);
    }

    /** A number that was typed with a unit has been read into the working one, and must first join the others. */
    private Expr inShownUnits(Expr side, Function<Expr.Num, @Nullable QuantityKind> quoted) {
        return side.rewrite(node -> {
            TypedNumber numeral = numerals.get(node);
            if (!(node instanceof Expr.Num number) || numeral == null) {
                return node;
            }
            QuantityKind kind = numeral.kind();
            if (kind == null) {
                QuantityKind known = numeral.dimension() == null ? quoted.apply(number) : null;
                if (known != null) {
                    kindsOfNumbers.put(node, known);
                }
                return node;
            }
            Expr shown = new Expr.Num(units.show(kind, number.value()), number.text());
            kindsOfNumbers.put(shown, kind);
            originals.put(shown, node);
            numerals.put(shown, numeral);
            return shown;
        });
    }

    private Expr renumbered(Expr number, double factor, double shift) {
        Expr original = originals.get(number);
        if (original != null) {
            return original;
        }
        double value = number.evaluate(symbol -> Double.NaN) * factor + shift;
        Expr changed = new Expr.Num(Math.abs(value), number instanceof Expr.Num typed ? typed.text() : "");
        TypedNumber numeral = numerals.get(number);
        if (numeral != null) {
            numerals.put(
                    changed,
                    new TypedNumber(
                            numeral.lastDigit() * Math.abs(factor), numeral.whole(), numeral.dimension(), shift));
        }
        return value < 0 ? changed.negated() : changed;
    }
}
