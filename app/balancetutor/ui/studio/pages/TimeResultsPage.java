package balancetutor.ui.studio.pages;

import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.DraftUnits;
import balancetutor.authoring.document.JsonPath;
import balancetutor.authoring.edits.IdKind;
import balancetutor.authoring.edits.TimeEdits;
import balancetutor.dynamics.TransientProblem;
import balancetutor.message.Mention;
import balancetutor.ui.kit.Widgets;
import balancetutor.ui.studio.forms.Form;
import balancetutor.ui.studio.forms.FormPage;
import balancetutor.ui.studio.forms.StudioControls;
import balancetutor.ui.studio.model.StudioModel;
import balancetutor.units.QuantityKind;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** What a lesson in time asks for and when, its plots, and the answers that the author expects. */
final class TimeResultsPage extends FormPage {
    private static final JsonPath FIND = JsonPath.of("find");
    private static final JsonPath ANSWERS = JsonPath.of("answers");
    private static final String AT_A_TIME = "time";

    private final PlotsForm plots = new PlotsForm(this);

    TimeResultsPage(StudioModel model) {
        super(model);
    }

    @Override
    protected Object shape(Draft draft) {
        return List.of(draft.items(FIND).size(), plots.shape(draft), draft.members(ANSWERS));
    }

    @Override
    protected Region build(Draft draft) {
        Button add = ResultsPage.adder(this);
        VBox column = StudioControls.column(StudioControls.level(
                StudioControls.growing(
                        StudioControls.about(say("find.heading"), model.words.plain("studiotime.find.about"))),
                add));
        column.getChildren().add(ResultsPage.upgrader(this));
        if (!draft.items(FIND).isEmpty()) {
            GridPane grid = table("field.id", "find.label", "find.expression", "find.when", "find.unit");
            draft.items(FIND).forEach(path -> grid.addRow(grid.getRowCount(), row(path)));
            column.getChildren().add(grid);
        }
        column.getChildren().add(StudioControls.styled(plots.build(draft), "ruled"));
        if (!model.own) {
            column.getChildren()
                    .add(StudioControls.styled(
                            StudioControls.column(
                                    StudioControls.about(say("answers.heading"), say("answers.about")),
                                    form.entries("answers", now -> now.members(ANSWERS), plots.example(), true)),
                            "ruled"));
        }
        return column;
    }

    private Node[] row(JsonPath path) {
        Supplier<String> id = idAt(path);
        TextField label = form.text(say("find.label") + ": " + id.get(), path.then("label"), "");
        TextField expression =
                form.law(say("find.expression") + ": " + id.get(), path.then("expression"), "", plots.example());
        List.of(label, expression).forEach(field -> GridPane.setHgrow(StudioControls.wide(field, 9), Priority.ALWAYS));
        Label value = StudioControls.styled(new Label(), "calculated");
        value.setMinWidth(Region.USE_PREF_SIZE);
        form.watch(() -> {
            OptionalDouble found =
                    model.revealing.get() ? model.review.get().resultInTime(id.get()) : OptionalDouble.empty();
            value.setText(
                    found.isPresent() ? "= " + model.words.plain(new Mention.Amount(found.getAsDouble(), "")) : "");
        });
        return new Node[] {
            StudioControls.wide(form.id(say("field.id-of", id.get()), IdKind.FIND, path), 6),
            label,
            expression,
            moment(path.then("at"), id.get()),
            StudioControls.wide(form.text(say("find.unit") + ": " + id.get(), path.then("unit"), ""), 5),
            value,
            remover(IdKind.FIND, id)
        };
    }

    /** A named moment, or else a field for a time. */
    private Node moment(JsonPath at, String id) {
        Supplier<String> written = () -> model.draft.get().text(at).strip();
        TextField time = form.at(
                at,
                form.field(
                        model.words.plain("studiotime.at.time") + ": " + id,
                        "",
                        draft -> TimeEdits.isNamedMoment(draft.text(at))
                                ? ""
                                : DraftUnits.spelt(draft, at, QuantityKind.TIME),
                        (draft, typed) -> draft.withFigure(at, typed)));
        // The field must not vanish while one figure is being typed in place of another.
        BooleanSupplier timed =
                () -> !TimeEdits.isNamedMoment(written.get()) || (written.get().isEmpty() && time.isFocused());
        List<Form.Choice> choices = Arrays.stream(TransientProblem.Moment.values())
                .map(moment -> moment.code().isEmpty() ? AT_A_TIME : moment.code())
                .map(code -> new Form.Choice(code, model.words.plain("studiotime.at." + code)))
                .toList();
        ComboBox<Form.Choice> moment = form.choice(
                say("find.when") + ": " + id,
                () -> choices,
                () -> {
                    if (timed.getAsBoolean()) {
                        return AT_A_TIME;
                    }
                    return written.get().isEmpty() ? "end" : written.get();
                },
                code -> model.edit(draft -> draft.withText(
                        at,
                        switch (code) {
                            case AT_A_TIME -> "1 " + draft.outline().units().name(QuantityKind.TIME);
                            case "end" -> "";
                            default -> code;
                        })));
        form.watch(() -> Widgets.show(time, timed.getAsBoolean()));
        return StudioControls.wide(
                StudioControls.row(
                        StudioControls.wide(StudioControls.growing(moment), 8), StudioControls.wide(time, 5)),
                13.5);
    }
}
