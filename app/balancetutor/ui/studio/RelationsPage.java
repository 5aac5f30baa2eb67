package balancetutor.ui.studio;

import balancetutor.authoring.editing.DataTable;
import balancetutor.authoring.editing.Draft;
import balancetutor.authoring.editing.Part;
import balancetutor.authoring.editing.RelationType;
import balancetutor.authoring.editing.Relations;
import balancetutor.authoring.editing.Removal;
import balancetutor.authoring.editing.Slot;
import balancetutor.authoring.editing.Statement;
import balancetutor.chemistry.Reaction;
import balancetutor.process.Flowsheet;
import balancetutor.process.Phrase;
import balancetutor.process.Problem;
import balancetutor.process.Unit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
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

    private final ListView<Entry> list = new ListView<>();
    private final HBox content;
    private Slot chosen = Slot.of("relations", 0);
    private boolean listing;

    private record Entry(Slot slot, String summary) {
        @Override
        public String toString() {
            return summary;
        }
    }

    RelationsPage(StudioModel model) {
        super(model);
        list.setAccessibleText(say("part.relations"));
        list.getSelectionModel().selectedItemProperty().addListener((property, before, now) -> {
            if (!listing && now != null) {
                chosen = now.slot();
                super.update();
            }
        });
        MenuButton add = Controls.menu(
                say("relations.add"),
                Feather.PLUS,
                () -> Arrays.stream(RelationType.values())
                        .map(type -> Controls.item(model.words.plain(type.title()), () -> add(model, type, null)))
                        .toList());
        add.setMaxWidth(Double.MAX_VALUE);
        VBox.setVgrow(list, Priority.ALWAYS);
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
        List<Entry> entries = new ArrayList<>();
        for (Slot slot : relations) {
            String value = draft.text(slot.then("value")) + draft.text(slot.then("equation"));
            entries.add(new Entry(
                    slot, model.words.plain(statement.nameOf(slot)) + (value.isEmpty() ? "" : ":  " + value)));
        }
        entries.add(new Entry(
                OTHER_DATA,
                model.words.plain(Phrase.of("studio.relations.other")
                        .with("count", DataTable.others(draft).size()))));
        if (!chosen.equals(OTHER_DATA) && !relations.contains(chosen) && !relations.isEmpty()) {
            chosen = relations.get(relations.size() - 1);
        }
        listing = true;
        if (!entries.equals(list.getItems())) {
            list.getItems().setAll(entries);
        }
        list.getSelectionModel().clearSelection();
        entries.stream().filter(entry -> entry.slot().equals(chosen)).forEach(list.getSelectionModel()::select);
        listing = false;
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
        Flowsheet flowsheet = draft.flowsheet();
        return chosen.equals(OTHER_DATA)
                ? DataTable.others(draft)
                : List.of(
                        chosen,
                        RelationType.of(draft, chosen),
                        flowsheet.species(),
                        flowsheet.reactions(),
                        analysed(draft),
                        ownReactions(draft),
                        draft.ids(chosen.then("reactions")).stream()
                                .filter(any ->
                                        RelationType.of(draft, chosen).equals(Optional.of(RelationType.EQUILIBRIUM)))
                                .toList(),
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
            FlowPane types = Controls.styled(new FlowPane(), "chips");
            for (RelationType type : RelationType.values()) {
                types.getChildren()
                        .add(Controls.styled(
                                Controls.button(
                                        model.words.plain(type.title()), Feather.PLUS, () -> add(model, type, null)),
                                "chip"));
            }
            return none
                    ? Controls.column(
                            Controls.heading(say("relations.none")), Controls.note(say("relations.about")), types)
                    : Controls.column(Controls.note(say("relations.unknown")));
        }
        RelationType type = found.get();
        Slot slot = chosen;
        FlowPane fields = Controls.flow();
        VBox column = Controls.column(
                Controls.styled(
                        Controls.row(
                                Controls.growing(new VBox(
                                        Controls.heading(model.words.plain(type.title())),
                                        Controls.note(
                                                model.words.plain(type.title().key() + ".about")))),
                                Controls.icon(
                                        say("relations.remove"),
                                        Feather.TRASH_2,
                                        () -> model.edit(now -> Removal.removeRelation(now, slot)))),
                        "level"),
                fields);
        type.questions()
                .forEach(question -> fields.getChildren().addAll(ask(type, question, slot.then(question.key()))));
        if (!model.own) {
            column.getChildren().add(Controls.labelled(form.text(say("relations.text"), slot.then("text"), "")));
        }
        return column;
    }

    private List<String> analysed(Draft draft) {
        String stream = draft.text(chosen.then("stream")).strip();
        Set<String> species = new LinkedHashSet<>(
                draft.flowsheet().hasStream(stream)
                                && RelationType.of(draft, chosen).equals(Optional.of(RelationType.ANALYSIS))
                        ? draft.flowsheet().stream(stream).species()
                        : List.of());
        draft.members(chosen.then("shares"))
                .forEach(share -> species.add(share.last().toString()));
        return List.copyOf(species);
    }

    private List<Node> ask(RelationType type, RelationType.Question question, Slot slot) {
        String name = model.words.plain(type.label(question.key()));
        Supplier<List<Form.Choice>> streams = () -> model.flowsheet().streams().stream()
                .map(stream -> named(stream.id(), stream.name()))
                .toList();
        Supplier<List<Form.Choice>> species = () -> model.flowsheet().species().stream()
                .map(each -> new Form.Choice(each.id(), each.name()))
                .toList();
        String flow = model.draft.get().outline().flow().letter();
        return switch (question.input()) {
            case VOLUME ->
                List.of(choice(
                        name,
                        slot,
                        () -> or(
                                new Form.Choice(Problem.GLOBAL, say("relations.global")),
                                model.flowsheet().units().stream()
                                        .filter(unit -> unit.type() == Unit.Type.REACTOR)
                                        .map(unit -> named(unit.id(), unit.name()))
                                        .toList())));
            case SPECIES ->
                List.of(choice(
                        name,
                        slot,
                        question.optional()
                                ? () -> or(new Form.Choice("", say("relations.limiting")), species.get())
                                : species));
            case STREAM ->
                List.of(choice(
                        name,
                        slot,
                        question.optional()
                                ? () -> or(new Form.Choice("", say("relations.all-inlets")), streams.get())
                                : streams));
            case REACTOR, OUTLET, OWN_REACTIONS, CONSTANTS, STANDARD -> askOfEquilibrium(question.input(), name, slot);
            case PER -> List.of(choice(name, slot, () -> fixed("fed", "consumed")));
            case BY -> List.of(choice(name, slot, () -> fixed("mass", "mole")));
            case TWO_STREAMS ->
                List.of(
                        choice(name, slot.then(0), streams),
                        choice(say("relations.second-stream"), slot.then(1), streams));
            case FIGURE -> List.of(Controls.labelled(Controls.wide(form.figure(name, slot, ""), 8)));
            case SHARE -> List.of(share(name, slot));
            case EXPRESSION ->
                List.of(Controls.labelled(Controls.wide(
                        form.text(name, slot, flow + (question.key().equals("of") ? "[2]" : "[1,A]")), 13)));
            case EQUATION ->
                List.of(Controls.labelled(
                        Controls.wide(form.text(name, slot, flow + "[3] = 2*" + flow + "[1] + 10"), 32)));
            case REACTIONS ->
                chips(
                        name,
                        slot,
                        model.flowsheet().reactions().stream()
                                .map(reaction ->
                                        new Form.Choice(reaction.id(), say("reaction.equation", reaction.id())))
                                .toList());
            case SPECIES_LIST -> chips(name, slot, species.get());
            case SHARES ->
                analysed(model.draft.get()).stream()
                        .map(id -> share(say("relations.share-of", id), slot.then(id)))
                        .toList();
        };
    }

    private List<Node> askOfEquilibrium(RelationType.Input input, String name, Slot slot) {
        return switch (input) {
            case REACTOR ->
                List.of(choice(
                        name,
                        slot,
                        () -> model.flowsheet().units().stream()
                                .filter(unit -> unit.type() == Unit.Type.REACTOR)
                                .map(unit -> named(unit.id(), unit.name()))
                                .toList()));
            case OUTLET ->
                List.of(choice(
                        name,
                        slot,
                        () -> or(
                                new Form.Choice("", say("relations.only-outlet")),
                                model
                                        .flowsheet()
                                        .outlets(model.draft
                                                .get()
                                                .text(chosen.then("over"))
                                                .strip())
                                        .stream()
                                        .map(stream -> named(stream.id(), stream.name()))
                                        .toList())));
            case OWN_REACTIONS ->
                ownReactions(model.draft.get()).size() < 2
                        ? List.of()
                        : chips(
                                name,
                                slot,
                                ownReactions(model.draft.get()).stream()
                                        .map(id -> new Form.Choice(id, say("reaction.equation", id)))
                                        .toList());

            case STANDARD ->
                ownReactions(model.draft.get()).isEmpty()
                        ? List.of()
                        : List.of(choice(
                                name,
                                slot,
                                () -> List.of(
                                        new Form.Choice("", say("relations.usual-standard")),
                                        new Form.Choice("atm", "atm"),
                                        new Form.Choice("kPa", "kPa"),
                                        new Form.Choice("fractions", say("relations.fractions")))));
            default -> constants(slot);
        };
    }

    private List<String> ownReactions(Draft draft) {
        String over = draft.text(chosen.then("over")).strip();
        return draft.flowsheet().hasUnit(over)
                ? draft.flowsheet().unit(over).reactions().stream()
                        .map(Reaction::id)
                        .toList()
                : List.of();
    }

    /** A field for the K of each reaction at equilibrium; a file may also give the only one without its id. */
    private List<Node> constants(Slot slot) {
        Draft draft = model.draft.get();
        List<String> listed = draft.ids(chosen.then("reactions"));
        boolean bare = draft.members(slot).isEmpty() && !draft.text(slot).isEmpty();
        Set<String> ids = new LinkedHashSet<>(listed.isEmpty() ? ownReactions(draft) : listed);
        draft.members(slot).forEach(each -> ids.add(each.last().toString()));
        return ids.stream()
                .limit(bare ? 1 : ids.size())
                .<Node>map(id -> Controls.labelled(Controls.wide(
                        form.text(
                                say("relations.constant-of", id),
                                bare ? slot : slot.then(id),
                                say("relations.from-data")),
                        16)))
                .toList();
    }

    private List<Form.Choice> fixed(String... ids) {
        return Arrays.stream(ids)
                .map(id -> new Form.Choice(id, say("relations." + id)))
                .toList();
    }

    private Node choice(String name, Slot slot, Supplier<List<Form.Choice>> choices) {
        return Controls.labelled(Controls.wide(form.choice(name, slot, choices), 13));
    }

    private Node share(String name, Slot slot) {
        return Controls.labelled(Controls.wide(
                form.at(
                        slot,
                        form.field(
                                name,
                                "%",
                                draft -> draft.text(slot),
                                (draft, typed) -> draft.withFigure(slot, DataTable.asShare(typed.strip())))),
                8));
    }

    private List<Node> chips(String name, Slot slot, List<Form.Choice> choices) {
        FlowPane chips = Controls.styled(new FlowPane(), "chips");
        choices.forEach(choice -> chips.getChildren()
                .add(form.chip(
                        choice.label(),
                        name + ": " + choice.label(),
                        () -> model.draft.get().ids(slot).contains(choice.id()),
                        listed -> model.edit(draft -> draft.withListed(slot, choice.id(), listed)))));
        return choices.isEmpty()
                ? List.of()
                : List.of(Controls.styled(new VBox(Controls.styled(new Label(name), "eyebrow"), chips), "labelled"));
    }
}
