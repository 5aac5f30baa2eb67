package balancetutor.model.kinetics;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Correlation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Gradient;
import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import balancetutor.model.balance.ControlVolume;
import balancetutor.numerics.ReactionPath;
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
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * An isothermal tube at constant pressure: the mean rate of each reaction as a function of what enters, of the volume and of
 * the outlet's state. A liquid keeps its volumetric flow; a gas is ideal, and swells or shrinks with its moles.
 */
final class PlugFlow {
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

    /** From 0 at the inlet to 1 at the outlet, in shares of the total flow. */
    private double[] integrate(double[] at) {
        double volume = at[species.size()];
        double total = totalOf(at);
        double[] fed = Arrays.copyOf(at, species.size());
        if (!(volume > 0 && total > 0)) {
            Arrays.setAll(fed, i -> Math.max(0, fed[i]));
            return ReactionPath.rates(coefficients, fed, flows -> ratesAt(at, flows));
        }
        double[] extents = ReactionPath.extents(
                coefficients,
                times(fed, 1 / total),
                shares -> times(ratesAt(at, times(shares, total)), volume / total));
        return times(extents, total / volume);
    }

    private static double[] times(double[] values, double factor) {
        double[] product = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            product[i] = values[i] * factor;
        }
        return product;
    }

    private double[] ratesAt(double[] at, double[] flows) {
        double moles = 0;
        double liquid = 0;
        for (int i = 0; i < flows.length; i++) {
            moles += flows[i];
            liquid += molarVolumes == null ? 0 : molarVolumes[i] * at[i];
        }
        ToDoubleFunction<Symbol> state = stateOf(at, flows, moles, liquid);
        double[] rates = new double[reactions.size()];
        for (int r = 0; r < rates.length; r++) {
            rates[r] = requireNonNull(design.rates().get(reactions.get(r).id())).evaluate(state);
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
