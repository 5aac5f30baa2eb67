package balancetutor.ui.studio.pages;

import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.JsonPath;
import balancetutor.authoring.edits.DataTable;
import balancetutor.authoring.edits.RelationType;
import balancetutor.authoring.edits.Removal;
import balancetutor.chemistry.Reaction;
import balancetutor.process.Problem;
import balancetutor.process.ProcessUnit;
import balancetutor.ui.studio.forms.Form;
import balancetutor.ui.studio.forms.FormPage;
import balancetutor.ui.studio.forms.StudioControls;
import balancetutor.ui.studio.model.StudioModel;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The questions of one relation, each with the control that suits it. */
final class RelationForm {
    private final FormPage page;
    private final StudioModel model;
    private final Form form;
    private final JsonPath relation;

    RelationForm(FormPage page, JsonPath relation) {
        this.page = page;
        this.relation = relation;
        model = page.model;
        form = page.form;
    }

    Object shape(Draft draft) {
        Optional<RelationType> type = RelationType.of(draft, relation);
        return List.of(
                relation,
                type,
                draft.flowsheet().species(),
                draft.flowsheet().reactions(),
                analysed(draft),
                ownReactions(draft),
                type.equals(Optional.of(RelationType.EQUILIBRIUM)) ? draft.ids(relation.then("reactions")) : List.of());
    }

    VBox build(RelationType type) {
        FlowPane fields = StudioControls.flow();
        VBox column = StudioControls.column(
                StudioControls.level(
                        StudioControls.growing(StudioControls.about(
                                model.words.plain(type.title()),
                                model.words.plain(type.title().key() + ".about"))),
                        StudioControls.icon(
                                page.say("relations.remove"),
                                Feather.TRASH_2,
                                () -> model.edit(now -> Removal.removeRelation(now, relation)))),
                fields);
        type.questions()
                .forEach(question -> fields.getChildren().addAll(ask(type, question, relation.then(question.key()))));
        if (!model.own) {
            column.getChildren()
                    .add(StudioControls.labelled(form.text(page.say("relations.text"), relation.then("text"), "")));
        }
        return column;
    }

    private List<String> analysed(Draft draft) {
        String stream = draft.text(relation.then("stream")).strip();
        Set<String> species = new LinkedHashSet<>(
                draft.flowsheet().hasStream(stream)
                                && RelationType.of(draft, relation).equals(Optional.of(RelationType.ANALYSIS))
                        ? draft.flowsheet().stream(stream).species()
                        : List.of());
        draft.members(relation.then("shares"))
                .forEach(share -> species.add(share.last().toString()));
        return List.copyOf(species);
    }

