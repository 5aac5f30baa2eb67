package balancetutor.report.export;

import static balancetutor.report.export.Exported.pdfText;
import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.cli.BalanceTutor;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.course.Course;
import balancetutor.lesson.read.LessonReader;
import balancetutor.report.export.pdf.PaperSize;
import balancetutor.text.Words;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Problem sheets, exams, their keys and short solutions, as the command writes them. */
class PaperTest {
    @TempDir
    Path folder;

    private JsonObject export(int exit, String file, String... options) {
        StringWriter out = new StringWriter();
        List<String> arguments = new ArrayList<>(
                List.of("export", "--json", "--to", folder.resolve(file).toString()));
        arguments.addAll(List.of(options));
        assertThat(new BalanceTutor(new PrintWriter(out), new PrintWriter(out), any -> false)
                        .run(arguments.toArray(String[]::new)))
                .as("%s", out)
                .isEqualTo(exit);
        return JsonParser.parseString(out.toString()).getAsJsonObject();
    }

    private List<String> pages(String file) throws IOException {
        List<String> pages = new ArrayList<>();
        try (PDDocument pdf = Loader.loadPDF(folder.resolve(file).toFile())) {
            for (int page = 1; page <= pdf.getNumberOfPages(); page++) {
                PDFTextStripper stripper = new PDFTextStripper();
                stripper.setStartPage(page);
                stripper.setEndPage(page);
                pages.add(stripper.getText(pdf).replaceAll("[\\s\u00a0]+", " "));
            }
        }
        return pages;
    }

    private String cooler(String statement) throws IOException {
        return Files.writeString(folder.resolve("cooler.json"), Cooler.text(statement))
                .toString();
    }

    @Test
    void anExamHasAPageAProblemAndEveryVariantInOneFile() throws IOException {
        JsonObject result = export(
                0,
                "mid.pdf",
                "jam",
                "draining-tank",
                "--exam",
                "--variants",
                "3",
                "--heading",
                "CHE 201",
                "--title",
                "Midterm",
                "--solutions");

        assertThat(result.getAsJsonArray("files")).hasSize(3);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("mid.pdf", "mid-key.pdf", "mid-solutions.pdf");
        List<String> pages = pages("mid.pdf");
        assertThat(pages).hasSize(6).doesNotHaveDuplicates();
        for (int variant = 1; variant <= 3; variant++) {
            assertThat(pages.get(2 * variant - 2))
                    .startsWith("CHE 201 · Variant " + variant + " Midterm")
                    .contains(
                            "Student number",
                            "Problem 1. Strawberry jam [4 points]",
                            "(a) How much fruit do you need? (in kg) [1 point]",
                            "1 / 2");
            assertThat(pages.get(2 * variant - 1)).startsWith("Problem 2.").contains("Variant " + variant, "2 / 2");
        }
        assertThat(String.join("", pages)).doesNotContain("balance on", "±", "The recipe ties");
    }

    @Test
    void eachRowOfTheKeyAnswersItsOwnVariant() throws Exception {
        export(0, "q.html", "draining-tank", "--sheet", "--variants", "5", "--seed", "9");

        List<String> copies = Exported.texts(Exported.xml(folder.resolve("q.html")), "article");
        var key = Exported.xml(folder.resolve("q-key.html"));
        var rows = Exported.all(Exported.all(key, "tbody").get(0), "tr");
        assertThat(rows).hasSameSizeAs(copies).hasSize(5);
        for (int i = 0; i < copies.size(); i++) {
            Matcher data = Pattern.compile(
                            "(?s)holds (\\d+) L.*?in at (\\d+) L/min.*?at (\\d+) L/min.*?after (\\d+) min")
                    .matcher(copies.get(i));
            assertThat(data.find()).isTrue();
            int left = Integer.parseInt(data.group(1))
                    + (Integer.parseInt(data.group(2)) - Integer.parseInt(data.group(3)))
                            * Integer.parseInt(data.group(4));
            assertThat(Exported.texts(rows.get(i), "td").get(0)).startsWith(left + "\u00a0±");
        }
        assertThat(key.getTextContent()).containsOnlyOnce("C. It stays").doesNotContain("Seed", "stream 1");
    }

    @Test
    void aVariantForBothSidesStartsOnANewLeaf() throws IOException {
        export(0, "a.pdf", "jam", "--two-sided", "--variants", "2");

        assertThat(pages("a.pdf")).hasSize(4).element(2).asString().startsWith("Variant 2");
    }

