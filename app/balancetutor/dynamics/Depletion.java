package balancetutor.dynamics;

import balancetutor.algebra.Expr;
import balancetutor.algebra.NamedFunction;
import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import java.util.ArrayList;
import java.util.List;

/**
 * A reactant that is used up by a rate that does not fall to 0 with it, such as one of order zero. From then on the
 * reaction goes at a <em>share</em> of its law: none in a batch, and what the feed supplies in a stirred tank.
 *
 * <p>The integrator finds that share by itself. The state may sink a hair below 0, and the share falls from 1 to 0
 * across that hair. Everything else sees an amount of exactly 0.
 *
 * @param state the reactant's amount, flow or concentration in its unit
 * @param size the most that it has been
 * @param place the time, the position or the age at which it is gone
 */
record Depletion(Symbol state, double size, double place) {
    /** Of the size: well above the integrator's error, and below what counts as a negative amount. */
    private static final double HAIR = 1e-8;
    /** No lesson can write this name. */
    private static final String SHARE = "#share";

    static boolean isShare(Symbol symbol) {
        return symbol.name().equals(SHARE);
    }

    String unit() {
        return state.index(0);
    }

    String species() {
        return state.index(1);
    }

    Symbol share() {
        return Symbol.of(SHARE, unit(), species());
    }

    double shareAt(double amount) {
        return Math.max(0, Math.min(1, 1 + amount / (HAIR * size)));
    }

    /** The rate of a reaction in the same unit. Forwards it needs its reactants, and backwards its products. */
    static Expr rateOf(Reaction reaction, Expr law, List<Depletion> depletions) {
        List<Expr> forwards = new ArrayList<>(List.of(new Expr.Call(NamedFunction.RAMP, law)));
        List<Expr> backwards = new ArrayList<>(List.of(new Expr.Call(NamedFunction.RAMP, law.negated())));
        for (Depletion each : depletions) {
            double coefficient = reaction.coefficient(each.species());
            if (coefficient < 0) {
                forwards.add(each.share());
            } else if (coefficient > 0) {
                backwards.add(each.share());
            }
        }
        if (forwards.size() == 1 && backwards.size() == 1) {
            return law;
        }
        return Expr.product(forwards).minus(Expr.product(backwards));
    }
}
