package balancetutor.lesson.fields;

import static balancetutor.lesson.fields.Findings.say;

import balancetutor.lesson.json.JsonNode;
import balancetutor.message.DiagnosticCode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One JSON object, read by its known keys. A misspelt key is reported once and then read as the key that was meant, so
 * that no errors follow from it. A {@code null} counts as left out.
 */
public final class JsonFields {
    private final JsonNode node;
    private final Findings findings;
    private final List<String> keys;
    private final @Nullable JsonNode[] values;
    private boolean understood;

    public JsonFields(JsonNode node, List<String> keys, Findings findings) {
        this.node = node;
        this.findings = findings;
        this.keys = keys;
        this.values = new JsonNode[keys.size()];
        this.understood = node.kind() == JsonNode.Kind.OBJECT;
        List<JsonNode> strangers = new ArrayList<>(0);
        for (JsonNode member : members(node, findings)) {
            int position = keys.indexOf(member.key());
            if (position < 0) {
                strangers.add(member);
            } else if (member.kind() != JsonNode.Kind.NULL) {
                values[position] = member;
            }
        }
        for (JsonNode member : strangers) {
            String meant = findings.unknown(
                    member, member.keyStart(), DiagnosticCode.UNKNOWN_KEY, say("unknown-key"), member.key(), keys);
            if (meant != null && get(meant) == null && member.kind() != JsonNode.Kind.NULL) {
                values[keys.indexOf(meant)] = member;
            } else {
                understood = false;
            }
        }
    }

    /** The members of an object with keys of the author's choice; none if it is absent or no object. */
    public static List<JsonNode> members(@Nullable JsonNode node, Findings findings) {
        return childrenOf(node, JsonNode.Kind.OBJECT, "not-object", findings);
    }

    public static List<JsonNode> items(@Nullable JsonNode node, Findings findings) {
        return childrenOf(node, JsonNode.Kind.ARRAY, "not-list", findings);
    }

    private static List<JsonNode> childrenOf(
            @Nullable JsonNode node, JsonNode.Kind kind, String key, Findings findings) {
        if (node != null && node.kind() != kind) {
            findings.error(node, DiagnosticCode.WRONG_TYPE, say(key), node.path());
        }
        return node != null && node.kind() == kind ? node.children() : List.of();
    }

    /** The node's text; null if it is absent, or no text, which is reported. */
    public static @Nullable String textOf(@Nullable JsonNode node, Findings findings) {
        if (node != null && !node.isText()) {
            findings.error(node, DiagnosticCode.WRONG_TYPE, say("not-text"), node.path());
        }
        return node != null && node.isText() ? node.text() : null;
    }

    /** Which of {@code choices} the node is; null if it is absent, or none of them, which is reported. */
    public static @Nullable String choiceOf(@Nullable JsonNode node, Collection<String> choices, Findings findings) {
        String text = textOf(node, findings);
        if (node == null || text == null) {
            return null;
        }
        return choices.contains(text.strip())
                ? text.strip()
                : findings.unknown(
                        node,
                        node.start(),
                        DiagnosticCode.UNKNOWN_VALUE,
                        say("unknown-choice", "key", node.key()),
                        text,
                        choices);
    }

    /** The same among constants, each known by its {@code code}. */
    public static <T> @Nullable T choiceOf(
            @Nullable JsonNode node, T[] choices, Function<T, String> code, Findings findings) {
        List<String> codes = Arrays.stream(choices).map(code).toList();
        String chosen = choiceOf(node, codes, findings);
        return chosen == null ? null : choices[codes.indexOf(chosen)];
    }

    public JsonNode node() {
        return node;
    }

    /** Whether this is an object whose keys were all recognised. */
    public boolean isUnderstood() {
        return understood;
    }

    /** Whether the author may have written this part, but in a shape or under a key that could not be read. */
    public boolean mayHaveLost(String key, JsonNode.Kind kind) {
        JsonNode value = get(key);
        return value == null ? !understood : value.kind() != kind;
    }

    @Nullable
    public JsonNode get(String key) {
        return values[keys.indexOf(key)];
    }

    @Nullable
    public JsonNode require(String key) {
        JsonNode value = get(key);
        if (value == null && node.kind() == JsonNode.Kind.OBJECT) {
            findings.error(node, DiagnosticCode.MISSING_KEY, say("missing-key", "key", key), key);
        }
        return value;
    }

    /** An optional text; empty if it is left out. */
    public String text(String key) {
        String text = textOf(get(key), findings);
        return text == null ? "" : text;
    }

    public List<JsonNode> items(String key) {
        return items(get(key), findings);
    }

    /** The items of a list that must be there and hold at least one. */
    public List<JsonNode> someItems(String key) {
        JsonNode list = require(key);
        if (list != null
                && list.kind() == JsonNode.Kind.ARRAY
                && list.children().isEmpty()) {
            findings.error(list, DiagnosticCode.EMPTY_LIST, say("empty-list", "key", key), key);
        }
        return items(list, findings);
    }

    public List<JsonNode> members(String key) {
        return members(get(key), findings);
    }
}
