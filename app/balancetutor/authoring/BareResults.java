package balancetutor.authoring;

import balancetutor.message.Diagnostic;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Phrase;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.RequestedResult;
import balancetutor.units.LessonUnits;
import balancetutor.units.QuantityKind;
import balancetutor.units.Unit;
import balancetutor.units.UnitAnalysis;
import java.util.List;
import java.util.Optional;

/**
 * Warns of a result that is printed with no unit, in working units that learners never see: {@code Q[H]/2} in a lesson that shows
 * kcal/h.
 */
public final class BareResults {
    private BareResults() {}

    public static List<Diagnostic> in(Problem problem) {
        return problem.finds().stream()
                // A label that ends in brackets is taken to name the unit.
                .filter(find -> find.unit().isEmpty()
                        && find.kind() == QuantityKind.PURE
                        && !find.label().endsWith(")")
                        && isInHiddenUnits(find, problem.units()))
                .map(find -> Diagnostic.warning(
                        DiagnosticCode.UNIT_ASSUMED,
                        Phrase.of("validation.bare-result").with("name", find.id()),
                        List.of(find.id())))
                .toList();
    }

    private static boolean isInHiddenUnits(RequestedResult find, LessonUnits units) {
        return UnitAnalysis.of(
                        find.expression(),
                        symbol -> Optional.of(
                                UnitAnalysis.Measured.of(symbol, units.working().of(Quantity.kindOf(symbol)), false)),
                        Unit.ONE)
                .filter(measured -> {
                    Unit working = units.working().of(measured.unitOrOne().dimension());
                    Unit shown = units.shown().of(measured.unitOrOne().dimension());
                    return measured.isDifference() ? working.in(shown) != 1 : !working.isSameAs(shown);
                })
                .isPresent();
    }
}
