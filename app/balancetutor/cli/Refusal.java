package balancetutor.cli;

import balancetutor.process.Diagnostic;
import balancetutor.process.Phrase;
import java.util.List;

/** A command that cannot be carried out as it was given. */
final class Refusal extends Exception {
    private static final long serialVersionUID = 1;

    private final transient Diagnostic diagnostic;

    Refusal(String code, Phrase message) {
        super(code, null, false, false);
        diagnostic = Diagnostic.error(code, message, List.of());
    }

    Diagnostic diagnostic() {
        return diagnostic;
    }
}
