package balancetutor.solver.route;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Gradient;
import balancetutor.algebra.Symbol;
import balancetutor.model.ScaleData;
import balancetutor.numerics.Vectors;
import balancetutor.process.Quantity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** The pool's equations and symbols by number, with each equation's slopes at the solution, for a quick search. */
final class EquationGraph {
    final List<RouteEquation> equations;
    final List<Symbol> symbols = new ArrayList<>();
    /** By equation. */
    final int[][] members;
    /** By equation, for each member: per relative change of it, as a share of the equation's terms. */
    final double[][] slopes;
    /** By symbol: the equations that have it. */
    final int[][] uses;
    /** By equation: whether it is linear in all but the data. */
    final boolean[] linear;

    private final Map<Symbol, Integer> numbers = new HashMap<>();

    EquationGraph(RoutePool pool) {
        equations = pool.all();
        members = new int[equations.size()][];
        slopes = new double[equations.size()][];
        linear = new boolean[equations.size()];
        List<List<Integer>> used = new ArrayList<>();
        ToDoubleFunction<Symbol> point = pool.coordinates.point(1);
        double usual = ScaleData.usualFlow(pool.solution.model(), pool.solution.basis());
        ToDoubleFunction<Symbol> size = symbol -> {
            double typical = Quantity.isExtensive(symbol) ? usual : 1;
            double own = Math.abs(point.applyAsDouble(symbol));
            return own > 1e-30 * typical ? own : typical;
        };
        for (int e = 0; e < equations.size(); e++) {
            Expr residual = equations.get(e).equation().residual();
            List<Symbol> own = residual.symbols().stream()
                    .filter(symbol -> !Quantity.isConstant(symbol))
                    .toList();
            Map<Symbol, Double> gradient = Gradient.of(residual, point);
            double[] raw = own.stream()
                    .mapToDouble(symbol -> gradient.getOrDefault(symbol, 0.0) * size.applyAsDouble(symbol))
                    .toArray();
            double terms = Math.max(residual.magnitude(point), Vectors.length(raw));
            slopes[e] = Arrays.stream(raw)
                    .map(slope -> Double.isFinite(slope / terms) ? slope / terms : 0)
                    .toArray();
            linear[e] = residual.degreeIn(symbol -> own.contains(symbol) && !pool.data.contains(symbol)) < 2;
            members[e] = new int[own.size()];
            for (int i = 0; i < own.size(); i++) {
                if (numbers.putIfAbsent(own.get(i), symbols.size()) == null) {
                    symbols.add(own.get(i));
                    used.add(new ArrayList<>());
                }
                members[e][i] = requireNonNull(numbers.get(own.get(i)));
                used.get(members[e][i]).add(e);
            }
        }
        uses = used.stream()
                .map(list -> list.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
    }

    /** -1 if no equation has it. */
    int numberOf(Symbol symbol) {
        return numbers.getOrDefault(symbol, -1);
    }
}
