package balancetutor.lesson;

import balancetutor.message.Mention;
import balancetutor.process.RequestedResult;
import java.util.List;

/**
 * One of the questions that a lesson asks.
 */
public sealed interface LessonQuestion {
    String id();

    /** In Markdown, as are choices, their feedback and model answers. */
    String text();

    default Mention wording() {
        return new Mention.Marked(text());
    }

    /** What it is worth beside the lesson's other questions. */
    double points();

    /** The same question, worth so much. */
    default LessonQuestion worth(double other) {
        if (this instanceof Numeric numeric) {
            return new Numeric(id(), text(), other, numeric.result());
        } else if (this instanceof MultipleChoice choice) {
            return new MultipleChoice(id(), text(), other, choice.choices());
        }
        return new Open(id(), text(), other, ((Open) this).modelAnswer());
    }

    /** One that is answered with a number, in the result's own unit. */
    record Numeric(String id, String text, double points, RequestedResult result) implements LessonQuestion {}

    /** One that is answered by picking a choice. Any that is right will do. */
    record MultipleChoice(String id, String text, double points, List<Choice> choices) implements LessonQuestion {}

    /** One that is answered in words, which the tutor cannot judge. */
    record Open(String id, String text, double points, String modelAnswer) implements LessonQuestion {}

    /** @param feedback what whoever picks it is told; may be empty */
    record Choice(String text, boolean right, String feedback) {
        public Mention wording() {
            return new Mention.Marked(text);
        }
    }
}
