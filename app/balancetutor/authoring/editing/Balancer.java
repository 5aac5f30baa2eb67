package balancetutor.authoring.editing;

import balancetutor.chemistry.Formula;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;

/** Balances a reaction: the null space of its atom matrix, by Gauss-Jordan elimination in exact fractions. */
final class Balancer {
    sealed interface Result {}

    /** The smallest whole coefficients, reactants first. */
    record Balanced(List<BigInteger> coefficients) implements Result {}

    enum Failure implements Result {
        IMPOSSIBLE,
        SEVERAL_WAYS
    }

    private Balancer() {}

    static Result balance(List<Formula> reactants, List<Formula> products) {
        List<Formula> all = new ArrayList<>(reactants);
        all.addAll(products);
        Set<String> elements = new TreeSet<>();
        all.forEach(formula -> elements.addAll(formula.atoms().keySet()));
        List<BigFraction[]> rows = new ArrayList<>();
        for (String element : elements) {
            BigFraction[] row = new BigFraction[all.size()];
            Arrays.setAll(row, i -> exact(all.get(i).atomsOf(element)).multiply(i < reactants.size() ? 1 : -1));
            rows.add(row);
        }
        List<Integer> pivots = reduce(rows, all.size());
        if (pivots.size() != all.size() - 1) {
            return pivots.size() == all.size() ? Failure.IMPOSSIBLE : Failure.SEVERAL_WAYS;
        }
        int free = IntStream.range(0, all.size())
                .filter(i -> !pivots.contains(i))
                .findFirst()
                .orElseThrow();
        List<BigFraction> shares = new ArrayList<>();
        BigInteger multiple = BigInteger.ONE;
        for (int i = 0; i < all.size(); i++) {
            BigFraction share = i == free ? BigFraction.ONE : rows.get(pivots.indexOf(i))[free].negate();
            if (share.getNumerator().signum() <= 0) {
                return Failure.IMPOSSIBLE;
            }
            shares.add(share);
            multiple = multiple.multiply(share.getDenominator()).divide(multiple.gcd(share.getDenominator()));
        }
        BigInteger scale = multiple;
        return new Balanced(shares.stream()
                .map(share -> share.multiply(scale).getNumerator())
                .toList());
    }

    /** Brings the rows to reduced echelon form, and returns the column of each pivot. */
    private static List<Integer> reduce(List<BigFraction[]> rows, int columns) {
        List<Integer> pivots = new ArrayList<>();
        for (int column = 0; column < columns; column++) {
            int found = pivots.size();
            while (found < rows.size() && rows.get(found)[column].getNumerator().signum() == 0) {
                found++;
            }
            if (found == rows.size()) {
                continue;
            }
            Collections.swap(rows, found, pivots.size());
            BigFraction[] pivot = rows.get(pivots.size());
            BigFraction lead = pivot[column];
            Arrays.setAll(pivot, i -> pivot[i].divide(lead));
            for (int other = 0; other < rows.size(); other++) {
                BigFraction[] row = rows.get(other);
                BigFraction factor = other == pivots.size() ? BigFraction.ZERO : row[column];
                Arrays.setAll(row, i -> row[i].subtract(pivot[i].multiply(factor)));
            }
            pivots.add(column);
        }
        return pivots;
    }

    /** A count was written as a decimal; twelve figures give that back without the round-off of brackets. */
    private static BigFraction exact(double count) {
        BigDecimal decimal = BigDecimal.valueOf(count).round(new MathContext(12));
        decimal = decimal.setScale(Math.max(0, decimal.scale()), RoundingMode.UNNECESSARY);
        return new BigFraction(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()));
    }
}
