package balancetutor.model;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Correlation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Gradient;
import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import balancetutor.numerics.Radau;
import balancetutor.numerics.Trajectory;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.process.relation.DesignEquations;
import balancetutor.units.Constants;
import balancetutor.units.FlowUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.jspecify.annotations.Nullable;

/**
 * An isothermal tube at constant pressure: the mean rate of each reaction as a function of what enters, of the volume and of
 * the outlet's state. A liquid keeps its volumetric flow; a gas is ideal, and swells or shrinks with its moles.
 */
final class PlugFlow {
    /** Near round-off, so that an integrated form that a learner writes agrees with it as any other equation would. */
    private static final double TOLERANCE = 2e-15;
    /** Beyond this the problem is stiff. */
    private static final int MOST_EVALUATIONS = 8000;
    /** Damköhler numbers: above the first a tube is surely stiff, and above the second a search has only run away. */
    private static final double STIFF = 1e4;

    private static final double ABSURD = 1e10;

    private static final int MOST_REMEMBERED = 512;

    private final DesignEquations design;
    private final List<Reaction> reactions;
    private final List<String> species;
    private final double[][] coefficients;
    /** The litres of a unit amount of each species; null for a gas. */
    private final double @Nullable [] molarVolumes;

    private final double gasConstant;
    /** The flows of the species that enter, the volume, and then the conditions. */
    private final List<Expr> arguments = new ArrayList<>();

    private final Map<List<Double>, double[]> remembered = new ConcurrentHashMap<>();

    PlugFlow(Problem problem, DesignEquations design) {
        this.design = design;
        Flowsheet flowsheet = problem.flowsheet();
        Stream outlet = flowsheet.stream(design.outlet());
        reactions = flowsheet.unit(design.reactor()).reactions();
        species = List.copyOf(
                ControlVolume.of(flowsheet, flowsheet.unit(design.reactor())).species());
        coefficients = reactions.stream()
                .map(reaction ->
                        species.stream().mapToDouble(reaction::coefficient).toArray())
                .toArray(double[][]::new);
        Double density = outlet.density();
        molarVolumes = density == null
                ? null
                : species.stream()
                        .mapToDouble(id ->
                                Objects.requireNonNullElse(flowsheet.species(id).molarMass(), 0.0) / density)
                        .toArray();
        gasConstant = Constants.R_LITRE_BAR
                * problem.flowUnit().partner(FlowUnit.Kind.AMOUNT).size();
        for (String id : species) {
            arguments.add(Expr.sum(flowsheet.inlets(design.reactor()).stream()
                    .filter(inlet -> inlet.carries(id))
                    .map(inlet -> Quantity.MOLAR_FLOW.at(inlet.id(), id))
                    .toList()));
        }
        arguments.add(Quantity.REACTOR_VOLUME.at(design.reactor()));
        boolean needsGasLaw = density == null && design.symbols().stream().anyMatch(Quantity.CONCENTRATION::names);
        problem.conditions().of(outlet).stream()
                .filter(condition -> needsGasLaw || design.symbols().contains(condition))
                .forEach(arguments::add);
    }

    Expr meanRate(String reaction) {
        int position = reactions.stream().map(Reaction::id).toList().indexOf(reaction);
        Correlation correlation = new Correlation() {
            @Override
            public double value(double[] at) {
                return meanRates(at)[position];
            }

            /** One-sided, since the flow of a product often starts at 0. */
            @Override
            public double slope(double[] at, int input) {
                if (arguments.get(input).isNumber(0)) {
                    return 0;
                }
                double least = input < species.size() ? 1e-3 * totalOf(at) : 1e-9;
                double step = 1e-5 * Math.max(Math.abs(at[input]), least);
                double[] moved = at.clone();
                moved[input] = at[input] + step;
                double near = value(moved);
                moved[input] = at[input] + 2 * step;
                return Gradient.add(4 * near, -3 * value(at) - value(moved)) / (2 * step);
            }
        };
        return new Expr.Apply(Quantity.MEAN_RATE.at(reaction), correlation, List.copyOf(arguments));
    }

    private double totalOf(double[] at) {
        return Arrays.stream(at, 0, species.size()).map(Math::abs).sum();
    }

    private double[] meanRates(double[] at) {
        if (remembered.size() > MOST_REMEMBERED) {
            remembered.clear();
        }
        return remembered.computeIfAbsent(Arrays.stream(at).boxed().toList(), key -> integrate(at.clone()));
    }

