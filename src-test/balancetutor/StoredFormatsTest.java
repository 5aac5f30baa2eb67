package balancetutor;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.assignments.Assignment;
import balancetutor.assignments.AssignmentReader;
import balancetutor.assignments.HandIn;
import balancetutor.assignments.HandInJson;
import balancetutor.assignments.Homework;
import balancetutor.assignments.Marker;
import balancetutor.assignments.Pupils;
import balancetutor.assignments.Student;
import balancetutor.assignments.StudentMark;
import balancetutor.assignments.UnmarkableException;
import balancetutor.authoring.Validation;
import balancetutor.authoring.document.RecoveryFiles;
import balancetutor.gradebook.Correction;
import balancetutor.gradebook.Corrections;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonSource;
import balancetutor.message.Diagnostic;
import balancetutor.message.Phrase;
import balancetutor.progress.AtomicFile;
import balancetutor.progress.AttemptJournal;
import balancetutor.progress.Preferences;
import balancetutor.progress.Progress;
import balancetutor.progress.SelfStudy;
import balancetutor.progress.UserFolder;
import balancetutor.tutor.Action;
import balancetutor.tutor.AttemptEntry;
import balancetutor.tutor.Learner;
import balancetutor.tutor.Mode;
import balancetutor.tutor.Stage;
import balancetutor.tutor.attempt.Attempt;
import balancetutor.tutor.attempt.AttemptHeader;
import balancetutor.tutor.stages.drawing.DrawWork;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The files in {@code src-test/samples} were written by a release, and must open whole in every later one. Never rewrite them:
 * add a sample for a new action, stage or format.
 */
class StoredFormatsTest {
    private static final Path SAMPLES = Path.of("src-test", "samples");
    private static final Path EVERY_KIND = SAMPLES.resolve("format-1");
    private static final Student STUDENT = Pupils.student("Ana Núñez");

    @TempDir
    private Path folder;

    private UserFolder home;

