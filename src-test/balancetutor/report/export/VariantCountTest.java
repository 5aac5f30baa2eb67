package balancetutor.report.export;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.report.export.outline.PaperOutline;
import balancetutor.report.export.pdf.PaperSize;
import balancetutor.text.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VariantCountTest {
    @TempDir
    private Path folder;

    private final List<Integer> told = new ArrayList<>();
    private final ClassSet three = new ClassSet(3, 1, Map.of(), told::add);

    /** Methane-count has the same numbers for everyone, and so only one variant to draw. */
    @ParameterizedTest
    @CsvSource({"jam, a.html", "jam, a.xml", "jam, a.csv", "methane-count, a.html"})
    void anExportCountsUpToItsVariants(String lesson, String file) throws Exception {
        Exported.to(folder.resolve(file), false).write(Exported.lesson(lesson), three);
        assertThat(told).isSorted().contains(1, 2).endsWith(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.pdf", "a.tex"})
    void soDoesAPaperOfSeveralLessonsWithItsSolutions(String file) throws Exception {
        PaperOutline outline = new PaperOutline("", "", "", true, Map.of(), Words.english());
        new ProblemPaper(outline, PaperSize.A4, Export.Content.SOLUTION, false)
                .write(folder.resolve(file), List.of(Exported.lesson("jam"), Exported.lesson("maple-syrup")), three);
        assertThat(told).isSorted().contains(1, 2).endsWith(2, 3);
    }
}
