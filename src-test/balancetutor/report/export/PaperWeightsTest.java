package balancetutor.report.export;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.lesson.LessonSource;
import balancetutor.report.export.outline.PaperOutline;
import balancetutor.report.export.pdf.PaperSize;
import balancetutor.text.Words;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PaperWeightsTest {
    @TempDir
    private Path folder;

    /** Jam has 4 questions of 1 point, and paracetamol 9. */
    private List<String> printed(String weights) throws Exception {
        LessonSource assignment = new LessonSource("", """
                {"kind": "assignment", "format": 3, "title": "Exam", "lessonWeights": {%s}, "lessons": ["jam", "paracetamol"]}
                """.formatted(weights));
        PaperContents contents = PaperContents.of(List.of(assignment), "en");
        PaperOutline outline = new PaperOutline("", "", "", true, contents.weights(), Words.english());
        List<String> texts = new ArrayList<>();
        for (Path file : new ProblemPaper(outline, PaperSize.A4, Export.Content.SOLUTION, false)
                .write(folder.resolve("exam.html"), contents.lessons(), null)
                .files()) {
            texts.add(Files.readString(file).replace('\u00a0', ' '));
        }
        return texts;
    }

    @Test
    void thePaperItsSolutionsAndItsKeyGiveEachProblemItsWeight() throws Exception {
        List<String> files = printed("\"jam\": 3");
        assertThat(files)
                .hasSize(3)
                .allSatisfy(text -> assertThat(text)
                        .containsSubsequence("4 points, 75 % of the mark", "9 points, 25 % of the mark")
                        .doesNotContain("13 points"));
        assertThat(files.get(2)).contains("Mark in per cent = 75 × P1/4 + 25 × P2/9,");
    }

    @Test
    void lessonsWithNoWeightsCountAlikeAsTheyDoOnScreen() throws Exception {
        assertThat(printed("").get(0)).contains("4 points, 50 % of the mark", "9 points, 50 % of the mark");
    }

    @Test
    void pointsThatAgreeWithTheWeightsAreJustAddedUp() throws Exception {
        assertThat(printed("\"jam\": 4, \"paracetamol\": 9").get(0))
                .contains("13 points in all")
                .doesNotContain("of the mark");
    }
}
