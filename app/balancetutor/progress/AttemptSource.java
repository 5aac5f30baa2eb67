package balancetutor.progress;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.LessonSource;
import balancetutor.tutor.Mode;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where a lesson's attempts come from (self-study, an assignment or a preview), and which modes it offers. */
public interface AttemptSource {
    /** The modes that the learner may change between. */
    List<Mode> modes();

    boolean mayStartAgain();

    /** @param mode null for wherever the learner left off */
    AttemptJournal open(@Nullable Mode mode, boolean afresh, String language) throws InvalidLessonException;

    /** As a learner would meet the lesson, storing nothing. With {@code solved}, it opens on the results. */
    static AttemptSource preview(LessonSource source, boolean solved) {
        return new AttemptSource() {
            @Override
            public List<Mode> modes() {
                return solved ? List.of(Mode.WORKED, Mode.GUIDED) : List.of(Mode.values());
            }

            @Override
            public boolean mayStartAgain() {
                return true;
            }

            @Override
            public AttemptJournal open(@Nullable Mode mode, boolean afresh, String language)
                    throws InvalidLessonException {
                Mode chosen;
                if (mode != null) {
                    chosen = mode;
                } else if (solved) {
                    chosen = Mode.WORKED;
                } else {
                    chosen = Mode.GUIDED;
                }
                AttemptJournal journal = AttemptJournal.unsaved(SelfStudy.header(source, chosen, Set.of()), language);
                boolean plays =
                        solved && mode == null && journal.attempt().obstacle().isEmpty();
                while (plays && !journal.attempt().isFinished()) {
                    journal.attempt().demonstrate("");
                }
                return journal;
            }
        };
    }
}
