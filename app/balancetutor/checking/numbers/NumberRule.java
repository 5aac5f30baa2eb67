package balancetutor.checking.numbers;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.notation.TypedNumber;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * The one rule for what a typed number may stand for: a known number that it quotes, a value of the solution, or anything within
 * half a unit of its last digit and at most 1 %. Data, coefficients and whole numbers under 100 are exact.
 */
public final class NumberRule {
    /** The most that a figure may be off and still be told to give more digits. */
    private static final double MOST_COARSE = 0.03;

    private final NumberCatalogue catalogue;
    private final Predicate<Equation> needsMolarMasses;
    private final double looseness;

    /** How far the rule is stretched. Each is tried only if the one before leaves the equation false. */
    public enum Slack {
        /** A number that quotes a known one is that one, and cannot make up for a slip elsewhere. */
        QUOTED,
        /** It may be near a known one by chance, and round something else. */
        ROUNDED,
        /** It has too few digits, or equals a datum by chance. Such an equation is not accepted, but not called wrong. */
        COARSE
    }

    /**
     * @param needsMolarMasses whether an equation's symbols make it go between mass and moles
     * @param looseness how far the lesson's own molar masses are from conserving mass, as a share of a term
     */
    public NumberRule(NumberCatalogue catalogue, Predicate<Equation> needsMolarMasses, double looseness) {
        this.catalogue = catalogue;
        this.needsMolarMasses = needsMolarMasses;
        this.looseness = looseness;
    }

    public NumberCatalogue catalogue() {
        return catalogue;
    }

    public RoundedEquation read(Equation equation, Map<Expr, TypedNumber> numerals, Slack slack) {
        Map<Expr, Boolean> factors = new IdentityHashMap<>();
        collect(equation.left(), false, numerals, factors);
        collect(equation.right(), false, numerals, factors);
        // A 2 is a coefficient, and no molar mass, unless something beside it goes between mass and moles.
        boolean weighed = needsMolarMasses.test(equation)
                || factors.entrySet().stream()
                        .anyMatch(number -> number.getValue() && isWeight(number.getKey(), numerals));
        Map<Expr, Range> ranges = new IdentityHashMap<>();
        factors.forEach((node, isFactor) -> {
            Range range = range(
                    ((Expr.Num) node).value(),
                    requireNonNull(numerals.get(node)),
                    slack,
                    isFactor,
                    weighed && isFactor);
            if (!range.isOnly(range.typed())) {
                ranges.put(node, range);
            }
        });
        return new RoundedEquation(equation, numerals, ranges, weighed ? looseness : 0);
    }

    /** Whether the equation could hold at the point if each number were anything that it rounds or quotes. This is a quick test. */
    public boolean couldHold(RoundedEquation claim, ToDoubleFunction<Symbol> point) {
        Map<Expr, Range> ranges = new IdentityHashMap<>();
        claim.equation().residual().walk(node -> {
            TypedNumber numeral = claim.numeralOf(node);
            if (numeral != null && node instanceof Expr.Num number && number.value() > 0) {
                double reach = reach(number.value(), numeral);
                Range range = Range.around(number.value(), isExact(number.value(), numeral) ? 0 : reach);
                for (KnownNumber known : catalogue.quotedBy(number.value(), reach)) {
                    range = range.reaching(known.meant());
                }
                ranges.put(node, range);
            }
        });
        return new RoundedEquation(claim.equation(), Map.of(), ranges, claim.looseness()).isNear(point);
    }

    /** Notes each typed number, and whether it multiplies or divides. A short exponent is exact, and is left out. */
    private static void collect(
            Expr expr, boolean isFactor, Map<Expr, TypedNumber> numerals, Map<Expr, Boolean> found) {
        if (expr instanceof Expr.Num number && number.value() > 0 && numerals.containsKey(expr)) {
            found.put(expr, isFactor);
        } else if (expr instanceof Expr.Power power
                && power.exponent() instanceof Expr.Num exponent
                && exponent.text().length() <= 3
                && !power.base().symbols().isEmpty()) {
            collect(power.base(), isFactor, numerals, found);
        } else {
            boolean multiplies = expr instanceof Expr.Product
                    || expr instanceof Expr.Quotient
                    || (isFactor && expr instanceof Expr.Negation);
            expr.operands().forEach(operand -> collect(operand, multiplies, numerals, found));
        }
    }

