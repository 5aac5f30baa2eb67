package balancetutor.report.export.document;

import balancetutor.text.MathBox;
import java.util.List;

/** A stretch of a line: words in one style, or mathematics. */
public sealed interface Inline {
    enum Style {
        PLAIN,
        STRONG,
        EMPHASIS,
        SOFT,
        /** What was worked out, as against what was given. */
        RESULT
    }

    /** Ends a line. */
    Inline BREAK = new Text("\n", Style.PLAIN);

    record Text(String text, Style style) implements Inline {}

    /** A line may break between the pieces. */
    record Maths(List<MathBox> pieces, Style style) implements Inline {}
}
