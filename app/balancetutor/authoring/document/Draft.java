package balancetutor.authoring.document;

import balancetutor.lesson.json.JsonDocument;
import balancetutor.lesson.json.JsonNode;
import balancetutor.lesson.json.JsonSyntaxException;
import balancetutor.process.Flowsheet;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An immutable snapshot of a lesson's text while it is being edited; every edit returns a new draft. The text may be
 * invalid. While it is not one JSON object with distinct keys, it reads as empty and only the text itself can be
 * changed.
 */
public final class Draft {
    private final String text;
    private final @Nullable JsonNode root;
    private final JsonTree tree;

    /** Built lazily, since an edit in several steps passes through drafts that nobody looks at. */
    private @Nullable DraftFlowsheet outline;

    public Draft(String text) {
        this.text = text;
        root = parse(text);
        tree = root == null ? new JsonTree(new JsonObject()) : new LayoutPreservingWriter(text, root).tree();
    }

    /** A lesson with nothing in it yet. */
    public static Draft blank(String id) {
        return new Draft("""
                {
                  "format": 2,
                  "id": "",
                  "title": "",
                  "flowUnit": "kg/h",
                  "species": [],
                  "units": [],
                  "streams": []
                }
                """).withText(JsonPath.of("id"), id);
    }

    private static @Nullable JsonNode parse(String text) {
        try {
            JsonDocument document = JsonDocument.parse(text);
            return document.root().kind() == JsonNode.Kind.OBJECT
                            && document.repeats().isEmpty()
                    ? document.root()
                    : null;
        } catch (JsonSyntaxException e) {
            return null;
        }
    }

    public String text() {
        return text;
    }

    public boolean isEditable() {
        return root != null;
    }

    public synchronized DraftFlowsheet outline() {
        if (outline == null) {
            outline = new DraftFlowsheet(tree);
        }
        return outline;
    }

    public Flowsheet flowsheet() {
        return outline().flowsheet();
    }

    /** The text at a path. Empty if there is nothing there, or a list or an object. */
    public String text(JsonPath slot) {
        return tree.text(slot);
    }

    public List<String> ids(JsonPath list) {
        return tree.ids(list);
    }

    public List<JsonPath> items(JsonPath list) {
        return tree.items(list);
    }

    public List<JsonPath> members(JsonPath object) {
        return tree.members(object);
    }

    /** Sets a text. Blank text removes the key, except for {@code title} and {@code id}, which a lesson must have. */
    public Draft withText(JsonPath slot, String typed) {
        boolean required = slot.equals(JsonPath.of("title")) || slot.equals(JsonPath.of("id"));
        return typed.isBlank() && !required ? without(slot) : changed(edited -> edited.put(slot, typed));
    }

    /** Sets a number or an arithmetic expression. Blank text removes the key. */
    public Draft withFigure(JsonPath slot, String typed) {
        return typed.isBlank() ? without(slot) : withEntry(slot, typed);
    }

    /** As {@link #withFigure}, but a blank one keeps its key, to be filled in. */
    public Draft withEntry(JsonPath slot, String typed) {
        return changed(edited -> edited.put(slot, JsonTree.figure(typed)));
    }

    /** Sets a key to true, or removes it. */
    public Draft withSwitch(JsonPath slot, boolean on) {
        return on ? changed(edited -> edited.put(slot, new JsonPrimitive(true))) : without(slot);
    }

    /** Puts an id into a list, or takes it out. */
    public Draft withListed(JsonPath list, String id, boolean listed) {
        int at = tree.ids(list).indexOf(id);
        if (listed == (at >= 0)) {
            return this;
        }
        if (listed) {
            return changed(edited -> edited.append(list, new JsonPrimitive(id)));
        }
        return without(list.then(at));
    }

    /** Gives a member another key, unless that is taken. */
    public Draft withKey(JsonPath member, String key) {
        if (tree.get(member.parent().then(key)) != null) {
            return this;
        }
        return changed(edited -> edited.rekey(member.parent(), old -> old.equals(member.last()) ? key : old));
    }

    public Draft without(JsonPath slot) {
        return changed(edited -> edited.remove(slot));
    }

    /** Where the value at a path starts in the text; if it is missing, where its nearest ancestor does. */
    public int offsetOf(JsonPath slot) {
        JsonNode at = root;
        int offset = 0;
        for (Object step : slot.steps()) {
            if (at != null) {
                if (step instanceof Integer i) {
                    at = i >= 0 && i < at.children().size() ? at.children().get(i) : null;
                } else {
                    at = at.member(step.toString());
                }
                offset = at == null ? offset : at.keyStart();
            }
        }
        return offset;
    }

    /** The path of the innermost value that contains an offset in the text. */
    public JsonPath slotAt(int offset) {
        JsonPath slot = JsonPath.of();
        JsonNode at = root;
        while (at != null) {
            JsonNode outer = at;
            at = null;
            for (int i = 0; at == null && i < outer.children().size(); i++) {
                JsonNode child = outer.children().get(i);
                if (child.keyStart() <= offset && offset < child.end()) {
                    slot = slot.then(outer.kind() == JsonNode.Kind.ARRAY ? i : child.key());
                    at = child;
                }
            }
        }
        return slot;
    }

    /** The draft's JSON tree, which the caller must not change. */
    public JsonTree tree() {
        return tree;
    }

    public Draft changed(Consumer<JsonTree> edit) {
        if (root == null) {
            return this;
        }
        LayoutPreservingWriter writer = new LayoutPreservingWriter(text, root);
        JsonTree edited = writer.tree();
        edit.accept(edited);
        String changed = writer.textOf(edited);
        return changed.equals(text) ? this : new Draft(changed);
    }
}
