package balancetutor.ui;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.assignments.Assignment;
import balancetutor.assignments.AssignmentReader;
import balancetutor.assignments.HandInJson;
import balancetutor.assignments.Homework;
import balancetutor.assignments.Student;
import balancetutor.authoring.course.CourseCheck;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.course.CourseFile;
import balancetutor.lesson.read.LessonReader;
import balancetutor.progress.AttemptJournal;
import balancetutor.progress.Progress;
import balancetutor.progress.Shelf;
import balancetutor.progress.UserFolder;
import balancetutor.text.markup.Pictures;
import balancetutor.tutor.Learner;
import balancetutor.tutor.Stage;
import balancetutor.ui.studio.StudioScreen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextArea;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OwnCourseWindowTest extends WindowTestBase {
    private static final Path SAMPLE = Path.of("src-test/samples/course/course.json");

    @TempDir
    private Path files;

    private void choose(Path answer) {
        frame.answerWith(new AnsweredDialogs(() -> answer, name -> answer));
    }

    private void teach(String item) {
        MenuButton menu = (MenuButton) find("#teach");
        robot.interact(() -> menu.getItems().stream()
                .filter(each -> item.equals(each.getText()))
                .forEach(MenuItem::fire));
        settle();
    }

    private void openFile(Path file) {
        robot.interact(() -> frame.open(file.toString()));
    }

    @Test
    void aCourseStaysWithItsProgressThroughARestartANewerCopyAndRemoval() throws IOException {
        Path file = Files.copy(SAMPLE, files.resolve("course.json"));
        openFile(file);
        assertThat(textOf("#course-title")).isEqualTo("Sample course");
        click(card("sample-brine"));
        assertThat(textOf("#problem-panel")).contains("ṁ_1 = 500", "Steam costs $12 a tonne, and water $1.");
        find("#problem-panel .picture");
        answerByHints();
        assertThat(new Progress(new UserFolder(home)).summaries())
                .extracting(summary -> summary.method().id())
                .containsExactly("unknowns/1");
        click("#problem-panel .hyperlink");
        assertThat(textOf(".reading")).startsWith("A recipe for balances");

        Files.delete(file);
        start();
        assertThat(textOfCard("sample-brine")).contains("Stage 2");
        openFile(Files.writeString(
                file,
                Files.readString(SAMPLE)
                        .replace("\"edition\": 2", "\"edition\": 3")
                        .replace("Week 2", "Week two")));
        until("the newer copy", () -> shown("#announcement").isPresent());
        find("#course-title");
        assertThat(textOf(".topics")).contains("Week two");
        assertThat(textOfCard("sample-brine")).contains("Stage 2");

        teach("Set an assignment");
        find("#pick-sample-brine");
        click("#back");
        click("#tutors-own");
        find(card("maple-syrup"));
        click("#put-away");
        assertThat(onFx(() -> shown("#shelf"))).isEmpty();
        openFile(file);
        assertThat(textOfCard("sample-brine")).contains("Stage 2");
        click(".course-assignment");
        assertThat(textOf("#title")).isEqualTo("Homework 1");
    }

    @Test
    void anAssignmentStaysAfterItsFileIsGone() throws IOException {
        Path file = Files.copy(Path.of("src-test/samples/format-2/assignment.json"), files.resolve("a.json"));
        openFile(file);
        Files.delete(file);
        start();
        click(".kept-assignment");
        assertThat(textOf("#title")).isEqualTo("Under a named method");
    }

    @Test
    void anInstructorMakesACourseAndLosesNothingByClosingTheWindow() throws Exception {
        teach("Make a course");
        click("#course-name");
        write("Balances I");
        click("#pick-jam");
        click("#add-section");
        write("Week 2");
        choose(Path.of("src-test/samples/format-2/assignment.json"));
        click("#add-file");
        until(
                "the assignment",
                () -> stage.getScene().getRoot().lookupAll(".entry").size() == 2);
        click("#write-page");
        write("Tanks");
        choose(Files.write(files.resolve("big_tank.png"), Pictures.bytes("png", 3000, 1500)));
        click("#insert-picture");
        find("#page-shown .picture");

        start();
        teach("Make a course");
        click("#take-out");
        click("#undo");
        Path file = files.resolve("mine.json");
        choose(file);
        click("#save-course");
        until("the file", () -> new Shelf(new UserFolder(home)).shown().isPresent());
        CourseFile course = CourseCheck.read(LessonSource.read(file));
        assertThat(course.title()).isEqualTo("Balances I");
        assertThat(course.sections()).extracting(CourseFile.Section::title).containsExactly("", "Week 2");
        assertThat(course.sections().get(1).entries())
                .extracting(CourseFile.Entry::title)
                .containsExactly("Tanks", "Under a named method");
        assertThat(course.ownPages().get(0).text()).startsWith("![big tank](data:image/jpeg");
        press(KeyCode.ALT, KeyCode.LEFT);
        click(".course-page");
        ImageView picture = (ImageView) find(".picture .image-view");
        until(
                "the picture",
                () -> picture.getImage() != null && picture.getImage().getWidth() == 1400);
    }

    @Test
    void studioTakesAPictureATableAFormulaNotesAndHints() throws Exception {
        Path file = Files.copy(Path.of("lessons/jam.json"), files.resolve("jam.json"));
        robot.interact(() -> frame.push(shell -> StudioScreen.of(shell, file)));
        click("#part-wording");
        TextArea statement = (TextArea) find(".text-area");
        robot.interact(statement::end);
        click("#insert-table");
        click("#insert-formula");
        write("x^2");
        robot.interact(statement::end);
        choose(Files.write(files.resolve("pan.png"), Pictures.bytes("png", 60, 40)));
        click("#insert-picture");
        find(".proof .picture");
        assertThat(textOf(".proof")).contains("Mass %", "x^2").doesNotContain("|", "$");

        click("#part-guidance");
        click("#guide-itinerary");
        click("#stage-note");
        write("Begin with the pan.");
        TextArea hints = (TextArea) find("#stage-hints");
        robot.interact(() -> hints.setText("Count first.\n\nThen solve."));
        press(KeyCode.SHORTCUT, KeyCode.S);
        until("the saved file", () -> Files.readString(file).contains("Then solve."));
        Lesson lesson = LessonReader.read(LessonSource.read(file));
        assertThat(lesson.notes()).containsEntry("itinerary", "Begin with the pan.");
        assertThat(lesson.hints()).containsEntry("itinerary", List.of("Count first.", "Then solve."));
        assertThat(lesson.statement()).contains("![pan](data:image/png");
    }

    @Test
    void aKeptAssignmentSaysWhenItIsDue() throws IOException {
        String text = Files.readString(Path.of("src-test/samples/format-2/assignment.json"));
        openFile(Files.writeString(
                files.resolve("a.json"),
                text.replace("\"format\": 2,", "\"format\": 3, \"due\": \"2099-03-15T12:00Z\",")));
        start();
        assertThat(textOf(".kept-due")).contains("Due on", "March 2099");
    }

    @Test
    void soDoesOneInACourse() throws IOException {
        openFile(Files.writeString(
                files.resolve("course.json"),
                Files.readString(SAMPLE)
                        .replaceAll(
                                "\"format\": 2,(\\s+\"method\")", "\"format\": 3, \"due\": \"2099-03-15T12:00Z\",$1")));

        assertThat(textOf(".course-task")).contains("Homework 1", "Due on", "March 2099");
    }

    @Test
    void anAssignmentIsFoundBySearchingPrintedFromItsFormAndOfferedForMarking() throws Exception {
        teach("Set an assignment");
        click("#assignment-title");
        write("Quiz");
        click("#pick-jam");
        click("#search");
        write("paracet");
        assertThat(onFx(() -> shown("#pick-jam"))).isEmpty();
        click("#pick-paracetamol");
        Path file = files.resolve("quiz.json");
        choose(file);
        press(KeyCode.SHORTCUT, KeyCode.S);
        until("the file", () -> shown("#announcement").isPresent());

        click("#print");
        assertThat(textOf("#number-paracetamol")).contains("2");
        Path paper = files.resolve("quiz.html");
        choose(paper);
        press(KeyCode.SHORTCUT, KeyCode.S);
        until("the paper", () -> Files.exists(paper));
        assertThat(Files.readString(paper).replace('\u00a0', ' ')).contains("Quiz", "9 points, 50 % of the mark");

        Assignment quiz = new AssignmentReader(LessonSource.read(file), "en").read();
        Homework work = new Homework(quiz, new Student("Student 001", ""), new Progress(new UserFolder(files)));
        try (AttemptJournal journal = work.sitting(quiz.lessons().get(0)).open(null, false, "en")) {
            new Learner(journal.attempt()).goTo(Stage.QUESTIONS);
        }
        openFile(Files.writeString(files.resolve("in.json"), HandInJson.write(work.handIn("en"))));
        click("#known-key");
        find("#marks");
    }
}
