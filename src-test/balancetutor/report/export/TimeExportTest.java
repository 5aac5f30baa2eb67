package balancetutor.report.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonReader;
import balancetutor.lesson.LessonSource;
import balancetutor.report.export.pdf.Paper;
import balancetutor.text.Words;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A tank of 100 L takes in 5 L/min of water and drains 8. By hand, V = 100 − 3 t and C = 0.2 (V/100)^(5/3). */
class TimeExportTest {
    private static final String TANK = """
{"format": 1, "id": "tank", "title": "Tank", "statement": "A tank is drained at {drain} L/min.", "flowUnit": "kg/min",
 "parameters": {"drain": {"value": %s, "min": 6, "max": 9, "step": 0.5}},
 "species": [{"id": "S", "name": "salt"}, {"id": "W", "name": "water"}], "units": [{"id": "tank", "type": "vessel"}],
 "streams": [{"id": "1", "to": "tank", "species": ["W"]}, {"id": "2", "from": "tank", "species": ["S", "W"]}],
 "given": {"q[1]": 5, "q[2]": "drain"},
 "time": {"duration": "%s min", "carrier": "W", "initial": {"V[tank]": 100, "C[tank,S]": 0.2},
          "define": [{"id": "loss", "label": "Net loss", "expression": "1.37*(drain - 5)", "unit": "L/min"}]},
 "find": [%s]}
""";
    private static final String LEFT = "{\"id\": \"left\", \"label\": \"Salt left\", \"expression\": \"C[tank,S]\"}";

    @TempDir
    Path folder;

    private static Lesson tank(double drain, int minutes, String finds) throws Exception {
        return LessonReader.read(LessonSource.decode(
                "tank.json", TANK.formatted(drain, minutes, finds).getBytes(StandardCharsets.UTF_8)));
    }

    private static double concentration(double drain, double minutes) {
        return 0.2 * Math.pow(1 - (drain - 5) * minutes / 100, 5 / (drain - 5));
    }

    private Path write(String file, boolean worksheet) throws Exception {
        return Exported.write(tank(8, 20, LEFT), folder.resolve(file), worksheet);
    }

    @Test
    void theSolutionGoesThroughEveryStageAndItsBalancesClose() throws Exception {
        assertThat(Exported.pdfText(write("a.pdf", false)))
                .containsSubsequence(
                        "Data and laws",
                        "4.11",
                        "total balance on tank yes yes yes no",
                        "salt balance on tank yes no yes no",
                        "Initial conditions",
                        "do not come to rest",
                        "Salt left:",
                        "0.04343",
                        "Closing check",
                        "100 160 0 −60 0");
    }

    @Test
    void theWorksheetHasTheLawsAndNothingWorkedOut() throws Exception {
        assertThat(Files.readString(write("a.html", true)))
                .contains("Net loss", "1.37", "Salt left, kg/L", "Steady state")
                .doesNotContain(">4.11", "0.04343", ">yes<", "do not come to rest");
        assertThat(Files.readAllLines(write("a.csv", true)))
                .containsExactly("\ufeffResult,Value", "\"Salt left, kg/L\",");
    }

    @Test
    void spreadsheetsHaveTheCurvesInColumnsWithUnits() throws Exception {
        List<String> csv = Files.readAllLines(write("a.csv", false));
        assertThat(csv.get(0))
                .startsWith("\ufeff\"t, min\",\"V[tank], L\",\"N[tank,S], kg\",\"C[tank,S], kg/L\",,Result,Value");
        assertThat(csv).hasSize(202);
        for (String line : csv.subList(1, csv.size())) {
            String[] cells = line.split(",", -1);
            assertThat(Double.parseDouble(cells[3]))
                    .isCloseTo(concentration(8, Double.parseDouble(cells[0])), within(1e-6));
        }
        assertThat(Exported.all(Exported.zipped(write("a.xlsx", false), "xl/workbook.xml"), "sheet"))
                .extracting(sheet -> sheet.getAttribute("name"))
                .containsExactly("Curves", "Results");
    }

    @Test
    void theKeyHasEachVariantsResult() throws Exception {
        Exported.to(folder.resolve("q.csv"), true).write(tank(8, 20, LEFT), new ClassSet(4, 1, Map.of()));
        List<String> key = Files.readAllLines(folder.resolve("q-key.csv"));
        assertThat(key).hasSize(5);
        for (String line : key.subList(1, 5)) {
            String[] cells = line.split(",", -1);
            assertThat(Double.parseDouble(cells[3]))
                    .isCloseTo(concentration(Double.parseDouble(cells[2]), 20), within(1e-6));
        }
    }

    @Test
    void moodleAsksForTheResultsOrElseForTheStatesAtTheEnd() throws Exception {
        assertThat(Files.readString(write("a.xml", false)))
                .containsPattern("NUMERICAL:=0\\.04343[^}]*} kg/L")
                .doesNotContain("NUMERICAL:=40");
        assertThat(Files.readString(Exported.write(tank(8, 20, ""), folder.resolve("b.xml"), false)))
                .contains("NUMERICAL:=40:0.4} L");
    }

    @Test
    void aTankThatRunsDryHasADiagnosisAndNoSpreadsheet() throws Exception {
        Lesson dry = tank(9, 40, LEFT);
        assertThat(Exported.pdfText(Exported.write(dry, folder.resolve("a.pdf"), false)))
                .containsSubsequence("Diagnosis", "25 min")
                .doesNotContain("Closing check", "Salt left:");
        assertThat(Exported.to(folder.resolve("a.csv"), false).write(dry).files())
                .isEmpty();
    }

    @Test
    void spanishHasItsOwnWordsAndDecimalCommas() throws Exception {
        Path file = folder.resolve("es.pdf");
        new Export(file, false, new Words("es", Locale.forLanguageTag("es")), Paper.A4).write(tank(8, 20, LEFT));
        assertThat(Exported.pdfText(file)).containsSubsequence("Datos y leyes", "Condiciones iniciales", "0,04343");
    }
}
