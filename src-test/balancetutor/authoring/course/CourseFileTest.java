package balancetutor.authoring.course;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.assignments.HandIn;
import balancetutor.assignments.HandInJson;
import balancetutor.assignments.Marker;
import balancetutor.authoring.Validation;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.course.CourseFile;
import balancetutor.lesson.course.CourseFile.Entry;
import balancetutor.lesson.course.CourseFile.Kind;
import balancetutor.message.Diagnostic;
import balancetutor.progress.InstructorsCopies;
import balancetutor.progress.Shelf;
import balancetutor.progress.UserFolder;
import balancetutor.text.Words;
import balancetutor.ui.overview.LessonsOnOffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CourseFileTest {
    private static final Path SAMPLES = Path.of("src-test", "samples", "course");

    @TempDir
    private Path folder;

    private static LessonSource sample() throws InvalidLessonException {
        return LessonSource.read(SAMPLES.resolve("course.json"));
    }

    private static LessonSource changed(String from, String to) throws InvalidLessonException {
        assertThat(sample().text()).contains(from);
        return new LessonSource("course.json", sample().text().replace(from, to));
    }

    @Test
    void theSampleOpensAndIsWrittenBackWhole() throws InvalidLessonException {
        CourseFile course = CourseCheck.read(sample());
        assertThat(course.all(Kind.LESSON))
                .extracting(Entry::id)
                .containsExactly("jam", "sample-brine", "paracetamol", "draining-tank");
        assertThat(course.all(Kind.ASSIGNMENT)).extracting(Entry::title).containsExactly("Homework 1");
        assertThat(course.ownPages().get(0).text()).contains("](data:image/png;base64,");
        assertThat(Validation.of(sample()).diagnostics()).isEmpty();
        assertThat(CourseCheck.read(new LessonSource("", CourseWriter.write(new CourseDraft(course).course(2)))))
                .isEqualTo(course);
    }

    @Test
    void aStoredShelfStillOpens() {
        Shelf shelf = new Shelf(new UserFolder(SAMPLES.resolve("home")));
        assertThat(shelf.items()).extracting(Shelf.Item::title).containsExactly("Small course", "Homework 2");
        assertThat(shelf.shown().flatMap(shelf::course).orElseThrow().all(Kind.LESSON))
                .hasSize(1);
        assertThat(shelf.editionOf("small-course")).isEqualTo(3);
        assertThat(new InstructorsCopies(new UserFolder(SAMPLES.resolve("home"))).find("Homework 1"::equals))
                .contains(SAMPLES.resolve("course.json"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "format": 1, | "format": 2, | newer-format | $.format
            "edition": 2 | "edition": -2 | invalid-value | $.edition
            "sample-course" | "../x" | invalid-id | $.id
            "Sample course" | " " | missing-key | $.title
            "unknowns/1" | "guessing/1" | unknown-value | $.method
            "about" | "abuot" | unknown-key | $.abuot
            "jam" | "lessons/jam.json" | unknown-reference | $.sections[0].lessons[0]
            "paracetamol" | "jam" | duplicate-id | $.sections[1].lessons[0]
            "general-balance" | "/etc/hosts" | unknown-reference | $.sections[0].pages[1]
            "battery-acid" | "none" | unknown-reference | $.sections[1].assignments[0].lessons[0]
            "flowUnit": "kg/h" | "flowUnit": "hats" | wrong-unit | $.sections[0].lessons[1].flowUnit
            "sample-brine" | "maple-syrup" | bundled-id | $.sections[0].lessons[1]
            \\\\Delta | \\\\Delt | formula-not-typeset | $.sections[0].pages[0].text
            "sections": [ | "sections": [[ | syntax | $
            """)
    void aFaultIsNamedWithItsPlace(String from, String to, String code, String path) throws InvalidLessonException {
        Diagnostic first = Validation.of(changed(from, to)).diagnostics().get(0);
        assertThat(first.printedCode()).isEqualTo(code);
        assertThat(first.place().path()).startsWith(path);
        assertThat(Words.english().plain(first.message())).doesNotContainPattern("\\{[a-z]+}");
    }

    @Test
    void aCoursePastItsLimitsIsRefused() throws InvalidLessonException {
        assertThat(Validation.of(changed("\"sections\": [", "\"sections\": [" + "{},".repeat(100_000)))
                        .diagnostics())
                .extracting(Diagnostic::printedCode)
                .containsExactly("limit-exceeded");
    }

    @Test
    void aNewerCopyReplacesAnOlderButNotTheReverse() throws Exception {
        Shelf shelf = new Shelf(new UserFolder(folder));
        String newer = changed("\"edition\": 2", "\"edition\": 3").text().replace("Sample course", "Renamed");
        for (String text : List.of(sample().text(), newer, sample().text())) {
            shelf.keep(CourseCheck.read(new LessonSource("", text)), text);
        }
        assertThat(shelf.items()).extracting(Shelf.Item::title).containsExactly("Renamed");
        shelf.remove(shelf.items().get(0));
        assertThat(shelf.items()).isEmpty();
        assertThat(shelf.shown()).isEmpty();
    }

    @Test
    void teachOffersACoursesLessonsFirstAndEachOnce() throws Exception {
        UserFolder home = new UserFolder(folder);
        new Shelf(home).keep(CourseCheck.read(sample()), sample().text());
        Map<String, List<Lesson>> offered = LessonsOnOffer.byHeading(home, Words.english());
        assertThat(offered.keySet()).startsWith("Sample course · Week 1", "Sample course · Week 2", "One unit");
        assertThat(offered.values().stream().flatMap(List::stream).map(Lesson::id))
                .startsWith("jam", "sample-brine")
                .contains("battery-acid")
                .doesNotHaveDuplicates();
    }

    @Test
    void aCourseServesAsTheInstructorsCopyOfItsAssignments() throws Exception {
        Path earlier = Path.of("src-test", "samples", "format-2");
        CourseDraft draft = new CourseDraft(CourseCheck.read(sample()));
        draft.put(
                CourseDraft.entryOf(LessonSource.read(earlier.resolve("assignment.json"))),
                draft.chapters().get(0));
        Path file = Files.writeString(folder.resolve("course.json"), CourseWriter.write(draft.course(3)));
        HandIn handIn = HandInJson.read(LessonSource.read(earlier.resolve("hand-in.json")));
        assertThat(Marker.of(List.of(file.toString()), "en")
                        .mark("sample", handIn)
                        .assignment())
                .isEqualTo("Under a named method");
    }

    @Test
    void anEntryMovesAmongItsKindAndThenIntoTheNextSection() throws InvalidLessonException {
        CourseDraft draft = new CourseDraft(CourseCheck.read(sample()));
        Entry jam = Entry.bundled(Kind.LESSON, "jam");
        draft.move(jam, -1);
        draft.move(jam, 1);
        assertThat(draft.chapters().get(0).entries())
                .extracting(Entry::id)
                .containsExactly("recipe", "general-balance", "sample-brine", "jam");
        draft.move(jam, 1);
        assertThat(draft.chapters().get(1).entries())
                .extracting(Entry::id)
                .containsExactly("jam", "paracetamol", "draining-tank", "Homework 1");
    }
}
