package balancetutor.solver.diagnosis;

import balancetutor.algebra.Symbol;
import balancetutor.message.Diagnostic;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Phrase;
import balancetutor.process.Problem;
import balancetutor.process.Relation;
import balancetutor.process.relation.SolubilityCurve;
import balancetutor.solver.flows.SolvedValues;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds tables of solubilities that are read beyond their ends, or that give two temperatures for one solution. */
public final class DoubtfulReadings {
    private static final double ROUND_OFF = 1e-6;

    private DoubtfulReadings() {}

    public static List<Diagnostic> find(Problem problem, SolvedValues values) {
        List<Diagnostic> found = new ArrayList<>();
        for (Relation relation : problem.relations()) {
            if (relation.rule() instanceof SolubilityCurve curve) {
                values.of(curve.temperature())
                        .ifPresent(kelvins -> doubt(curve, kelvins, problem).ifPresent(found::add));
            }
        }
        return found;
    }

    private static Optional<Diagnostic> doubt(SolubilityCurve curve, double kelvins, Problem problem) {
        Symbol symbol = curve.temperature();
        double first = curve.table().firstKey();
        double last = curve.table().lastKey();
        boolean outside = kelvins < first - ROUND_OFF || kelvins > last + ROUND_OFF;
        if (!outside && (curve.isGiven() || problem.hasEnergyBalances() || !curve.repeats(kelvins))) {
            return Optional.empty();
        }
        Phrase message = Phrase.of(outside ? "volume.outside-table" : "volume.two-temperatures")
                .with("symbol", symbol)
                .with("value", problem.amount(symbol, kelvins))
                .with("first", problem.amount(symbol, first))
                .with("last", problem.amount(symbol, last));
        return Optional.of(Diagnostic.warning(DiagnosticCode.OUTSIDE_DATA_RANGE, message, List.of(symbol.toString())));
    }
}