    @Test
    void aSheetGivesWhatTheStatementLacksAndNoMore() throws IOException {
        export(0, "a.pdf", cooler("Cool 10 mol/s of nitrogen from 300 K."), "--sheet");
        export(0, "b.pdf", cooler("Cool 10 mol/s of nitrogen from 300 K, taking away 0.582 kW."), "--sheet");

        assertThat(String.join("", pages("a.pdf"))).contains("Also given", "0.582", "Thermal data", "[2.5 points]");
        assertThat(String.join("", pages("b.pdf"))).doesNotContain("Also given");
    }

    @Test
    void anAssignmentGivesItsTitleInstructionsLessonsAndPoints() throws IOException {
        Path assignment = Files.writeString(folder.resolve("week.json"), """
                {"kind": "assignment", "format": 3, "method": "questions/1", "title": "Week 1", "points": {"jam": {"a": 7}}, "instructions": "No calculators.",
                 "lessons": ["soybean-oil", "jam"]}""");

        export(0, "a.pdf", assignment.toString(), "paracetamol", "--set", "purity=91", "--variants", "2");

        assertThat(String.join("", pages("a.pdf")))
                .containsSubsequence(
                        "Week 1",
                        "No calculators.",
                        "Problem 1. Oil",
                        "Problem 2. Strawberry jam [10 points, 33.33 % of the mark]",
                        "Problem 3.",
                        "91 % by mass");
    }

    @ParameterizedTest
    @CsvSource({
        "a.xml,jam paracetamol,.tex",
        "a.pdf,jam --exam --worksheet,Choose one",
        "a.pdf,jam --exam --sheet,Choose one",
        "a.csv,jam --stages,--stages",
        "a.pdf,jam paracetamol --set nothing=1,nothing",
        "a.pdf,jam --exam --variants 0,1000",
        "a.pdf,jam jam jam jam --variants 1000,3000"
    })
    void refusesAndWritesNothing(String file, String options, String cure) {
        assertThat(export(2, file, options.split(" ")).toString()).contains("\"usage\"", cure);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aProblemWithNoSolutionIsPrintedAndSaidToHaveNone() throws IOException {
        assertThat(export(1, "a.pdf", "jam", "trapped-argon").get("status").getAsString())
                .isEqualTo("inconsistent");

        assertThat(String.join("", pages("a.pdf")))
                .contains("Can this plant run")
                .doesNotContain("Diagnosis");
        assertThat(pages("a-key.pdf").get(0)).contains("B. No: one of the species");
    }

    @Test
    void theSolutionIsTheShortOneUnlessTheStagesAreAskedFor() throws IOException {
        export(0, "short.pdf", "paracetamol");
        export(0, "long.pdf", "paracetamol", "--stages");

        assertThat(pdfText(folder.resolve("short.pdf")))
                .contains("Short solution", "102.7")
                .doesNotContain("Degrees of freedom");
        assertThat(pdfText(folder.resolve("long.pdf")))
                .contains("Short solution", "Degrees of freedom", "Closing check");
    }

    @Test
    void aDrawingByVolumeSaysSo() throws IOException {
        export(0, "a.pdf", "nitrate-blend");

        assertThat(pages("a.pdf").get(0)).contains("Flows are in m³/h.", "volumetric flow");
    }

    @Test
    void nearlyEveryShortSolutionFitsTwoPages() throws Exception {
        List<Integer> lengths = new ArrayList<>();
        for (LessonSource source : Course.bundled()) {
            new Export(folder.resolve("a.pdf"), Export.Content.SOLUTION, Words.english(), PaperSize.A4)
                    .write(LessonReader.read(source));
            try (PDDocument pdf = Loader.loadPDF(folder.resolve("a.pdf").toFile())) {
                lengths.add(pdf.getNumberOfPages());
            }
        }
        assertThat(lengths)
                .allMatch(pages -> pages <= 3)
                .filteredOn(pages -> pages > 2)
                .hasSizeLessThan(4);
    }

    @ParameterizedTest
    @CsvSource({"a.pdf,\u05d0,U+05D0", "a.pdf,\u0378,U+0378", "a.tex,Ж,U+0416"})
    void aCharacterThatCannotBePrintedGetsAWarning(String file, String character, String code) throws IOException {
        assertThat(export(0, file, "jam", "--heading", "Año ξ₂ ⇌ " + character).getAsJsonArray("diagnostics"))
                .singleElement()
                .satisfies(warning -> {
                    assertThat(warning.getAsJsonObject().get("code").getAsString())
                            .isEqualTo("unprintable-characters");
                    assertThat(warning.getAsJsonObject().get("items").getAsString())
                            .isEqualTo(code);
                });
        assertThat(export(0, "a.html", "jam", "--heading", character).getAsJsonArray("diagnostics"))
                .isEmpty();
    }
}
