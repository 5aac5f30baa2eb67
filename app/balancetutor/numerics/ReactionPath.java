package balancetutor.numerics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;

/**
 * Integrates dξ/dz = r(n), with n = n₀ + ν·ξ, from z = 0 to 1, so that no amount ends below 0 however fast the reactions are.
 * The amounts are states beside the extents: as n₀ + ν·ξ, the last of a reactant would be lost in round-off.
 */
public final class ReactionPath {
    /** Near round-off, so that an integrated form that a learner writes agrees with it as any other equation would. */
    private static final double TOLERANCE = 2e-15;

    /** Less than this share of all that there has been of a species is none. Its reactions then stop, and are not stiff. */
    private static final double EXHAUSTED = 1e-14;

    /** The same for the implicit method, which is less exact. */
    private static final double EXHAUSTED_IF_STIFF = 1e-11;

    /** Beyond this the problem is stiff. */
    private static final int MOST_EVALUATIONS = 12_000;

    private static final double TRACE = 1e-6;
    private static final int SWEEPS = 20;

    private final double[][] coefficients;
    private final UnaryOperator<double[]> laws;
    private final int species;

    /** The amounts, and then the extents. */
    private final double[] start;

    /** The fastest rate at the start: the Damköhler number. */
    private final double fastest;

    private ReactionPath(double[][] coefficients, double[] amounts, UnaryOperator<double[]> laws) {
        this.coefficients = coefficients;
        this.laws = laws;
        species = amounts.length;
        start = Arrays.copyOf(amounts, species + coefficients.length);
        fastest = Arrays.stream(slopes(start, 0, 1), species, start.length)
                .map(Math::abs)
                .max()
                .orElse(0);
    }

    /**
     * The extents at z = 1; not numbers if the integration fails.
     *
     * @param coefficients ν, by reaction and then by species
     * @param amounts n₀, scaled to add up to about 1
     * @param laws the rates at amounts none of which is negative
     */
    public static double[] extents(double[][] coefficients, double[] amounts, UnaryOperator<double[]> laws) {
        ReactionPath path = new ReactionPath(coefficients, amounts, laws);
        Optional<double[]> end = Optional.empty();
        if (path.fastest > 0 && Double.isFinite(path.fastest)) {
            end = path.explicitly()
                    .map(state -> path.extentsAt(state, EXHAUSTED))
                    .or(() -> path.implicitly().map(state -> path.extentsAt(state, EXHAUSTED_IF_STIFF)));
        }
        double[] none = new double[coefficients.length];
        Arrays.fill(none, path.fastest == 0 ? 0 : Double.NaN);
        return end.orElse(none);
    }

    /**
     * The rates at these amounts. Whatever their laws say, reactions use a species that has run out no faster than it is
     * formed.
     */
    public static double[] rates(double[][] coefficients, double[] amounts, UnaryOperator<double[]> laws) {
        return rationed(coefficients, laws.apply(amounts), i -> amounts[i] == 0);
    }

    private static double[] rationed(double[][] coefficients, double[] rates, IntPredicate gone) {
        // Slowing one reaction may starve the next, so a chain takes a pass for each link.
        boolean slowed = true;
        for (int pass = 0; slowed && pass < rates.length; pass++) {
            slowed = false;
            for (int i = 0; i < coefficients[0].length; i++) {
                slowed |= gone.test(i) && ration(coefficients, i, rates);
            }
        }
        return rates;
    }

    /** Slows the reactions that use this species until they take just what the others form; false if they did not take more. */
    private static boolean ration(double[][] coefficients, int species, double[] rates) {
        double formed = 0;
        double used = 0;
        for (int r = 0; r < rates.length; r++) {
            formed += Math.max(0, coefficients[r][species] * rates[r]);
            used += Math.max(0, -coefficients[r][species] * rates[r]);
        }
        for (int r = 0; r < rates.length && used > formed; r++) {
            rates[r] *= coefficients[r][species] * rates[r] < 0 ? formed / used : 1;
        }
        return used > formed;
    }

