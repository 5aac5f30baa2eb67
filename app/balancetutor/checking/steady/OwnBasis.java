package balancetutor.checking.steady;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.checking.sampling.CheckedVariables;
import balancetutor.process.Quantity;
import balancetutor.solver.Solution;
import java.util.stream.DoubleStream;

/**
 * Recognises an equation on a basis of the learner's own, such as 100 kg of feed, which is allowed where nothing sets
 * the scale.
 */
record OwnBasis(CheckedVariables variables, Equation equation) {
    /** Whether the equation holds with some stream's flow set to a round number. */
    boolean fits() {
        return roundFlows().findAny().isPresent();
    }

    /**
     * Whether the learner's basis is typed and the tutor's is not, which makes a mistake on the tutor's basis unlikely.
     */
    boolean isStated() {
        return roundFlows().anyMatch(this::isTyped)
                && !isTyped(requireNonNull(variables.solution().basis()).value());
    }

    private DoubleStream roundFlows() {
        Solution solution = variables.solution();
        if (solution.basis() == null) {
            return DoubleStream.empty();
        }
        double atNothing = gap(0);
        double scale = atNothing / (atNothing - gap(1));
        return scale > 1e-6 && scale < 1e6 && Math.abs(gap(scale)) <= 1e-9 * Math.abs(atNothing)
                ? solution.flowsheet().streams().stream()
                        .mapToDouble(stream -> scale
                                * variables.reference(variables.definitions().total(stream)))
                        .filter(OwnBasis::isRound)
                : DoubleStream.empty();
    }

    private double gap(double scale) {
        return equation.residual()
                .evaluate(symbol -> (Quantity.isExtensive(symbol) ? scale : 1) * variables.reference(symbol));
    }

    private boolean isTyped(double value) {
        return equation.residual().nodes().stream()
                .anyMatch(node -> node instanceof Expr.Num number && Math.abs(number.value() - value) <= 1e-9 * value);
    }

    /** Whether someone might choose it as a basis: at least 1, and of two figures at most. */
    private static boolean isRound(double flow) {
        double digits = flow / Math.pow(10, Math.floor(Math.log10(flow)) - 1);
        return flow > 0.999 && Math.abs(digits - Math.rint(digits)) < 1e-6;
    }
}
