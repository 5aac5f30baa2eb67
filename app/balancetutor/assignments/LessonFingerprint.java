package balancetutor.assignments;

import balancetutor.basics.Resources;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.json.JsonDocument;
import balancetutor.lesson.json.JsonNode;
import balancetutor.lesson.json.JsonSyntaxException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.Properties;
import java.util.Set;

/**
 * A hash that tells versions of a lesson apart. Layout, comments and prose do not count, so an instructor can correct a
 * typo.
 */
public final class LessonFingerprint {
    private static final Set<String> PROSE = Set.of(
            "$schema",
            "format",
            "id",
            "title",
            "statement",
            "goal",
            "source",
            "topic",
            "level",
            "order",
            "notes",
            "hints",
            "pictures",
            "translations",
            "answers",
            "questions",
            "conclusion",
            "method");

    /** Of each bundled lesson that was improved without changing its problem: the fingerprint that stored work knows it by. */
    private static final Properties FIRST_EDITIONS = Resources.properties("/content/data/lesson-editions.properties");

    private LessonFingerprint() {}

    static String of(Lesson lesson) {
        return of(tree(lesson));
    }

    /** Whether two texts are of one problem. One that is no JSON is like no other. */
    public static boolean isSame(LessonSource one, LessonSource other) {
        try {
            return of(JsonDocument.parse(one.text()).root())
                    .equals(of(JsonDocument.parse(other.text()).root()));
        } catch (JsonSyntaxException damaged) {
            return false;
        }
    }

    private static String of(JsonNode lesson) {
        StringBuilder text = new StringBuilder();
        lesson.children().stream()
                .filter(member -> !PROSE.contains(member.key()))
                .sorted(Comparator.comparing(JsonNode::key))
                .forEach(member -> write(member, text));
        String own = HexFormat.of().toHexDigits(hash(text.toString()));
        return FIRST_EDITIONS.getProperty(own, own);
    }

    public static JsonNode tree(Lesson lesson) {
        try {
            return JsonDocument.parse(lesson.source().text()).root();
        } catch (JsonSyntaxException e) {
            throw new IllegalStateException("A lesson that was read is JSON", e);
        }
    }

    /** Below the top, order matters: it is the order in which parameters are drawn. */
    private static void write(JsonNode node, StringBuilder text) {
        text.append(node.key()).append('\0').append(node.text()).append('\1');
        node.children().forEach(child -> write(child, text));
        text.append('\2');
    }

    /** The first 64 bits of SHA-256. */
    static long hash(String text) {
        try {
            return ByteBuffer.wrap(MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)))
                    .getLong();
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }
}
