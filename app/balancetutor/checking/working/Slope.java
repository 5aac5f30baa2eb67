package balancetutor.checking.working;

import balancetutor.algebra.Equation;
import balancetutor.checking.numbers.RoundedEquation;
import balancetutor.checking.sampling.GramSchmidt;
import balancetutor.numerics.NullSpace;
import balancetutor.numerics.Vectors;
import balancetutor.solver.route.Coordinates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * The slope of a typed equation at the solution, which is as uncertain as its rounded numbers.
 *
 * @param play for each rounded number, how far it could move the slope
 * @param sides the size of one side's own slope, which is all that there is to go by where the two sides cancel
 */
record Slope(double[] main, List<double[]> play, double sides) {
    /** What rounding that was carried from line to line may leave over, as a share of the slope. */
    private static final double CARRIED = 2e-3;

    static Slope of(RoundedEquation claim, Coordinates coordinates, double scale) {
        double[] main = coordinates.slopeOf(claim.nearest().residual(), scale);
        List<double[]> play = new ArrayList<>();
        for (Equation varied : claim.varied()) {
            play.add(Vectors.addTo(coordinates.slopeOf(varied.residual(), scale), -1, main));
        }
        // Where the lesson's molar masses are rounded, so is every step between mass and moles.
        for (int i = 0; claim.looseness() > 0 && i < main.length; i++) {
            double[] one = new double[main.length];
            one[i] = claim.looseness() * main[i];
            play.add(one);
        }
        play.removeIf(each -> Vectors.length(each) <= 1e-12 * Vectors.length(main));
        return new Slope(
                main, play, Vectors.length(coordinates.slopeOf(claim.nearest().left(), scale)));
    }

    boolean isFixedBy(NullSpace space) {
        return fittedTo(space::slopesOf).isPresent();
    }

    /** The slope within its play that the equations fix, if there is one. */
    Optional<double[]> within(NullSpace space) {
        return fittedTo(space::slopesOf).map(space::fixedPartOf);
    }

    /** Whether the equations fix it once this one is added to them. */
    boolean isFixedBy(NullSpace space, double[] equation) {
        double[] along = space.slopesOf(equation);
        double length = Vectors.length(along);
        return length > NullSpace.ROUND_OFF * Vectors.length(equation)
                && fittedTo(form -> {
                            double[] free = space.slopesOf(form);
                            return Vectors.addTo(free, -Vectors.dot(free, along) / (length * length), along);
                        })
                        .isPresent();
    }

    /** @param free gives the part of a slope that should vanish */
    private Optional<double[]> fittedTo(UnaryOperator<double[]> free) {
        double size = Vectors.length(main);
        double[] rest = free.apply(main);
        double left = Vectors.length(rest);
        if (left <= NullSpace.ROUND_OFF * size) {
            return Optional.of(main);
        }
        List<double[]> moves = play.stream().map(free).toList();
        if (left > 1.5 * moves.stream().mapToDouble(Vectors::length).sum()) {
            return Optional.empty();
        }
        GramSchmidt span = new GramSchmidt();
        List<double[]> used = new ArrayList<>();
        for (int i = 0; i < moves.size(); i++) {
            if (span.add(moves.get(i), 1e-6 * Vectors.length(play.get(i)))) {
                used.add(play.get(i));
            }
        }
        GramSchmidt.Split split = span.split(rest);
        if (split.rest() > 10 * NullSpace.ROUND_OFF * size
                || Arrays.stream(split.weights()).anyMatch(weight -> Math.abs(weight) > 20)) {
            return Optional.of(main).filter(any -> left <= CARRIED * Math.max(size, sides));
        }
        double[] fitted = main.clone();
        for (int i = 0; i < used.size(); i++) {
            Vectors.addTo(fitted, -split.weights()[i], used.get(i));
        }
        return Optional.of(fitted);
    }
}
