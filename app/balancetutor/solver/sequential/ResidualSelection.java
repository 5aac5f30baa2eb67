package balancetutor.solver.sequential;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Gradient;
import balancetutor.algebra.Symbol;
import balancetutor.numerics.RowSpace;
import balancetutor.process.Quantity;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;

/** Picks, from the residuals offered to it, those that are independent in some outputs at a generic point. */
final class ResidualSelection {
    private final List<Symbol> outputs;
    private final Set<Symbol> wanted;
    private final List<Expr> residuals = new ArrayList<>();
    private final RowSpace<Symbol, Integer> space = new RowSpace<>();

    ResidualSelection(List<Symbol> outputs) {
        this.outputs = outputs;
        wanted = new HashSet<>(outputs);
    }

    boolean offer(Expr residual) {
        Map<Symbol, Double> slopes = Gradient.of(
                residual,
                symbol -> (Quantity.TEMPERATURE.names(symbol) ? 1000 : 1)
                        * new SplittableRandom(symbol.hashCode()).nextDouble(0.2, 0.8));
        slopes.keySet().retainAll(wanted);
        slopes.values().removeIf(slope -> !Double.isFinite(slope));
        return space.add(residuals.size(), slopes) && residuals.add(residual);
    }

    int shortfall() {
        return outputs.size() - space.rank();
    }

    boolean fixes(List<Symbol> symbols) {
        return shortfall() == 0
                || symbols.stream()
                        .allMatch(
                                symbol -> space.combination(Map.of(symbol, 1.0)).isPresent());
    }

    ForwardPlan.Module module(String unit) {
        return new ForwardPlan.Module(unit, outputs, residuals);
    }
}
