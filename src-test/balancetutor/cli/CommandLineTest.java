package balancetutor.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import balancetutor.lesson.course.Course;
import balancetutor.report.export.DrainingTank;
import balancetutor.solver.Problems;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands list, solve and validate, run in this process with no display. */
class CommandLineTest {
    private static final String DRYER =
            Problems.text("kg", "D separator", "1 >D A W; 2 D> W; 3 D> A", "'given': {'m[1]': 10, 'x[1,A]': 0.2}");

    @TempDir
    Path folder;

    private record Outcome(int exit, String out, String err) {
        JsonObject json() {
            return JsonParser.parseString(out).getAsJsonObject();
        }

        String status() {
            return json().get("status").getAsString();
        }

        double value(String symbol) {
            return json().getAsJsonObject("values").get(symbol).getAsDouble();
        }

        JsonObject firstDiagnostic() {
            return json().getAsJsonArray("diagnostics").get(0).getAsJsonObject();
        }
    }

    @Test
    void listsTheCourse() {
        assertThat(run("list").out).contains("paracetamol", "Strawberry jam");
        assertThat(run("list", "--json").json().getAsJsonArray("lessons").asList())
                .hasSameSizeAs(Course.bundled())
                .allSatisfy(
                        lesson -> assertThat(lesson.getAsJsonObject().keySet()).contains("id", "title", "topic"));
    }

    @Test
    void solvesInJson() {
        Outcome outcome = run("solve", "paracetamol", "--json", "--set", "feed=2*100");

        assertThat(outcome.exit).isZero();
        assertThat(outcome.err).isEmpty();
        assertThat(outcome.json().keySet()).contains("status", "values", "dof", "itinerary", "diagnostics");
        assertThat(outcome.value("m[5]")).isCloseTo(200 * 0.92 * 0.9 * 4 / 123, within(1e-12));
    }

    @Test
    void theTextOfALessonInTimeHasItsBalancesCurvesAndResults() throws Exception {
        Path file = Files.writeString(folder.resolve("tank.json"), DrainingTank.text(8, 20, DrainingTank.LEFT));
        assertThat(run("solve", file.toString()).out)
                .containsSubsequence(
                        "Balances",
                        "/dt = q[1] - q[2]",
                        "Initial conditions",
                        "N[tank,S] = 20 kg",
                        "Curves",
                        "Salt left (left): 0.04343 kg/L",
                        "Solved.")
                .containsPattern("\\R +10 +70 +7.726 +0.1104\\R");
    }

    @Test
    void theTextGivesABlocksUnknownsAfterAllItsEquations() {
        assertThat(run("solve", "paracetamol").out)
                .contains("Degrees of freedom", "G[1,N] = 82.8", "Solved:")
                .containsPattern("┌ .* 2 equations .*\\R(│ .*\\R){2}└ They give m\\[7] = [\\d.]+ kg/h; x\\[7,N] = ");
    }

    @Test
    void theTextOfAProblemWithNoSolutionGoesAsFarAsItCanAndEndsWithTheCause() throws IOException {
        assertThat(run("solve", file(DRYER.replace(", \"x[1,A]\": 0.2", ""))).out)
                .containsSubsequence("Variables", "Degrees of freedom", "Streams:", "?", "error: ")
                .endsWith("Not solved: the data do not fix every stream." + System.lineSeparator());
    }

    @Test
    void theTextRoundsAParameterAndJsonDoesNot() {
        assertThat(run("solve", "methane-room").out).contains("methane = 0.1428571,", "473.15");
        assertThat(run("solve", "methane-room", "--json")
                        .json()
                        .getAsJsonObject("parameters")
                        .get("methane")
                        .getAsDouble())
                .isEqualTo(1.0 / 7);
    }

    @Test
    void aSeedAlwaysDrawsTheSameVariant() {
        assertThat(run("solve", "paracetamol", "--seed", "5").out)
                .isEqualTo(run("solve", "paracetamol", "--seed", "5").out)
                .isNotEqualTo(run("solve", "paracetamol").out);
    }

