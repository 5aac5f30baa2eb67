package balancetutor.authoring.edits;

import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.JsonPath;
import balancetutor.authoring.document.JsonTree;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Removes a species, stream, unit or other item from a lesson, with the data, relations, results and questions that refer to it.
 */
public final class Removal {
    /** Stands in for the id while its uses are looked for; no author would type it. */
    private static final String MARK = "\u0000";

    private static final Set<String> PROSE = Set.of("text", "label");

    private Removal() {}

    /**
     * Removes an item. A unit's streams stay, as feeds and products of its neighbours. A parameter is replaced by its
     * value.
     */
    public static Draft remove(Draft draft, IdKind kind, String id) {
        return kind == IdKind.PARAMETER ? ParameterEdits.fix(draft, id) : draft.changed(tree -> remove(tree, kind, id));
    }

    public static Draft removeRelation(Draft draft, JsonPath relation) {
        return draft.changed(tree -> removeRelations(tree, List.of(relation)));
    }

    /**
     * How many data, relations and results a draft has. Compared before and after, it shows what a removal took with
     * it.
     */
    public static int factsIn(Draft draft) {
        JsonTree tree = draft.tree();
        return tree.members(JsonPath.of("given")).size()
                + tree.members(TimeEdits.INITIAL).size()
                + tree.items(TimeEdits.DEFINE).size()
                + TimeEdits.curves(tree).size()
                + (int) tree.reactions().stream()
                        .filter(reaction -> tree.get(reaction.then("rate")) != null)
                        .count()
                + tree.items("relations").size()
                + tree.items("find").size()
                + tree.members(JsonPath.of("answers")).size();
    }

    /** Says what else went when an item was removed, if anything did. */
    public static Optional<Phrase> losses(Draft before, Draft after, IdKind kind, String id) {
        List<Phrase> said = new ArrayList<>();
        int facts = factsIn(before) - factsIn(after) - (kind == IdKind.FIND || kind == IdKind.DEFINITION ? 1 : 0);
        if (facts > 0) {
            said.add(Phrase.of("studio.removed").with("id", id).with("count", facts));
        }
        List<String> questions = new ArrayList<>(IdKind.QUESTION.idsIn(before));
        questions.removeAll(IdKind.QUESTION.idsIn(after));
        if (kind != IdKind.QUESTION && !questions.isEmpty()) {
            said.add(Phrase.of("studio.removed.questions")
                    .with("count", questions.size())
                    .withAll("questions", questions, Mention.Text::new));
        }
        if (QuestionEdits.conclusionsIn(after) < QuestionEdits.conclusionsIn(before)) {
            said.add(Phrase.of("studio.removed.conclusion"));
        }
        return said.stream().reduce(Phrase::then);
    }

    static void remove(JsonTree tree, IdKind kind, String id) {
        TimeSwitch.aside(tree)
                .filter(aside -> !kind.isInArithmetic() && !kind.isOfOneKind())
                .ifPresent(aside -> remove(aside, kind, id));
        if (kind == IdKind.UNIT) {
            detach(tree, id);
        } else if (kind == IdKind.STREAM) {
            ExchangerSides.forget(tree, id);
        } else if (kind == IdKind.SPECIES) {
            for (JsonPath stream : tree.items("streams")) {
                tree.remove(stream.then("species")
                        .then(tree.ids(stream.then("species")).indexOf(id)));
                tree.remove(stream.then("phase").then(id));
            }
        }
        if (QuestionEdits.quotes(tree, kind)) {
            QuestionEdits.unquote(tree, id);
        }
        JsonTree marked = new JsonTree(tree.root.deepCopy());
        new Renaming(marked, kind, id, MARK).apply();
        Predicate<JsonPath> uses = item -> tree.members(item).stream()
                .anyMatch(part ->
                        !PROSE.contains(part.last().toString()) && !Objects.equals(tree.get(part), marked.get(part)));
        List<String> finds = tree.items("find").stream()
                .filter(uses)
                .map(find -> tree.id(find.then("id")))
                .toList();
        // A question that only mentions the item in its wording can still be asked.
        List<String> questions = tree.items(QuestionEdits.QUESTIONS).stream()
                .filter(question -> !Objects.equals(tree.get(question.then("find")), marked.get(question.then("find"))))
                .map(question -> tree.id(question.then("id")))
                .toList();
        List<String> definitions = tree.items(TimeEdits.DEFINE).stream()
                .filter(uses)
                .map(definition -> tree.id(definition.then("id")))
                .filter(definition -> kind != IdKind.DEFINITION || !definition.equals(id))
                .toList();
        if (TimeEdits.isOn(tree)) {
            removeLaws(tree, marked, uses);
        } else {
            tree.removeAll(tree.reactions().stream()
                    .map(reaction -> reaction.then("rate"))
                    .filter(rate -> !Objects.equals(tree.get(rate), marked.get(rate)))
                    .toList());
        }
        for (String section : List.of("given", "basis", "answers")) {
            tree.removeAll(tree.members(JsonPath.of(section)).stream()
                    .filter(member -> marked.get(member) == null)
                    .toList());
        }
        removeRelations(tree, tree.items("relations").stream().filter(uses).toList());
        tree.removeAll(kind.slotsIn(tree).stream()
                .filter(slot -> kind.idAt(tree, slot).equals(id))
                .toList());
        tree.members(JsonPath.of("translations"))
                .forEach(language -> tree.remove(language.then(kind.section).then(id)));
        finds.stream()
                .filter(find -> kind != IdKind.FIND || !find.equals(id))
                .forEach(find -> remove(tree, IdKind.FIND, find));
        questions.forEach(question -> remove(tree, IdKind.QUESTION, question));
        definitions.forEach(definition -> remove(tree, IdKind.DEFINITION, definition));
    }

