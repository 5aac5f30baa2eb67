package balancetutor.authoring.advice;

import balancetutor.authoring.document.JsonPath;
import balancetutor.message.Phrase;
import balancetutor.process.Focus;

/**
 * One piece of advice to an author, and the place that it is about.
 *
 * @param slot the place in the lesson; the lesson itself if there is no nearer one
 * @param offset the place in the text, or -1
 */
public record Advice(Kind kind, Phrase message, LessonPart part, Focus focus, JsonPath slot, int offset) {
    /** In the order in which they are shown. */
    public enum Kind {
        /** Something is written that cannot be right. */
        MISTAKE,
        /** Something is not written yet. */
        NEXT,
        NOTE
    }
}