    private boolean isWeight(Expr node, Map<Expr, TypedNumber> numerals) {
        double value = ((Expr.Num) node).value();
        List<KnownNumber> quoted = catalogue.quotedBy(value, reach(value, requireNonNull(numerals.get(node))));
        return value >= 10 && !quoted.isEmpty() && quoted.get(0).source() == KnownNumber.Source.WEIGHT;
    }

    private Range range(double value, TypedNumber numeral, Slack slack, boolean isFactor, boolean mayBeWeight) {
        double reach = reach(value, numeral);
        long digits = digits(value, numeral);
        List<KnownNumber> quoted = catalogue.quotedBy(value, reach);
        quoted.removeIf(known -> known.source() == KnownNumber.Source.WEIGHT && !mayBeWeight);
        boolean datum = has(quoted, KnownNumber.Source.DATUM, value);
        boolean coefficient = numeral.whole() && digits < 10;
        boolean small = numeral.whole() && digits < 100;
        Range typed = Range.around(value, 0);
        if (slack == Slack.QUOTED) {
            // The zeros of 2.00 say that it may be another datum, rounded.
            if ((datum && (numeral.whole() || digits < 100 || digits % 10 != 0))
                    || coefficient
                    || (!datum && has(quoted, KnownNumber.Source.WORKED, value))) {
                return typed;
            }
            return snapped(value, reach, quoted).orElse(small ? typed : Range.around(value, reach));
        }
        // Three figures of a datum are no chance, so 288 for 288.15 K cannot make up for a slip in another number.
        boolean roundsDatum = digits >= 100
                && quoted.stream()
                        .anyMatch(known -> known.source() == KnownNumber.Source.DATUM && known.isWithin(reach, value));
        Range range = datum || small ? typed : Range.around(value, reach);
        if (roundsDatum && !datum && slack == Slack.ROUNDED) {
            range = snapped(value, reach, quoted).orElse(range);
        }
        for (KnownNumber known : quoted) {
            if (known.source() == KnownNumber.Source.WEIGHT
                    || ((!datum || (!isFactor && !numeral.whole()))
                            && !coefficient
                            && known.source() != KnownNumber.Source.DIFFERENCE)) {
                range = range.reaching(known.meant());
            }
        }
        if (slack == Slack.COARSE && !small && (!datum || digits >= 10)) {
            double half = Math.min(numeral.lastDigit() / 2, (datum ? TypedNumber.MOST_ROUNDING : MOST_COARSE) * value);
            return range.reaching(value - half).reaching(value + half);
        }
        return range;
    }

    /** What a number stands for if it quotes something tabulated: those that it rounds, or else the nearest. */
    private static Optional<Range> snapped(double value, double reach, List<KnownNumber> quoted) {
        List<KnownNumber> tabulated = quoted.stream()
                .filter(known -> known.source().compareTo(KnownNumber.Source.WEIGHT) <= 0)
                .toList();
        List<KnownNumber> rounded =
                tabulated.stream().filter(known -> known.isWithin(reach, value)).toList();
        return (rounded.isEmpty() ? tabulated.stream().limit(1) : rounded.stream())
                .map(known -> new Range(value, known.meant(), known.meant()))
                .reduce((one, other) -> one.reaching(other.low()));
    }

    private static boolean has(List<KnownNumber> quoted, KnownNumber.Source source, double value) {
        return quoted.stream().anyMatch(known -> known.source() == source && known.isWithin(0, value));
    }

    /** Whether the figure is a datum or a coefficient in full, so that taking it for something near is a stretch. */
    public boolean isExact(double value, TypedNumber numeral) {
        return (numeral.whole() && digits(value, numeral) < 10)
                || has(catalogue.quotedBy(value, 0), KnownNumber.Source.DATUM, value);
    }

    /** Half a unit of the last digit, and at most 1 %. Closing zeros after the third digit only hold places: 2670 is ±5. */
    public static double reach(double value, TypedNumber numeral) {
        double place = numeral.lastDigit();
        for (long digits = digits(value, numeral);
                numeral.whole() && digits >= 1000 && digits % 10 == 0;
                digits /= 10) {
            place *= 10;
        }
        return Math.min(place / 2, TypedNumber.MOST_ROUNDING * value);
    }

    /** The digits as they were typed, with no point: 2083 for 208.3. */
    private static long digits(double value, TypedNumber numeral) {
        return numeral.lastDigit() == 0 ? 0 : Math.round(Math.abs(value - numeral.offset()) / numeral.lastDigit());
    }
}