    private List<Node> ask(RelationType type, RelationType.Question question, JsonPath slot) {
        String name = model.words.plain(type.label(question.key()));
        Supplier<List<Form.Choice>> streams = () -> model.flowsheet().streams().stream()
                .map(stream -> FormPage.named(stream.id(), stream.name()))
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
                        () -> FormPage.or(new Form.Choice(Problem.GLOBAL, page.say("relations.global")), reactors())));
            case SPECIES ->
                List.of(choice(
                        name,
                        slot,
                        question.optional()
                                ? () -> FormPage.or(new Form.Choice("", page.say("relations.limiting")), species.get())
                                : species));
            case STREAM ->
                List.of(choice(
                        name,
                        slot,
                        question.optional()
                                ? () -> FormPage.or(
                                        new Form.Choice("", page.say("relations.all-inlets")), streams.get())
                                : streams));
            case REACTOR, OUTLET, OWN_REACTIONS, CONSTANTS, STANDARD -> askOfEquilibrium(question.input(), name, slot);
            case PER -> List.of(choice(name, slot, () -> fixed("fed", "consumed")));
            case BY -> List.of(choice(name, slot, () -> fixed("mass", "mole")));
            case TWO_STREAMS ->
                List.of(
                        choice(name, slot.then(0), streams),
                        choice(page.say("relations.second-stream"), slot.then(1), streams));
            case FIGURE -> List.of(StudioControls.labelled(StudioControls.wide(form.figure(name, slot, ""), 8)));
            case SHARE -> List.of(share(name, slot));
            case EXPRESSION ->
                List.of(StudioControls.labelled(StudioControls.wide(
                        form.text(name, slot, flow + (question.key().equals("of") ? "[2]" : "[1,A]")), 13)));
            case EQUATION ->
                List.of(StudioControls.labelled(
                        StudioControls.wide(form.text(name, slot, flow + "[3] = 2*" + flow + "[1] + 10"), 32)));
            case REACTIONS ->
                chips(
                        name,
                        slot,
                        model.flowsheet().reactions().stream()
                                .map(reaction ->
                                        new Form.Choice(reaction.id(), page.say("reaction.equation", reaction.id())))
                                .toList());
            case SPECIES_LIST -> chips(name, slot, species.get());
            case SHARES ->
                analysed(model.draft.get()).stream()
                        .map(id -> share(page.say("relations.share-of", id), slot.then(id)))
                        .toList();
        };
    }

    private List<Node> askOfEquilibrium(RelationType.Input input, String name, JsonPath slot) {
        return switch (input) {
            case REACTOR -> List.of(choice(name, slot, this::reactors));
            case OUTLET ->
                List.of(choice(
                        name,
                        slot,
                        () -> FormPage.or(
                                new Form.Choice("", page.say("relations.only-outlet")),
                                model
                                        .flowsheet()
                                        .outlets(model.draft
                                                .get()
                                                .text(relation.then("over"))
                                                .strip())
                                        .stream()
                                        .map(stream -> FormPage.named(stream.id(), stream.name()))
                                        .toList())));
            case OWN_REACTIONS ->
                ownReactions(model.draft.get()).size() < 2
                        ? List.of()
                        : chips(
                                name,
                                slot,
                                ownReactions(model.draft.get()).stream()
                                        .map(id -> new Form.Choice(id, page.say("reaction.equation", id)))
                                        .toList());

            case STANDARD ->
                ownReactions(model.draft.get()).isEmpty()
                        ? List.of()
                        : List.of(choice(
                                name,
                                slot,
                                () -> List.of(
                                        new Form.Choice("", page.say("relations.usual-standard")),
                                        new Form.Choice("atm", "atm"),
                                        new Form.Choice("kPa", "kPa"),
                                        new Form.Choice("fractions", page.say("relations.fractions")))));
            default -> constants(slot);
        };
    }

    private List<String> ownReactions(Draft draft) {
        String over = draft.text(relation.then("over")).strip();
        return draft.flowsheet().hasUnit(over)
                ? draft.flowsheet().unit(over).reactions().stream()
                        .map(Reaction::id)
                        .toList()
                : List.of();
    }

    /** A field for the K of each reaction at equilibrium; a file may also give the only one without its id. */
    private List<Node> constants(JsonPath slot) {
        Draft draft = model.draft.get();
        List<String> listed = draft.ids(relation.then("reactions"));
        boolean bare = draft.members(slot).isEmpty() && !draft.text(slot).isEmpty();
        Set<String> ids = new LinkedHashSet<>(listed.isEmpty() ? ownReactions(draft) : listed);
        draft.members(slot).forEach(each -> ids.add(each.last().toString()));
        return ids.stream()
                .limit(bare ? 1 : ids.size())
                .<Node>map(id -> StudioControls.labelled(StudioControls.wide(
                        form.text(
                                page.say("relations.constant-of", id),
                                bare ? slot : slot.then(id),
                                page.say("relations.from-data")),
                        16)))
                .toList();
    }

    private List<Form.Choice> fixed(String... ids) {
        return Arrays.stream(ids)
                .map(id -> new Form.Choice(id, page.say("relations." + id)))
                .toList();
    }

    private Node choice(String name, JsonPath slot, Supplier<List<Form.Choice>> choices) {
        return StudioControls.labelled(StudioControls.wide(form.choice(name, slot, choices), 13));
    }

    private Node share(String name, JsonPath slot) {
        return StudioControls.labelled(StudioControls.wide(
                form.at(
                        slot,
                        form.field(
                                name,
                                "%",
                                draft -> draft.text(slot),
                                (draft, typed) -> draft.withFigure(slot, DataTable.asShare(typed.strip())))),
                8));
    }

    private List<Node> chips(String name, JsonPath slot, List<Form.Choice> choices) {
        FlowPane chips = StudioControls.chips();
        choices.forEach(choice -> chips.getChildren()
                .add(form.chip(
                        choice.label(),
                        name + ": " + choice.label(),
                        () -> model.draft.get().ids(slot).contains(choice.id()),
                        listed -> model.edit(draft -> draft.withListed(slot, choice.id(), listed)))));
        return choices.isEmpty() ? List.of() : List.of(StudioControls.under(name, chips));
    }

    private List<Form.Choice> reactors() {
        return model.flowsheet().units().stream()
                .filter(unit -> unit.type() == ProcessUnit.Type.REACTOR)
                .map(unit -> FormPage.named(unit.id(), unit.name()))
                .toList();
    }
}
