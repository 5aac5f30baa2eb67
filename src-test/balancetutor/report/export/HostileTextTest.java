package balancetutor.report.export;

import static balancetutor.report.export.Exported.all;
import static balancetutor.report.export.Exported.texts;
import static balancetutor.report.export.Exported.write;
import static balancetutor.report.export.Exported.xml;
import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.read.LessonReader;
import balancetutor.report.export.document.DocumentBuilder;
import balancetutor.report.export.document.DocumentElement;
import balancetutor.text.Words;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HostileTextTest {
    private static final String SCRIPT = "<script>alert(1)</script>";
    private static final String FIELD = "{1:SHORTANSWER:=x}";

    private static final String TEXT = """
                { "format": 1, "id": "hostile", "title": "../%s", "flowUnit": "kg/h",
                  "statement": "<img src='a.png'/> and ![alt](b.png) [link](c.html) ]]> %s\\n\\n- ξ ⇌ 漢 \\u0007 `m[1] = sqrt(m[2]/2)`",
                  "species": [ { "id": "A", "name": "=1+1" }, { "id": "B", "name": "b;=2+2" } ],
                  "units": [ { "id": "S", "type": "separator", "name": "<b>&" } ],
                  "streams": [ { "id": "1", "name": "@SUM(1)", "to": "S", "species": ["A", "B"] },
                    { "id": "2", "name": "</text>", "from": "S", "species": ["A"] }, { "id": "3", "from": "S", "species": ["B"] } ],
                  "given": { "m[1]": 10, "x[1,A]": 0.4 } }
                """;

    @TempDir
    Path folder;

    private Lesson lesson;

    @BeforeEach
    void read() throws Exception {
        lesson = LessonReader.read(new LessonSource("hostile.json", TEXT.formatted(SCRIPT, FIELD)));
    }

    @Test
    void pagesAndPicturesShowMarkupAsText() throws Exception {
        for (boolean worksheet : List.of(false, true)) {
            var page = xml(write(lesson, folder.resolve("a.html"), worksheet));
            assertThat(texts(page, "h1")).containsExactly("../" + SCRIPT);
            assertThat(page.getTextContent()).contains("<img src='a.png'/> and alt link");
            var picture = xml(write(lesson, folder.resolve("a.svg"), worksheet));
            assertThat(texts(picture, "text")).contains("</text>", "<b>&");
            for (var root : List.of(page, picture)) {
                assertThat(all(root, "*"))
                        .noneMatch(each -> each.getTagName().matches("script|img|a|b|link")
                                || each.hasAttribute("src")
                                || each.hasAttribute("href"));
            }
            assertThat(Exported.pdfText(write(lesson, folder.resolve("a.pdf"), worksheet)))
                    .contains(SCRIPT, "=1+1", "ξ ⇌ 漢");
        }
    }

    @Test
    void aTableInTheStatementIsATableOfText() throws Exception {
        String table = "| Feed | <b> |\\n| --- | --- |\\n| `m[1]` | %s \\\\| 2 |\\n| | |\\n\\n| Alone |\\n| - |"
                .formatted(SCRIPT);
        Lesson tabled = LessonReader.read(new LessonSource("table.json", TEXT.formatted("", "\\n\\n" + table)));

        var first = all(xml(write(tabled, folder.resolve("a.html"), false)), "table")
                .get(0);
        assertThat(texts(first, "th")).containsExactly("Feed", "<b>", "m1", "");
        assertThat(texts(first, "td")).containsExactly(SCRIPT + " | 2", "");
        assertThat(Exported.pdfText(write(tabled, folder.resolve("a.pdf"), false)))
                .contains("Feed <b>", SCRIPT + " | 2", "Alone")
                .doesNotContain("---");
        assertThat(Files.readString(write(tabled, folder.resolve("a.xml"), false)))
                .contains("<th scope=\"col\">Feed</th>");
    }

    @Test
    void aTableOfTooManyCellsStaysAsItWasWritten() {
        String table = "|a".repeat(200) + "\n" + "|-".repeat(200) + "\n" + "|b\n".repeat(200);
        DocumentBuilder out = new DocumentBuilder(Words.english());
        out.markdown(table);
        assertThat(out.elements()).singleElement().isInstanceOf(DocumentElement.Paragraph.class);
    }

    @Test
    void noCellIsAFormula() throws Exception {
        String csv = Files.readString(write(lesson, folder.resolve("a.csv"), false));
        assertThat(csv.split("[,;\r\n\"]")).contains("'=1+1", "'@SUM(1)").noneMatch(cell -> cell.matches("[=+@].*"));
        Path book = write(lesson, folder.resolve("a.xlsx"), false);
        assertThat(all(Exported.zipped(book, "xl/worksheets/sheet1.xml"), "f")).isEmpty();
        assertThat(texts(Exported.zipped(book, "xl/sharedStrings.xml"), "t")).contains("=1+1");
    }

    @Test
    void moodleSeesOnlyTheFieldsOfTheResults() throws Exception {
        var quiz = xml(write(lesson, folder.resolve("a.xml"), false));
        String question = texts(all(quiz, "questiontext").get(0), "text").get(0);
        assertThat(Pattern.compile("\\{[^}]*}").matcher(question).results().map(match -> match.group()))
                .containsExactly("{1:NUMERICAL:=4:0.04}", "{1:NUMERICAL:=6:0.06}");
        var shown = xml("<div>" + question + "</div>");
        assertThat(shown.getTextContent()).contains(FIELD, "]]>");
        assertThat(all(shown, "img")).hasSize(1);
        assertThat(texts(quiz, "name").get(0) + texts(quiz, "category").get(0)).doesNotContain("<");
    }

    @Test
    void aSuggestedNameStaysInItsFolder() {
        assertThat(FileNames.suggested(lesson, "../" + SCRIPT, ExportFormat.PDF))
                .isEqualTo("hostile-script-alert-1-script.pdf");
    }
}
