package balancetutor.notation;

import balancetutor.algebra.Span;
import balancetutor.message.Phrase;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A text that is being read.
 *
 * @param plain the same with look-alike characters in one form, position by position
 * @param field what the whole text is a value of, if it was typed into a number field
 * @param isIntegrand whether the part being read stands under an integral sign
 */
public record TypedText(String text, String plain, @Nullable NumberEntry field, boolean isIntegrand) {
    public static TypedText of(String text) {
        return new TypedText(text, LookAlikes.plain(text), null, false);
    }

    TypedText asIntegrand() {
        return new TypedText(text, plain, field, true);
    }

    public char at(int position) {
        return LookAlikes.at(plain, position);
    }

    /** The next character that is no space. */
    public char after(int position) {
        return at(LookAlikes.skipSpaces(plain, position));
    }

    public UnreadableException fault(Span span, String key) {
        return UnreadableException.at(text, span, key);
    }

    public UnreadableException fault(Span span, Phrase why, List<String> replacements) {
        return UnreadableException.at(text, span, why, replacements);
    }
}
