package balancetutor.gradebook;

import balancetutor.assignments.LessonMark;
import balancetutor.assignments.QuestionMark;
import balancetutor.assignments.StudentMark;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What the instructor decided about one student's work.
 *
 * @param counted when the file that counts was saved; null for the student's latest
 * @param answers by the lesson's id, a slash and the question's id
 */
public record Correction(
        @Nullable OwnMark own, String comment, @Nullable Instant counted, Map<String, Points> answers) {
    public static final Correction NONE = new Correction(null, "", null, Map.of());
    public static final int LONGEST_COMMENT = 2000;

    /** A mark in place of the tutor's, and what the tutor's was then, so that a change is noticed. Both are in per cent. */
    public record OwnMark(double mark, double replaces) {}

    /** The points for an answer. They hold only while it is the student's answer, and are scaled if the question's change. */
    public record Points(String answer, double earned, double of) {}

    Correction withOwn(@Nullable OwnMark mark) {
        return new Correction(mark, comment, counted, answers);
    }

    Correction withComment(String text) {
        return new Correction(own, text, counted, answers);
    }

    Correction withCounted(Instant saved) {
        return new Correction(own, comment, saved, answers);
    }

    Correction withPoints(LessonMark lesson, QuestionMark question, OptionalDouble earned) {
        Map<String, Points> all = new TreeMap<>(answers);
        all.remove(keyOf(lesson, question));
        earned.ifPresent(points ->
                all.put(keyOf(lesson, question), new Points(typed(question.answer()), points, question.points())));
        return new Correction(own, comment, counted, all);
    }

    /** The mark with the instructor's points for its answers. */
    StudentMark applied(StudentMark mark) {
        return answers.isEmpty()
                ? mark
                : mark.withLessons(mark.lessons().stream()
                        .map(lesson -> lesson.withQuestions(lesson.questions().stream()
                                .map(question -> applied(lesson, question))
                                .toList()))
                        .toList());
    }

    private QuestionMark applied(LessonMark lesson, QuestionMark question) {
        Points given = answers.get(keyOf(lesson, question));
        return given != null && given.answer().equals(typed(question.answer()))
                ? question.given(question.points() * given.earned() / given.of())
                : question;
    }

    private static String keyOf(LessonMark lesson, QuestionMark question) {
        return lesson.id() + "/" + question.id();
    }

    /** The student's own part of an answer, which is the same in every language. */
    private static String typed(@Nullable Mention answer) {
        if (answer instanceof Phrase phrase) {
            return phrase.mentions().values().stream().map(Correction::typed).collect(Collectors.joining(" "));
        } else if (answer instanceof Mention.Several several) {
            return several.items().stream().map(Correction::typed).collect(Collectors.joining(" "));
        } else if (answer instanceof Mention.Marked choice) {
            return choice.markdown();
        } else if (answer instanceof Mention.Amount amount) {
            return String.format(Locale.ROOT, "%.6g", amount.value());
        }
        return answer instanceof Mention.Text text ? text.text() : "";
    }
}
