package balancetutor.ui.lesson.stages;

import balancetutor.process.Diagnostic;
import balancetutor.process.Mention;
import balancetutor.process.Phrase;
import balancetutor.report.CountTable;
import balancetutor.solver.count.CountReasons;
import balancetutor.solver.count.CountRow;
import balancetutor.solver.count.FullCount;
import balancetutor.tutor.Mode;
import balancetutor.tutor.stages.SpecifyWork;
import balancetutor.ui.kit.Parts;
import balancetutor.ui.kit.Sentence;
import balancetutor.ui.lesson.StageView;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The end of a lesson in counting: the learner's choice, the marks of a test, and the count with its working. */
public final class CountedView extends StageView {
    private final ScrollPane scroll;

    public CountedView(Desk desk) {
        super(desk);
        FullCount count = setting.count();
        CountReasons reasons = new CountReasons(count);
        SpecifyWork choice = model.work(SpecifyWork.class);
        Phrase verdict = choice.picks().isEmpty()
                ? reasons.example()
                : Phrase.of("count.you-chose")
                        .withAll("items", choice.picks(), pick -> new Mention.OfExpr(pick.value()))
                        .then(choice.standing());
        for (SpecifyWork.Pick pick : choice.picks()) {
            verdict = pick.free()
                    ? verdict
                    : verdict.then(Phrase.of("count.was-not-free").with("value", pick.value()));
        }
        VBox body =
                Parts.column(Parts.styled(new StackPane(Parts.named(parts.sentence(verdict), "choice")), "callout"));
        count.diagnostics().stream()
                .filter(Diagnostic::isError)
                .forEach(fault -> body.getChildren().add(parts.sentence(fault.message(), "tone-wrong")));
        if (model.attempt().mode() == Mode.TEST) {
            body.getChildren().add(TestMarks.of(model, parts));
        }
        GridPane grid = Parts.styled(new GridPane(), "freedom-grid", "count-summary");
        for (CountRow row : count.rows()) {
            Sentence working = parts.sentence(reasons.of(row), "soft", "detail");
            working.setPrefWidth(0);
            working.setMinWidth(0);
            GridPane.setHgrow(working, Priority.ALWAYS);
            grid.addRow(
                    grid.getRowCount(),
                    Parts.firm(parts.label(CountTable.signed(row), row == CountRow.LEFT ? "strong" : "row-name")),
                    Parts.firm(Parts.text(Integer.toString(count.of(row)), "strong")),
                    working);
        }
        body.getChildren().add(grid);
        scroll = Parts.scrolling(body);
        scroll.setFocusTraversable(true);
        scroll.setAccessibleText(parts.spoken(verdict));
        getChildren().add(scroll);
    }

    @Override
    protected void refresh() {
        // Nothing can change once the lesson is over.
    }

    @Override
    protected Optional<? extends Node> firstControl() {
        return Optional.of(scroll);
    }
}
