package balancetutor.progress;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.LessonSource;
import balancetutor.tutor.Mode;
import balancetutor.tutor.TeachingMethod;
import balancetutor.tutor.teaching.TeachingMethods;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A lesson as a learner would meet it, with nothing stored. If it is {@code solved}, it opens on the results. */
record Preview(LessonSource source, boolean solved, TeachingMethod method) implements AttemptSource {
    @Override
    public List<Mode> modes() {
        return solved ? List.of(Mode.WORKED, Mode.GUIDED) : List.of(Mode.values());
    }

    @Override
    public boolean mayStartAgain() {
        return true;
    }

    @Override
    public List<TeachingMethod> methods() {
        return TeachingMethods.OFFERED;
    }

    @Override
    public AttemptSource by(TeachingMethod other) {
        return new Preview(source, solved, other);
    }

    @Override
    public AttemptJournal open(@Nullable Mode mode, boolean afresh, String language) throws InvalidLessonException {
        Mode chosen = Objects.requireNonNullElse(mode, solved ? Mode.WORKED : Mode.GUIDED);
        AttemptJournal journal = AttemptJournal.unsaved(SelfStudy.header(source, method, chosen, Set.of()), language);
        boolean plays = solved && mode == null && journal.attempt().obstacle().isEmpty();
        while (plays && !journal.attempt().isFinished()) {
            journal.attempt().demonstrate("");
        }
        return journal;
    }
}
