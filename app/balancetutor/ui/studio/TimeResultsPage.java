package balancetutor.ui.studio;

import balancetutor.authoring.editing.Draft;
import balancetutor.authoring.editing.Named;
import balancetutor.authoring.editing.Slot;
import balancetutor.authoring.editing.TimeEdits;
import balancetutor.dynamics.Description;
import balancetutor.process.Mention;
import balancetutor.ui.kit.Parts;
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
    private static final Slot FIND = Slot.of("find");
    private static final Slot ANSWERS = Slot.of("answers");
    private static final String AT_A_TIME = "time";

    private final PlotsForm plots = new PlotsForm(this);

    TimeResultsPage(StudioModel model) {
        super(model);
    }

    @Override
    Object shape(Draft draft) {
        return List.of(draft.items(FIND).size(), plots.shape(draft), draft.members(ANSWERS));
    }

    @Override
    Region build(Draft draft) {
        Button add = ResultsPage.adder(this);
        VBox column = Controls.column(Controls.level(
                Controls.growing(Controls.about(say("find.heading"), model.words.plain("studiotime.find.about"))),
                add));
        if (!draft.items(FIND).isEmpty()) {
            GridPane grid = table("field.id", "find.label", "find.expression", "find.when", "find.unit");
            draft.items(FIND).forEach(slot -> grid.addRow(grid.getRowCount(), row(slot)));
            column.getChildren().add(grid);
        }
        column.getChildren().add(Controls.styled(plots.build(draft), "ruled"));
        if (!model.own) {
            column.getChildren()
                    .add(Controls.styled(
                            Controls.column(
                                    Controls.about(say("answers.heading"), say("answers.about")),
                                    form.entries("answers", now -> now.members(ANSWERS), plots.example(), true)),
                            "ruled"));
        }
        return column;
    }

    private Node[] row(Slot slot) {
        Supplier<String> id = idAt(slot);
        TextField label = form.text(say("find.label") + ": " + id.get(), slot.then("label"), "");
        TextField expression =
                form.law(say("find.expression") + ": " + id.get(), slot.then("expression"), "", plots.example());
        List.of(label, expression).forEach(field -> GridPane.setHgrow(Controls.wide(field, 9), Priority.ALWAYS));
        Label value = Controls.styled(new Label(), "calculated");
        value.setMinWidth(Region.USE_PREF_SIZE);
        form.watch(() -> {
            OptionalDouble found =
                    model.revealing.get() ? model.review.get().resultInTime(id.get()) : OptionalDouble.empty();
            value.setText(
                    found.isPresent() ? "= " + model.words.plain(new Mention.Amount(found.getAsDouble(), "")) : "");
        });
        return new Node[] {
            Controls.wide(form.id(say("field.id-of", id.get()), Named.FIND, slot), 6),
            label,
            expression,
            moment(slot.then("at"), id.get()),
            Controls.wide(form.text(say("find.unit") + ": " + id.get(), slot.then("unit"), ""), 5),
            value,
            remover(Named.FIND, id)
        };
    }

    /** A named moment, or else a field for a time. */
    private Node moment(Slot at, String id) {
        Supplier<String> written = () -> model.draft.get().text(at).strip();
        TextField time = form.at(
                at,
                form.field(
                        model.words.plain("studiotime.at.time") + ": " + id,
                        "",
                        draft -> TimeEdits.isNamedMoment(draft.text(at)) ? "" : draft.text(at),
                        (draft, typed) -> draft.withFigure(at, typed)));
        // The field must not vanish while one figure is being typed in place of another.
        BooleanSupplier timed =
                () -> !TimeEdits.isNamedMoment(written.get()) || (written.get().isEmpty() && time.isFocused());
        List<Form.Choice> choices = Arrays.stream(Description.Moment.values())
                .map(moment -> moment.code().isEmpty() ? AT_A_TIME : moment.code())
                .map(code -> new Form.Choice(code, model.words.plain("studiotime.at." + code)))
                .toList();
        ComboBox<Form.Choice> moment = form.choice(
                say("find.when") + ": " + id,
                () -> choices,
                () -> timed.getAsBoolean() ? AT_A_TIME : written.get().isEmpty() ? "end" : written.get(),
                code -> model.edit(draft -> draft.withText(
                        at,
                        code.equals(AT_A_TIME)
                                ? "1 " + TimeEdits.measures(draft).time()
                                : code.equals("end") ? "" : code)));
        form.watch(() -> Parts.show(time, timed.getAsBoolean()));
        return Controls.wide(Controls.row(Controls.wide(Controls.growing(moment), 8), Controls.wide(time, 5)), 13.5);
    }
}
