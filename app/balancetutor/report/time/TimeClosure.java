package balancetutor.report.time;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.dynamics.DynamicNames;
import balancetutor.dynamics.Profile;
import balancetutor.dynamics.Simulation;
import balancetutor.dynamics.StatePoint;
import balancetutor.dynamics.TransientBalance;
import balancetutor.dynamics.Vessels;
import balancetutor.message.Mention;
import balancetutor.model.balance.Balance;
import balancetutor.process.ProcessUnit;
import balancetutor.report.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The closing check of a lesson in time: over the whole run, in − out + generation must equal what accumulated. */
public record TimeClosure(Simulation run) {
    /** A balance closes if what is left over is this small beside its terms. */
    private static final double INTEGRATION_ERROR = 1e-5;

    /** Each balance of a solved lesson, with its terms summed over the run. In segregated flow it is that of one parcel. */
    public Table table() {
        List<List<Mention>> rows = new ArrayList<>();
        TimeTables tables = new TimeTables(run);
        for (TransientBalance transientBalance : tables.transientBalances()) {
            double[] terms = totals(transientBalance);
            double gap = terms[0] - terms[1] + terms[2] - terms[3];
            ProcessUnit unit = transientBalance.unit();
            // An intermediate's net generation is small beside the amounts formed and used up, so the error is judged
            // against those.
            double size = Arrays.stream(terms).map(Math::abs).sum()
                    + transientBalance.terms().stream()
                            .mapToDouble(term -> Math.abs(total(term.amount(), unit)))
                            .sum();
            Symbol measured = transientBalance.held() != null
                    ? transientBalance.held()
                    : run.dynamics().description().flow().at(unit.id());
            List<Mention> row = new ArrayList<>(List.of(TimeTables.withUnit(
                    DynamicNames.of(transientBalance, run.dynamics()), TimeTables.unitOf(measured, run.dynamics()))));
            Arrays.stream(terms)
                    .forEach(term ->
                            row.add(tables.cell(measured, Math.abs(term) <= TimeTables.NOISE * size ? 0 : term)));
            row.add(tables.cell(measured, Math.abs(gap) <= INTEGRATION_ERROR * size ? 0 : gap));
            rows.add(row);
        }
        return new Table(
                TimeTables.columns(List.of("balance", "in", "out", "generation", "accumulation", "gap")), rows);
    }

    /** In, with any heat and work; out; generation; accumulation. */
    private double[] totals(TransientBalance transientBalance) {
        ProcessUnit unit = transientBalance.unit();
        StatePoint end = run.at(1);
        double[] totals = new double[4];
        for (Balance.Term term : transientBalance.terms()) {
            double total = total(term.amount(), unit);
            switch (term.role()) {
                case OUT -> totals[1] += total;
                case FORMED -> totals[2] += total;
                case USED_UP -> totals[2] -= total;
                default -> totals[0] += total;
            }
        }
        Symbol held = transientBalance.held();
        if (held != null && unit.model() != ProcessUnit.Model.PFR) {
            totals[3] = end.value(held) - run.at(0).value(held);
        } else if (held != null) {
            totals[0] = run.at(0).value(held);
            totals[1] = end.value(held);
        }
        return totals;
    }

    private double total(Expr term, ProcessUnit unit) {
        if (unit.model() == ProcessUnit.Model.CSTR) {
            return run.at(1).value(term);
        }
        Profile profile = run.profile(Vessels.along(unit)).orElseThrow();
        return profile.integral(term, profile.end());
    }
}
