package balancetutor.solver.flows;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Gradient;
import balancetutor.algebra.Symbol;
import balancetutor.numerics.Root;
import balancetutor.numerics.RowSpace;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;

/**
 * Decides which expressions the data fix, meaning that they have the same value at every root. The test is that they do
 * not change along a random direction in the null space.
 */
public final class Determinacy implements FeasiblePoint {
    private final FlowModel flows;
    private final Root root;
    private final List<Root> others;
    private final List<double[]> freedoms = new ArrayList<>();

    /** @param others further, isolated roots */
    public Determinacy(FlowModel flows, Root root, List<Root> others) {
        this.flows = flows;
        this.root = root;
        this.others = others;
        Random random = new Random(2);
        for (int trial = 0; trial < 2 && root.factors().rank() < root.x().length; trial++) {
            freedoms.add(root.freedom(random.doubles(root.x().length, 0.5, 1.5).toArray()));
        }
    }

    @Override
    public boolean fixesEverything() {
        return freedoms.isEmpty() && others.isEmpty();
    }

    @Override
    public double evaluate(Expr expr) {
        return flows.expand(expr).evaluate(root.values());
    }

    @Override
    public boolean fixes(Expr expr) {
        if (fixesEverything()) {
            return true;
        }
        Expr expanded = flows.expand(expr);
        double value = expanded.evaluate(root.values());
        return freedoms.stream().allMatch(freedom -> change(expanded, freedom) == 0)
                && others.stream()
                        .allMatch(
                                other -> Math.abs(expanded.evaluate(other.values()) - value) <= 1e-7 * Math.abs(value));
    }

    /**
     * The first of the candidates that, if given, would together remove every degree of freedom. At most {@code most}
     * degrees of freedom are looked at.
     */
    public List<Symbol> closing(List<Symbol> candidates, int most) {
        List<double[]> basis = new ArrayList<>();
        int[] free = root.factors().freeColumns();
        for (int k = 0; k < Math.min(most, free.length); k++) {
            double[] unit = new double[root.x().length];
            unit[free[k]] = 1;
            basis.add(root.freedom(unit));
        }
        RowSpace<Integer, Symbol> taken = new RowSpace<>();
        List<Symbol> closing = new ArrayList<>();
        for (int c = 0; c < candidates.size() && taken.rank() < basis.size(); c++) {
            Expr expanded = flows.expand(candidates.get(c));
            Map<Integer, Double> changes = new LinkedHashMap<>();
            for (int k = 0; k < basis.size(); k++) {
                changes.put(k, change(expanded, basis.get(k)));
            }
            if (taken.add(candidates.get(c), changes)) {
                closing.add(candidates.get(c));
            }
        }
        return closing;
    }

    public int freedomCount() {
        return root.x().length - root.factors().rank();
    }

    private double change(Expr expanded, double[] freedom) {
        double[] sums = new double[2];
        ToDoubleFunction<Symbol> step = root.system().at(freedom);
        Gradient.accumulate(expanded, 1, root.values(), (symbol, slope) -> {
            sums[0] += slope * step.applyAsDouble(symbol);
            sums[1] += Math.abs(slope * step.applyAsDouble(symbol));
        });
        return Math.abs(sums[0]) <= 1e-8 * sums[1] ? 0 : sums[0];
    }
}
