package balancetutor.lesson.json;

import java.util.List;

/** A text's tree, and the members that were left out of it because they repeat a key. */
public record JsonDocument(JsonNode root, List<Repeat> repeats) {
    public record Repeat(JsonNode first, JsonNode again) {}

    /** Reads JSON that may also have comments, trailing commas and numeric keys without quotes. */
    public static JsonDocument parse(String text) throws JsonSyntaxException {
        return new JsonScanner(text).document();
    }
}
