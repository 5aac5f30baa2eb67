package balancetutor.ui.lesson.stages;

import static java.util.Objects.requireNonNull;

import balancetutor.process.Phrase;
import balancetutor.report.CountTable;
import balancetutor.report.Table;
import balancetutor.solver.count.CountRow;
import balancetutor.tutor.Action;
import balancetutor.tutor.Feedback;
import balancetutor.tutor.Outcome;
import balancetutor.tutor.stages.CountWork;
import balancetutor.tutor.stages.FreedomWork;
import balancetutor.ui.kit.Parts;
import balancetutor.ui.kit.Sentence;
import balancetutor.ui.lesson.StageView;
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

/** The full count: a number for each row, and beside the table the rule or the working of the row in hand. */
public final class CountView extends StageView {
    private final CountWork work;
    private final Map<CountRow, NumberField> fields = new EnumMap<>(CountRow.class);
    private final Label subject = Parts.paragraph("", "strong");
    private final Sentence detail;
    private final ScrollPane scroll;
    private CountRow inHand = CountRow.STREAM_VARIABLES;

    public CountView(Desk desk) {
        super(desk);
        work = model.work(CountWork.class);
        detail = Parts.named(parts.sentence(Table.BLANK, "soft", "detail"), "counted");
        GridPane grid = Parts.firm(Parts.styled(new GridPane(), "freedom-grid", "count-grid"));
        for (CountRow row : setting.count().rows()) {
            grid.addRow(
                    fields.size(),
                    Parts.text(fields.isEmpty() ? "" : CountTable.signOf(row), "soft"),
                    Parts.firm(parts.label(row.title(), row == CountRow.LEFT ? "strong" : "row-name")),
                    field(row));
        }
        NumberField.chain(List.copyOf(fields.values()), () -> {});
        scroll = Parts.firm(Parts.scrolling(grid));
        scroll.setFitToWidth(false);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        scroll.prefViewportWidthProperty().bind(grid.widthProperty());
        HBox.setHgrow(scroll, Priority.NEVER);
        ScrollPane aside = Parts.scrolling(Parts.styled(Parts.column(subject, detail), "count-aside"));
        aside.setPrefWidth(0);
        getChildren().add(Parts.growing(Parts.styled(new HBox(scroll, aside), "count-split")));
    }

    private NumberField field(CountRow row) {
        NumberField number = new NumberField(parts, model, "count-" + row.key(), row.title(), text -> {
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
        subject.setText(parts.words().plain(inHand.title()));
        boolean right = work.cell(inHand)
                .filter(cell -> cell.outcome() == Outcome.RIGHT || !editable)
                .isPresent();
        detail.show(
                !model.showsVerdicts()
                        ? Phrase.of("count.in-test")
                        : right ? work.working(inHand) : Phrase.of("count.look." + inHand.key()));
    }

    @Override
    protected void refresh() {
        fields.forEach((row, number) -> {
            Optional<FreedomWork.Cell> cell = work.cell(row);
            number.show(
                    cell.map(each -> Integer.toString(each.count())).orElse(""),
                    cell.map(each -> look(each.outcome())).orElse(null));
        });
        model.tutorsAction(Action.EnterRow.class).filter(any -> editable).ifPresent(entry -> {
            inHand = entry.row();
            Parts.revealSoon(scroll, requireNonNull(fields.get(inHand)));
        });
        explain();
    }

    @Override
    protected Optional<? extends Node> firstControl() {
        return fields.values().stream()
                .filter(NumberField::isOpen)
                .map(NumberField::field)
                .findFirst();
    }
}
