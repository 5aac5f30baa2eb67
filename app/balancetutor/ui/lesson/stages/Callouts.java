package balancetutor.ui.lesson.stages;

import balancetutor.message.Diagnostic;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Phrase;
import balancetutor.process.RequestedResult;
import balancetutor.process.SymbolFamily;
import balancetutor.report.energy.EnergyTables;
import balancetutor.solver.Solution;
import balancetutor.ui.kit.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The boxes that show a solution's requested results and its warnings. */
public final class Callouts {
    private Callouts() {}

    public static Node notice(Widgets widgets, Phrase message) {
        return toned(widgets, message, "tone-notice");
    }

    public static Node of(Widgets widgets, Diagnostic diagnostic) {
        return toned(widgets, diagnostic.message(), diagnostic.isError() ? "tone-wrong" : "tone-notice");
    }

    private static Node toned(Widgets widgets, Phrase message, String tone) {
        return Widgets.styled(new StackPane(widgets.sentence(message, "plain-ink")), "callout", tone);
    }

    /** What else the problem asks for, in one box. */
    public static List<Node> answers(Widgets widgets, Solution solution) {
        List<Node> answers = new ArrayList<>();
        for (RequestedResult find : solution.problem().finds()) {
            solution.values()
                    .of(find)
                    .ifPresent(value -> answers.add(widgets.sentence(Phrase.of(
                                    find.isOfAnotherCase()
                                                    || find.expression().symbols().stream()
                                                            .anyMatch(SymbolFamily.MATERIAL::lacks)
                                            ? "thermal.result"
                                            : "screen.find")
                            .with("label", find.label())
                            .with("expression", solution.problem().shown(find.expression(), find.kind()))
                            .with("value", EnergyTables.valueOf(find, value, solution.problem())))));
        }
        return answers.isEmpty()
                ? answers
                : List.of(Widgets.styled(new VBox(answers.toArray(Node[]::new)), "callout", "answers"));
    }

    /** The solver's warnings about temperatures and what-if cases, which even a solved problem can have. */
    public static List<Node> doubts(Widgets widgets, Solution solution) {
        return solution.diagnostics().stream()
                .filter(each -> solution.isSolved()
                        && Set.of(DiagnosticCode.OUTSIDE_DATA_RANGE, DiagnosticCode.UNSOLVED_CASE)
                                .contains(each.code()))
                .map(each -> notice(widgets, each.message()))
                .toList();
    }
}
