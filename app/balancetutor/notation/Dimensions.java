package balancetutor.notation;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.message.Phrase;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.SymbolFamily;
import balancetutor.units.Dimension;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Works out what an expression measures, and finds terms that cannot be added or equated. */
public final class Dimensions {
    private static final Map<Dimension, String> NAMES = Map.of(
            Dimension.NONE,
            "none",
            Dimension.MASS,
            "mass",
            Dimension.AMOUNT,
            "amount",
            Dimension.VOLUME,
            "volume",
            Dimension.ENERGY,
            "energy",
            Dimension.TEMPERATURE,
            "temperature",
            Dimension.PRESSURE,
            "pressure",
            Dimension.ENERGY.per(Dimension.MASS),
            "energy-per-mass",
            Dimension.ENERGY.per(Dimension.AMOUNT),
            "energy-per-amount",
            Dimension.ENERGY.per(Dimension.TEMPERATURE),
            "energy-per-degree");

    private final Problem problem;
    private final Map<Expr, TypedNumber> numerals;
    private final boolean bareFactorsAreRatios;
    private @Nullable Clash clash;

    /** Two terms that measure different things. The {@code odd} one is in the minority. */
    public record Clash(Expr odd, Dimension ofOdd, Expr usual, Dimension ofUsual) {
        public Phrase phrase() {
            return Phrase.of("mistake.dimension.clash")
                    .with("odd", odd)
                    .with("oddKind", name(ofOdd))
                    .with("usual", usual)
                    .with("usualKind", name(ofUsual));
        }
    }

    private Dimensions(Problem problem, Map<Expr, TypedNumber> numerals, boolean bareFactorsAreRatios) {
        this.problem = problem;
        this.numerals = numerals;
        this.bareFactorsAreRatios = bareFactorsAreRatios;
    }

    /** A clash that no choice of units for the bare numbers would mend. */
    public static Optional<Clash> definiteClash(Equation equation, Map<Expr, TypedNumber> numerals, Problem problem) {
        return new Dimensions(problem, numerals, false).clashIn(equation);
    }

    /** A clash if every bare number that multiplies a symbol is a pure number. */
    public static Optional<Clash> likelyClash(Equation equation, Map<Expr, TypedNumber> numerals, Problem problem) {
        return new Dimensions(problem, numerals, true).clashIn(equation);
    }

    /** What a symbol measures. Time is left out, here and for typed units, because all the flows of a lesson share it. */
    public static Dimension of(Symbol symbol, Problem problem) {
        return problem.units().working().of(Quantity.kindOf(symbol)).dimension().timeless();
    }

    /** "A mass", "a fraction" and so on. */
    public static Phrase name(Dimension dimension) {
        return Phrase.of("notation.dimension." + NAMES.getOrDefault(dimension, "other"));
    }

    private Optional<Clash> clashIn(Equation equation) {
        // With the time left out, a velocity cannot be told from a height.
        if (equation.symbols().stream()
                        .anyMatch(symbol -> Quantity.VELOCITY.names(symbol)
                                || Quantity.HEIGHT.names(symbol)
                                || Quantity.DIAMETER.names(symbol))
                || (problem.conditions().energy().isMechanical()
                        && equation.symbols().stream().anyMatch(Quantity.PRESSURE::names))) {
            return Optional.empty();
        }
        List<Expr> terms = new ArrayList<>();
        for (Expr side : List.of(equation.left(), equation.right())) {
            terms.addAll(side instanceof Expr.Sum ? side.operands() : List.of(side));
        }
        common(terms);
        return Optional.ofNullable(clash);
    }

    /** Null if it could be anything. */
    private @Nullable Dimension of(Expr expr) {
        if (expr instanceof Symbol symbol) {
            // K is written as a pure number or in powers of a pressure.
            // A dimension has no power of time, which a rate law needs.
            // So do the partial pressures and concentrations in those laws.
            return SymbolFamily.EQUILIBRIUM.has(symbol)
                            || SymbolFamily.VOLUMETRIC.has(symbol)
                            || SymbolFamily.KINETICS.has(symbol)
                    ? null
                    : of(symbol, problem);
        } else if (expr instanceof Expr.Sum || expr instanceof Expr.Negation) {
            return common(expr.operands());
        } else if (expr instanceof Expr.Product || expr instanceof Expr.Quotient) {
            return multiplied(expr);
        } else if (expr instanceof Expr.Power power) {
            Dimension base = of(power.base());
            return base != null
                            && power.exponent() instanceof Expr.Num exponent
                            && exponent.value() == (int) exponent.value()
                    ? base.power((int) exponent.value())
                    : null;
        }
        TypedNumber numeral = numerals.get(expr);
        return numeral == null || numeral.dimension() == null
                ? null
                : numeral.dimension().timeless();
    }

    private @Nullable Dimension multiplied(Expr expr) {
        Dimension whole = Dimension.NONE;
        int open = 0;
        List<Expr> operands = expr.operands();
        for (int i = 0; i < operands.size(); i++) {
            Dimension part = of(operands.get(i));
            if (part == null) {
                open++;
            } else {
                whole = whole.times(part.power(i == 1 && expr instanceof Expr.Quotient ? -1 : 1));
            }
        }
        // A number times a fraction is most likely a flow put in as a number.
        return open == 0 || (bareFactorsAreRatios && !whole.equals(Dimension.NONE)) ? whole : null;
    }

    private @Nullable Dimension common(List<Expr> terms) {
        Map<Dimension, List<Expr>> kinds = new LinkedHashMap<>();
        for (Expr term : terms) {
            Dimension kind = of(term);
            if (kind != null) {
                kinds.computeIfAbsent(kind, key -> new ArrayList<>())
                        .add(term instanceof Expr.Negation ? term.negated() : term);
            }
        }
        List<Map.Entry<Dimension, List<Expr>>> ranked = new ArrayList<>(kinds.entrySet());
        ranked.sort(Comparator.comparingInt(entry -> -entry.getValue().size()));
        if (ranked.size() > 1 && clash == null) {
            clash = new Clash(
                    ranked.get(1).getValue().get(0),
                    ranked.get(1).getKey(),
                    ranked.get(0).getValue().get(0),
                    ranked.get(0).getKey());
        }
        return ranked.isEmpty() ? null : ranked.get(0).getKey();
    }
}
