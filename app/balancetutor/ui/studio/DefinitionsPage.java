package balancetutor.ui.studio;

import balancetutor.authoring.editing.Draft;
import balancetutor.authoring.editing.Laws;
import balancetutor.authoring.editing.Named;
import balancetutor.authoring.editing.Slot;
import balancetutor.authoring.editing.TimeEdits;
import balancetutor.process.Phrase;
import balancetutor.ui.kit.Parts;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The named constants and functions that the laws of a lesson in time use. */
final class DefinitionsPage extends FormPage {
    DefinitionsPage(StudioModel model) {
        super(model);
    }

    @Override
    Object shape(Draft draft) {
        return draft.items(TimeEdits.DEFINE).size();
    }

    @Override
    Region build(Draft draft) {
        Button add = Controls.button(
                model.words.plain("studiotime.define.add"), Feather.PLUS, () -> add(TimeEdits::addDefinition, "id"));
        VBox column = Controls.column(Controls.level(
                Controls.growing(Controls.about(
                        model.words.plain("studiotime.define.heading"), model.words.plain("studiotime.define.about"))),
                add));
        if (!draft.items(TimeEdits.DEFINE).isEmpty()) {
            GridPane grid = table("field.name", "", "find.expression", "find.unit", "find.label");
            draft.items(TimeEdits.DEFINE).forEach(slot -> grid.addRow(grid.getRowCount(), row(slot)));
            column.getChildren().add(grid);
        }
        column.getChildren().addAll(offers(), Controls.note(model.words.plain("studiotime.define.symbols")));
        return column;
    }

    /** A button for each name that a law uses and nothing defines. */
    private Node offers() {
        FlowPane chips = Controls.chips();
        form.watch(() -> {
            List<String> names = TimeEdits.undefined(model.draft.get());
            if (!names.equals(chips.getUserData())) {
                chips.setUserData(names);
                chips.getChildren()
                        .setAll(names.stream()
                                .map(name -> Controls.chip(
                                        model.words.plain(Phrase.of("studiotime.define.one")
                                                .with("id", name)),
                                        Feather.PLUS,
                                        () -> add(draft -> TimeEdits.define(draft, name), "expression")))
                                .toList());
                Parts.show(chips, !names.isEmpty());
            }
        });
        return chips;
    }

    private void add(UnaryOperator<Draft> edit, String key) {
        Slot added =
                TimeEdits.DEFINE.then(model.draft.get().items(TimeEdits.DEFINE).size());
        model.edit(edit);
        model.seek(added.then(key));
    }

    private Node[] row(Slot slot) {
        Supplier<String> id = idAt(slot);
        Slot law = slot.then("expression");
        TextField expression = form.at(
                law,
                form.field(
                        say("find.expression") + ": " + id.get(),
                        "",
                        draft -> draft.text(law),
                        (draft, typed) -> draft.withFigure(law, Laws.spelt(draft, "", typed))));
        TextField label = form.text(say("find.label") + ": " + id.get(), slot.then("label"), "");
        GridPane.setHgrow(expression, Priority.ALWAYS);
        return new Node[] {
            Controls.wide(form.id(say("field.name-of", id.get()), Named.DEFINITION, slot), 6),
            new Label("="),
            expression,
            Controls.wide(form.text(say("find.unit") + ": " + id.get(), slot.then("unit"), ""), 8),
            Controls.wide(label, 15),
            remover(Named.DEFINITION, id)
        };
    }
}
