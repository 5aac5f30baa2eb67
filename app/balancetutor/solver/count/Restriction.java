package balancetutor.solver.count;

import balancetutor.algebra.Expr;
import balancetutor.message.Mention;
import org.jspecify.annotations.Nullable;

/**
 * One equation of the full count.
 *
 * @param row null for what only defines a spare variable: the sum of a stream's fractions, or a reaction's extent
 * @param residual zero where it holds, in total flows, fractions, extents and conditions
 */
public record Restriction(@Nullable CountRow row, Mention name, Expr residual) {
    /** Identity, so that a restriction stated twice is two objects, of which only the first is counted. */
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(this);
    }
}
