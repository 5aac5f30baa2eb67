package balancetutor.solver.flows;

import static java.util.Objects.requireNonNull;

import balancetutor.model.balance.Origin;
import balancetutor.numerics.Root;
import balancetutor.numerics.RootFinder;
import balancetutor.solver.flows.FlowModel.Figure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A linearly dependent set of equations, with the weights by which their gradients cancel. If the data disagree, the
 * residuals do not cancel with the same weights, and {@code gap} is what is left. {@code conditions} are the data and
 * relations involved, even one whose figure has no gradient because its stream is empty.
 */
public record DependentEquations(
        Map<Figure, Double> figures, Map<Origin, Double> balances, List<Origin> conditions, double gap, int[] rows) {
    public static DependentEquations of(FlowModel flows, Root root, int dependentRow) {
        double[] weights = root.factors().dependence(dependentRow);
        Map<Figure, Double> figures = new LinkedHashMap<>();
        Map<Origin, Double> balances = new LinkedHashMap<>();
        List<Origin> conditions = new ArrayList<>();
        int[] rows =
                IntStream.range(0, weights.length).filter(i -> weights[i] != 0).toArray();
        for (int i : rows) {
            int row = root.rows()[i];
            Figure figure = flows.figureOf(row);
            if (figure != null) {
                figures.put(figure, weights[i]);
            } else if (flows.originOf(row).isBalance()) {
                balances.put(flows.originOf(row), weights[i]);
            } else if (flows.originOf(row).kind() == Origin.Kind.DATUM
                    || flows.originOf(row).kind() == Origin.Kind.RELATION) {
                conditions.add(flows.originOf(row));
            }
        }
        int row = root.rows()[dependentRow];
        double gap = root.system().holds(row, root.x(), RootFinder.TOLERANCE)
                ? 0
                : weights[dependentRow] * root.system().residual(row, root.x());
        return new DependentEquations(
                figures,
                balances,
                conditions,
                gap,
                Arrays.stream(rows).map(i -> root.rows()[i]).toArray());
    }

    /**
     * The dependent set that a figure which was set aside would complete, at the root found without it. Empty if the
     * other data do not fix the figure.
     */
    static Optional<DependentEquations> closedBy(Figure figure, FlowModel flows, Root root) {
        IntStream independent = IntStream.range(0, root.rows().length)
                .filter(i -> !root.factors().isDependent(i))
                .map(i -> root.rows()[i]);
        Root closed = root.withRows(IntStream.concat(independent, IntStream.of(figure.row()))
                .sorted()
                .toArray());
        return Arrays.stream(closed.factors().dependentRows())
                .mapToObj(row -> of(flows, closed, row))
                .filter(dependentSet -> dependentSet.figures.containsKey(figure))
                .findFirst();
    }

    /** To first order, the value that the other data give this figure. */
    double implied(Figure figure) {
        return figure.value() + gap / requireNonNull(figures.get(figure));
    }

    /** This set with {@code figure} eliminated, once it has been set aside to resolve the set {@code other}. */
    DependentEquations without(Figure figure, DependentEquations other) {
        Double weight = figures.get(figure);
        if (weight == null) {
            return this;
        }
        double multiple = weight / requireNonNull(other.figures.get(figure));
        return new DependentEquations(
                less(figures, other.figures, multiple),
                less(balances, other.balances, multiple),
                List.of(),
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

    public List<Origin> data() {
        Set<Origin> data = new LinkedHashSet<>(conditions);
        figures.keySet().forEach(figure -> data.add(figure.origin()));
        return List.copyOf(data);
    }
}
