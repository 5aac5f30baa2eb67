package balancetutor.ui.studio.pages;

import balancetutor.authoring.advice.LessonPart;
import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.DraftRelation;
import balancetutor.authoring.document.JsonPath;
import balancetutor.authoring.edits.DataTable;
import balancetutor.authoring.edits.RelationOffer;
import balancetutor.authoring.statement.StatementWriter;
import balancetutor.message.Phrase;
import balancetutor.process.Problem;
import balancetutor.process.entry.Field;
import balancetutor.process.entry.FieldKind;
import balancetutor.process.entry.RelationType;
import balancetutor.ui.kit.Tooltips;
import balancetutor.ui.studio.forms.FormPage;
import balancetutor.ui.studio.forms.ItemList;
import balancetutor.ui.studio.forms.StudioControls;
import balancetutor.ui.studio.model.StudioModel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The list of relations, and beside it the form of the one that is chosen. */
final class RelationsPage extends FormPage {
    /** The last entry of the list: given values that the tables have no cell for. */
    private static final JsonPath OTHER_DATA = JsonPath.of("given");

    /** No entry of the list: the relations that can be added. */
    private static final JsonPath OFFERS = JsonPath.of("relations");

    private final ItemList list;
    private final HBox content;
    private JsonPath chosen = JsonPath.of("relations", 0);

    /** The relation that was last offered in words that ask for a percentage. */
    private JsonPath inPerCent = OFFERS;

    RelationsPage(StudioModel model) {
        super(model);
        list = new ItemList(say("part.relations"), slot -> {
            chosen = slot;
            super.update();
        });
        Button add = StudioControls.button(say("relations.add"), Feather.PLUS, () -> {
            chosen = OFFERS;
            update();
            seek(OFFERS);
        });
        add.setId("add-relation");
        add.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(super.content(), Priority.ALWAYS);
        content = new HBox(StudioControls.styled(new VBox(add, list), "index"), super.content());
    }

    /** Adds a relation, and turns to its value, or else to the first thing that it asks. */
    static void add(StudioModel model, RelationType type, UnaryOperator<Draft> adding) {
        JsonPath slot = JsonPath.of(
                "relations", model.draft.get().items(JsonPath.of("relations")).size());
        model.edit(adding);
        model.part.set(LessonPart.RELATIONS);
        model.seek(slot.then(type.fields().stream()
                .map(Field::key)
                .filter(key -> model.draft.get().text(slot.then(key)).isEmpty())
                .min(Comparator.comparing(key -> !key.equals(Field.VALUE)))
                .orElse("")));
    }

    @Override
    public Node content() {
        return content;
    }

    @Override
    public void update() {
        Draft draft = model.draft.get();
        StatementWriter statement = model.statement();
        List<JsonPath> relations = draft.items(JsonPath.of("relations"));
        List<ItemList.Entry> entries = new ArrayList<>();
        for (JsonPath slot : relations) {
            Optional<DraftRelation> relation = DraftRelation.at(draft, slot);
            String value = draft.text(slot.then(Field.VALUE))
                    + relation.map(each -> each.textOf(FieldKind.EQUATION)).orElse("");
            String name = model.words.plain(statement.nameOf(slot));
            String over = relation.map(each -> each.textOf(FieldKind.VOLUME, FieldKind.REACTOR))
                    .orElse("");
            String volume = over.equals(Problem.GLOBAL) ? say("relations.overall") : over;
            String where = over.isEmpty() ? "" : " (" + volume + ")";
            entries.add(new ItemList.Entry(slot, name + where + (value.isEmpty() ? "" : ":  " + value)));
        }
        entries.add(new ItemList.Entry(
                OTHER_DATA,
                model.words.plain(Phrase.of("studio.relations.other")
                        .with("count", DataTable.others(draft).size()))));
        if (!chosen.equals(OTHER_DATA) && !chosen.equals(OFFERS) && !relations.contains(chosen)) {
            chosen = relations.isEmpty() ? OFFERS : relations.get(relations.size() - 1);
        }
        list.show(entries, chosen);
        super.update();
    }

    @Override
    public void seek(JsonPath slot) {
        if (slot.section().equals("given")) {
            chosen = OTHER_DATA;
        } else if (slot.section().equals("relations")) {
            chosen = slot.first(2);
        }
        super.seek(slot);
    }

    @Override
    protected Object shape(Draft draft) {
        if (chosen.equals(OFFERS)) {
            return RelationOffer.suiting(draft);
        }
        return chosen.equals(OTHER_DATA)
                ? DataTable.others(draft)
                : DraftRelation.at(draft, chosen).map(relation -> new RelationForm(this, relation).shape(draft));
    }

    @Override
    protected Region build(Draft draft) {
        Optional<DraftRelation> found = DraftRelation.at(draft, chosen);
        if (chosen.equals(OTHER_DATA)) {
            return StudioControls.column(
                    StudioControls.heading(say("relations.other-heading")),
                    StudioControls.note(say("relations.other-about")),
                    form.entries("given", DataTable::others, "V[1]", true));
        } else if (chosen.equals(OFFERS)) {
            return offers(draft);
        } else if (found.isEmpty()) {
            return StudioControls.column(StudioControls.note(say("relations.unknown")));
        }
        return new RelationForm(this, found.get()).build(chosen.equals(inPerCent));
    }

    private Region offers(Draft draft) {
        FlowPane offers = StudioControls.chips();
        for (RelationOffer offer : RelationOffer.suiting(draft)) {
            Button chip = StudioControls.chip(model.words.plain(offer.words()), Feather.PLUS, () -> {
                inPerCent = offer.inPerCent()
                        ? OFFERS.then(model.draft.get().items(OFFERS).size())
                        : OFFERS;
                add(model, offer.type(), offer::addTo);
            });
            Tooltips.give(
                    chip,
                    model.words.plain(offer.type().title()) + ". "
                            + model.words.plain(offer.type().about()));
            offers.getChildren()
                    .add(StudioControls.styled(offers.getChildren().isEmpty() ? form.at(OFFERS, chip) : chip, "offer"));
        }
        return StudioControls.column(StudioControls.heading(say("relations.none")), offers);
    }
}
