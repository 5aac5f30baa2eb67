package balancetutor.dynamics.closed;

import balancetutor.algebra.DefiniteIntegral;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A balance that is solved for the derivative of its variable, with its initial condition.
 *
 * @param solved the variables that are known as sums of exponentials
 * @param origin the figure of the time, the position or the age at which the variable is {@code start}
 */
record RateEquation(
        Symbol variable,
        TermSum rate,
        TermSum start,
        Symbol along,
        double origin,
        HandAlgebra algebra,
        Map<Symbol, ExponentialSum> solved) {

    /** A constant that goes with a symbol, such as its value at the start. */
    static Symbol marked(Symbol symbol, String mark) {
        List<String> indices = new ArrayList<>(symbol.indices());
        indices.add(mark);
        return new Symbol(symbol.name(), indices);
    }

    boolean hasVariable(Expr atom) {
        return atom.symbols().contains(variable);
    }

    Expr first() {
        return algebra.expr(start);
    }

    Expr overVariable(Expr integrand) {
        return new DefiniteIntegral(integrand, variable, first(), variable).expr();
    }

    Expr overTime(Expr integrand) {
        return new DefiniteIntegral(integrand, along, Folding.number(origin), along).expr();
    }

    /** What multiplies each power of the variable; empty if it stands in a bracket or a function. */
    Optional<Map<Double, TermSum>> byPower(TermSum sum) {
        Map<Double, TermSum> powers = new HashMap<>();
        for (Map.Entry<Map<Expr, Double>, TermSum> group :
                sum.collected(this::hasVariable).entrySet()) {
            if (!Set.of(variable).containsAll(group.getKey().keySet())) {
                return Optional.empty();
            }
            powers.put(group.getKey().getOrDefault(variable, 0.0), group.getValue());
        }
        return Optional.of(powers);
    }
}
