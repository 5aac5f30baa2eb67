package balancetutor.message;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A finding about a problem or its file. The {@code code} is part of the JSON contract, {@code items} names all the
 * symbols, species, reactions or relations at fault, and the message ends with what to do.
 */
public record Diagnostic(
        Severity severity,
        String code,
        Phrase message,
        List<String> items,
        @Nullable Place place) {
    public enum Severity {
        ERROR,
        WARNING
    }

    /**
     * A place in a file. Line and column count from 1; {@code path} is the JSON path; {@code excerpt} is the line's text,
     * cut down if it is long, and {@code caret} the offset of the place in that excerpt.
     */
    public record Place(String file, int line, int column, String path, String excerpt, int caret) {}

    public static Diagnostic error(String code, Phrase message, List<String> items) {
        return new Diagnostic(Severity.ERROR, code, message, items, null);
    }

    public static Diagnostic warning(String code, Phrase message, List<String> items) {
        return new Diagnostic(Severity.WARNING, code, message, items, null);
    }

    public Diagnostic at(Place where) {
        return new Diagnostic(severity, code, message, items, where);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }
}
