package balancetutor.dynamics;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Derivative;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Gradient;
import balancetutor.algebra.Symbol;
import balancetutor.process.ProcessUnit;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * A state of a lesson in time: values for the bases, from which every symbol and derivative can be evaluated. It need
 * not lie on the solution.
 */
public final class StatePoint {
    private final Dynamics dynamics;
    private final Map<Symbol, Double> bases;
    private final Map<Symbol, Double> values;
    private final Map<Symbol, Map<Symbol, Double>> gradients = new HashMap<>();
    private final Map<Symbol, Double> rates = new HashMap<>();

    /** A base that is left out is not a number. */
    public StatePoint(Dynamics dynamics, Map<Symbol, Double> bases) {
        this.dynamics = dynamics;
        this.bases = Map.copyOf(bases);
        values = new HashMap<>(bases);
    }

    public Map<Symbol, Double> bases() {
        return bases;
    }

    /** The same with some bases moved. */
    public StatePoint with(Map<Symbol, Double> moved) {
        Map<Symbol, Double> all = new HashMap<>(bases);
        all.putAll(moved);
        return new StatePoint(dynamics, all);
    }

    /** Of an expression whose symbols are defined. A {@link Derivative} in it is as the balances have it. */
    public double value(Expr expr) {
        return withDerivatives(expr, this::rate).evaluate(this::valueOf);
    }

    /** The expression with a number for each {@link Derivative}, supposing that each base changes at this rate. */
    public Expr withDerivatives(Expr expr, ToDoubleFunction<Symbol> rateOfBase) {
        return expr.rewrite(node -> {
            Derivative derivative = Derivative.in(node);
            if (derivative == null) {
                return node;
            }
            boolean comparable = dynamics.alongOf(derivative.along()).containsAll(dynamics.alongOf(derivative.of()));
            return Expr.of(
                    comparable
                            ? change(derivative.of(), rateOfBase) / change(derivative.along(), rateOfBase)
                            : Double.NaN);
        });
    }

    private double change(Expr expr, ToDoubleFunction<Symbol> rateOfBase) {
        double sum = 0;
        for (Map.Entry<Symbol, Double> slope : gradient(expr).entrySet()) {
            sum += slope.getValue() * rateOfBase.applyAsDouble(slope.getKey());
        }
        return sum;
    }

    /** The partial derivatives by the bases. */
    public Map<Symbol, Double> gradient(Expr expr) {
        Map<Symbol, Double> total = new LinkedHashMap<>();
        Gradient.accumulate(
                expr,
                1,
                this::valueOf,
                (symbol, slope) ->
                        gradientOf(symbol).forEach((base, inner) -> total.merge(base, slope * inner, Gradient::add)));
        return total;
    }

    private Map<Symbol, Double> gradientOf(Symbol symbol) {
        Map<Symbol, Double> known = gradients.get(symbol);
        if (known == null) {
            known = dynamics.isBase(symbol) ? Map.of(symbol, 1.0) : gradient(dynamics.meaningOf(symbol));
            gradients.put(symbol, known);
        }
        return known;
    }

    /** How fast a base changes by the balances, along what its unit changes with. What is steady does not change. */
    public double rate(Symbol base) {
        if (dynamics.alongOf(base).isEmpty() || dynamics.alongOf(base).contains(base)) {
            return dynamics.alongOf(base).size();
        } else if (!rates.containsKey(base)) {
            ProcessUnit unit = dynamics.flowsheet().unit(base.index(0));
            Iterator<Expr> each = dynamics.ratesOf(unit).iterator();
            dynamics.vessels()
                    .statesOf(unit)
                    .forEach(state -> rates.put(state, each.next().evaluate(this::valueOf)));
        }
        return requireNonNull(rates.get(base));
    }

    private double valueOf(Symbol symbol) {
        Double known = values.get(symbol);
        if (known == null) {
            known = dynamics.isBase(symbol)
                    ? Double.NaN
                    : dynamics.meaningOf(symbol).evaluate(this::valueOf);
            values.put(symbol, known);
        }
        return known;
    }
}