    /** From 0 at the inlet to 1 at the outlet, in extents over the total flow. */
    private double[] integrate(double[] at) {
        double volume = at[species.size()];
        double total = totalOf(at);
        double[] shares = new double[reactions.size()];
        if (!(volume > 0 && total > 0)) {
            return ratesAt(at, shares, 0);
        }
        Radau.Rates growth = (position, gone) -> times(ratesAt(at, gone, total), volume / total);
        double fastest =
                Arrays.stream(growth.at(0, shares)).map(Math::abs).max().orElse(0);
        double size = Math.min(1, fastest);
        if (!(fastest > 0 && fastest < ABSURD)) {
            Arrays.fill(shares, fastest == 0 ? 0 : Double.NaN);
            return shares;
        }
        double[] end = (fastest > STIFF ? Optional.<double[]>empty() : explicitly(growth, size))
                .orElseGet(() -> implicitly(growth, size));
        return times(end, total / volume);
    }

    private static double[] times(double[] values, double factor) {
        for (int i = 0; i < values.length; i++) {
            values[i] *= factor;
        }
        return values;
    }

    private Optional<double[]> explicitly(Radau.Rates growth, double size) {
        DormandPrince853Integrator integrator =
                new DormandPrince853Integrator(1e-18, 1, 1e-3 * TOLERANCE * size, TOLERANCE);
        integrator.setMaxEvaluations(MOST_EVALUATIONS);
        double[] shares = new double[reactions.size()];
        try {
            integrator.integrate(
                    new FirstOrderDifferentialEquations() {
                        @Override
                        public int getDimension() {
                            return shares.length;
                        }

                        @Override
                        public void computeDerivatives(double position, double[] gone, double[] slopes) {
                            System.arraycopy(growth.at(position, gone), 0, slopes, 0, slopes.length);
                        }
                    },
                    0,
                    shares,
                    1,
                    shares);
            return Optional.of(shares);
        } catch (MathIllegalStateException | MathIllegalArgumentException tooStiff) {
            return Optional.empty();
        }
    }

    private double[] implicitly(Radau.Rates growth, double size) {
        double[] floors = new double[reactions.size()];
        Arrays.fill(floors, 1e-6 * size);
        Trajectory path = new Radau(growth, floors)
                .solve(new double[floors.length], new double[] {0, 1}, (position, gone) -> true);
        boolean finished = path.ending() == Trajectory.Ending.FINISHED;
        return Arrays.stream(path.last())
                .map(share -> finished ? share : Double.NaN)
                .toArray();
    }

    private double[] ratesAt(double[] at, double[] gone, double total) {
        double[] flows = new double[species.size()];
        double moles = 0;
        double liquid = 0;
        for (int i = 0; i < flows.length; i++) {
            flows[i] = at[i];
            for (int r = 0; r < gone.length; r++) {
                flows[i] += coefficients[r][i] * gone[r] * total;
            }
            flows[i] = Math.max(0, flows[i]);
            moles += flows[i];
            liquid += molarVolumes == null ? 0 : molarVolumes[i] * at[i];
        }
        ToDoubleFunction<Symbol> state = stateOf(at, flows, moles, liquid);
        double[] rates = new double[gone.length];
        for (int r = 0; r < rates.length; r++) {
            rates[r] = requireNonNull(design.rates().get(reactions.get(r).id())).evaluate(state);
            for (int i = 0; i < flows.length; i++) {
                // Whatever its law says, a reaction stops where something that it uses up has run out.
                rates[r] = flows[i] == 0 && coefficients[r][i] * rates[r] < 0 ? 0 : rates[r];
            }
        }
        return rates;
    }

    private ToDoubleFunction<Symbol> stateOf(double[] at, double[] flows, double moles, double liquid) {
        return symbol -> {
            if (Quantity.isCondition(symbol)) {
                return at[arguments.indexOf(symbol)];
            }
            int position = species.indexOf(symbol.index(1));
            double flow = position < 0 ? 0 : flows[position];
            if (!Quantity.CONCENTRATION.names(symbol)) {
                return flow / moles;
            }
            // A gas's last two arguments are its temperature and its pressure.
            return flow / (molarVolumes != null ? liquid : moles * gasConstant * at[at.length - 2] / at[at.length - 1]);
        };
    }
}