    @Test
    void theSequentialMethodShowsItsPasses() {
        Outcome outcome =
                run("solve", "recycle-and-purge", "--method", "sequential", "--acceleration", "none", "--json");

        assertThat(outcome.json().getAsJsonArray("passes").size())
                .isEqualTo(outcome.json().get("iterations").getAsInt())
                .isGreaterThan(50);
        assertThat(outcome.value("n[7,H2]")).isCloseTo(12 / 0.88, within(1e-7));
        assertThat(run("solve", "recycle-and-purge", "--method", "sequential").out)
                .contains("torn at stream 7", "Broyden", "n[7,H2] guessed");
        assertThat(run("solve", "paracetamol", "--method", "sequential"))
                .matches(refused -> refused.exit == 1 && refused.out.contains("stream 5"));
    }

    @Test
    void aProblemWithNoSolutionExitsWithOne() throws IOException {
        Outcome outcome = run("solve", file(DRYER.replace(", \"x[1,A]\": 0.2", "")), "--json");

        assertThat(outcome.exit).isOne();
        assertThat(outcome.status()).isEqualTo("underspecified");
        assertThat(outcome.json().keySet()).contains("dof");
    }

    @Test
    void aFaultInAFileIsShownWithItsLineAndACaret() throws IOException {
        String file = file(DRYER.replace("given", "givn"));
        Outcome text = run("solve", file);
        Outcome json = run("solve", file, "--json");

        assertThat(List.of(text.exit, json.exit)).containsOnly(2);
        assertThat(text.err.lines())
                .satisfiesExactly(
                        line -> assertThat(line)
                                .startsWith(file + ":5:1: error:")
                                .contains("givn", "given"),
                        line -> assertThat(line).startsWith("  5 | \"givn\""),
                        line -> assertThat(line).isEqualTo("    | ^"));
        assertThat(json.status()).isEqualTo("invalid");
        assertThat(json.firstDiagnostic().get("line").getAsInt()).isEqualTo(5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solve",
                "solve nothing-like-it",
                "solve jam --set batch=much",
                "solve jam --set nobody=1",
                "solve jam --method guess",
                "solve jam --acceleration none",
                "dissolve jam",
                "validate",
                "open jam"
            })
    void wrongUsageExitsWithTwoAndIsStillJson(String line) {
        Outcome text = run(line.split(" "));
        Outcome json = run((line + " --json").split(" "));

        assertThat(List.of(text.exit, json.exit)).containsOnly(2);
        assertThat(text.out).isEmpty();
        assertThat(text.err).contains("error").doesNotContain("Exception", "\tat ");
        assertThat(json.status()).isEqualTo("invalid");
        assertThat(json.firstDiagnostic().get("code").getAsString()).isNotEqualTo("internal-error");
    }

    @Test
    void withNoDisplayItNamesTheCommandsInOneLine() {
        assertThat(run().err.lines()).singleElement().asString().contains("no display", "solve");
    }

    @Test
    void validateChecksTheAuthorsAnswers() throws IOException {
        String right = DRYER.replace("\"given\"", "\"answers\": {\"m[2]\": \"8.00\"}, \"given\"");

        assertThat(run("validate", file(right)).exit).isZero();
        assertThat(run("validate", file(right.replace("8.00", "7.00"))).exit).isOne();
        assertThat(run("validate", folder.toString(), "--json")
                        .json()
                        .get("failed")
                        .getAsInt())
                .isOne();
        assertThat(run("validate", file("{")).exit).isEqualTo(2);
    }

    @Test
    void helpAndVersion() {
        assertThat(run("--help").out).contains("list", "solve", "validate", "Exit status");
        assertThat(run("solve", "--help").out).contains("--method", "wegstein");
        assertThat(run("--version").out).startsWith("balance-tutor ");
    }

    private String file(String text) throws IOException {
        return Files.writeString(folder.resolve("lesson.json"), text).toString();
    }

    private static Outcome run(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = new BalanceTutor(new PrintWriter(out), new PrintWriter(err), lesson -> false).run(arguments);
        return new Outcome(exit, out.toString(), err.toString());
    }
}
