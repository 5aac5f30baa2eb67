package balancetutor.chemistry;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.fraction.BigFraction;

/** A sum of named things with exact coefficients, none of them zero: a vector over species, reactions or elements. */
public record LinearCombination(Map<String, BigFraction> terms) {
    public static final LinearCombination ZERO = new LinearCombination(Map.of());

    private static final int DECIMAL_FIGURES = 12;
    private static final double ROUND_OFF = 1e-13;

    public LinearCombination {
        Map<String, BigFraction> kept = new LinkedHashMap<>(terms);
        kept.values().removeIf(value -> signOf(value) == 0);
        terms = Collections.unmodifiableMap(kept);
    }

    public static LinearCombination of(String name) {
        return new LinearCombination(Map.of(name, BigFraction.ONE));
    }

    /** Coefficients that were written as decimals or as fractions, and have been kept as doubles. */
    public static LinearCombination of(Map<String, Double> written) {
        Map<String, BigFraction> terms = new LinkedHashMap<>();
        written.forEach((name, value) -> terms.put(name, exact(value)));
        return new LinearCombination(terms);
    }

    /** The short decimal, or else the simplest fraction, that the number is but for round-off. */
    static BigFraction exact(double value) {
        BigDecimal decimal = BigDecimal.valueOf(value)
                .round(new MathContext(DECIMAL_FIGURES))
                .stripTrailingZeros();
        if (decimal.precision() < DECIMAL_FIGURES - 2) {
            return fraction(decimal);
        }
        // The convergents of its continued fraction.
        BigFraction rest = new BigFraction(value);
        BigInteger[] above = {BigInteger.ONE, BigInteger.ZERO};
        BigInteger[] below = {BigInteger.ZERO, BigInteger.ONE};
        while (true) {
            BigInteger whole = rest.getNumerator().divide(rest.getDenominator());
            above = new BigInteger[] {whole.multiply(above[0]).add(above[1]), above[0]};
            below = new BigInteger[] {whole.multiply(below[0]).add(below[1]), below[0]};
            BigFraction convergent = new BigFraction(above[0], below[0]);
            rest = rest.subtract(whole);
            if (signOf(rest) == 0 || Math.abs(convergent.doubleValue() - value) <= ROUND_OFF * Math.abs(value)) {
                return convergent;
            }
            rest = rest.reciprocal();
        }
    }

    public static BigFraction fraction(BigDecimal decimal) {
        int scale = Math.max(0, decimal.scale());
        return new BigFraction(decimal.movePointRight(scale).toBigIntegerExact(), BigInteger.TEN.pow(scale));
    }

    public static int signOf(BigFraction value) {
        return value.getNumerator().signum();
    }

    public BigFraction get(String name) {
        return terms.getOrDefault(name, BigFraction.ZERO);
    }

    public Set<String> names() {
        return terms.keySet();
    }

    public boolean isZero() {
        return terms.isEmpty();
    }

    public LinearCombination plus(LinearCombination other, BigFraction times) {
        Map<String, BigFraction> sum = new LinkedHashMap<>(terms);
        other.terms.forEach((name, value) -> sum.merge(name, value.multiply(times), BigFraction::add));
        return new LinearCombination(sum);
    }

    public LinearCombination times(BigFraction factor) {
        return ZERO.plus(this, factor);
    }

    public BigFraction dot(LinearCombination other) {
        BigFraction sum = BigFraction.ZERO;
        for (Map.Entry<String, BigFraction> term : terms.entrySet()) {
            BigFraction value = other.terms.get(term.getKey());
            sum = value == null ? sum : sum.add(value.multiply(term.getValue()));
        }
        return sum;
    }

    /** Only the terms with these names, in their order. */
    public LinearCombination over(Collection<String> names) {
        Map<String, BigFraction> kept = new LinkedHashMap<>();
        names.forEach(name -> kept.put(name, get(name)));
        return new LinearCombination(kept);
    }

    public boolean isWhole() {
        return terms.values().stream().allMatch(value -> value.getDenominator().equals(BigInteger.ONE));
    }

    /** The multiple in the smallest whole numbers whose first term is positive. */
    public LinearCombination smallestWhole() {
        BigInteger above = BigInteger.ONE;
        BigInteger below = BigInteger.ZERO;
        for (BigFraction value : terms.values()) {
            above = above.multiply(value.getDenominator()).divide(above.gcd(value.getDenominator()));
            below = below.gcd(value.getNumerator());
        }
        return isZero()
                ? this
                : times(new BigFraction(above, below)
                        .multiply(signOf(terms.values().iterator().next())));
    }

    /** Whether neither is zero, and one is the other times a number. */
    public boolean isMultipleOf(LinearCombination other) {
        if (isZero() || !names().equals(other.names())) {
            return false;
        }
        String first = names().iterator().next();
        return equals(other.times(get(first).divide(other.get(first))));
    }
}
