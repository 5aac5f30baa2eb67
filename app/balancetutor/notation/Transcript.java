package balancetutor.notation;

import balancetutor.algebra.Parser;
import balancetutor.algebra.Span;
import balancetutor.message.Phrase;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A text as it would have been typed on a keyboard, with the way back to where each character came from. */
final class Transcript {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
    private static final Pattern RAISED = Pattern.compile("[" + SUPERSCRIPTS + "]{2,}+|[¹⁴-⁹]");
    private static final Pattern VULGAR = Pattern.compile("(?:(?<![\\p{L}\\p{N}_.,])(\\d++) ?)?([¼-¾⅐-⅞])");
    private static final Pattern STANDARD = Pattern.compile("\\^(?:°|\\{°}|o\\b)|[⊖⦵⁰]|(?<=[Pp])\\^0(?![\\d.,])");
    private static final Pattern SINGLES = Pattern.compile("[ˆ℃℉Σ∑]|[Hh]\\u0302");
    private static final Pattern SUBSCRIPT = Pattern.compile("_\\{(?:[^{}]|\\{[^{}]{0,40}+}){0,80}+}");
    private static final Pattern THOUSANDS = Pattern.compile("(?<=\\d)[\\u2009\\u202f](?=\\d{3}(?!\\d))");

    private final String original;
    private String text;
    private int[] origins;

    private Transcript(String original) {
        this.original = original;
        text = original;
        origins = IntStream.rangeClosed(0, original.length()).toArray();
    }

    static Transcript of(String typed) throws UnreadableException {
        if (typed.length() > Parser.MAX_LENGTH) {
            throw new UnreadableException(
                    Phrase.of("syntax.too-long"), new Span(Parser.MAX_LENGTH, typed.length()), List.of());
        }
        Transcript transcript = new Transcript(typed);
        Latex.transcribe(transcript);
        transcript.replace(SINGLES, found -> switch (found.group()) {
            case "ˆ" -> "^"; // A sum over the inlets or the outlets is what n_in and H_out mean anyway.
            case "Σ", "∑" -> " ";
            case "℃" -> "°C";
            case "℉" -> "°F";
            default -> "h";
        });
        transcript.replace(
                RAISED,
                found -> "^("
                        + Normalizer.normalize(found.group(), Normalizer.Form.NFKC)
                                .replace('−', '-') + ")");
        transcript.replace(
                VULGAR,
                found -> "(" + (found.group(1) == null ? "" : found.group(1) + "+")
                        + Normalizer.normalize(found.group(2), Normalizer.Form.NFKC)
                                .replace('⁄', '/') + ")");
        transcript.replace(STANDARD, found -> "°");
        transcript.replace(THOUSANDS, found -> "");
        // The 2 of n_{3,CO_2} belongs to the formula.
        transcript.replace(
                SUBSCRIPT, found -> "_{" + found.group().substring(2).replaceAll("_\\{?(\\d+)}?(?!$)|_(\\d+)", "$1$2"));
        return transcript;
    }

    String text() {
        return text;
    }

    /** Replaces every match, and says whether there was one. */
    boolean replace(Pattern pattern, Function<MatchResult, String> replacement) {
        List<MatchResult> matches = pattern.matcher(text).results().toList();
        for (int i = matches.size() - 1; i >= 0; i--) {
            replace(new Span(matches.get(i).start(), matches.get(i).end()), replacement.apply(matches.get(i)));
        }
        return !matches.isEmpty();
    }

    void replace(Span span, String replacement) {
        if (replacement.length() != span.end() - span.start()) {
            int[] moved = new int[origins.length + replacement.length() - (span.end() - span.start())];
            System.arraycopy(origins, 0, moved, 0, span.start());
            Arrays.fill(moved, span.start(), span.start() + replacement.length(), origins[span.start()]);
            System.arraycopy(
                    origins, span.end(), moved, span.start() + replacement.length(), origins.length - span.end());
            origins = moved;
        }
        text = text.substring(0, span.start()) + replacement + text.substring(span.end());
    }

    /** Takes something out of the text, and leaves all else where it is. */
    void blank(Span span) {
        replace(span, " ".repeat(span.end() - span.start()));
    }

    /** The fault, pointing into the text as it was typed. */
    UnreadableException traced(UnreadableException fault) {
        int start = origins[Math.min(fault.span().start(), text.length())];
        int end =
                Math.max(origins[Math.min(fault.span().end(), text.length())], Math.min(start + 1, original.length()));
        List<String> readings = text.equals(original)
                ? fault.readings()
                : fault.readings().stream()
                        .map(reading -> reading.strip().replaceAll(" {2,}", " "))
                        .toList();
        return new UnreadableException(
                fault.phrase(), text.equals(original) ? fault.span() : new Span(start, end), readings);
    }
}
