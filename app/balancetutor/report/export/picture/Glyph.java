package balancetutor.report.export.picture;

import java.awt.Shape;
import org.jspecify.annotations.Nullable;

/** One character of one font, in thousandths of an em with y growing upwards.
 *
 * @param face the bundled face that has it, or null if none does
 */
public record Glyph(@Nullable Typeface face, int codePoint, int advance, Shape outline) {
    public static final int EM = 1000;
}
