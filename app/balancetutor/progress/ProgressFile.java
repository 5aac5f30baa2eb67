package balancetutor.progress;

import balancetutor.tutor.AttemptEntry;
import balancetutor.tutor.Stage;
import balancetutor.tutor.attempt.AttemptHeader;
import balancetutor.tutor.teaching.TeachingMethods;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * A progress file as read. It has one JSON object a line, each after its checksum: a header, then the entries. Lines are only
 * ever added, so a crash can at worst leave the last one unfinished.
 *
 * @param header null if even that is unreadable
 * @param stage how far the attempt had come at the last entry
 */
record ProgressFile(
        State state,
        String lesson,
        @Nullable AttemptHeader header,
        List<AttemptEntry> entries,
        Stage stage,
        boolean finished,
        long modified) {
    static final int FORMAT = 2;

    enum State {
        WHOLE,
        /** Cut short in its last line, which was therefore never acknowledged. */
        TORN,
        DAMAGED,
        /** Written by a later release. */
        NEWER
    }

    static String firstLine(String lesson, AttemptHeader header) {
        JsonObject json = new JsonObject();
        json.addProperty("format", TeachingMethods.needsNaming(header.method()) ? FORMAT : 1);
        json.addProperty("lesson", lesson);
        json.add("header", AttemptJson.of(header));
        return line(json);
    }

    /** An entry's line. It also records the attempt's stage, so that the course screen need not replay the attempt. */
    static String line(AttemptEntry entry, Stage stage, boolean finished) {
        JsonObject json = AttemptJson.of(entry);
        json.addProperty("at", StoredNames.of(stage));
        if (finished) {
            json.addProperty("finished", true);
        }
        return line(json);
    }

    private static String line(JsonObject json) {
        // As it will read back: half of a surrogate pair does not survive UTF-8.
        String text = new String(json.toString().getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8);
        return checksum(text) + " " + text + "\n";
    }

    private static String checksum(String text) {
        CRC32 sum = new CRC32();
        sum.update(text.getBytes(StandardCharsets.UTF_8));
        return Long.toHexString(sum.getValue() | 1L << 32).substring(1);
    }

    static ProgressFile read(Path file) throws IOException {
        String[] lines = new String(Files.readAllBytes(file), StandardCharsets.UTF_8).split("\r?\n", -1);
        long modified = Files.getLastModifiedTime(file).toMillis();
        List<AttemptEntry> entries = new ArrayList<>();
        AttemptHeader header = null;
        String lesson = "";
        Stage stage = Stage.DATA;
        boolean finished = false;
        State state = lines[lines.length - 1].isEmpty() ? State.WHOLE : State.TORN;
        try {
            JsonObject first = parse(lines[0]);
            if (first.get("format").getAsInt() > FORMAT
                    || AttemptJson.method(first.getAsJsonObject("header")).isEmpty()) {
                return new ProgressFile(State.NEWER, "", null, entries, stage, false, modified);
            }
            lesson = first.get("lesson").getAsString();
            header = AttemptJson.header(first.getAsJsonObject("header"));
            for (int i = 1; i < lines.length - 1; i++) {
                JsonObject json = parse(lines[i]);
                stage = StoredNames.constant(Stage.class, json.get("at").getAsString());
                entries.add(AttemptJson.entry(json));
                finished = json.has("finished");
            }
        } catch (RuntimeException damage) {
            state = State.DAMAGED;
        }
        return new ProgressFile(state, lesson, header, entries, stage, finished, modified);
    }

    private static JsonObject parse(String line) {
        String text = line.substring(line.indexOf(' ') + 1);
        if (!line.startsWith(checksum(text))) {
            throw new IllegalArgumentException("The checksum does not match");
        }
        return JsonParser.parseString(text).getAsJsonObject();
    }
}
