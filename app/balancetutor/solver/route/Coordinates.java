package balancetutor.solver.route;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Gradient;
import balancetutor.algebra.Symbol;
import balancetutor.model.Composition;
import balancetutor.model.Definitions;
import balancetutor.model.ScaleData;
import balancetutor.process.Flowsheet;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.solver.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * The fewest variables that fix a plant's state: species flows, extents, temperatures, pressures, heats and volumes. Slopes are
 * taken at the solution, per relative change of each, so that whether one equation follows from others is linear algebra.
 */
public final class Coordinates {
    /** The linear algebra is dense, so a plant may have no more streams, and no more species flows, than these. */
    public static final int MOST_STREAMS = 60;

    public static final int MOST_FLOWS = 400;

    private final Solution solution;
    private final Definitions definitions;
    private final List<Symbol> variables = new ArrayList<>();
    private final Map<Symbol, Integer> positions = new HashMap<>();
    private final double[] sizes;
    private final Map<Symbol, Expr> meanings = new HashMap<>();
    private final Map<Symbol, double[]> slopes = new HashMap<>();

    public Coordinates(Solution solution) {
        this.solution = solution;
        Flowsheet flowsheet = solution.flowsheet();
        definitions = new Definitions(solution.problem(), Composition.SPECIES_FLOWS, true);
        for (Stream stream : flowsheet.streams()) {
            List<Symbol> own = definitions.variables(stream);
            variables.addAll(own.subList(stream.isPure() ? 0 : 1, own.size()));
            variables.addAll(definitions.conditions(stream));
        }
        flowsheet.reactions().forEach(reaction -> variables.add(Quantity.EXTENT.at(reaction.id())));
        flowsheet.units().forEach(unit -> variables.addAll(unit.variables()));
        variables.forEach(variable -> positions.put(variable, positions.size()));
        double usual = ScaleData.usualFlow(solution.model(), solution.basis());
        sizes = variables.stream()
                .mapToDouble(variable -> Math.abs(solution.values().at(variable)))
                .map(size -> size > 1e-30 * usual ? size : usual)
                .toArray();
    }

    public static boolean suit(Flowsheet flowsheet) {
        List<Stream> streams = flowsheet.streams();
        return streams.size() <= MOST_STREAMS
                && streams.stream().mapToInt(stream -> stream.species().size()).sum() <= MOST_FLOWS;
    }

    public Definitions definitions() {
        return definitions;
    }

    public List<Symbol> variables() {
        return Collections.unmodifiableList(variables);
    }

    /** The symbol in terms of the variables and numbers alone. */
    public Expr meaningOf(Symbol symbol) {
        return meanings.computeIfAbsent(
                symbol, key -> definitions.withNumbers(key).substitute(this::inParts));
    }

    private Expr inParts(Symbol symbol) {
        if (positions.containsKey(symbol)) {
            return symbol;
        }
        List<Symbol> own = definitions.variables(solution.flowsheet().stream(symbol.index(0)));
        return Expr.sum(own.subList(1, own.size()));
    }

    /** The solution's values in a plant that is so many times as large. */
    public ToDoubleFunction<Symbol> point(double scale) {
        return symbol -> solution.values().at(symbol) * (Quantity.isExtensive(symbol) ? scale : 1);
    }

    /** The fractions of an empty stream have none. */
    public double[] slopeOf(Symbol symbol) {
        return slopes.computeIfAbsent(symbol, key -> {
            double[] slope = new double[sizes.length];
            Gradient.of(meaningOf(key), point(1)).forEach((variable, each) -> {
                int position = requireNonNull(positions.get(variable));
                slope[position] = Double.isFinite(each) ? each * sizes[position] : 0;
            });
            return slope;
        });
    }

    public double[] slopeOf(Expr expr, double scale) {
        double[] sum = new double[sizes.length];
        Gradient.of(expr, point(scale)).forEach((symbol, each) -> {
            double[] slope = slopeOf(symbol);
            double factor = Quantity.isExtensive(symbol) ? scale : 1;
            double weight = Double.isFinite(each) ? each * factor : 0;
            for (int i = 0; i < sum.length; i++) {
                sum[i] = slope[i] == 0 ? sum[i] : Gradient.add(sum[i], weight * slope[i]);
            }
        });
        return sum;
    }

    /** A fraction of an empty stream still ties that species' flow to the total, should anything flow. */
    public double[] slopeOf(Equation equation) {
        if (equation.left() instanceof Symbol share
                && Quantity.isFraction(share)
                && solution.values().isEmpty(solution.flowsheet().stream(share.index(0)))) {
            Quantity flow = Quantity.MASS_FRACTION.names(share) ? Quantity.MASS_FLOW : Quantity.MOLAR_FLOW;
            return slopeOf(
                    flow.at(share.index(0), share.index(1))
                            .minus(equation.right().times(flow.at(share.index(0)))),
                    1);
        }
        return slopeOf(equation.residual(), 1);
    }

    /** The direction in which the whole plant grows. */
    public double[] growth() {
        double[] direction = new double[sizes.length];
        Arrays.setAll(
                direction,
                i -> Quantity.isExtensive(variables.get(i)) ? solution.values().at(variables.get(i)) / sizes[i] : 0);
        return direction;
    }

    /** Whether the value changes with the size of the plant. */
    public boolean grows(Expr expr) {
        double here = expr.evaluate(point(1));
        return Math.abs(expr.evaluate(point(2)) - here) > 1e-9 * expr.magnitude(point(1));
    }
}
