package balancetutor.ui.studio.pages;

import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.JsonPath;
import balancetutor.authoring.edits.IdKind;
import balancetutor.authoring.edits.LawNotation;
import balancetutor.authoring.edits.TimeEdits;
import balancetutor.message.Phrase;
import balancetutor.ui.kit.Widgets;
import balancetutor.ui.studio.forms.FormPage;
import balancetutor.ui.studio.forms.StudioControls;
import balancetutor.ui.studio.model.StudioModel;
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
    protected Object shape(Draft draft) {
        return draft.items(TimeEdits.DEFINE).size();
    }

    @Override
    protected Region build(Draft draft) {
        Button add = StudioControls.button(
                model.words.plain("studiotime.define.add"), Feather.PLUS, () -> add(TimeEdits::addDefinition, "id"));
        VBox column = StudioControls.column(StudioControls.level(
                StudioControls.growing(StudioControls.about(
                        model.words.plain("studiotime.define.heading"), model.words.plain("studiotime.define.about"))),
                add));
        if (!draft.items(TimeEdits.DEFINE).isEmpty()) {
            GridPane grid = table("field.name", "", "find.expression", "find.unit", "find.label");
            draft.items(TimeEdits.DEFINE).forEach(path -> grid.addRow(grid.getRowCount(), row(path)));
            column.getChildren().add(grid);
        }
        column.getChildren().addAll(offers(), StudioControls.note(model.words.plain("studiotime.define.symbols")));
        return column;
    }

    /** A button for each name that a law uses and nothing defines. */
    private Node offers() {
        FlowPane chips = StudioControls.chips();
        form.watch(() -> {
            List<String> names = TimeEdits.undefined(model.draft.get());
            if (!names.equals(chips.getUserData())) {
                chips.setUserData(names);
                chips.getChildren()
                        .setAll(names.stream()
                                .map(name -> StudioControls.chip(
                                        model.words.plain(Phrase.of("studiotime.define.one")
                                                .with("id", name)),
                                        Feather.PLUS,
                                        () -> add(draft -> TimeEdits.define(draft, name), "expression")))
                                .toList());
                Widgets.show(chips, !names.isEmpty());
            }
        });
        return chips;
    }

    private void add(UnaryOperator<Draft> edit, String key) {
        JsonPath added =
                TimeEdits.DEFINE.then(model.draft.get().items(TimeEdits.DEFINE).size());
        model.edit(edit);
        model.seek(added.then(key));
    }

    private Node[] row(JsonPath path) {
        Supplier<String> id = idAt(path);
        JsonPath law = path.then("expression");
        TextField expression = form.at(
                law,
                form.field(
                        say("find.expression") + ": " + id.get(),
                        "",
                        draft -> draft.text(law),
                        (draft, typed) -> draft.withFigure(law, LawNotation.spelt(draft, "", typed))));
        TextField label = form.text(say("find.label") + ": " + id.get(), path.then("label"), "");
        GridPane.setHgrow(expression, Priority.ALWAYS);
        return new Node[] {
            StudioControls.wide(form.id(say("field.name-of", id.get()), IdKind.DEFINITION, path), 6),
            new Label("="),
            expression,
            StudioControls.wide(form.text(say("find.unit") + ": " + id.get(), path.then("unit"), ""), 8),
            StudioControls.wide(label, 15),
            remover(IdKind.DEFINITION, id)
        };
    }
}
