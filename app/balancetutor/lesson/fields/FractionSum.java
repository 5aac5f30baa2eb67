package balancetutor.lesson.fields;

import static balancetutor.lesson.fields.Findings.say;

import balancetutor.algebra.Printer;
import balancetutor.lesson.json.JsonNode;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Phrase;
import java.util.List;

/**
 * Checks the fractions of one whole: a complete set must add up to 1 within rounding, and a partial set to no more than
 * 1.
 */
public final class FractionSum {
    private static final double ROUNDED = 0.005;
    private static final double EXACT = 1e-12;

    private FractionSum() {}

    /**
     * What to divide each fraction by: 1 unless they are complete and rounded.
     *
     * @param items the stream's id, then the names of the fractions
     */
    public static double divisor(double sum, boolean complete, List<String> items, JsonNode at, Findings findings) {
        double off = complete ? Math.abs(sum - 1) : sum - 1;
        if (off <= EXACT) {
            return 1;
        }
        String percent = Printer.number(Math.rint(sum * 1e12) / 1e10);
        if (complete && off <= ROUNDED + EXACT) {
            Phrase message = say("fractions-rescaled", "stream", items.get(0), "percent", percent);
            findings.warn(at, DiagnosticCode.FRACTIONS_RESCALED, message, items.toArray(String[]::new));
            return sum;
        }
        String key;
        if (!complete) {
            key = "fractions-above-one";
        } else if (items.size() == 2) {
            key = "only-fraction";
        } else {
            key = "fractions-sum";
        }
        findings.error(
                at,
                at.start(),
                DiagnosticCode.FRACTIONS_SUM,
                say(key, "stream", items.get(0), "percent", percent),
                items);
        return 1;
    }
}
