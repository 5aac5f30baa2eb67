package balancetutor.solver;

import static java.util.Objects.requireNonNull;

import balancetutor.method.Origin;
import balancetutor.numerics.Root;
import balancetutor.numerics.RootFinder;
import balancetutor.solver.FlowModel.Figure;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Equations of which one follows from the others: the weights by which their gradients cancel. If the data disagree, the
 * residuals do not cancel with them, and the {@code gap} is what is left.
 */
record Circuit(Map<Figure, Double> figures, Map<Origin, Double> balances, double gap, int[] rows) {
    static Circuit of(FlowModel flows, Root root, int dependentRow) {
        double[] weights = root.factors().dependence(dependentRow);
        Map<Figure, Double> figures = new LinkedHashMap<>();
        Map<Origin, Double> balances = new LinkedHashMap<>();
        int[] rows =
                IntStream.range(0, weights.length).filter(i -> weights[i] != 0).toArray();
        for (int i : rows) {
            int row = root.rows()[i];
            Figure figure = flows.figureOf(row);
            if (figure != null) {
                figures.put(figure, weights[i]);
            } else if (flows.originOf(row).isBalance()) {
                balances.put(flows.originOf(row), weights[i]);
            }
        }
        int row = root.rows()[dependentRow];
        double gap = root.system().holds(row, root.x(), RootFinder.TOLERANCE)
                ? 0
                : weights[dependentRow] * root.system().residual(row, root.x());
        return new Circuit(
                figures,
                balances,
                gap,
                Arrays.stream(rows).map(i -> root.rows()[i]).toArray());
    }

    /** To first order, the value that the other data give this figure. */
    double implied(Figure figure) {
        return figure.value() + gap / requireNonNull(figures.get(figure));
    }

    /** This circuit once {@code figure}, which is in {@code other}, has been set aside to close that one. */
    Circuit without(Figure figure, Circuit other) {
        Double weight = figures.get(figure);
        if (weight == null) {
            return this;
        }
        double multiple = weight / requireNonNull(other.figures.get(figure));
        return new Circuit(
                less(figures, other.figures, multiple),
                less(balances, other.balances, multiple),
                difference(gap, multiple * other.gap),
                rows);
    }

    private static <K> Map<K, Double> less(Map<K, Double> weights, Map<K, Double> others, double multiple) {
        Map<K, Double> result = new LinkedHashMap<>(weights);
        others.forEach((key, weight) -> result.put(key, difference(weights.getOrDefault(key, 0.0), multiple * weight)));
        result.values().removeIf(weight -> weight == 0);
        return result;
    }

    private static double difference(double a, double b) {
        return Math.abs(a - b) <= 1e-7 * Math.abs(a) ? 0 : a - b;
    }

    List<Origin> data() {
        return figures.keySet().stream().map(Figure::origin).distinct().toList();
    }
}