    private double[] slopes(double[] state, double exhausted, double factor) {
        double[] amounts = new double[species];
        for (int i = 0; i < species; i++) {
            amounts[i] = Math.max(state[i], exhausted * supply(i, state));
        }
        double[] rates = rationed(coefficients, laws.apply(amounts), i -> state[i] <= exhausted * supply(i, state));
        double[] slopes = new double[state.length];
        for (int r = 0; r < rates.length; r++) {
            slopes[species + r] = rates[r] * factor;
            for (int i = 0; i < species; i++) {
                slopes[i] += coefficients[r][i] * slopes[species + r];
            }
        }
        return slopes;
    }

    /** What there was of a species at the start, and what has been formed. */
    private double supply(int i, double[] state) {
        double supply = Math.abs(start[i]);
        for (int r = 0; r < coefficients.length; r++) {
            supply += Math.max(0, coefficients[r][i] * state[species + r]);
        }
        return supply;
    }

    /** For each state, this share of the size to expect of it. */
    private double[] sizes(double share) {
        return Arrays.stream(start)
                .map(amount -> share * (amount > 0 ? amount : Math.min(1, fastest)))
                .toArray();
    }

    /** Along z times the Damköhler number, so that the first steps are of ordinary length. */
    private Optional<double[]> explicitly() {
        double length = Math.max(1, fastest);
        double[] absolute = sizes(TOLERANCE);
        double[] relative = new double[start.length];
        Arrays.fill(relative, TOLERANCE);
        for (int k = 0; k < start.length; k++) {
            absolute[k] *= start[k] > 0 ? 1 : 1e-3;
        }
        DormandPrince853Integrator integrator = new DormandPrince853Integrator(1e-30, length, absolute, relative);
        integrator.setMaxEvaluations(MOST_EVALUATIONS);
        FirstOrderDifferentialEquations equations = new FirstOrderDifferentialEquations() {
            @Override
            public int getDimension() {
                return start.length;
            }

            @Override
            public void computeDerivatives(double position, double[] state, double[] slopes) {
                System.arraycopy(slopes(state, EXHAUSTED, 1 / length), 0, slopes, 0, slopes.length);
            }
        };
        double[] end = new double[start.length];
        try {
            integrator.integrate(equations, 0, start, length, end);
            return Optional.of(end);
        } catch (MathIllegalStateException | MathIllegalArgumentException tooStiff) {
            return Optional.empty();
        }
    }

    private Optional<double[]> implicitly() {
        double[] stops = fastest > 2 ? new double[] {0, 1 / fastest, 1} : new double[] {0, 1};
        Trajectory path = new Radau((position, state) -> slopes(state, EXHAUSTED_IF_STIFF, 1), sizes(TRACE))
                .solve(start, stops, (position, state) -> true);
        return path.ending() == Trajectory.Ending.FINISHED ? Optional.of(path.last()) : Optional.empty();
    }

    /** Corrects the extents, by Kaczmarz's projections, until they leave just what is left of each species that is nearly gone. */
    private double[] extentsAt(double[] end, double exhausted) {
        double[] extents = Arrays.copyOfRange(end, species, end.length);
        int[] scarce = IntStream.range(0, species)
                .filter(i -> end[i] < TRACE * supply(i, end))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -end[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int i : scarce) {
                double excess = start[i] - (end[i] <= 2 * exhausted * supply(i, end) ? 0 : end[i]);
                double weight = 0;
                for (int r = 0; r < extents.length; r++) {
                    excess += coefficients[r][i] * extents[r];
                    weight += coefficients[r][i] * coefficients[r][i] * Math.abs(extents[r]);
                }
                for (int r = 0; r < extents.length && weight > 0; r++) {
                    extents[r] -= excess * coefficients[r][i] * Math.abs(extents[r]) / weight;
                }
            }
        }
        return extents;
    }
}
