package balancetutor.authoring.own;

import balancetutor.checking.working.Working;
import balancetutor.checking.working.WorkingLine;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.read.LessonReader;
import balancetutor.message.Phrase;
import balancetutor.progress.AttemptJournal;
import balancetutor.progress.AttemptSource;
import balancetutor.progress.Progress;
import balancetutor.progress.SelfStudy;
import balancetutor.tutor.Action;
import balancetutor.tutor.Mode;
import balancetutor.tutor.Stage;
import balancetutor.tutor.attempt.AttemptState;
import balancetutor.tutor.stages.working.SheetWork;
import balancetutor.tutor.teaching.TeachingMethods;
import java.util.List;
import java.util.Optional;

/** The stored working on an own problem. An attempt keeps the text that it began with, but this problem goes on changing. */
public final class OwnWorking {
    private OwnWorking() {}

    /**
     * Makes the stored working one of the problem as it is now: if that has been edited, the same lines are judged again in a new
     * attempt. Returns why no working can be checked, if none can, and then changes nothing.
     */
    public static Optional<Phrase> catchUp(Progress progress, LessonSource problem, String language)
            throws InvalidLessonException {
        Optional<Phrase> obstacle = Working.obstacle(LessonReader.read(problem).solution());
        if (obstacle.isPresent()) {
            return obstacle;
        }
        AttemptSource source = new SelfStudy(progress, problem).by(TeachingMethods.WORKING);
        List<String> lines;
        try (AttemptJournal stored = source.open(Mode.GUIDED, false, language)) {
            if (stored.attempt().header().source().text().equals(problem.text())) {
                return Optional.empty();
            }
            lines = linesOf(stored.attempt().sheet());
        }
        try (AttemptJournal fresh = source.open(Mode.GUIDED, true, language)) {
            if (!lines.isEmpty()) {
                fresh.attempt().act(new Action.WriteLines(0, 0, lines));
            }
        }
        return Optional.empty();
    }

    private static List<String> linesOf(AttemptState state) {
        return state.stages().contains(Stage.WORKING) && state.hasReached(Stage.WORKING)
                ? state.work(SheetWork.class).working().lines().stream()
                        .map(WorkingLine::input)
                        .toList()
                : List.of();
    }
}
