package balancetutor.assignments;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.authoring.AssignmentWriter;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.LessonSource;
import balancetutor.progress.AttemptJournal;
import balancetutor.progress.Progress;
import balancetutor.progress.UserFolder;
import balancetutor.tutor.Action;
import balancetutor.tutor.Learner;
import balancetutor.tutor.Mode;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** An assignment of each kind of lesson is set, sat, handed in and marked, with files in between as in a class. */
class EveryKindTest {
    @TempDir
    private Path home;

    static List<Arguments> assignments() {
        return java.util.stream.Stream.of(
                        "methane-furnace",
                        "shift-equilibrium",
                        "reforming-network",
                        "pump-count",
                        "ventilation",
                        "tank-with-recycle")
                .flatMap(lesson -> java.util.stream.Stream.of(
                        Arguments.of(lesson, "guided", ""),
                        Arguments.of(lesson, "test", ""),
                        Arguments.of(lesson, "test", "\"stages\": [\"equations\", \"freedom\"],")))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("assignments")
    void rightWorkEarnsEverythingAndNoWorkNothing(String lesson, String mode, String stages)
            throws InvalidLessonException, UnmarkableException {
        Assignment set = Pupils.read(AssignmentWriter.write(Pupils.assignment(mode, stages, lesson)));

        LessonMark right = marked(set, "Ana", Learner::finish);
        assertThat(right.stages()).isNotEmpty();
        assertThat(right.share()).isEqualTo(1);
        assertThat(right.misfits()).isZero();

        LessonMark idle = marked(set, "Ben", learner -> {
            while (set.mode() == Mode.TEST && !learner.attempt().isFinished()) {
                learner.act(new Action.NextStage());
            }
        });
        assertThat(idle.share()).isZero();
    }

    private LessonMark marked(Assignment set, String name, Consumer<Learner> work)
            throws InvalidLessonException, UnmarkableException {
        Progress progress = new Progress(new UserFolder(home));
        try (AttemptJournal journal = new Homework(set, Pupils.student(name), progress)
                .sitting(set.lessons().get(0))
                .open(null, false, "es")) {
            work.accept(new Learner(journal.attempt()));
        }
        String file = HandInJson.write(new Homework(set, Pupils.student(name), progress).handIn("es"));
        return new Marker(List.of(set), List.of(), "en")
                .mark(name, HandInJson.read(new LessonSource(name, file)))
                .lessons()
                .get(0);
    }
}
