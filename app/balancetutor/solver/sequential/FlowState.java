package balancetutor.solver.sequential;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.numerics.EquationSystem;
import balancetutor.numerics.RootFinder;
import balancetutor.numerics.SparseLu;
import balancetutor.numerics.Unknown;
import balancetutor.process.Quantity;
import balancetutor.solver.sequential.ForwardPlan.Module;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/** The current values of the flows in a sequential calculation, and the calculation of modules on them. */
final class FlowState {
    private final EquationSystem system;
    private final List<Module> modules;
    private final double[] x;
    private final double usualFlow;
    private final Map<Module, Part> parts = new IdentityHashMap<>();

    private final Map<Symbol, Unknown> conditions = new HashMap<>();

    private record Part(int[] rows, int[] columns) {}

    FlowState(ForwardPlan plan, double usualFlow, List<Unknown> conditions) {
        conditions.forEach(condition -> this.conditions.put(condition.symbol(), condition));
        this.usualFlow = usualFlow;
        modules = new ArrayList<>(plan.opening());
        plan.bySection().forEach(modules::addAll);
        List<Unknown> unknowns = new ArrayList<>();
        List<Expr> residuals = new ArrayList<>();
        for (Module module : modules) {
            int firstRow = residuals.size();
            int firstColumn = unknowns.size();
            residuals.addAll(module.residuals());
            module.outputs().forEach(output -> unknowns.add(this.conditions.getOrDefault(output, unknown(output))));
            parts.put(
                    module,
                    new Part(
                            IntStream.range(firstRow, residuals.size()).toArray(),
                            IntStream.range(firstColumn, unknowns.size()).toArray()));
        }
        system = new EquationSystem(unknowns, residuals, plan.hasTraces(), new BitSet());
        x = new double[unknowns.size()];
    }

    private Unknown unknown(Symbol output) {
        if (Quantity.of(output) == null) {
            return new Unknown(output, 1, Unknown.Range.SHARE);
        }
        return new Unknown(
                output, usualFlow, Quantity.EXTENT.names(output) ? Unknown.Range.ANY : Unknown.Range.USUALLY_POSITIVE);
    }

    double usualFlow() {
        return usualFlow;
    }

    /** The first guess for a tear stream's variable: no flow, and a typical temperature and pressure. */
    double firstGuess(Symbol variable) {
        Unknown condition = conditions.get(variable);
        return condition == null ? 0 : condition.typical();
    }

    double get(Symbol variable) {
        return x[system.positionOf(variable)];
    }

    void set(Symbol variable, double value) {
        x[system.positionOf(variable)] = value;
    }

    /** Calculates the modules in turn, and returns the unit of the first that has no result. */
    Optional<String> calculate(List<Module> some) {
        for (Module module : some) {
            Part part = requireNonNull(parts.get(module));
            if (!RootFinder.solveFor(system, part.rows, part.columns, x)) {
                return Optional.of(module.unit());
            }
        }
        return Optional.empty();
    }

    /** The units whose own data allow other outlets too, for the same inlets. */
    List<String> ambiguousUnits() {
        return modules.stream()
                .filter(module -> {
                    Part part = requireNonNull(parts.get(module));
                    return RootFinder.hasSeveralRoots(system, part.rows, part.columns, x);
                })
                .map(Module::unit)
                .distinct()
                .toList();
    }

    /** The flows that the modules do not fix, such as that of a species circulating in a closed loop. */
    List<Symbol> looseFlows() {
        int[] columns = IntStream.range(0, x.length).toArray();
        SparseLu factors =
                new SparseLu(system.jacobian(IntStream.range(0, system.height()).toArray(), columns, x), x.length);
        double[] freedom =
                factors.nullVector(new Random(0).doubles(x.length, 0.5, 1.5).toArray());
        return Arrays.stream(columns)
                .filter(j -> freedom[j] != 0)
                .mapToObj(j -> system.unknown(j).symbol())
                .filter(symbol -> Quantity.streamOf(symbol) != null)
                .toList();
    }
}
