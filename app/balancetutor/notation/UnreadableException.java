package balancetutor.notation;

import balancetutor.algebra.Span;
import balancetutor.message.Phrase;
import java.util.List;
import java.util.Optional;

/** Text that has no reading, or more than one. */
public final class UnreadableException extends Exception {
    private static final long serialVersionUID = 1;

    static final String DOUBTFUL_COMMA = "notation.ambiguous-number";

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

    /** The text as it reads with this mark, if the fault is a comma that could mark decimals or thousands. */
    public Optional<String> settledBy(DecimalMark mark) {
        if (mark == DecimalMark.UNKNOWN || !phrase.key().equals(DOUBTFUL_COMMA)) {
            return Optional.empty();
        }
        return Optional.of(readings.get(mark == DecimalMark.COMMA ? 0 : 1));
    }

    public Span span() {
        return span;
    }

    /** Whole texts that the learner may have meant. */
    public List<String> readings() {
        return readings;
    }
}
