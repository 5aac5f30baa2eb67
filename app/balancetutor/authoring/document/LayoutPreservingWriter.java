package balancetutor.authoring.document;

import balancetutor.lesson.json.JsonNode;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes an edited tree back into the text that it came from. Whatever the edit left alone keeps its spelling, its
 * layout and its comments, so that a file under version control shows only the change.
 */
final class LayoutPreservingWriter {
    private final String text;
    private final JsonNode root;
    private final String newline;
    private final Map<JsonElement, JsonNode> origins = new IdentityHashMap<>();
    private final StringBuilder out = new StringBuilder();

    /**
     * The white space and comments between two members, without the comma: the rest of the first one's line, and then
     * what precedes the second.
     */
    private record Gap(String after, String before) {}

    /** A member of the edited tree, with its position among the text's members, or -1 if it is new. */
    private record Member(@Nullable String key, JsonElement value, int was) {}

    LayoutPreservingWriter(String text, JsonNode root) {
        this.text = text;
        this.root = root;
        newline = text.contains("\r\n") ? "\r\n" : "\n";
    }

    /** A tree to edit. Its numbers and booleans are all strings, as the reader takes them. */
    JsonTree tree() {
        return new JsonTree(convert(root).getAsJsonObject());
    }

    String textOf(JsonTree edited) {
        out.setLength(0);
        out.append(text, 0, root.start());
        write(edited.root, root, 0);
        return out.append(text, root.end(), text.length()).toString();
    }

    private JsonElement convert(JsonNode node) {
        JsonElement element;
        if (node.kind() == JsonNode.Kind.OBJECT) {
            JsonObject object = new JsonObject();
            node.children().forEach(child -> object.add(child.key(), convert(child)));
            element = object;
        } else if (node.kind() == JsonNode.Kind.ARRAY) {
            JsonArray list = new JsonArray();
            node.children().forEach(child -> list.add(convert(child)));
            element = list;
        } else if (node.kind() == JsonNode.Kind.NULL) {
            return JsonNull.INSTANCE;
        } else {
            element = new JsonPrimitive(node.text());
        }
        origins.put(element, node);
        return element;
    }

    private void write(JsonElement value, @Nullable JsonNode origin, int depth) {
        if (value.isJsonObject() || value.isJsonArray()) {
            container(value, origin, depth);
        } else if (origin != null) {
            out.append(text, origin.start(), origin.end());
        } else {
            out.append(value);
        }
    }

    private void container(JsonElement value, @Nullable JsonNode origin, int depth) {
        List<JsonNode> old = origin == null ? List.of() : origin.children();
        List<Member> members = members(value, old);
        if (origin != null
                && members.size() == old.size()
                && IntStream.range(0, old.size()).allMatch(i -> members.get(i).was() == i)) {
            int at = origin.start();
            for (Member member : members) {
                out.append(text, at, old.get(member.was()).keyStart());
                member(member, old.get(member.was()), depth);
                at = old.get(member.was()).end();
            }
            out.append(text, at, origin.end());
            return;
        }
        List<Gap> gaps = origin == null ? List.of(new Gap("", "")) : gaps(origin);
        String closing = gaps.get(old.size()).before();
        String usual = old.isEmpty() ? "" : gaps.get(old.size() - 1).before();
        String indent = " ";
        if (usual.contains("\n")) {
            indent = newline + usual.substring(usual.lastIndexOf('\n') + 1).replaceAll("\\S.*", "");
        } else if (old.isEmpty() && depth <= 1) {
            indent = newline + "  ".repeat(depth + 1);
            closing = closing.isBlank() ? newline + "  ".repeat(depth) : closing;
        } else if (old.isEmpty() && closing.isEmpty() && value.isJsonObject()) {
            closing = " ";
        }
        String opening = indent.contains("\n") || (old.isEmpty() && value.isJsonObject())
                ? indent
                : gaps.get(0).before().replaceAll("(?s)\\S.*", "");
        String after = gaps.get(0).after();
        out.append(value.isJsonObject() ? '{' : '[').append(after);
        for (int i = 0; i < members.size(); i++) {
            Member member = members.get(i);
            String own = member.was() < 0 ? "" : gaps.get(member.was()).before();
            String fallback = i == 0 ? opening : indent;
            lead(after, own.contains("\n") || !own.isBlank() ? own : fallback);
            member(member, member.was() < 0 ? null : old.get(member.was()), depth);
            after = member.was() < 0 ? "" : gaps.get(member.was() + 1).after();
            out.append(i + 1 < members.size() ? "," : "").append(after);
        }
        lead(after, members.isEmpty() && closing.isBlank() ? "" : closing);
        out.append(value.isJsonObject() ? '}' : ']');
    }

    /** A line comment must end before anything follows it. */
    private void lead(String after, String before) {
        boolean ends = before.startsWith("\n") || before.startsWith("\r");
        out.append(after.contains("//") && !ends ? newline : "").append(before);
    }

    private void member(Member member, @Nullable JsonNode was, int depth) {
        String key = member.key();
        if (key != null && was != null && was.key().equals(key)) {
            out.append(text, was.keyStart(), was.start());
        } else if (key != null) {
            out.append(new JsonPrimitive(key)).append(": ");
        }
        write(member.value(), origins.get(member.value()), depth + 1);
    }

    private List<Member> members(JsonElement container, List<JsonNode> old) {
        Map<Object, Integer> places = new HashMap<>();
        for (int i = 0; i < old.size(); i++) {
            places.put(old.get(i), i);
            places.put(old.get(i).key(), i);
        }
        List<Member> members = new ArrayList<>();
        if (container instanceof JsonObject object) {
            object.asMap()
                    .forEach((key, value) -> members.add(new Member(
                            key, value, places.getOrDefault(origins.get(value), places.getOrDefault(key, -1)))));
        } else {
            JsonArray list = container.getAsJsonArray();
            for (JsonElement item : list) {
                int replaced = list.size() == old.size() ? members.size() : -1;
                members.add(new Member(null, item, places.getOrDefault(origins.get(item), replaced)));
            }
        }
        return members;
    }

    private List<Gap> gaps(JsonNode container) {
        List<Gap> gaps = new ArrayList<>();
        int at = container.start() + 1;
        for (JsonNode child : container.children()) {
            gaps.add(gap(at, child.keyStart()));
            at = child.end();
        }
        gaps.add(gap(at, container.end() - 1));
        return gaps;
    }

    private Gap gap(int from, int to) {
        StringBuilder kept = new StringBuilder();
        int lineEnd = -1;
        for (int at = from; at < to; ) {
            int end = at + 1;
            if (text.startsWith("/*", at)) {
                end = text.indexOf("*/", at + 2) + 2;
            } else if (text.startsWith("//", at)) {
                while (end < to && !isLineEnd(end)) {
                    end++;
                }
            } else if (lineEnd < 0 && isLineEnd(at)) {
                lineEnd = kept.length();
            }
            if (text.charAt(at) != ',') {
                kept.append(text, at, end);
            }
            at = end;
        }
        return new Gap(kept.substring(0, Math.max(0, lineEnd)), kept.substring(Math.max(0, lineEnd)));
    }

    private boolean isLineEnd(int at) {
        return text.charAt(at) == '\n' || text.charAt(at) == '\r';
    }
}
