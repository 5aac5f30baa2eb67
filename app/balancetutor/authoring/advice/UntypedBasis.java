package balancetutor.authoring.advice;

import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.JsonPath;
import balancetutor.message.Diagnostic;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.process.Datum;
import balancetutor.process.Focus;
import balancetutor.process.Quantity;
import balancetutor.solver.Solution;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** With no flow given, the solver works on a basis of its own. Its figures would puzzle someone who never typed it. */
final class UntypedBasis {
    private UntypedBasis() {}

    /** The solution's diagnostics, reworded where they quote such a basis or a flow that follows from it. */
    static List<Diagnostic> keptOutOf(Solution solution, Draft draft) {
        Datum basis = solution.basis();
        if (basis == null || !draft.members(JsonPath.of("basis")).isEmpty()) {
            return solution.diagnostics();
        }
        Set<String> flowUnits = new HashSet<>();
        for (Quantity flow : List.of(Quantity.MASS_FLOW, Quantity.MOLAR_FLOW)) {
            flowUnits.add(solution.problem().amount(flow.at(""), 1).unit());
        }
        List<Diagnostic> reworded = new ArrayList<>();
        for (Diagnostic each : solution.diagnostics()) {
            if (each.code() == DiagnosticCode.BASIS_ASSUMED) {
                reworded.add(Diagnostic.warning(each.code(), Phrase.of("studio.next.no-flow"), each.items()));
            } else if (each.isError() && quotes(each.message(), flowUnits)) {
                Phrase message = Phrase.of("studio.next.no-size")
                        .withAll(
                                "streams",
                                new TreeSet<>(Focus.on(each.message(), solution.flowsheet())
                                        .streams()),
                                Mention.OfStream::new);
                reworded.add(Diagnostic.error(each.code(), message, each.items()));
            } else {
                reworded.add(each);
            }
        }
        return reworded;
    }

    private static boolean quotes(Mention mention, Set<String> flowUnits) {
        if (mention instanceof Phrase phrase) {
            return phrase.mentions().values().stream().anyMatch(inner -> quotes(inner, flowUnits));
        } else if (mention instanceof Mention.Several several) {
            return several.items().stream().anyMatch(inner -> quotes(inner, flowUnits));
        }
        return mention instanceof Mention.Amount amount && flowUnits.contains(amount.unit());
    }
}