    /**
     * Removes the laws, initial contents and curves that use the item, which are those that differ in {@code marked}.
     */
    private static void removeLaws(JsonTree tree, JsonTree marked, Predicate<JsonPath> uses) {
        Predicate<JsonPath> touched = slot -> !Objects.equals(tree.get(slot), marked.get(slot));
        List<JsonPath> slots = new ArrayList<>(List.of(TimeEdits.CARRIER));
        slots.addAll(tree.members(TimeData.GIVEN));
        slots.addAll(tree.members(TimeEdits.INITIAL));
        tree.reactions().forEach(reaction -> slots.add(reaction.then("rate")));
        tree.removeAll(slots.stream().filter(touched).toList());
        List<JsonPath> curves = TimeEdits.curves(tree).stream()
                .filter(curve -> (tree.members(curve).isEmpty() ? touched : uses).test(curve)
                        || touched.test(curve.first(3).then("over")))
                .toList();
        for (int i = curves.size() - 1; i >= 0; i--) {
            TimeEdits.removeCurve(tree, curves.get(i));
        }
    }

    private static void detach(JsonTree tree, String unit) {
        List<String> loose = new ArrayList<>();
        for (JsonPath stream : tree.items("streams")) {
            List<JsonPath> ends = List.of(stream.then("from"), stream.then("to"));
            List<JsonPath> lost =
                    ends.stream().filter(end -> tree.id(end).equals(unit)).toList();
            tree.removeAll(lost);
            if (!lost.isEmpty() && ends.stream().allMatch(end -> tree.id(end).isEmpty())) {
                loose.add(tree.id(stream.then("id")));
            }
        }
        loose.forEach(stream -> remove(tree, IdKind.STREAM, stream));
        tree.reactions().stream()
                .filter(reaction -> tree.id(reaction.first(2).then("id")).equals(unit))
                .map(reaction -> tree.id(reaction.then("id")))
                .toList()
                .forEach(reaction -> remove(tree, IdKind.REACTION, reaction));
    }

    /**
     * Removes relations. One with no id is translated under a key that depends on its position, so the later ones'
     * translations are moved.
     */
    private static void removeRelations(JsonTree tree, List<JsonPath> doomed) {
        List<String> before = RelationEdits.ids(tree);
        List<String> gone =
                doomed.stream().map(slot -> before.get((int) slot.last())).toList();
        before.removeAll(gone);
        tree.removeAll(doomed);
        List<String> after = RelationEdits.ids(tree);
        for (JsonPath language : tree.members(JsonPath.of("translations"))) {
            gone.forEach(id -> tree.remove(language.then("relations").then(id)));
            tree.rekey(language.then("relations"), id -> before.contains(id) ? after.get(before.indexOf(id)) : id);
        }
    }
}
