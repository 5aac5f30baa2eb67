package balancetutor.checking.sampling;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.model.Model;
import balancetutor.process.Quantity;
import balancetutor.process.ReactingSystem;
import balancetutor.process.relation.Equilibrium;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Replaces a difference that is lost in round-off, such as {@code 1 - extent} at a nearly complete equilibrium, with
 * the flow or fraction of the trace that it provably equals.
 */
public final class TraceDifferences {
    private static final double TRACE = 1e-4;
    private static final double SAME = 1e-13;
    private final CheckedVariables variables;
    private final Map<Symbol, Expr> byBalance = new LinkedHashMap<>();
    private final List<Symbol> traces = new ArrayList<>();
    private final SolutionSampler data;

    public TraceDifferences(CheckedVariables variables) {
        this.variables = variables;
        data = new SolutionSampler(variables, List.of(), CheckedVariables.Data.MET);
        Model model = variables.solution().model();
        for (Equilibrium rule : model.equilibria().rules().values()) {
            ReactingSystem system = rule.system();
            for (String species : system.species()) {
                Symbol flow = model.problem().flow().at(system.stream(), species);
                Symbol fraction = model.problem().fraction().at(system.stream(), species);
                if (variables.reference(fraction) > 0 && variables.reference(fraction) < TRACE) {
                    traces.addAll(List.of(fraction, flow));
                    Equation balance = model.balances()
                            .species(
                                    model.volume(system.reactor()),
                                    species,
                                    model.problem().flow())
                            .equation()
                            .equation();
                    if (!system.byElements() && balance.right().equals(flow)) {
                        byBalance.put(flow, balance.left());
                    }
                }
            }
        }
    }

    public Equation replacedIn(Equation equation) {
        // A balance may only be put into a law of mass action: elsewhere it may be the very thing that is being
        // written.
        boolean isLaw = equation.residual().degreeIn(Quantity.EXTENT::names) > 1;
        if (traces.isEmpty()) {
            return equation;
        }
        return equation.map(side ->
                side.rewrite(node -> node != side && node instanceof Expr.Sum ? replaced(node, isLaw) : node));
    }

    private Expr replaced(Expr sum, boolean isLaw) {
        for (Symbol trace : traces) {
            Expr balance = isLaw ? byBalance.get(trace) : null;
            if (agree(new Equation(sum, trace).map(variables::expand), SamplePoints::anywhere)
                    || (balance != null && agree(new Equation(sum, balance), data::point))) {
                return trace;
            }
        }
        return sum;
    }

    private static boolean agree(Equation equation, IntFunction<@Nullable ToDoubleFunction<Symbol>> points) {
        for (int index = 0; index < 2; index++) {
            ToDoubleFunction<Symbol> point = points.apply(index);
            if (point == null || !equation.holds(point, SAME)) {
                return false;
            }
        }
        return true;
    }
}
