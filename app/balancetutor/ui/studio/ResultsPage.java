package balancetutor.ui.studio;

import balancetutor.authoring.editing.Draft;
import balancetutor.authoring.editing.Named;
import balancetutor.authoring.editing.Relations;
import balancetutor.authoring.editing.Review;
import balancetutor.authoring.editing.Slot;
import balancetutor.process.CountScope;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** What the problem asks for besides its flows, the basis, and the answers that the author expects. */
final class ResultsPage extends FormPage {
    private static final Slot FIND = Slot.of("find");
    private static final Slot BASIS = Slot.of("basis");
    private static final Slot ANSWERS = Slot.of("answers");

    ResultsPage(StudioModel model) {
        super(model);
    }

    @Override
    Object shape(Draft draft) {
        return List.of(
                draft.items(FIND),
                draft.members(BASIS),
                draft.members(ANSWERS),
                draft.outline().flow());
    }

    @Override
    Region build(Draft draft) {
        String flow = draft.outline().flow().letter();
        Button add = Controls.button(say("find.add"), Feather.PLUS, () -> {
            Slot added = FIND.then(model.draft.get().items(FIND).size());
            model.edit(Relations::addFind);
            model.seek(added.then("label"));
        });
        VBox column = Controls.column(Controls.styled(Controls.row(Controls.growing(about("find")), add), "level"));
        if (!draft.items(FIND).isEmpty()) {
            GridPane grid = table("field.id", "find.label", "find.expression");
            draft.items(FIND).forEach(slot -> grid.addRow(grid.getRowCount(), row(slot, flow)));
            column.getChildren().add(grid);
        }
        VBox basis = Controls.column(
                about("basis"),
                form.entries(
                        "basis",
                        now -> now.members(BASIS),
                        flow + "[1]",
                        draft.members(BASIS).isEmpty()));
        Node answers = model.own
                ? new Region()
                : Controls.column(
                        about("answers"), form.entries("answers", now -> now.members(ANSWERS), flow + "[2]", true));
        column.getChildren().add(Controls.styled(Controls.halves(basis, answers, 50), "ruled"));
        column.getChildren().add(Controls.styled(fullCount(), "ruled"));
        return column;
    }

    private VBox fullCount() {
        String name = model.words.plain("count.studio.heading");
        List<Form.Choice> scopes = Arrays.stream(CountScope.values())
                .map(scope -> new Form.Choice(scope.code(), model.words.plain("count.scope." + scope.code())))
                .toList();
        return Controls.column(
                new VBox(Controls.heading(name), Controls.note(model.words.plain("count.studio.about"))),
                form.choice(
                        name,
                        Slot.of("count"),
                        () -> or(new Form.Choice("", model.words.plain("count.scope.none")), scopes)));
    }

    private VBox about(String key) {
        return new VBox(Controls.heading(say(key + ".heading")), Controls.note(say(key + ".about")));
    }

    private Node[] row(Slot slot, String flow) {
        Supplier<String> id = idAt(slot);
        TextField label = form.text(say("find.label") + ": " + id.get(), slot.then("label"), say("find.label-example"));
        TextField expression = form.text(
                say("find.expression") + ": " + id.get(), slot.then("expression"), flow + "[2]/" + flow + "[1]");
        GridPane.setHgrow(label, Priority.ALWAYS);
        GridPane.setHgrow(expression, Priority.ALWAYS);
        Label value = Controls.wide(Controls.styled(new Label(), "calculated"), 6.5);
        form.watch(() -> {
            Review review = model.review.get();
            OptionalDouble found = review.solution() == null || !model.revealing.get()
                    ? OptionalDouble.empty()
                    : review.solution().problem().finds().stream()
                            .filter(find -> find.id().equals(id.get()))
                            .findFirst()
                            .map(find -> review.valueOf(find.expression()))
                            .orElse(OptionalDouble.empty());
            value.setText(found.isPresent() ? "= " + model.words.figures().of(found.getAsDouble()) : "");
        });
        return new Node[] {
            Controls.wide(form.id(say("field.id-of", id.get()), Named.FIND, slot), 7),
            label,
            expression,
            value,
            remover(Named.FIND, id)
        };
    }
}
