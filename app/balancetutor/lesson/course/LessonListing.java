package balancetutor.lesson.course;

import static java.util.Objects.requireNonNull;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.fields.Findings;
import balancetutor.lesson.fields.JsonFields;
import balancetutor.lesson.fields.LessonKeys;
import balancetutor.lesson.fields.LessonTexts;
import balancetutor.lesson.json.JsonDocument;
import balancetutor.lesson.json.JsonSyntaxException;
import balancetutor.lesson.read.LessonReader;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A lesson as a course lists it. A bundled lesson is known to be valid, so it is read whole only when more than its
 * heading is needed. Reading them all would make start-up a third slower.
 */
public final class LessonListing {
    private final LessonSource source;
    private final String language;
    private final Heading heading;
    private @Nullable Lesson whole;

    private record Heading(String id, String title, String goal, String topic, int level, int order) {}

    private LessonListing(LessonSource source, String language, Heading heading, @Nullable Lesson whole) {
        this.source = source;
        this.language = language;
        this.heading = heading;
        this.whole = whole;
    }

    public static LessonListing of(Lesson lesson) {
        Heading heading =
                new Heading(lesson.id(), lesson.title(), lesson.goal(), lesson.topic(), lesson.level(), lesson.order());
        return new LessonListing(lesson.source(), "", heading, lesson);
    }

    /** The bundled course, in teaching order. */
    public static List<LessonListing> bundled(String language) {
        return Course.bundled().stream()
                .map(source -> new LessonListing(source, language, headingOf(source, language), null))
                .sorted(Comparator.comparingInt(LessonListing::order))
                .toList();
    }

    private static Heading headingOf(LessonSource source, String language) {
        Findings findings = new Findings(source);
        try {
            JsonFields lesson = new JsonFields(JsonDocument.parse(source.text()).root(), LessonKeys.LESSON, findings);
            LessonTexts wording = new LessonTexts(lesson, language, findings);
            return new Heading(
                    lesson.text("id"),
                    wording.text("title"),
                    wording.text("goal"),
                    lesson.text("topic"),
                    number(lesson, "level"),
                    number(lesson, "order"));
        } catch (JsonSyntaxException damaged) {
            throw new IllegalStateException(source.file() + " is damaged", damaged);
        }
    }

    private static int number(JsonFields lesson, String key) {
        return Integer.parseInt(requireNonNull(lesson.get(key), key).text());
    }

    public synchronized Lesson whole() {
        if (whole == null) {
            try {
                whole = LessonReader.read(source, Map.of(), language);
            } catch (InvalidLessonException damaged) {
                throw new IllegalStateException(source.file() + " is damaged", damaged);
            }
        }
        return whole;
    }

    public LessonSource source() {
        return source;
    }

    public String id() {
        return heading.id;
    }

    public String title() {
        return heading.title;
    }

    public String goal() {
        return heading.goal;
    }

    public String topic() {
        return heading.topic;
    }

    public int level() {
        return heading.level;
    }

    public int order() {
        return heading.order;
    }
}
