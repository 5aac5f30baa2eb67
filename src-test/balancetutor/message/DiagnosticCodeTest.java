package balancetutor.message;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DiagnosticCodeTest {
    private static final List<String> PAGES_WITH_TABLES = List.of("errors.md", "phases.md", "time.md");
    private static final Pattern QUOTED = Pattern.compile("`([a-z-]+)`");

    /** A row of a table headed "Code"; the status is empty where the table has no such column. */
    private record Row(String code, String status) {}

    @Test
    void theManualNamesEveryCode() throws IOException {
        StringBuilder manual = new StringBuilder();
        try (Stream<Path> pages = Files.list(Path.of("docs"))) {
            for (Path page :
                    pages.filter(each -> each.toString().endsWith(".md")).toList()) {
                manual.append(Files.readString(page));
            }
        }
        assertThat(quotedIn(manual.toString()))
                .containsAll(Arrays.stream(DiagnosticCode.values())
                        .map(DiagnosticCode::printed)
                        .toList());
    }

    @Test
    void everyCodeInTheManualsTablesExistsAndHasTheStatusGivenThere() throws IOException {
        List<Row> rows = new ArrayList<>();
        for (String page : PAGES_WITH_TABLES) {
            rows.addAll(rowsOf(Path.of("docs", page)));
        }
        assertThat(rows).contains(new Row("no-way-out", "inconsistent"), new Row("syntax", ""));
        for (Row row : rows) {
            assertThat(DiagnosticCode.values())
                    .filteredOn(code -> code.printed().equals(row.code()))
                    .as(row.code())
                    .isNotEmpty()
                    .allMatch(code ->
                            row.status().isEmpty() || code.status().code().equals(row.status()));
        }
    }

    @Test
    void theGravestErrorDecidesTheStatusAndAWarningNone() {
        Diagnostic negative = error(DiagnosticCode.NEGATIVE_FLOW);
        Diagnostic missing = error(DiagnosticCode.MISSING_DATA);
        Diagnostic trapped = error(DiagnosticCode.NO_WAY_OUT);
        Diagnostic absent = Diagnostic.warning(DiagnosticCode.ABSENT_SPECIES, Phrase.of("any"), List.of());

        assertThat(Diagnostic.statusOf(List.of(absent))).isEqualTo(Status.SOLVED);
        assertThat(Diagnostic.statusOf(List.of(absent, negative))).isEqualTo(Status.INFEASIBLE);
        assertThat(Diagnostic.statusOf(List.of(negative, missing))).isEqualTo(Status.UNDERSPECIFIED);
        assertThat(Diagnostic.statusOf(List.of(missing, trapped, negative))).isEqualTo(Status.INCONSISTENT);
    }

    private static Diagnostic error(DiagnosticCode code) {
        return Diagnostic.error(code, Phrase.of("any"), List.of());
    }

    private static List<Row> rowsOf(Path page) throws IOException {
        List<Row> rows = new ArrayList<>();
        String heading = "";
        for (String line : Files.readAllLines(page)) {
            if (!line.startsWith("|")) {
                heading = "";
            } else if (heading.isEmpty()) {
                heading = line;
            } else if (heading.startsWith("| Code |")) {
                List<String> cells = List.of(line.split("\\|"));
                String status = "";
                if (heading.endsWith("| Status |")) {
                    status = quotedIn(cells.get(cells.size() - 1)).stream()
                            .findFirst()
                            .orElse(Status.SOLVED.code());
                }
                for (String code : quotedIn(cells.get(1))) {
                    rows.add(new Row(code, status));
                }
            }
        }
        return rows;
    }

    private static List<String> quotedIn(String text) {
        return QUOTED.matcher(text).results().map(match -> match.group(1)).toList();
    }
}
