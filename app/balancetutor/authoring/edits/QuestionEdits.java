package balancetutor.authoring.edits;

import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.JsonPath;
import balancetutor.authoring.document.JsonTree;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Edits to a lesson's questions and its conclusion. A translation gives a question's choices by position, so whatever is done
 * to the list of choices is done to each translation's too.
 */
public final class QuestionEdits {
    public static final JsonPath QUESTIONS = JsonPath.of("questions");
    public static final JsonPath CONCLUSION = JsonPath.of("conclusion");
    private static final JsonPath TRANSLATIONS = JsonPath.of("translations");

    /** How a question is answered. The file tells that by which key it has, so the key stays even while it is blank. */
    public enum AnswerKind {
        NUMBER("find"),
        CHOICE("choices"),
        WORDS("modelAnswer");

        public final String key;

        AnswerKind(String key) {
            this.key = key;
        }
    }

    private QuestionEdits() {}

    /** Empty if the question has none of the keys, or several. */
    public static Optional<AnswerKind> kindOf(Draft draft, JsonPath question) {
        List<AnswerKind> kinds = Arrays.stream(AnswerKind.values())
                .filter(kind -> has(draft.tree(), question.then(kind.key)))
                .toList();
        return kinds.size() == 1 ? Optional.of(kinds.get(0)) : Optional.empty();
    }

    /**
     * Adds a blank question at the end. A conclusion can quote results only while there are no questions, so the results that it
     * quotes become questions first.
     */
    public static Draft add(Draft draft, AnswerKind kind) {
        List<String> quoted = quotable(draft).stream()
                .filter(id -> draft.items(QUESTIONS).isEmpty() && isQuoted(draft.tree(), id))
                .toList();
        Draft ready = askFor(draft, quoted);
        JsonObject question = JsonTree.object("id", freeLetter(ready));
        question.addProperty("text", "");
        return ready.changed(tree -> {
            tree.append(QUESTIONS, question);
            List<JsonPath> all = tree.items(QUESTIONS);
            makeBlank(tree, all.get(all.size() - 1), kind);
        });
    }

    /** Settles a question that has none of the kinds' keys, or several, on one of them. */
    public static Draft withKind(Draft draft, JsonPath question, AnswerKind kind) {
        return draft.changed(tree -> {
            for (AnswerKind other : AnswerKind.values()) {
                if (other != kind) {
                    tree.remove(question.then(other.key));
                    translationsOf(tree, question).forEach(translation -> tree.remove(translation.then(other.key)));
                }
            }
            if (!has(tree, question.then(kind.key))) {
                makeBlank(tree, question, kind);
            }
        });
    }

    /** Adds a question for each of these results, worded as its label is in each language. */
    public static Draft askFor(Draft draft, List<String> results) {
        Draft asking = draft;
        for (JsonPath find : draft.items(JsonPath.of("find"))) {
            String result = draft.tree().id(find.then("id"));
            if (results.contains(result)) {
                String id = IdKind.QUESTION.freeId(result, asking);
                String label = draft.text(find.then("label"));
                asking = asking.changed(tree -> {
                    tree.append(
                            QUESTIONS,
                            JsonTree.object("id", id, "text", label.isBlank() ? result : label, "find", result));
                    for (JsonPath language : tree.members(TRANSLATIONS)) {
                        String translated = tree.text(language.then("find").then(result));
                        if (!translated.isBlank()) {
                            tree.put(language.then("questions").then(id), translated);
                        }
                    }
                });
            }
        }
        return asking;
    }

    /** Sets a text that a question must have. A blank one keeps its key, and so its place in the file. */
    public static Draft withRequired(Draft draft, JsonPath slot, String typed) {
        return draft.changed(tree -> tree.put(slot, typed));
    }

    /** Sets what a question finds. A symbol may be typed as a textbook prints it. */
    public static Draft withFind(Draft draft, JsonPath question, String typed) {
        String name = typed.strip();
        boolean asTyped = name.isEmpty() || TimeEdits.isOn(draft);
        return withRequired(draft, question.then("find"), asTyped ? name : LawNotation.spelt(draft, "", name));
    }

    public static Draft addChoice(Draft draft, JsonPath question) {
        return draft.changed(tree -> {
            // An empty translation leaves the choice in its first language.
            translatedChoices(tree, question).forEach(list -> tree.append(list, new JsonObject()));
            tree.append(question.then("choices"), blankChoice());
        });
    }

    public static Draft removeChoice(Draft draft, JsonPath choice) {
        return draft.changed(tree -> {
            translatedChoices(tree, choice.first(2)).forEach(list -> tree.remove(list.then(choice.last())));
            tree.remove(choice);
        });
    }

    /** Swaps a question, or a choice, with the one {@code by} places on. Past either end of its list, nothing changes. */
    public static Draft move(Draft draft, JsonPath item, int by) {
        int from = (int) item.last();
        return draft.changed(tree -> {
            List<JsonPath> lists = new ArrayList<>(List.of(item.parent()));
            if (!item.parent().equals(QUESTIONS)) {
                lists.addAll(translatedChoices(tree, item.first(2)));
            }
            for (JsonPath list : lists) {
                if (tree.get(list) instanceof JsonArray items
                        && Math.min(from, from + by) >= 0
                        && Math.max(from, from + by) < items.size()) {
                    Collections.swap(items.asList(), from, from + by);
                }
            }
        });
    }

