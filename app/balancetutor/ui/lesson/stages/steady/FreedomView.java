package balancetutor.ui.lesson.stages.steady;

import static java.util.Objects.requireNonNull;

import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.method.FreedomColumn.Row;
import balancetutor.model.balance.ControlVolume;
import balancetutor.report.Table;
import balancetutor.report.VolumeTitles;
import balancetutor.tutor.Action;
import balancetutor.tutor.Action.Meaning;
import balancetutor.tutor.Feedback;
import balancetutor.tutor.Outcome;
import balancetutor.tutor.stages.steady.FreedomWork;
import balancetutor.ui.kit.Sentence;
import balancetutor.ui.kit.VerdictStyle;
import balancetutor.ui.kit.Widgets;
import balancetutor.ui.lesson.stages.NumberField;
import balancetutor.ui.lesson.stages.StageView;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;

/**
 * The degrees-of-freedom table. The selected column's volume is outlined in the drawing, and a count can be opened to
 * list what it counts.
 */
public final class FreedomView extends StageView {
    private final FreedomWork work;
    private final Map<List<Object>, NumberField> fields = new LinkedHashMap<>();
    private final Map<Meaning, Button> meanings = new EnumMap<>(Meaning.class);
    private final Sentence detail;
    private final VBox question;
    private final ScrollPane scroll;
    private Runnable showDetail = () -> {};

    public FreedomView(Desk desk) {
        super(desk);
        work = model.work(FreedomWork.class);
        detail = Widgets.named(widgets.sentence(Table.BLANK, "soft", "detail"), "counted");
        GridPane grid = Widgets.styled(new GridPane(), "freedom-grid");
        for (Row row : work.rows()) {
            String sign = switch (row) {
                case VARIABLES, UNKNOWNS -> "";
                case DOF -> "=";
                default -> "−";
            };
            grid.add(Widgets.text(sign, "soft"), 0, work.rows().indexOf(row) + 1);
            grid.add(
                    Widgets.firm(widgets.label(
                            row.label(context.flowsheet().hasVolumes()), row == Row.DOF ? "strong" : "row-name")),
                    1,
                    work.rows().indexOf(row) + 1);
        }
        int column = 2;
        for (ControlVolume volume : work.volumes()) {
            grid.add(
                    widgets.highlighting()
                            .link(
                                    widgets.label(new Mention.OfVolume(volume.id()), "column-head", "linked"),
                                    new Mention.OfVolume(volume.id())),
                    column,
                    0);
            for (Row row : work.rows()) {
                grid.add(field(volume, row), column, work.rows().indexOf(row) + 1);
            }
            column++;
        }
        for (Meaning meaning : Meaning.values()) {
            meanings.put(
                    meaning,
                    widgets.button(
                            "screen.meaning." + meaning.name().toLowerCase(Locale.ROOT),
                            () -> act(new Action.Interpret(meaning)),
                            "chip",
                            "wide"));
        }
        question = Widgets.column(widgets.label("screen.meaning", "strong"), Widgets.wrapping(meanings.values()));
        NumberField.chain(
                List.copyOf(fields.values()),
                () -> requireNonNull(meanings.get(Meaning.EXACT)).requestFocus());
        VBox page = Widgets.column(grid, question, detail);
        VolumeTitles.explanation(work.volumes())
                .ifPresent(about -> page.getChildren().add(widgets.sentence(about, "soft", "small")));
        scroll = Widgets.scrolling(page);
        getChildren().add(scroll);
    }

    private NumberField field(ControlVolume volume, Row row) {
        Phrase name = Phrase.of("screen.count")
                .with("row", Phrase.of(row.label(context.flowsheet().hasVolumes())))
                .withVolume("volume", volume.id());
        NumberField number = new NumberField(
                widgets, model, "count-" + volume.id() + "-" + row.key(), name, text -> enter(volume, row, text));
        number.getStyleClass().add(row == Row.DOF ? "sum" : "count");
        number.field().focusedProperty().addListener((property, before, now) -> {
            if (now) {
                model.lookAt(volume.id());
                point(volume, row);
            }
        });
        fields.put(List.of(volume, row), number);
        return number;
    }

    private boolean enter(ControlVolume volume, Row row, String text) {
        Feedback feedback = act(new Action.EnterCount(volume.id(), row, text));
        return isTaken(feedback) || feedback.outcome() == Outcome.NEUTRAL;
    }

    private void point(ControlVolume volume, Row row) {
        outline(volume);
        showDetail = () -> {
            if (!model.showsVerdicts()) {
                detail.show(Phrase.of("screen.count-in-test"));
                return;
            }
            boolean settled = work.cell(volume, row)
                    .filter(cell -> cell.outcome() == Outcome.RIGHT || !editable)
                    .isPresent();
            detail.show(settled ? work.reason(volume, row).message() : work.ruleFor(row));
        };
        showDetail.run();
    }

    @Override
    public void refresh() {
        for (ControlVolume volume : work.volumes()) {
            for (Row row : work.rows()) {
                Optional<FreedomWork.Cell> cell = work.cell(volume, row);
                NumberField number = requireNonNull(fields.get(List.of(volume, row)));
                number.show(
                        cell.map(each -> Integer.toString(each.count())).orElse(""),
                        cell.map(each -> look(each.outcome())).orElse(null));
                if (model.tutorsAction(Action.EnterCount.class)
                        .filter(count -> count.volume().equals(volume.id()) && count.row() == row)
                        .isPresent()) {
                    outline(volume);
                    Widgets.revealSoon(scroll, number);
                }
            }
        }
        ControlVolume whole = work.volumes().get(work.volumes().size() - 1);
        boolean asked = !model.showsVerdicts()
                || work.cell(whole, Row.DOF).isPresent()
                || work.meaning().isPresent();
        if (asked && !question.isVisible()) {
            Widgets.revealSoon(scroll, question);
        }
        Widgets.show(question, asked);
        meanings.forEach((meaning, button) -> {
            boolean chosen = work.meaning().filter(meaning::equals).isPresent();
            button.pseudoClassStateChanged(Widgets.CURRENT, chosen);
            Outcome outcome = work.isInterpreted() ? Outcome.RIGHT : Outcome.WRONG;
            button.setGraphic(
                    chosen && model.showsVerdicts() ? VerdictStyle.of(outcome).icon() : null);
        });
        showDetail.run();
    }

    @Override
    public Optional<? extends Node> firstControl() {
        return fields.values().stream()
                .filter(NumberField::isOpen)
                .<Node>map(NumberField::field)
                .findFirst()
                .or(() -> Optional.ofNullable(meanings.get(Meaning.EXACT)));
    }
}
