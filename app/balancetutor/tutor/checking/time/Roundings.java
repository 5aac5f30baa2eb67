package balancetutor.tutor.checking.time;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.dynamics.Description;
import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.Instant;
import balancetutor.numerics.Vectors;
import balancetutor.tutor.checking.Orthogonal;
import balancetutor.tutor.notation.Numeral;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Decides what each typed number may stand for, and looks for values within that which make an equation hold. */
final class Roundings {
    private static final int MOST_NUMBERS = 14;
    private static final int STEPS = 8;

    private final Set<Double> data = new HashSet<>();

    /** An equation, and how far each of its rounded numbers may be off, in reading order. */
    record Claim(Equation equation, List<Expr.Num> rounded, List<Double> slack) {
        /** With each rounded number moved by this share of its slack. */
        Equation at(double[] shares) {
            Map<Expr, Expr> moved = new IdentityHashMap<>();
            for (int i = 0; i < shares.length; i++) {
                moved.put(rounded.get(i), Expr.of(rounded.get(i).value() + shares[i] * slack.get(i)));
            }
            return equation.map(side -> side.rewrite(node -> moved.getOrDefault(node, node)));
        }
    }

    Roundings(Dynamics dynamics) {
        Description lesson = dynamics.description();
        data.addAll(lesson.parameters().values());
        data.addAll(lesson.initial().values());
        Instant anywhere = new Instant(dynamics, Map.of());
        lesson.given().keySet().stream()
                .filter(symbol ->
                        dynamics.isDefined(symbol) && dynamics.basesOf(symbol).isEmpty())
                .forEach(symbol -> data.add(anywhere.value(symbol)));
    }

    /** The lesson's data, exponents, small whole numbers and those of one figure are exact. */
    Claim claim(Equation equation, Map<Expr, Numeral> numerals) {
        return claim(equation, numerals, Numeral.MOST_ROUNDING);
    }

    /** With no number off by more than the share {@code most}. */
    Claim claim(Equation equation, Map<Expr, Numeral> numerals, double most) {
        Claim claim = new Claim(equation, new ArrayList<>(), new ArrayList<>());
        Set<Expr> exponents = Collections.newSetFromMap(new IdentityHashMap<>());
        equation.residual().walk(node -> {
            Numeral numeral = numerals.get(node);
            if (node instanceof Expr.Power power
                    && !power.base().symbols().isEmpty()
                    && power.exponent() instanceof Expr.Num exponent
                    && exponent.text().length() <= 3) {
                exponents.add(exponent);
            } else if (node instanceof Expr.Num number
                    && numeral != null
                    && !exponents.contains(node)
                    && slack(number.value(), numeral, most) > 0
                    && claim.rounded().size() < MOST_NUMBERS) {
                claim.rounded().add(number);
                claim.slack().add(slack(number.value(), numeral, most));
            }
        });
        return claim;
    }

    private double slack(double value, Numeral numeral, double most) {
        double typed = Math.abs(value - numeral.offset());
        long digits = Math.round(typed / numeral.lastDigit());
        if (data.stream().anyMatch(datum -> Math.abs(datum - value) <= 1e-12 * Math.abs(value))
                || (numeral.whole() && digits * numeral.lastDigit() < 50 && digits < 50)) {
            return 0;
        }
        // The closing zeros of a whole number may be no more than places.
        double place = numeral.lastDigit();
        for (; numeral.whole() && digits >= 100 && digits % 10 == 0; digits /= 10) {
            place *= 10;
        }
        // Nobody rounds to one figure, and a number that is so round is what leaving out a small term gives.
        return digits < 10 ? 0 : Math.min(place / 2, most * typed);
    }

    /**
     * The equation with the values that its numbers stand for, if all its {@code misfits} can be brought within the
     * tolerance. Each number has one value at all the points, so that rounding cannot hide a missing term.
     */
    static Optional<Equation> fit(Claim claim, Function<Equation, double[]> misfits, double tolerance) {
        double[] shares = new double[claim.rounded().size()];
        for (int step = 0; step <= STEPS; step++) {
            Equation equation = claim.at(shares);
            double[] misfit = misfits.apply(equation);
            if (Arrays.stream(misfit).allMatch(each -> Math.abs(each) <= tolerance)) {
                return Optional.of(equation);
            } else if (shares.length == 0 || !(Vectors.length(misfit) < misfit.length)) {
                break;
            }
            List<double[]> slopes = new ArrayList<>();
            for (int i = 0; i < shares.length; i++) {
                double[] nudged = shares.clone();
                nudged[i] += 1e-3;
                double[] there = misfits.apply(claim.at(nudged));
                slopes.add(IntStream.range(0, misfit.length)
                        .mapToDouble(k -> (there[k] - misfit[k]) / 1e-3)
                        .toArray());
            }
            if (improve(shares, misfit, slopes) > 0.5 * Vectors.length(misfit) + tolerance) {
                break;
            }
        }
        return Optional.empty();
    }

    /** One step of least squares, with a number that would leave its range held at the edge. Gives the misfit to expect. */
    private static double improve(double[] shares, double[] misfit, List<double[]> slopes) {
        double[] left = Arrays.stream(misfit).map(each -> -each).toArray();
        List<Integer> loose = IntStream.range(0, shares.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -Vectors.length(slopes.get(i))))
                .collect(Collectors.toCollection(ArrayList::new));
        while (true) {
            Orthogonal span = new Orthogonal();
            List<Integer> used = loose.stream()
                    .filter(i -> span.add(slopes.get(i), 1e-12 + 1e-4 * Vectors.length(slopes.get(i))))
                    .toList();
            Orthogonal.Split split = span.split(left);
            double[] wanted = IntStream.range(0, used.size())
                    .mapToDouble(k -> shares[used.get(k)] + split.weights()[k])
                    .toArray();
            int worst = IntStream.range(0, used.size())
                    .boxed()
                    .max(Comparator.comparingDouble(k -> Math.abs(wanted[k])))
                    .orElse(-1);
            if (worst < 0 || Math.abs(wanted[worst]) <= 1 + 1e-6) {
                IntStream.range(0, used.size()).forEach(k -> shares[used.get(k)] = wanted[k]);
                return split.rest();
            }
            Integer held = used.get(worst);
            double change = Math.signum(wanted[worst]) - shares[held];
            shares[held] += change;
            Arrays.setAll(left, k -> left[k] - change * slopes.get(held)[k]);
            loose.remove(held);
        }
    }
}
