package balancetutor.tutor;

import balancetutor.lesson.LessonKind;
import balancetutor.message.Diagnostic;
import balancetutor.message.Phrase;

/**
 * Thrown when the tutor has no move that its own checker accepts: when nothing flows, for example, or the figures
 * differ too much in size for equations to be told apart.
 */
public final class StuckException extends IllegalStateException {
    private static final long serialVersionUID = 1;

    private final transient Phrase explanation;

    /** @param what the move that failed, for a developer */
    public StuckException(String what, AttemptContext context) {
        super(what);
        // A fault that the learner is meant to discover is not what stops the tutor.
        Phrase cause = context.solution().diagnostics().stream()
                .filter(found -> found.isError()
                        && (context.lesson().kind() instanceof LessonKind.InTime
                                || context.lesson().expectedStatus() == null))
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
