package balancetutor.solver;

import balancetutor.algebra.Symbol;
import balancetutor.message.Diagnostic;
import balancetutor.message.Status;
import balancetutor.model.Model;
import balancetutor.model.balance.Origin;
import balancetutor.process.Datum;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import balancetutor.solver.flows.SolvedValues;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The result of solving a steady problem: its status, values and diagnostics.
 *
 * @param basis the flow that was assumed because nothing sets the scale
 * @param setAside the data that the values do not meet exactly: rounded repeats, or one of each conflict
 * @param idleReactions the dependent reactions whose extents were taken as 0
 */
public record Solution(
        Model model,
        Status status,
        SolvedValues values,
        @Nullable Datum basis,
        Set<Origin> setAside,
        List<String> idleReactions,
        List<Diagnostic> diagnostics) {
    public Problem problem() {
        return model.problem();
    }

    public Flowsheet flowsheet() {
        return model.flowsheet();
    }

    public boolean isSolved() {
        return status == Status.SOLVED;
    }

    /** Whether the symbol is a datum that the values meet. */
    public boolean isGiven(Symbol symbol) {
        return model.isDatum(symbol) && (setAside.isEmpty() || !setAside.contains(Origin.ofGiven(symbol)));
    }
}