    private void copyTheUsersFolder(Path samples) throws IOException {
        home = new UserFolder(folder);
        Path from = samples.resolve("home");
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                AtomicFile.write(folder.resolve(from.relativize(file)), Files.readAllBytes(file));
            }
        }
    }

    @Test
    void aLessonOfEachKindStillGivesItsAnswers() throws InvalidLessonException {
        assertThat(assignment(EVERY_KIND).lessons()).hasSize(6).allSatisfy(lesson -> {
            assertThat(Validation.of(lesson.source()).diagnostics())
                    .extracting(Diagnostic::printedCode)
                    .isSubsetOf("basis-assumed", "unit-not-converted");
        });
    }

    @ParameterizedTest
    @CsvSource({
        "format-1, 'ṁ1 = 0,5·', eight-stages/1",
        "format-1-us-units, '', eight-stages/1",
        "format-2, '', eight-stages/2"
    })
    void progressResumesWholeWithItsDrafts(String name, String draft, String method)
            throws InvalidLessonException, IOException {
        Path samples = SAMPLES.resolve(name);
        copyTheUsersFolder(samples);
        Assignment assignment = assignment(samples);
        Homework homework = new Homework(assignment, STUDENT, new Progress(home));
        for (Lesson lesson : assignment.lessons()) {
            List<Phrase> notices = new ArrayList<>();
            try (AttemptJournal journal = homework.sitting(lesson).open(null, false, "en")) {
                journal.onNotice(notices::add);
                assertThat(journal.attempt().isFinished()).as(lesson.id()).isTrue();
                assertThat(journal.draft("equation")).isEqualTo(draft);
                assertThat(journal.attempt().header().method().id()).isEqualTo(method);
            }
            assertThat(notices).isEmpty();
        }
        assertThat(homework.handIn("en").parts()).isEqualTo(handIn(samples).parts());
    }

    /** In the lessons in °F, psi and Btu, the student typed K and kJ, as version 1 of the method asks. */
    @ParameterizedTest
    @ValueSource(strings = {"format-1", "format-1-us-units", "format-2"})
    void aHandInKeepsTheMarksThatItsReleaseGaveIt(String name)
            throws InvalidLessonException, UnmarkableException, IOException {
        Path samples = SAMPLES.resolve(name);
        StudentMark mark = new Marker(List.of(assignment(samples)), List.of(), "en").mark("sample", handIn(samples));
        assertThat(mark.lessons()).allMatch(lesson -> lesson.misfits() == 0);
        assertThat(mark.lessons().stream()
                        .map(lesson -> String.format(Locale.ROOT, "%s %.4f", lesson.id(), lesson.share())))
                .containsExactlyElementsOf(Files.readAllLines(samples.resolve("marks.txt")));
    }

    @Test
    void aReleasedAttemptResumesInEachOfItsStagesAndCanBeFinished() throws IOException, InvalidLessonException {
        copyTheUsersFolder(EVERY_KIND);
        for (Progress.Summary stored : new Progress(home).summaries()) {
            AttemptHeader header;
            try (AttemptJournal journal = new Progress(home)
                    .open(
                            stored.name(),
                            stored.source(),
                            () -> AttemptHeader.plain(stored.source(), Mode.GUIDED),
                            false,
                            "en")) {
                header = journal.attempt().header();
            }
            List<Stage> stages =
                    stored.entries().stream().map(AttemptEntry::stage).toList();
            for (Stage stage : new LinkedHashSet<>(stages)) {
                int halfWay = (stages.indexOf(stage) + stages.lastIndexOf(stage) + 1) / 2;
                Attempt attempt = new Attempt(header, "en");
                assertThat(attempt.resume(stored.entries().subList(0, halfWay))).isEqualTo(halfWay);
                new Learner(attempt).finish();
            }
        }
    }

    @Test
    void aWorkingAndACountOfUnknownsResumeFinished() throws IOException, InvalidLessonException {
        copyTheUsersFolder(SAMPLES.resolve("methods"));
        List<Progress.Summary> stored = new Progress(home).summaries();
        assertThat(stored)
                .extracting(summary -> summary.method().id())
                .containsExactlyInAnyOrder("working/1", "unknowns/1");
        for (Progress.Summary summary : stored) {
            try (AttemptJournal journal = new SelfStudy(new Progress(home), summary.source(), summary.method())
                    .open(Mode.GUIDED, false, "en")) {
                assertThat(journal.attempt().isFinished()).isTrue();
            }
        }
    }

    @Test
    void integratedFormsAreReadWithTheirVerdicts() throws IOException {
        copyTheUsersFolder(SAMPLES.resolve("integrated-forms"));

        assertThat(new Progress(home).summaries().get(0).entries())
                .filteredOn(entry -> entry.action() instanceof Action.EnterIntegral)
                .extracting(entry -> entry.action() + " " + entry.outcome())
                .containsExactly(
                        "EnterIntegral[unit=tank, text=V = -10 t] WRONG",
                        "EnterIntegral[unit=tank, text=C/C0 = (V/V0)^2] RIGHT");
    }

    @Test
    void aSkippedStageStaysSkipped() throws IOException, InvalidLessonException {
        copyTheUsersFolder(SAMPLES.resolve("skipped-stage"));
        try (AttemptJournal journal =
                new SelfStudy(new Progress(home), Learner.source("potash-crystals")).open(null, false, "en")) {
            assertThat(journal.attempt().sheet().stage()).isEqualTo(Stage.VARIABLES);
            assertThat(journal.attempt().canUndo()).isFalse();
        }
    }

    @Test
    void aDrawingResumesAfterItsCheck() throws IOException, InvalidLessonException {
        copyTheUsersFolder(SAMPLES.resolve("drawing"));
        try (AttemptJournal journal =
                new SelfStudy(new Progress(home), Learner.source("battery-acid")).open(null, false, "en")) {
            DrawWork work = journal.attempt().sheet().work(DrawWork.class);
            assertThat(work.isComplete()).isTrue();
            assertThat(work.sketch().flowsheet().unit("U1").name()).isEqualTo("Tank");
        }
    }

    /** The student slipped once in the concentrate, which costs a quarter of the second question's 2 points, of 6. */
    @Test
    void workOnQuestionsKeepsItsMarksItsIdAndItsOtherNames()
            throws IOException, InvalidLessonException, UnmarkableException {
        Path samples = SAMPLES.resolve("format-3");
        copyTheUsersFolder(samples);
        Assignment assignment = assignment(samples);
        HandIn handIn = handIn(samples);
        StudentMark mark = new Marker(List.of(assignment), List.of(), "en").mark("sample", handIn);
        assertThat(mark.student().label()).isEqualTo("Student 001 (1001)");
        assertThat(mark.isLate()).isFalse();
        assertThat(mark.share()).isEqualTo(3 * (5.5 / 6) / 4);

        HandIn again = new Homework(assignment, mark.student(), new Progress(home)).handIn("en");
        assertThat(again.parts()).isEqualTo(handIn.parts());
        assertThat(again.otherNames())
                .isEqualTo(mark.otherNames())
                .extracting(Student::name)
                .containsExactly("Student 002");
        assertThat(new Progress(home).held().isHeld("maple-syrup", handIn.saved()))
                .isTrue();
    }

    @Test
    void preferencesAndUnsavedStudioWorkAreFound() throws IOException {
        copyTheUsersFolder(EVERY_KIND);
        Preferences preferences = new Preferences(home);
        assertThat(Stream.of("theme", "language", "zoom").map(name -> preferences.get(name, "")))
                .containsExactly("dark", "es", "120");
        assertThat(new RecoveryFiles(home).find("blank"))
                .contains(new RecoveryFiles.Work("blank", "", "{}", "{ \"title\": \"Tanque de lavado, sin termin"));
    }

    @Test
    void everyActionAndEveryStageHasASample() throws IOException {
        copyTheUsersFolder(EVERY_KIND);
        Files.copy(Path.of("src-test/balancetutor/progress/format-1.attempt"), home.resolve("progress/brine.attempt"));
        copyTheUsersFolder(SAMPLES.resolve("drawing"));
        copyTheUsersFolder(SAMPLES.resolve("methods"));
        copyTheUsersFolder(SAMPLES.resolve("integrated-forms"));
        copyTheUsersFolder(SAMPLES.resolve("skipped-stage"));
        List<AttemptEntry> entries = new Progress(home)
                .summaries().stream()
                        .flatMap(summary -> summary.entries().stream())
                        .toList();
        assertThat(entries.stream()
                        .<Class<?>>map(entry -> entry.action().getClass())
                        .distinct())
                .containsExactlyInAnyOrder(Action.class.getPermittedSubclasses());
        assertThat(Stream.concat(
                                entries.stream().map(AttemptEntry::stage),
                                new Progress(home).summaries().stream().map(Progress.Summary::stage))
                        .distinct())
                .containsExactlyInAnyOrder(Stage.values());
    }

    private static Assignment assignment(Path samples) throws InvalidLessonException {
        return new AssignmentReader(LessonSource.read(samples.resolve("assignment.json")), "en").read();
    }

    private static HandIn handIn(Path samples) throws InvalidLessonException {
        try {
            return HandInJson.read(LessonSource.read(samples.resolve("hand-in.json")));
        } catch (UnmarkableException e) {
            throw new AssertionError(e.phrase().key(), e);
        }
    }

    @Test
    void anInstructorsCorrectionsAreReadWhole() throws InvalidLessonException {
        assertThat(Corrections.read(Corrections.beside(SAMPLES.resolve("corrections-1")))
                        .byWork())
                .isEqualTo(Map.of(
                        "Homework 1",
                        Map.of(
                                "moodle 1001",
                                new Correction(new Correction.OwnMark(85, 100), "Two days late.", null, Map.of()),
                                "moodle 1002",
                                new Correction(
                                        null,
                                        "",
                                        Instant.EPOCH,
                                        Map.of(
                                                "jam/why",
                                                new Correction.Points("The sugar does not boil off.", 1.5, 2))))));
    }
}
