package balancetutor.tutor.teaching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import balancetutor.assignments.Assignment;
import balancetutor.assignments.HandIn;
import balancetutor.assignments.HandInJson;
import balancetutor.assignments.Homework;
import balancetutor.assignments.LessonMark;
import balancetutor.assignments.Marker;
import balancetutor.assignments.Pupils;
import balancetutor.assignments.Student;
import balancetutor.assignments.UnmarkableException;
import balancetutor.authoring.AssignmentWriter;
import balancetutor.authoring.Validation;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.LessonSource;
import balancetutor.message.Phrase;
import balancetutor.progress.AttemptJournal;
import balancetutor.progress.Progress;
import balancetutor.progress.SelfStudy;
import balancetutor.progress.UserFolder;
import balancetutor.tutor.Learner;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An attempt keeps its method from the assignment to the mark. */
class TeachingMethodsTest {
    private static final String FORMAT_1 = "\"format\": 1";
    private static final String FORMAT_2 = "\"format\": 2, \"method\": \"eight-stages/2\"";
    private static final Student STUDENT = Pupils.student("Ana");

    @TempDir
    private Path folder;

    private static String assignment(String format) {
        return "{\"kind\": \"assignment\", %s, \"title\": \"T\", \"lessons\": [\"jam\"]}".formatted(format);
    }

    private Progress progress() {
        return new Progress(new UserFolder(folder));
    }

    /** Takes one step in the assignment's lesson, stores it, and hands in what was stored. */
    private String oneStepIn(Assignment assignment) throws InvalidLessonException {
        Homework homework = new Homework(assignment, STUDENT, progress());
        try (AttemptJournal journal =
                homework.sitting(assignment.lessons().get(0)).open(null, false, "en")) {
            journal.attempt().demonstrate("");
        }
        return HandInJson.write(new Homework(assignment, STUDENT, progress()).handIn("en"));
    }

    private Path attemptFile() {
        return folder.resolve("progress").resolve(progress().summaries().get(0).name() + ".attempt");
    }

    private static HandIn read(String handIn) throws UnmarkableException {
        return HandInJson.read(new LessonSource("hand-in.json", handIn));
    }

    @Test
    void workUnderAnAssignmentOfFormat1StaysInFormat1() throws Exception {
        Assignment assignment = Pupils.read(assignment(FORMAT_1));
        String handIn = oneStepIn(assignment);
        assertThat(read(handIn).parts().get(0).method().id()).isEqualTo("eight-stages/1");
        assertThat(handIn).contains("\"format\":1,").doesNotContain("\"method\"");
        assertThat(Files.readString(attemptFile())).contains("{\"format\":1,").doesNotContain("\"method\"");
        assertThat(AssignmentWriter.write(assignment)).contains(FORMAT_1).doesNotContain("\"method\"");
    }

    @Test
    void workUnderAnAssignmentOfFormat2NamesItsMethod() throws Exception {
        Assignment assignment = Pupils.read(assignment(FORMAT_2));
        String handIn = oneStepIn(assignment);
        assertThat(handIn).contains("\"format\":2,", "\"method\":\"eight-stages/2\"");
        assertThat(Files.readString(attemptFile())).contains("{\"format\":2,", "\"method\":\"eight-stages/2\"");
        assertThat(new Marker(List.of(assignment), List.of(), "en")
                        .mark("", read(handIn))
                        .lessons())
                .extracting(LessonMark::misfits)
                .containsExactly(0);
    }

    @Test
    void selfStudyFollowsTheCurrentMethod() throws InvalidLessonException {
        try (AttemptJournal journal = new SelfStudy(progress(), Learner.source("jam")).open(null, false, "en")) {
            journal.attempt().demonstrate("");
        }
        assertThat(progress().summaries())
                .extracting(Progress.Summary::method)
                .containsExactly(TeachingMethods.CURRENT);
    }

    @Test
    void theSameAssignmentUnderAnotherMethodIsAnotherVersion() throws Exception {
        HandIn handIn = read(oneStepIn(Pupils.read(assignment(FORMAT_1))));
        Assignment other = Pupils.read(assignment(FORMAT_2));
        assertThat(new Homework(other, STUDENT, progress()).standings().get(0).stage())
                .isNull();
        assertThatExceptionOfType(UnmarkableException.class)
                .isThrownBy(() -> new Marker(List.of(other), List.of(), "en").mark("", handIn))
                .withMessage("marking.other-assignment");
    }

    @Test
    void aHandInUnderAMethodOfALaterReleaseAsksForAnUpdate() throws InvalidLessonException {
        String later = oneStepIn(Pupils.read(assignment(FORMAT_2))).replace("eight-stages/2", "eight-stages/99");
        assertThatExceptionOfType(UnmarkableException.class)
                .isThrownBy(() -> read(later))
                .satisfies(refusal -> assertThat(Learner.say(refusal.phrase())).contains("eight-stages/99", "Update"));
    }

    @Test
    void anAttemptUnderAMethodOfALaterReleaseIsLeftAlone() throws InvalidLessonException, IOException {
        Assignment assignment = Pupils.read(assignment(FORMAT_2));
        oneStepIn(assignment);
        Path file = attemptFile();
        String header = Files.readAllLines(file).get(0).substring(9).replace("eight-stages/2", "eight-stages/99");
        CRC32 sum = new CRC32();
        sum.update(header.getBytes(StandardCharsets.UTF_8));
        String later = "%08x %s\n".formatted(sum.getValue(), header);
        Files.writeString(file, later);
        List<Phrase> notices = new ArrayList<>();
        Homework homework = new Homework(assignment, STUDENT, progress());
        try (AttemptJournal journal =
                homework.sitting(assignment.lessons().get(0)).open(null, false, "en")) {
            journal.onNotice(notices::add);
            journal.attempt().demonstrate("");
        }
        assertThat(notices).extracting(Phrase::key).containsExactly("progress.newer");
        assertThat(Files.readString(file)).isEqualTo(later);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "format": 2                             | missing-key   | Write "method": "eight-stages/
            "format": 2, "method": "by-ear/1"       | invalid-value | eight-stages/1
            "format": 2, "method": [2]              | wrong-type    | method
            "format": 1, "method": "eight-stages/2" | unknown-key   | method
            """)
    void anAssignmentNamesAKnownMethodFromFormat2On(String format, String code, String advice) {
        assertThat(Validation.of(new LessonSource("set.json", assignment(format)))
                        .diagnostics())
                .singleElement()
                .satisfies(found -> {
                    assertThat(found.printedCode()).isEqualTo(code);
                    assertThat(Learner.say(found.message())).contains(advice);
                });
    }
}
