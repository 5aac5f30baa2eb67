package balancetutor.ui.overview;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.assignments.Assignment;
import balancetutor.assignments.AssignmentReader;
import balancetutor.assignments.Homework;
import balancetutor.assignments.Student;
import balancetutor.authoring.course.CourseCheck;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.course.CourseFile;
import balancetutor.progress.AttemptJournal;
import balancetutor.progress.Progress;
import balancetutor.progress.SelfStudy;
import balancetutor.progress.Shelf;
import balancetutor.progress.UserFolder;
import balancetutor.tutor.Learner;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Two courses, each with a lesson of its own whose id is "brine". */
class TwoCoursesTest {
    @TempDir
    private Path folder;

    private UserFolder home() {
        return new UserFolder(folder);
    }

    private static String lesson(int feed) {
        return """
                {"format": 2, "id": "brine", "title": "Brine", "flowUnit": "kg/h", "species": [{"id": "W"}],
                 "units": [{"id": "M", "type": "mixer"}], "given": {"m[1]": %d, "m[2]": 50},
                 "streams": [{"id": "1", "to": "M", "species": ["W"]}, {"id": "2", "to": "M", "species": ["W"]},
                             {"id": "3", "from": "M", "species": ["W"]}]}""".formatted(feed);
    }

    private CourseModel keep(String id, int edition, int feed) throws Exception {
        String text = """
                {"kind": "course", "format": 1, "id": "%s", "edition": %d, "title": "A course", "sections": [{"lessons": [%s]}]}
                """.formatted(id, edition, lesson(feed));
        CourseFile course = CourseCheck.read(new LessonSource("", text));
        new Shelf(home()).keep(course, text);
        return CourseModel.of(course, "en");
    }

    private AttemptJournal open(CourseModel course) throws InvalidLessonException {
        course.catchUp(new Progress(home()));
        return course.study(course.listings().get(0), new Progress(home())).open(null, false, "en");
    }

    private void finish(CourseModel course) throws InvalidLessonException {
        try (AttemptJournal journal = open(course)) {
            new Learner(journal.attempt()).finish();
        }
    }

    private boolean isFinished(CourseModel course) {
        course.catchUp(new Progress(home()));
        return course.isFinished(course.listings().get(0));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void workStaysWithItsCourseThroughANewerCopy(boolean inFirst) throws Exception {
        CourseModel first = keep("first", 1, 100);
        CourseModel second = keep("second", 1, 200);
        finish(inFirst ? first : second);

        assertThat(List.of(isFinished(first), isFinished(second))).containsExactly(inFirst, !inFirst);
        try (AttemptJournal other = open(inFirst ? second : first)) {
            assertThat(other.attempt().header().source().text()).isEqualTo(lesson(inFirst ? 200 : 100));
        }
        assertThat(List.of(isFinished(keep("first", 2, 110)), isFinished(keep("second", 2, 210))))
                .containsExactly(inFirst, !inFirst);
    }

    @Test
    void workStoredBeforeIdsHadOwnersGoesToTheCourseThatItWasDoneIn() throws Exception {
        CourseModel first = keep("first", 1, 100);
        keep("second", 1, 200);
        Files.delete(folder.resolve("progress/owners.json"));
        try (AttemptJournal journal =
                new SelfStudy(new Progress(home()), new LessonSource("", lesson(200))).open(null, false, "en")) {
            new Learner(journal.attempt()).finish();
        }

        assertThat(isFinished(keep("second", 2, 210))).isTrue();
        assertThat(isFinished(first)).isFalse();
    }

    @Test
    void homeworkOnALessonCountsOnlyInTheCourseThatHasThatProblem() throws Exception {
        CourseModel first = keep("first", 1, 100);
        CourseModel second = keep("second", 1, 200);
        String text = "{\"kind\": \"assignment\", \"format\": 1, \"title\": \"T\", \"lessons\": [" + lesson(200) + "]}";
        Assignment assignment = new AssignmentReader(new LessonSource("", text), "en").read();
        Homework homework = new Homework(assignment, new Student("Student 001", ""), new Progress(home()));
        try (AttemptJournal journal =
                homework.sitting(assignment.lessons().get(0)).open(null, false, "en")) {
            new Learner(journal.attempt()).finish();
        }

        assertThat(List.of(isFinished(first), isFinished(second))).containsExactly(false, true);
    }

    @Test
    void theStoredOwnersAreStillRead() throws Exception {
        Files.createDirectories(folder.resolve("progress"));
        Files.copy(
                Path.of("src-test/samples/course/home/progress/owners.json"), folder.resolve("progress/owners.json"));
        finish(keep("second", 1, 200));

        assertThat(new Progress(home()).summaries())
                .extracting(Progress.Summary::name)
                .singleElement()
                .asString()
                .endsWith("@c9fb4474");
    }
}
