package balancetutor.report.export;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.authoring.Validation;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.read.LessonReader;
import balancetutor.message.Diagnostic;
import balancetutor.message.Mention;
import balancetutor.report.export.document.Document;
import balancetutor.report.export.document.DocumentBuilder;
import balancetutor.report.export.document.PlainText;
import balancetutor.report.export.outline.PaperOutline;
import balancetutor.report.export.pdf.PaperSize;
import balancetutor.text.Words;
import balancetutor.text.markup.Pictures;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarkupTest {
    @TempDir
    private Path folder;

    private static List<String> lines(String markdown) {
        DocumentBuilder out = new DocumentBuilder(Words.english());
        out.markdown(markdown);
        return PlainText.of(new Document("", "", "en", out.elements()))
                .lines()
                .filter(line -> !line.isBlank())
                .toList();
    }

    private static LessonSource stating(String statement, String picture) {
        JsonObject lesson = JsonParser.parseString("""
                {"format": 2, "id": "mixer", "title": "Mixer", "flowUnit": "kg/h",
                 "parameters": {"feed": {"value": 120}}, "species": [{"id": "W"}],
                 "units": [{"id": "M", "type": "mixer"}],
                 "streams": [{"id": "1", "to": "M", "species": ["W"]}, {"id": "2", "to": "M", "species": ["W"]},
                             {"id": "3", "from": "M", "species": ["W"]}],
                 "given": {"m[1]": "feed", "m[2]": 50}}""").getAsJsonObject();
        lesson.addProperty("statement", "The feeds are {feed} kg/h and 50 kg/h.\n\n" + statement);
        JsonObject pictures = new JsonObject();
        pictures.addProperty("tank", picture);
        lesson.add("pictures", pictures);
        return new LessonSource("mixer.json", lesson.toString());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Steam costs $5 and water $2.",
                "From $5-$10 a tonne",
                "It is 5 $/kg or 10 $/kg",
                "5$/kg y 10$/kg",
                "US$5 or US$6",
                "Give it in $/kg ($/t)",
                "At $5 a tonne, in US$.",
                "$ 5 and $ 6",
                "One $ alone",
                "$$ and more",
                "$1,200/$300",
                "$5 ($/kg)"
            })
    void aPriceStaysText(String text) {
        assertThat(lines(text)).containsExactly(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            $\\dot{m}_1 = 2x_{in}$ | ṁ_1 = 2x_in
            $\\frac{a+b}{2}$ | (a + b)/2
            $k = k_0 e^{-E/RT}$ | k = k_0e^(−E/RT)
            $a*b$ and $c*d$ | a*b and c*d
            CO$_2$ at $25^\\circ$C | CO_2 at 25°C
            $\\ce{CH4 + 2 O2 -> CO2}$ | CH_4 + 2 O_2 → CO_2
            $\\sqrt{2gh}$ costs $5 | √(2gh) costs $5
            $\\left(1-x\\right)^2$ | (1 − x)^2
            $\\int_0^t C\\,dt$ | ∫_0^t C dt
            \\$x\\$ | $x$
            $\\input{secret}$ | $\\input{secret}$
            $\\frac{1$ | $\\frac{1$
            """)
    void aFormulaIsTypesetOrLeftAsWritten(String written, String shown) {
        assertThat(lines(written)).containsExactly(shown);
    }

    @Test
    void partsDisplayedFormulasAndTablesStandOnTheirOwnLines() {
        assertThat(lines("Find\nthese:\n(a) one\n**(b)** two $$x=1$$ so\nc) three\n| A | B |\n|---|--:|\n| p | 1.5 |"))
                .containsExactly(
                        "Find these:", "(a) one", "(b) two", "x = 1", "so", "c) three", "  A    B", "  p  1.5");
    }

    @Test
    void aParameterIsFilledInWithinAFormulaButALabelIsNot() throws Exception {
        Lesson lesson = LessonReader.read(stating("$m_{feed} + m_{other} = \\frac{feed}{2}$", ""));
        assertThat(lesson.warnings()).isEmpty();
        assertThat(lines(lesson.statement())).contains("m_feed + m_other = 120/2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg"})
    void aPictureIsInEveryExport(String format) throws Exception {
        String address = Pictures.address(format, 80, 40);
        LessonSource source = stating("See ![A tank](picture:tank) here.", address);
        Lesson lesson = LessonReader.read(source);
        assertThat(Validation.of(source).diagnostics()).isEmpty();
        assertThat(lines(lesson.statement())).containsSequence("See", "[A tank]");
        assertThat(Files.readString(Exported.write(lesson, folder.resolve("a.html"), true)))
                .contains("<img src=\"" + address, "img-src data:");
        assertThat(Files.readString(Exported.write(lesson, folder.resolve("a.xml"), false)))
                .contains(address.split(",", -1)[1]);
        try (PDDocument pdf = Loader.loadPDF(
                Exported.write(lesson, folder.resolve("a.pdf"), true).toFile())) {
            assertThat(pdf.getPage(0).getResources().getXObjectNames()).hasSize(1);
        }
    }

    @Test
    void validationSaysWhyAPictureOrAFormulaIsNotShown() throws Exception {
        String sound = Pictures.address("png", 80, 40);
        assertWarns("![a](tank.png)", sound, "never fetched");
        assertWarns("![a](https://example.org/tank.png)", sound, "never fetched");
        assertWarns("![a](picture:other)", sound, "no picture of that name");
        assertWarns("# ![a](picture:tank)", sound, "line of its own");
        assertWarns("![a](picture:tank)", "tank.png", "never fetched");
        assertWarns("![a](picture:tank)", Pictures.address("png", 2401, 1), "2400 pixels");
        assertWarns("![a](picture:tank)", "data:image/png;base64," + "A".repeat(1_400_000), "1 MB");
        assertWarns("![a](picture:tank)", Pictures.address("gif", 8, 8), "neither PNG nor JPEG");
        assertWarns("![a](picture:tank)", sound.substring(0, 22 + 60), "damaged");
        assertWarns("$\\oops x$", sound, "“\\oops” is unknown");
        assertWarns("$" + "{".repeat(400) + "$", sound, "unknown or incomplete");
    }

    private void assertWarns(String statement, String picture, String why) throws Exception {
        LessonSource source = stating(statement, picture);
        Validation validation = Validation.of(source);
        assertThat(validation.passes()).isTrue();
        assertThat(validation.diagnostics())
                .singleElement()
                .satisfies(warning ->
                        assertThat(Words.english().plain(warning.message())).contains(why));
        assertThat(Exported.write(LessonReader.read(source), folder.resolve("a.pdf"), true))
                .exists();
    }

    @Test
    void onePictureShownWithoutEndIsRefused() {
        LessonSource source =
                stating("![a](picture:tank)".repeat(5000), "data:image/png;base64," + "A".repeat(1_000_000));
        assertThat(Validation.of(source).diagnostics())
                .extracting(Diagnostic::printedCode)
                .containsExactly("limit-exceeded");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2*3*4",
                "m1*x1 = m2*x2",
                "(a + b)*c*d",
                "x**2 + y**2",
                "> 50 % of x_1 and x_2",
                "- 5 kW, or $5",
                "1) <b>bold</b> & more",
                "# of moles of n_in"
            })
    void aChoiceWrittenAsPlainTextKeepsEverySign(String text) {
        assertThat(Words.english().plain(new Mention.Marked(text))).isEqualTo(text);
    }

    @Test
    void aStatementKeepsTheStarsOfAProduct() {
        assertThat(lines("Take 2*3*4 kg, and *not* *V*(t).")).containsExactly("Take 2*3*4 kg, and not V(t).");
    }

    @Test
    void withinASentenceEachBlockOfAQuestionIsALine() {
        Mention question = new Mention.Marked("Which?\n\n3. one\n4. two\n\n| A | B |\n|---|---|\n| p | $x_1$ |");
        assertThat(Words.english().plain(question)).isEqualTo("Which?\n3. one\n4. two\nA | B\np | x_1");
    }

    private static LessonSource asking(String choice) throws Exception {
        JsonObject lesson = JsonParser.parseString(
                        stating("", Pictures.address("png", 80, 40)).text())
                .getAsJsonObject();
        lesson.add("questions", JsonParser.parseString("""
                [{"id": "a", "text": "Find the *total* flow $m_3$. <script>", "find": "m[3]"},
                 {"id": "b", "text": "Read this:\\n\\n| Tag |\\n|---|\\n| P7 |\\n\\n![A tank](picture:tank)", "choices": [
                   {"text": "%s", "right": true, "feedback": "**Quite** so"}, {"text": "> 50 {1:SA:=x}"}]},
                 {"id": "c", "text": "Why?", "modelAnswer": "Because **mass** is kept:\\n\\n- in\\n- out"}]
                """.formatted(choice)));
        return new LessonSource("mixer.json", lesson.toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"html", "tex", "pdf"})
    void questionsAreSetAsMarkdownInEveryDocument(String format) throws Exception {
        Lesson lesson = LessonReader.read(asking("It is **larger**"));
        List<Path> files = new ArrayList<>(new ProblemPaper(
                        new PaperOutline("", "", "", true, Map.of(), Words.english()),
                        PaperSize.A4,
                        Export.Content.SOLUTION,
                        false)
                .write(folder.resolve("exam." + format), List.of(lesson), null)
                .files());
        files.removeIf(file -> file.toString().endsWith(".png"));
        files.add(folder.resolve("stages." + format));
        Exported.write(lesson, files.get(3), false);
        files.add(folder.resolve("blank." + format));
        Exported.write(lesson, files.get(4), true);
        for (Path file : files) {
            String text = format.equals("pdf") ? Exported.pdfText(file) : Files.readString(file);
            assertThat(text)
                    .as("%s", file)
                    .contains("larger", "P7")
                    .doesNotContain("**", "*total*", "|---", "picture:");
            if (format.equals("html")) {
                assertThat(text).contains("<em>total</em>", "<strong>larger</strong>", "<img", "&lt;script&gt;");
            }
        }
    }

    @Test
    void moodleTakesTheMarkupOfAChoiceButNoFieldFromIt() throws Exception {
        Path file = Exported.write(LessonReader.read(asking("It is **larger**")), folder.resolve("a.xml"), false);
        assertThat(Files.readString(file))
                .contains("<em>total</em>", "<img src=\"data:", "<strong>mass</strong>")
                .contains("{1:MULTICHOICE_V:=It is <strong>larger</strong>#<strong>Quite</strong> so~%0%&amp;gt; 50")
                .doesNotContain("{1:SA", "<script>");
    }

    @Test
    void validationReadsTheQuestionsToo() throws Exception {
        assertThat(Validation.of(asking("![A tank](picture:tank) $x^$")).diagnostics())
                .extracting(Diagnostic::printedCode)
                .contains("picture-not-shown", "formula-not-typeset");
    }
}
