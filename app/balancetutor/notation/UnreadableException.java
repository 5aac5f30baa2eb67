package balancetutor.notation;

import balancetutor.algebra.Span;
import balancetutor.message.Phrase;
import java.util.List;

/** Text that has no reading, or more than one. */
public final class UnreadableException extends Exception {
    private static final long serialVersionUID = 1;

    private final transient Phrase phrase;
    private final transient Span span;
    private final transient List<String> readings;

    UnreadableException(Phrase phrase, Span span, List<String> readings) {
        super(phrase.key() + " at " + span.start(), null, false, false);
        this.phrase = phrase;
        this.span = span;
        this.readings = List.copyOf(readings);
    }

    /** A fault in one piece of the text, with what might stand in its place. */
    public static UnreadableException at(String text, Span span, Phrase phrase, List<String> replacements) {
        return new UnreadableException(
                phrase.with("text", span.in(text))
                        .withAny(
                                "readings",
                                replacements,
                                each -> Phrase.of("notation.quoted").with("text", each)),
                span,
                replacements.stream()
                        .map(each -> text.substring(0, span.start()) + each + text.substring(span.end()))
                        .toList());
    }

    public static UnreadableException at(String text, Span span, String key) {
        return at(text, span, Phrase.of(key), List.of());
    }

    public Phrase phrase() {
        return phrase;
    }

    /** Whether it is an amount where the lesson's flows are per time. Its one reading then has the lesson's period. */
    public boolean lacksOnlyAPeriod() {
        return phrase.key().equals("notation.needs-rate");
    }

    public Span span() {
        return span;
    }

    /** Whole texts that the learner may have meant. */
    public List<String> readings() {
        return readings;
    }
}
