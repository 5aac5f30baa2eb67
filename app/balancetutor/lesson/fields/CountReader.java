package balancetutor.lesson.fields;

import balancetutor.lesson.json.JsonNode;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Phrase;
import balancetutor.process.CountScope;
import balancetutor.process.Flowsheet;
import org.jspecify.annotations.Nullable;

/** Reads a lesson's request for the full count. */
public final class CountReader {
    /** The limit on variables. Nobody counts more by hand, and the ranks are found with dense matrices. */
    private static final int MOST_VARIABLES = 600;

    private CountReader() {}

    public static @Nullable CountScope read(@Nullable JsonNode node, Flowsheet flowsheet, Findings findings) {
        CountScope scope = JsonFields.choiceOf(node, CountScope.values(), CountScope::code, findings);
        if (node == null || scope == null) {
            return null;
        }
        int variables = flowsheet.streams().size() * (flowsheet.species().size() + 2);
        if (variables > MOST_VARIABLES) {
            findings.error(
                    node,
                    DiagnosticCode.LIMIT_EXCEEDED,
                    Phrase.of("count.too-large").with("found", variables).with("limit", MOST_VARIABLES),
                    "count");
        }
        return scope;
    }
}
