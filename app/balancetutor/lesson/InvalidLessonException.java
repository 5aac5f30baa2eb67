package balancetutor.lesson;

import balancetutor.message.Diagnostic;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Phrase;
import java.util.List;
import java.util.StringJoiner;

/** Thrown for a file that cannot be read as a lesson. It holds every error and warning. */
public final class InvalidLessonException extends Exception {
    private static final long serialVersionUID = 1;

    private final transient List<Diagnostic> diagnostics;

    public InvalidLessonException(List<Diagnostic> diagnostics) {
        this.diagnostics = List.copyOf(diagnostics);
    }

    /** An error of the file as a whole. */
    public static InvalidLessonException of(String file, DiagnosticCode code, Phrase message) {
        return new InvalidLessonException(List.of(Diagnostic.error(code, message.with("file", file), List.of(file))
                .at(new Diagnostic.Place(file, 1, 1, "$", "", 0))));
    }

    /** The errors and warnings in the order of the file, each with its place. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    /** For logs and failed tests; users read {@link #diagnostics}. */
    @Override
    public String getMessage() {
        StringJoiner summary = new StringJoiner("; ");
        for (Diagnostic each : diagnostics) {
            Diagnostic.Place place = each.place();
            summary.add(each.message().key() + " " + each.items()
                    + (place == null ? "" : " at " + place.file() + ":" + place.line() + " " + place.path()));
        }
        return summary.toString();
    }
}
