package balancetutor.tutor;

import balancetutor.process.Diagnostic;
import balancetutor.process.Phrase;

/** The tutor has no move that its own checker accepts, as when nothing flows, or figures are too far apart to tell equations by. */
public final class StuckException extends IllegalStateException {
    private static final long serialVersionUID = 1;

    private final transient Phrase explanation;

    /** @param what the move that failed, for a developer */
    public StuckException(String what, Setting setting) {
        super(what);
        // A fault that the learner is meant to discover is not what stops the tutor.
        Phrase cause = setting.solution().diagnostics().stream()
                .filter(found -> found.isError()
                        && (setting.lesson().dynamics() != null
                                || setting.lesson().expectedStatus() == null))
                .findFirst()
                .map(Diagnostic::message)
                .orElse(Phrase.of("attempt.stuck-figures"));
        explanation = Phrase.of("attempt.stuck").then(cause).then(Phrase.of("attempt.stuck-cure"));
    }

    /** For the learner: what is wrong with the lesson, and what to do. */
    public Phrase explanation() {
        return explanation;
    }
}
