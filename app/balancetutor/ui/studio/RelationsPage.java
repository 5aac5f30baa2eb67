package balancetutor.ui.studio;

import balancetutor.authoring.editing.DataTable;
import balancetutor.authoring.editing.Draft;
import balancetutor.authoring.editing.Part;
import balancetutor.authoring.editing.RelationType;
import balancetutor.authoring.editing.Relations;
import balancetutor.authoring.editing.Slot;
import balancetutor.authoring.editing.Statement;
import balancetutor.process.Phrase;
import balancetutor.process.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The list of relations, and beside it the form of the one that is chosen. */
final class RelationsPage extends FormPage {
    /** The last entry of the list: given values that the tables have no cell for. */
    private static final Slot OTHER_DATA = Slot.of("given");

    private final Index list;
    private final HBox content;
    private Slot chosen = Slot.of("relations", 0);

    RelationsPage(StudioModel model) {
        super(model);
        list = new Index(say("part.relations"), slot -> {
            chosen = slot;
            super.update();
        });
        MenuButton add = Controls.menu(
                say("relations.add"),
                Feather.PLUS,
                () -> Arrays.stream(RelationType.values())
                        .map(type -> Controls.item(model.words.plain(type.title()), () -> add(model, type, null)))
                        .toList());
        add.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(super.content(), Priority.ALWAYS);
        content = new HBox(Controls.styled(new VBox(add, list), "index"), super.content());
    }

    /** Adds a relation, and turns to the first thing that it asks. */
    static void add(StudioModel model, RelationType type, @Nullable String unit) {
        Slot slot = Slot.of(
                "relations", model.draft.get().items(Slot.of("relations")).size());
        model.edit(draft -> Relations.add(draft, type, unit));
        model.part.set(Part.RELATIONS);
        model.seek(slot.then(type.questions().stream()
                .map(RelationType.Question::key)
                .filter(key -> model.draft.get().text(slot.then(key)).isEmpty())
                .findFirst()
                .orElse("")));
    }

    @Override
    public Node content() {
        return content;
    }

    @Override
    public void update() {
        Draft draft = model.draft.get();
        Statement statement = model.statement();
        List<Slot> relations = draft.items(Slot.of("relations"));
        List<Index.Entry> entries = new ArrayList<>();
        for (Slot slot : relations) {
            String value = draft.text(slot.then("value")) + draft.text(slot.then("equation"));
            String name = model.words.plain(statement.nameOf(slot));
            String over = draft.text(slot.then("over")).strip();
            String where =
                    over.isEmpty() ? "" : " (" + (over.equals(Problem.GLOBAL) ? say("relations.overall") : over) + ")";
            entries.add(new Index.Entry(slot, name + where + (value.isEmpty() ? "" : ":  " + value)));
        }
        entries.add(new Index.Entry(
                OTHER_DATA,
                model.words.plain(Phrase.of("studio.relations.other")
                        .with("count", DataTable.others(draft).size()))));
        if (!chosen.equals(OTHER_DATA) && !relations.contains(chosen) && !relations.isEmpty()) {
            chosen = relations.get(relations.size() - 1);
        }
        list.show(entries, chosen);
        super.update();
    }

    @Override
    public void seek(Slot slot) {
        chosen = slot.section().equals("given")
                ? OTHER_DATA
                : slot.section().equals("relations") ? slot.first(2) : chosen;
        super.seek(slot);
    }

    @Override
    Object shape(Draft draft) {
        return chosen.equals(OTHER_DATA)
                ? DataTable.others(draft)
                : List.of(
                        new RelationForm(this, chosen).shape(draft),
                        draft.items(Slot.of("relations")).isEmpty());
    }

    @Override
    Region build(Draft draft) {
        Optional<RelationType> found = RelationType.of(draft, chosen);
        if (chosen.equals(OTHER_DATA)) {
            return Controls.column(
                    Controls.heading(say("relations.other-heading")),
                    Controls.note(say("relations.other-about")),
                    form.entries("given", DataTable::others, "V[1]", true));
        } else if (found.isEmpty()) {
            boolean none = draft.items(Slot.of("relations")).isEmpty();
            FlowPane types = Controls.chips();
            for (RelationType type : RelationType.values()) {
                types.getChildren()
                        .add(Controls.chip(
                                model.words.plain(type.title()), Feather.PLUS, () -> add(model, type, null)));
            }
            return none
                    ? Controls.column(
                            Controls.heading(say("relations.none")), Controls.note(say("relations.about")), types)
                    : Controls.column(Controls.note(say("relations.unknown")));
        }
        return new RelationForm(this, chosen).build(found.get());
    }
}
