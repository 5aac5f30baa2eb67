package balancetutor.tutor.stages.steady;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Gradient;
import balancetutor.algebra.Symbol;
import balancetutor.numerics.SparseLu;
import balancetutor.numerics.SparseRow;
import balancetutor.solver.flows.SolvedValues;
import balancetutor.solver.itinerary.Block;
import balancetutor.solver.itinerary.WorkingEquation;
import balancetutor.tutor.stages.CalculationLine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/**
 * The values that a line has if it is worked correctly from the learner's own earlier numbers, right or wrong. They
 * tell a carried error from a new one.
 */
final class CarriedValues {
    private static final int ITERATIONS = 8;

    private CarriedValues() {}

    /** @param own the learner's numbers by symbol, as magnitudes, on the line's own basis */
    static List<Double> of(CalculationLine line, Map<Symbol, Double> own, SolvedValues values) {
        Block block = line.block();
        if (block == null) {
            return List.of();
        }
        List<Double> results = new ArrayList<>();
        solve(equationsOf(block), block.unknowns(), line, own, values).ifPresent(results::add);
        // In a block, people find one unknown and put it back into one equation for the next.
        if (block.unknowns().size() > 1) {
            for (WorkingEquation equation : block.equations()) {
                solve(List.of(equation.equation()), List.of(line.symbol()), line, own, values)
                        .ifPresent(results::add);
            }
        }
        return results;
    }

    static List<Equation> equationsOf(Block block) {
        return block.equations().stream().map(WorkingEquation::equation).toList();
    }

    /** The line's value by these equations, with the learner's {@code own} numbers where there are any. */
    static OptionalDouble solve(
            List<Equation> equations,
            List<Symbol> unknowns,
            CalculationLine line,
            Map<Symbol, Double> own,
            SolvedValues values) {
        Map<Symbol, Double> point = new HashMap<>(own);
        Map<Symbol, Integer> columns = new HashMap<>();
        for (Symbol unknown : unknowns) {
            point.put(unknown, line.step().valueOf(unknown, values));
            columns.put(unknown, columns.size());
        }
        ToDoubleFunction<Symbol> at =
                symbol -> point.computeIfAbsent(symbol, other -> line.step().valueOf(other, values));
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            List<SparseRow> rows = equations.stream()
                    .map(each -> SparseRow.of(Gradient.of(each.residual(), at), columns))
                    .toList();
            double[] change = new SparseLu(rows, unknowns.size())
                    .solve(equations.stream()
                            .mapToDouble(each -> each.residual().evaluate(at))
                            .toArray());
            columns.forEach((unknown, column) -> point.merge(unknown, -change[column], Double::sum));
        }
        return equations.stream().allMatch(each -> each.holds(at, 1e-6))
                ? OptionalDouble.of(at.applyAsDouble(line.symbol()))
                : OptionalDouble.empty();
    }
}
