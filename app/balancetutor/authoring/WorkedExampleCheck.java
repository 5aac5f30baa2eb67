package balancetutor.authoring;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.message.Diagnostic;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Phrase;
import balancetutor.tutor.Mode;
import balancetutor.tutor.attempt.Attempt;
import balancetutor.tutor.attempt.AttemptHeader;
import java.util.List;
import java.util.Optional;

/** Plays a lesson's worked example, so that its author and not a learner finds out if the tutor gets stuck. */
final class WorkedExampleCheck {
    /** A plant with more streams than this is not played: nobody works it by hand, and it would take long. */
    private static final int MOST_STREAMS = 30;

    private static final int MOST_MOVES = 20_000;

    private WorkedExampleCheck() {}

    static Optional<Diagnostic> faultIn(Lesson lesson) {
        if (lesson.problem().flowsheet().streams().size() > MOST_STREAMS) {
            return Optional.empty();
        }
        try {
            Attempt attempt = new Attempt(AttemptHeader.plain(lesson.source(), Mode.WORKED), "en");
            for (int move = 0; move < MOST_MOVES && !attempt.isFinished(); move++) {
                attempt.demonstrate("");
            }
            return attempt.isFinished() ? Optional.empty() : stuck();
        } catch (RuntimeException | InvalidLessonException e) {
            // Whatever stops the tutor here would stop it for a learner.
            return stuck();
        }
    }

    private static Optional<Diagnostic> stuck() {
        return Optional.of(
                Diagnostic.warning(DiagnosticCode.CANNOT_BE_TUTORED, Phrase.of("validation.stuck"), List.of()));
    }
}
