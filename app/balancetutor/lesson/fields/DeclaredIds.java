package balancetutor.lesson.fields;

import static balancetutor.lesson.fields.Findings.say;
import static java.util.Objects.requireNonNull;

import balancetutor.lesson.json.JsonNode;
import balancetutor.message.DiagnosticCode;
import balancetutor.process.Problem;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The ids that a lesson declares for one kind of thing, such as its streams, and the check that a reference names one
 * of them.
 */
public final class DeclaredIds {
    private final String kind;
    private final Findings findings;
    private final Map<String, JsonNode> declared = new LinkedHashMap<>();
    private final Set<String> doubtful = new HashSet<>();
    private boolean complete = true;

    /** The {@code kind} ends the keys of this kind's messages. */
    public DeclaredIds(String kind, Findings findings) {
        this.kind = kind;
        this.findings = findings;
    }

    /** Whether the text is letters, digits, underscores and the {@code extra} characters. */
    public static boolean isId(String text, String extra) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (!Character.isLetterOrDigit(c) && c != '_' && extra.indexOf(c) < 0) {
                return false;
            }
        }
        return !text.isEmpty();
    }

    /** The new id; null if there is none or it is taken. One that is ill-formed is reported, but can be referred to. */
    @Nullable
    public String declare(@Nullable JsonNode node, String extraCharacters) {
        String text = JsonFields.textOf(node, findings);
        if (node == null || text == null) {
            complete = false;
            return null;
        }
        String id = text.strip();
        JsonNode first = declared.putIfAbsent(id, node);
        if (first != null) {
            findings.error(
                    node,
                    DiagnosticCode.DUPLICATE_ID,
                    say("duplicate-id", "id", id).with("line", findings.lineOf(first)),
                    id);
            complete = false;
            doubtful.add(id);
            return null;
        } else if (id.equals(Problem.GLOBAL) || id.equals(Problem.PROCESS)) {
            findings.error(node, DiagnosticCode.INVALID_ID, say("reserved-id", "id", id), id);
            doubtful.add(id);
        } else if (!isId(id, extraCharacters)) {
            findings.error(node, DiagnosticCode.INVALID_ID, say("invalid-id", "id", id), id);
            doubtful.add(id);
        }
        return id;
    }

    /** Adds a name that needs no checking. */
    public void add(String name, JsonNode node) {
        declared.put(name, node);
    }

    public boolean has(String id) {
        return declared.containsKey(id);
    }

    public Set<String> all() {
        return declared.keySet();
    }

    public JsonNode nodeOf(String id) {
        return requireNonNull(declared.get(id), id);
    }

    /** Notes that the item has an error of its own, so that no follow-on errors are reported about it. */
    public void doubt(String id) {
        doubtful.add(id);
    }

    /** Notes that some items could not be read, so that a reference to an unknown id is not reported. */
    public void doubtAll() {
        complete = false;
    }

    public boolean isSound(String id) {
        return !doubtful.contains(id);
    }

    public boolean areAllSound() {
        return complete && doubtful.isEmpty();
    }

    /** The id that the node names; null if it is absent or names nothing. */
    @Nullable
    public String resolve(@Nullable JsonNode node) {
        String text = JsonFields.textOf(node, findings);
        return node != null && text != null && check(text.strip(), node, node.start()) ? text.strip() : null;
    }

    public boolean check(String id, JsonNode at, int offset) {
        if (has(id)) {
            return true;
        } else if (complete) {
            findings.unknown(at, offset, DiagnosticCode.UNKNOWN_REFERENCE, say("unknown-" + kind), id, all());
        }
        return false;
    }
}
