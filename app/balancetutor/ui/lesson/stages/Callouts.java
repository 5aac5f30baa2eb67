package balancetutor.ui.lesson.stages;

import balancetutor.process.Diagnostic;
import balancetutor.process.Find;
import balancetutor.process.Phrase;
import balancetutor.process.Quantity;
import balancetutor.report.energy.EnergyTables;
import balancetutor.solver.Solution;
import balancetutor.ui.kit.Parts;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The boxes in which a solution's answers and troubles are set apart. */
final class Callouts {
    private Callouts() {}

    static Node notice(Parts parts, Phrase message) {
        return toned(parts, message, "tone-notice");
    }

    static Node of(Parts parts, Diagnostic diagnostic) {
        return toned(parts, diagnostic.message(), diagnostic.isError() ? "tone-wrong" : "tone-notice");
    }

    private static Node toned(Parts parts, Phrase message, String tone) {
        return Parts.styled(new StackPane(parts.sentence(message, "plain-ink")), "callout", tone);
    }

    /** What else the problem asks for, in one box. */
    static List<Node> answers(Parts parts, Solution solution) {
        List<Node> answers = new ArrayList<>();
        for (Find find : solution.problem().finds()) {
            solution.values()
                    .of(find)
                    .ifPresent(value -> answers.add(parts.sentence(Phrase.of(
                                    find.isOfAnotherCase()
                                                    || find.expression().symbols().stream()
                                                            .anyMatch(Quantity::isThermal)
                                            ? "thermal.result"
                                            : "screen.find")
                            .with("label", find.label())
                            .with("expression", find.expression())
                            .with("value", EnergyTables.valueOf(find, value, solution.problem())))));
        }
        return answers.isEmpty()
                ? answers
                : List.of(Parts.styled(new VBox(answers.toArray(Node[]::new)), "callout", "answers"));
    }

    /** The solver's doubts about temperatures and other cases, which a solved problem can have too. */
    static List<Node> doubts(Parts parts, Solution solution) {
        return solution.diagnostics().stream()
                .filter(each -> solution.isSolved()
                        && Set.of("outside-data-range", "unsolved-case").contains(each.code()))
                .map(each -> notice(parts, each.message()))
                .toList();
    }
}
