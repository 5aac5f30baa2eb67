package balancetutor.report.export.document;

import balancetutor.text.MathBox;
import java.util.List;
import java.util.function.Supplier;

/** A piece of a line: text in one style, or mathematics. */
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

    /** Mathematics as it is typed, such as {@code m[1] + m[2]}. It is typeset only for a format that asks. */
    record Maths(String typed, Supplier<List<MathBox>> typeset, Style style) implements Inline {
        /** A line may break between the pieces. */
        public List<MathBox> pieces() {
            return typeset.get();
        }
    }
}
