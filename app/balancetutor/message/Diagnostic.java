package balancetutor.message;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A finding about a problem or its file. {@code items} names all the
 * symbols, species, reactions or relations at fault, and the message ends with what to do.
 */
public record Diagnostic(
        Severity severity,
        DiagnosticCode code,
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

    public static Diagnostic error(DiagnosticCode code, Phrase message, List<String> items) {
        return new Diagnostic(Severity.ERROR, code, message, items, null);
    }

    public static Diagnostic warning(DiagnosticCode code, Phrase message, List<String> items) {
        return new Diagnostic(Severity.WARNING, code, message, items, null);
    }

    public Diagnostic at(Place where) {
        return new Diagnostic(severity, code, message, items, where);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** The code as the command line prints it, such as {@code missing-data}. */
    public String printedCode() {
        return code.printed();
    }

    /** The gravest status among the errors; {@code SOLVED} if there are none. */
    public static Status statusOf(Collection<Diagnostic> diagnostics) {
        return diagnostics.stream()
                .filter(Diagnostic::isError)
                .map(error -> error.code().status())
                .reduce(Status.SOLVED, Status::graver);
    }
}
