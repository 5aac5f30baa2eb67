package balancetutor.ui.lesson.stages.count;

import balancetutor.message.Diagnostic;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.report.CountTable;
import balancetutor.solver.count.CountReasons;
import balancetutor.solver.count.CountRow;
import balancetutor.solver.count.FullCount;
import balancetutor.tutor.Mode;
import balancetutor.tutor.stages.count.SpecifyWork;
import balancetutor.ui.kit.Sentence;
import balancetutor.ui.kit.Widgets;
import balancetutor.ui.lesson.stages.StageView;
import balancetutor.ui.lesson.stages.TestMarks;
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
        FullCount count = context.count();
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
        VBox body = Widgets.column(
                Widgets.styled(new StackPane(Widgets.named(widgets.sentence(verdict), "choice")), "callout"));
        count.diagnostics().stream()
                .filter(Diagnostic::isError)
                .forEach(fault -> body.getChildren().add(widgets.sentence(fault.message(), "tone-wrong")));
        if (model.attempt().mode() == Mode.TEST) {
            body.getChildren().add(TestMarks.of(model, widgets));
        }
        GridPane grid = Widgets.styled(new GridPane(), "freedom-grid", "count-summary");
        for (CountRow row : count.rows()) {
            Sentence working = widgets.sentence(reasons.of(row), "soft", "detail");
            working.setPrefWidth(0);
            working.setMinWidth(0);
            GridPane.setHgrow(working, Priority.ALWAYS);
            grid.addRow(
                    grid.getRowCount(),
                    Widgets.firm(widgets.label(CountTable.signed(row), row == CountRow.LEFT ? "strong" : "row-name")),
                    Widgets.firm(Widgets.text(Integer.toString(count.of(row)), "strong")),
                    working);
        }
        body.getChildren().add(grid);
        scroll = Widgets.scrolling(body);
        scroll.setFocusTraversable(true);
        scroll.setAccessibleText(widgets.spoken(verdict));
        getChildren().add(scroll);
    }

    @Override
    public void refresh() {
        // Nothing can change once the lesson is over.
    }

    @Override
    public Optional<? extends Node> firstControl() {
        return Optional.of(scroll);
    }
}
