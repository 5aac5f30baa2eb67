package balancetutor.report.export;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.course.Course;
import balancetutor.lesson.read.LessonReader;
import balancetutor.report.export.outline.PaperOutline;
import balancetutor.report.export.pdf.PaperSize;
import balancetutor.text.Words;
import balancetutor.text.markup.Pictures;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What can be told without TeX. */
class LatexFileTest {
    @TempDir
    Path folder;

    private String body(Lesson lesson) throws Exception {
        new Export(folder.resolve("a.tex"), Export.Content.SOLUTION, Words.english(), PaperSize.A4).write(lesson);
        String tex = Files.readString(folder.resolve("a.tex"));
        return tex.substring(tex.indexOf("\n\\begin{document}"));
    }

    @Test
    void textStaysText() throws Exception {
        assertThat(body(Cooler.lesson("\\input x ^^5c 5 % & #1 a_b ~ -- ¿Año? H₂O → ξ"))
                        .replaceAll("\\s+", " "))
                .contains(
                        "\\textbackslash{}input x \\textasciicircum{}\\textasciicircum{}5c 5 \\% \\& \\#1 a\\_b \\textasciitilde{} -{}- ¿Año? "
                                + "H\\textsubscript{2}O \\ensuremath{\\rightarrow} \\ensuremath{\\xi}")
                .doesNotContain("\\input");
    }

    @Test
    void aStatementKeepsItsTableFormulaAndPicture() throws Exception {
        String tex = body(Cooler.lesson("| A | B |\n| - | - |\n| x | y |\n\nSo $\\dot{m}_1 = \\frac{a}{2}$.\n\n![Tank]("
                + Pictures.address("png", 40, 30) + ")"));

        assertThat(tex).contains("x & y \\\\", "$\\dot{m}_{1} = \\dfrac{a}{2}$");
        Matcher picture = Pattern.compile("\\\\includegraphics\\[width=30pt]\\{([\\w.-]+)}")
                .matcher(tex);
        assertThat(picture.find()).isTrue();
        assertThat(folder.resolve(picture.group(1))).hasBinaryContent(Pictures.bytes("png", 40, 30));
    }

    @Test
    void variantsShareTheirDrawing() throws Exception {
        new ProblemPaper(new PaperOutline("", "", "", true, Map.of(), Words.english()), PaperSize.LETTER, null, false)
                .write(folder.resolve("a.tex"), List.of(Exported.lesson("jam")), new ClassSet(3, 1, Map.of()));

        assertThat(Files.readString(folder.resolve("a.tex")))
                .startsWith("\\documentclass[10pt,letterpaper]{article}")
                .containsOnlyOnce("\\begin{tikzpicture}")
                .containsSubsequence(
                        "{Evaporator}",
                        "\\handout{Variant 1}{Exam}",
                        "\\drawing{1}",
                        "\\handout{Variant 3}{Exam}",
                        "\\drawing{1}");
    }

    @Test
    void everyLessonInSpanishIsBalancedAndPrintable() throws Exception {
        Export export = new Export(
                folder.resolve("a.tex"),
                Export.Content.SOLUTION,
                new Words("es", Locale.forLanguageTag("es")),
                PaperSize.A4);
        for (LessonSource source : Course.bundled()) {
            assertThat(export.write(LessonReader.read(source, Map.of(), "es")).warnings())
                    .as(source.file())
                    .isEmpty();
            String tex = Files.readString(folder.resolve("a.tex"))
                    .replaceAll("\\\\[\\\\{}$%]", "")
                    .replaceAll("%.*", "");
            assertThat(count(tex, "{")).as(source.file()).isEqualTo(count(tex, "}"));
            assertThat(count(tex, "$")).as(source.file()).isEven();
            assertThat(count(tex, "\\begin{")).as(source.file()).isEqualTo(count(tex, "\\end{"));
        }
    }

    private static int count(String text, String part) {
        return text.split(Pattern.quote(part), -1).length - 1;
    }
}
