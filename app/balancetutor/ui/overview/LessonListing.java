package balancetutor.ui.overview;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.course.Course;
import balancetutor.lesson.read.LessonReader;
import balancetutor.report.drawing.Silhouette;
import balancetutor.text.markup.EmbeddedPicture;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A lesson as a course lists it. A bundled one comes from the {@link Catalogue}, and is read only when more is needed. */
public final class LessonListing {
    private final Heading heading;
    private final String language;
    private @Nullable Silhouette silhouette;
    private @Nullable Lesson whole;

    /** @param words those of the statement, for a search */
    record Heading(String id, String title, String goal, String topic, String words, int level, int order) {
        static Heading of(Lesson lesson) {
            return new Heading(
                    lesson.id(),
                    lesson.title(),
                    lesson.goal(),
                    lesson.topic(),
                    EmbeddedPicture.leftOutOf(lesson.statement()),
                    lesson.level(),
                    lesson.order());
        }
    }

    LessonListing(Heading heading, Silhouette silhouette, String language) {
        this.heading = heading;
        this.silhouette = silhouette;
        this.language = language;
    }

    public LessonListing(Lesson lesson) {
        heading = Heading.of(lesson);
        whole = lesson;
        language = "";
    }

    public synchronized Lesson whole() {
        if (whole == null) {
            try {
                whole = LessonReader.read(source(), Map.of(), language);
            } catch (InvalidLessonException damaged) {
                throw new IllegalStateException("The bundled lesson " + id() + " is damaged", damaged);
            }
        }
        return whole;
    }

    public synchronized LessonSource source() {
        return whole == null ? Course.bundled(id()).orElseThrow() : whole.source();
    }

    public synchronized Silhouette silhouette() {
        if (silhouette == null) {
            silhouette = Silhouette.of(whole());
        }
        return silhouette;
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

    /** The statement without its pictures. */
    String words() {
        return heading.words;
    }

    public int level() {
        return heading.level;
    }

    public int order() {
        return heading.order;
    }
}
