package balancetutor.ui.lesson.stages.count;

import static java.util.Objects.requireNonNull;

import balancetutor.message.Phrase;
import balancetutor.report.CountTable;
import balancetutor.report.Table;
import balancetutor.solver.count.CountRow;
import balancetutor.tutor.Action;
import balancetutor.tutor.Feedback;
import balancetutor.tutor.Outcome;
import balancetutor.tutor.stages.count.CountWork;
import balancetutor.tutor.stages.steady.FreedomWork;
import balancetutor.ui.kit.Sentence;
import balancetutor.ui.kit.Widgets;
import balancetutor.ui.lesson.stages.NumberField;
import balancetutor.ui.lesson.stages.StageView;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** The full count: a number for each row, and beside the table the rule or the working of the selected row. */
public final class CountView extends StageView {
    private final CountWork work;
    private final Map<CountRow, NumberField> fields = new EnumMap<>(CountRow.class);
    private final Label subject = Widgets.paragraph("", "strong");
    private final Sentence detail;
    private final ScrollPane scroll;
    private CountRow inHand = CountRow.STREAM_VARIABLES;

    public CountView(Desk desk) {
        super(desk);
        work = model.work(CountWork.class);
        detail = Widgets.named(widgets.sentence(Table.BLANK, "soft", "detail"), "counted");
        GridPane grid = Widgets.firm(Widgets.styled(new GridPane(), "freedom-grid", "count-grid"));
        for (CountRow row : context.count().rows()) {
            grid.addRow(
                    fields.size(),
                    Widgets.text(fields.isEmpty() ? "" : CountTable.signOf(row), "soft"),
                    Widgets.firm(widgets.label(row.title(), row == CountRow.LEFT ? "strong" : "row-name")),
                    field(row));
        }
        NumberField.chain(List.copyOf(fields.values()), () -> {});
        scroll = Widgets.firm(Widgets.scrolling(grid));
        scroll.setFitToWidth(false);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        scroll.prefViewportWidthProperty().bind(grid.widthProperty());
        HBox.setHgrow(scroll, Priority.NEVER);
        ScrollPane aside = Widgets.scrolling(Widgets.styled(Widgets.column(subject, detail), "count-aside"));
        aside.setPrefWidth(0);
        getChildren().add(Widgets.growing(Widgets.styled(new HBox(scroll, aside), "count-split")));
    }

    private NumberField field(CountRow row) {
        NumberField number = new NumberField(widgets, model, "count-" + row.key(), row.title(), text -> {
            Feedback feedback = act(new Action.EnterRow(row, text));
            return isTaken(feedback) || feedback.outcome() == Outcome.NEUTRAL;
        });
        number.getStyleClass().add(row == CountRow.LEFT ? "sum" : "count");
        number.field().focusedProperty().addListener((property, before, now) -> {
            if (now) {
                model.lookAt(row.key());
                inHand = row;
                explain();
            }
        });
        fields.put(row, number);
        return number;
    }

    private void explain() {
        subject.setText(widgets.words().plain(inHand.title()));
        boolean right = work.cell(inHand)
                .filter(cell -> cell.outcome() == Outcome.RIGHT || !editable)
                .isPresent();
        if (!model.showsVerdicts()) {
            detail.show(Phrase.of("count.in-test"));
        } else if (right) {
            detail.show(work.working(inHand));
        } else {
            detail.show(Phrase.of("count.look." + inHand.key()));
        }
    }

    @Override
    public void refresh() {
        fields.forEach((row, number) -> {
            Optional<FreedomWork.Cell> cell = work.cell(row);
            number.show(
                    cell.map(each -> Integer.toString(each.count())).orElse(""),
                    cell.map(each -> look(each.outcome())).orElse(null));
        });
        model.tutorsAction(Action.EnterRow.class).filter(any -> editable).ifPresent(entry -> {
            inHand = entry.row();
            Widgets.revealSoon(scroll, requireNonNull(fields.get(inHand)));
        });
        explain();
    }

    @Override
    public Optional<? extends Node> firstControl() {
        return fields.values().stream()
                .filter(NumberField::isOpen)
                .map(NumberField::field)
                .findFirst();
    }
}
