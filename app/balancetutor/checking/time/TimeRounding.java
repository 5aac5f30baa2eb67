package balancetutor.checking.time;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.checking.sampling.GramSchmidt;
import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.StatePoint;
import balancetutor.dynamics.TransientProblem;
import balancetutor.notation.TypedNumber;
import balancetutor.numerics.Vectors;
import balancetutor.thermo.Substance;
import balancetutor.units.Constants;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decides what each typed number may stand for, and looks for values within that which make an equation hold. */
final class TimeRounding {
    private static final int MOST_NUMBERS = 14;
    private static final int STEPS = 8;

    /** The most slack of a number of three figures. A coarser one is too often near a datum by chance. */
    private static final double THREE_FIGURES = 0.005;

    private final Set<Double> data = new HashSet<>();

    /**
     * An equation, and how far each of its rounded numbers may be off, in reading order.
     *
     * @param quoted for each number that rounds a datum, by its place in that order: the share of its slack that leads there
     */
    record Claim(Equation equation, List<Expr.Num> rounded, List<Double> slack, Map<Integer, Double> quoted) {
        /** With each rounded number moved by this share of its slack. */
        Equation at(double[] shares) {
            Map<Expr, Expr> moved = new IdentityHashMap<>();
            for (int i = 0; i < shares.length; i++) {
                moved.put(rounded.get(i), Expr.of(rounded.get(i).value() + shares[i] * slack.get(i)));
            }
            return equation.map(side -> side.rewrite(node -> moved.getOrDefault(node, node)));
        }
    }

    TimeRounding(Dynamics dynamics) {
        TransientProblem lesson = dynamics.description();
        data.addAll(lesson.parameters().values());
        data.addAll(lesson.initial().values());
        StatePoint anywhere = new StatePoint(dynamics, Map.of());
        lesson.given().keySet().stream()
                .filter(symbol ->
                        dynamics.isDefined(symbol) && dynamics.basesOf(symbol).isEmpty())
                .forEach(symbol -> data.add(anywhere.value(symbol)));
    }

    /** The lesson's data, exponents, small whole numbers and those of one figure are exact. */
    Claim claim(Equation equation, Map<Expr, TypedNumber> numerals) {
        return claim(equation, numerals, TypedNumber.MOST_ROUNDING);
    }

    /** With no number off by more than the share {@code most}. */
    Claim claim(Equation equation, Map<Expr, TypedNumber> numerals, double most) {
        Claim claim = new Claim(equation, new ArrayList<>(), new ArrayList<>(), new HashMap<>());
        Set<Expr> exponents = Collections.newSetFromMap(new IdentityHashMap<>());
        equation.residual().walk(node -> {
            TypedNumber numeral = numerals.get(node);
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
                double slack = slack(number.value(), numeral, most);
                datumRoundedBy(number.value(), slack)
                        .ifPresent(
                                datum -> claim.quoted().put(claim.rounded().size(), (datum - number.value()) / slack));
                claim.rounded().add(number);
                claim.slack().add(slack);
            }
        });
        return claim;
    }

    /** The one datum or reference temperature that this number rounds, as 288 does 288.15. */
    private Optional<Double> datumRoundedBy(double value, double slack) {
        List<Double> near = Stream.concat(data.stream(), Stream.of(Constants.ZERO_CELSIUS, Substance.STANDARD_KELVIN))
                .filter(datum -> Math.abs(datum - value) <= slack * (1 + 1e-9))
                .sorted()
                .toList();
        return slack <= THREE_FIGURES * value
                        && !near.isEmpty()
                        && near.get(near.size() - 1) - near.get(0) <= 1e-12 * value
                ? Optional.of(near.get(0))
                : Optional.empty();
    }

    private double slack(double value, TypedNumber numeral, double most) {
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
        // Nobody rounds to one figure, and so round a number is more likely the result of leaving out a small term.
        return digits < 10 ? 0 : Math.min(place / 2, most * typed);
    }

    /**
     * The equation with the values that its numbers stand for, if all its {@code misfits} can be brought within the
     * tolerance. Each number has one value at all the points, so that rounding cannot hide a missing term.
     */
    static Optional<Equation> fit(Claim claim, Function<Equation, double[]> misfits, double tolerance) {
        double[] shares = new double[claim.rounded().size()];
        claim.quoted().forEach((i, share) -> shares[i] = share);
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
            if (improve(shares, misfit, slopes, movable(claim, slopes)) > 0.5 * Vectors.length(misfit) + tolerance) {
                break;
            }
        }
        return Optional.empty();
    }

    /**
     * The numbers that the fit may move. One that rounds a datum is held at that datum if others could do its work, so
     * that it cannot make up for an error in them.
     */
    private static List<Integer> movable(Claim claim, List<double[]> slopes) {
        return IntStream.range(0, slopes.size())
                .filter(i -> !claim.quoted().containsKey(i) || actsAlone(i, slopes))
                .boxed()
                .toList();
    }

    private static boolean actsAlone(int number, List<double[]> slopes) {
        GramSchmidt others = new GramSchmidt();
        IntStream.range(0, slopes.size()).filter(i -> i != number).forEach(i -> widens(others, slopes.get(i)));
        return widens(others, slopes.get(number));
    }

    private static boolean widens(GramSchmidt span, double[] slope) {
        return span.add(slope, 1e-12 + 1e-4 * Vectors.length(slope));
    }

    /** One step of least squares, with a number that would leave its range held at the edge. Gives the misfit to expect. */
    private static double improve(double[] shares, double[] misfit, List<double[]> slopes, List<Integer> movable) {
        double[] left = Arrays.stream(misfit).map(each -> -each).toArray();
        List<Integer> loose = movable.stream()
                .sorted(Comparator.comparingDouble(i -> -Vectors.length(slopes.get(i))))
                .collect(Collectors.toCollection(ArrayList::new));
        while (true) {
            GramSchmidt span = new GramSchmidt();
            List<Integer> used =
                    loose.stream().filter(i -> widens(span, slopes.get(i))).toList();
            GramSchmidt.Split split = span.split(left);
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
