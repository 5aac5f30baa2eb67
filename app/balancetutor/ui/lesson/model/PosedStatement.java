package balancetutor.ui.lesson.model;

import balancetutor.lesson.LessonQuestion;
import balancetutor.message.Mention;
import balancetutor.text.MarkdownLine;
import balancetutor.text.MarkdownSyntax;
import balancetutor.text.SentencePart;
import balancetutor.text.Words;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.commonmark.node.Paragraph;

/**
 * A statement with what the learner is to find, which is shown once: by the statement's closing question if it has one, and
 * otherwise by the lesson's questions.
 *
 * @param pinned the closing question, if it is short enough to stay in view while the {@code body} scrolls; otherwise empty
 * @param questions those to list below it
 */
public record PosedStatement(String body, String pinned, List<String> questions) {
    private static final int LONGEST_PINNED = 200;
    private static final Pattern BLANK_LINE = Pattern.compile("\\n[ \\t]*\\r?\\n");
    /** A label, such as "Hint." or "Steam tables:", is shorter or leads on. */
    private static final int FEWEST_WORDS = 3;

    public static PosedStatement of(String statement, List<LessonQuestion> questions) {
        String whole = statement.stripTrailing();
        int start = BLANK_LINE
                .matcher(whole)
                .results()
                .reduce((a, b) -> b)
                .map(MatchResult::end)
                .orElse(0);
        String closing = whole.substring(start);
        if (MarkdownSyntax.parse(closing).getFirstChild() instanceof Paragraph && asks(MarkdownLine.of(closing))) {
            return start > 0 && closing.length() <= LONGEST_PINNED
                    ? new PosedStatement(whole.substring(0, start), closing, List.of())
                    : new PosedStatement(whole, "", List.of());
        }
        String said = questions.isEmpty() ? "" : plain(whole);
        return new PosedStatement(
                whole,
                "",
                questions.stream()
                        .map(LessonQuestion::text)
                        .filter(text -> !text.isBlank() && !isAskedIn(said, plain(text)))
                        .toList());
    }

    /** A closing paragraph asks if it opens with a sentence in bold, or ends with a question in bold. */
    private static boolean asks(List<SentencePart> closing) {
        if (closing.isEmpty()) {
            return false;
        }
        StringBuilder opening = new StringBuilder();
        for (SentencePart part : closing) {
            if (part instanceof SentencePart.Prose prose) {
                opening.append(prose.text().startsWith(":") ? ":" : "");
                break;
            }
            opening.append(part instanceof SentencePart.Stressed stressed ? stressed.text() : "x");
        }
        String sentence = opening.toString().strip();
        SentencePart last = closing.get(closing.size() - 1);
        return (isBold(closing.get(0)) && sentence.split("\\s+", -1).length >= FEWEST_WORDS && !sentence.endsWith(":"))
                || (isBold(last) && last.unstyled().endsWith("?"));
    }

    private static boolean isBold(SentencePart part) {
        return part instanceof SentencePart.Stressed stressed && stressed.strong();
    }

    /** A bare name, such as "Recycle", may be in the statement without being asked for. */
    private static boolean isAskedIn(String statement, String question) {
        return (question.endsWith("?") || question.endsWith(".")) && statement.contains(question);
    }

    private static String plain(String markdown) {
        return Words.english().plain(new Mention.Marked(markdown)).strip().replaceAll("\\s+", " ");
    }
}
