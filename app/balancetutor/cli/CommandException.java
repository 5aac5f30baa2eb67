package balancetutor.cli;

import balancetutor.message.Diagnostic;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Phrase;
import java.util.List;

/** A command that cannot be carried out as it was given. */
final class CommandException extends Exception {
    private static final long serialVersionUID = 1;

    private final transient Diagnostic diagnostic;

    CommandException(DiagnosticCode code, Phrase message) {
        super(code.printed(), null, false, false);
        diagnostic = Diagnostic.error(code, message, List.of());
    }

    Diagnostic diagnostic() {
        return diagnostic;
    }
}
