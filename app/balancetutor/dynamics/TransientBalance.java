package balancetutor.dynamics;

import balancetutor.algebra.Derivative;
import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.model.balance.Balance;
import balancetutor.process.ProcessUnit;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One balance of one unit: accumulation = in − out + generation.
 *
 * @param species for the balance of a species; else empty
 * @param held what accumulates, or in plug flow what changes along the reactor; null at steady state
 * @param along the time, the position or the age
 * @param terms without their signs. In plug flow what enters and leaves a slice is the derivative, so only the reactions are here.
 */
public record TransientBalance(
        ProcessUnit unit,
        Subject subject,
        String species,
        @Nullable Symbol held,
        Symbol along,
        List<Balance.Term> terms) {
    public enum Subject {
        /** The total, at constant density. */
        VOLUME,
        SPECIES,
        ENERGY
    }

    /** In − out + generation. */
    public Expr net() {
        return Expr.sum(terms.stream()
                .map(term -> term.role() == Balance.Role.OUT || term.role() == Balance.Role.USED_UP
                        ? term.amount().negated()
                        : term.amount())
                .toList());
    }

    public Equation equation() {
        return new Equation(held == null ? Expr.ZERO : new Derivative(held, along).expr(), net());
    }

    /** A name that is the same in every release, for stored work. */
    public String key() {
        return subject.name().toLowerCase(Locale.ROOT) + ":" + unit.id() + (species.isEmpty() ? "" : ":" + species);
    }
}