    /** The ids that the conclusion may put in braces: those of the numeric questions, or with no questions of the results. */
    public static List<String> quotable(Draft draft) {
        List<String> ids = draft.items(QUESTIONS).isEmpty()
                ? IdKind.FIND.idsIn(draft)
                : draft.items(QUESTIONS).stream()
                        .filter(question -> has(draft.tree(), question.then("find")))
                        .map(question -> draft.tree().id(question.then("id")))
                        .toList();
        return ids.stream().filter(id -> !isParameter(draft.tree(), id)).toList();
    }

    /** The languages that have their own wording of a question, or of the conclusion. */
    public static List<String> languagesOf(Draft draft, JsonPath slot) {
        JsonTree tree = draft.tree();
        List<JsonPath> translated = slot.equals(CONCLUSION) ? conclusions(tree) : translationsOf(tree, slot);
        return translated.stream()
                .filter(path -> !path.equals(CONCLUSION) && has(tree, path))
                .map(path -> path.steps().get(1).toString())
                .toList();
    }

    /** In how many languages there is a conclusion. */
    static long conclusionsIn(Draft draft) {
        return conclusions(draft.tree()).stream()
                .filter(slot -> has(draft.tree(), slot))
                .count();
    }

    /** Whether the conclusion's braces hold ids of this kind. */
    static boolean quotes(JsonTree tree, IdKind kind) {
        return kind == (tree.items(QUESTIONS).isEmpty() ? IdKind.FIND : IdKind.QUESTION);
    }

    /** Rewrites the place of a question's number, in the conclusion in every language. */
    static void requote(JsonTree tree, String id, String instead) {
        if (!isParameter(tree, id)) {
            conclusions(tree).forEach(slot -> tree.retext(slot, text -> text.replace("{" + id + "}", instead)));
        }
    }

    /** Removes the conclusion in each language in which it quotes this number, since it would be left with a hole. */
    static void unquote(JsonTree tree, String id) {
        if (!isParameter(tree, id)) {
            tree.removeAll(conclusions(tree).stream()
                    .filter(slot -> tree.text(slot).contains("{" + id + "}"))
                    .toList());
        }
    }

    /** A result has lost a unit that could not be converted, so the texts that ask for it or quote it now name that unit. */
    static void nameUnit(JsonTree tree, String result, String unit) {
        if (quotes(tree, IdKind.FIND)) {
            requote(tree, result, "{" + result + "} " + unit);
        }
        String suffix = " (" + unit + ")";
        for (JsonPath question : tree.items(QUESTIONS)) {
            if (tree.id(question.then("find")).equals(result)) {
                String id = tree.id(question.then("id"));
                requote(tree, id, "{" + id + "} " + unit);
                List<JsonPath> texts = new ArrayList<>(List.of(question.then("text")));
                translationsOf(tree, question)
                        .forEach(each -> texts.add(tree.get(each) instanceof JsonObject ? each.then("text") : each));
                texts.forEach(slot -> tree.retext(slot, text -> text.contains(unit) ? text : text + suffix));
            }
        }
    }

    private static boolean isQuoted(JsonTree tree, String id) {
        return conclusions(tree).stream().anyMatch(slot -> tree.text(slot).contains("{" + id + "}"));
    }

    /** In braces, a parameter comes before a question or a result of the same name. */
    private static boolean isParameter(JsonTree tree, String id) {
        return tree.get(JsonPath.of("parameters", id)) != null;
    }

    private static List<JsonPath> conclusions(JsonTree tree) {
        List<JsonPath> slots = new ArrayList<>(List.of(CONCLUSION));
        tree.members(TRANSLATIONS).forEach(language -> slots.add(language.then("conclusion")));
        return slots;
    }

    private static List<JsonPath> translationsOf(JsonTree tree, JsonPath question) {
        String id = tree.id(question.then("id"));
        return tree.members(TRANSLATIONS).stream()
                .map(language -> language.then("questions").then(id))
                .toList();
    }

    private static List<JsonPath> translatedChoices(JsonTree tree, JsonPath question) {
        return translationsOf(tree, question).stream()
                .map(translation -> translation.then("choices"))
                .filter(list -> !tree.items(list).isEmpty())
                .toList();
    }

    /** The reader takes {@code null} for a key that is left out. */
    private static boolean has(JsonTree tree, JsonPath slot) {
        JsonElement value = tree.get(slot);
        return value != null && !value.isJsonNull();
    }

    private static void makeBlank(JsonTree tree, JsonPath question, AnswerKind kind) {
        if (kind == AnswerKind.CHOICE) {
            tree.append(question.then(kind.key), blankChoice());
            tree.append(question.then(kind.key), blankChoice());
        } else {
            tree.put(question.then(kind.key), "");
        }
    }

    private static JsonObject blankChoice() {
        JsonObject choice = new JsonObject();
        choice.addProperty("text", "");
        return choice;
    }

    /** Questions are lettered, as in a textbook. */
    private static String freeLetter(Draft draft) {
        return IntStream.rangeClosed('a', 'z')
                .mapToObj(Character::toString)
                .filter(id -> IdKind.QUESTION.objectionTo(id, draft).isEmpty())
                .findFirst()
                .orElseGet(() -> IdKind.QUESTION.freeId("q", draft));
    }
}
