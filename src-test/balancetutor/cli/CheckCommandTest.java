package balancetutor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckCommandTest {
    private final StringWriter out = new StringWriter();

    private int check(String... arguments) {
        List<String> line = new ArrayList<>(List.of("check", "paracetamol"));
        line.addAll(List.of(arguments));
        return new BalanceTutor(new PrintWriter(out), new PrintWriter(out), lesson -> false)
                .run(line.toArray(String[]::new));
    }

    @Test
    void judgesArgumentsAndThenAFileInOrder(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("equations.txt"), "m3 = m4 + m8\r\n\r\nm3 = m4\r\n");

        assertThat(check("--volume", "D", "-m4 + m3 = m8", "--file", file.toString(), "--json"))
                .isEqualTo(1);

        JsonObject json = JsonParser.parseString(out.toString()).getAsJsonObject();
        assertThat(json.getAsJsonArray("results").asList())
                .map(result -> result.getAsJsonObject().get("verdict").getAsString())
                .containsExactly("correct", "redundant", "wrong");
        assertThat(json.get("missing").getAsInt()).isEqualTo(1);
    }

    @Test
    void acceptsTheWorkingThatSolvePrints(@TempDir Path folder) throws IOException {
        StringWriter printed = new StringWriter();
        new BalanceTutor(new PrintWriter(printed), new PrintWriter(printed), lesson -> false)
                .run("solve", "paracetamol", "--working");
        Path file = Files.writeString(folder.resolve("working.txt"), printed.toString());
        assertThat(check("--working", file.toString())).isZero();
        assertThat(out.toString()).contains("102.7 kg/h", "The working is complete.");
    }

    @Test
    void aWorkingKeepsItsLineNumbersAndSaysWhatIsOpen(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("working.txt"), "let H = m[5]\n\nm2 = 100 - H\n");
        assertThat(check("--working", file.toString(), "--json")).isEqualTo(1);
        JsonObject json = JsonParser.parseString(out.toString()).getAsJsonObject();
        JsonObject last = json.getAsJsonArray("results").get(1).getAsJsonObject();
        assertThat(last.get("line") + " " + last.get("verdict").getAsString() + " "
                        + last.get("volume").getAsString())
                .isEqualTo("3 wrong R1");
        assertThat(json.get("open").toString()).contains("m[2]");
    }

    @Test
    void judgesALessonInTimeUnitByUnit(@TempDir Path folder) throws IOException {
        Path lesson = folder.resolve("draining.json");
        try (InputStream in = CheckCommandTest.class.getResourceAsStream("/balancetutor/checking/time/draining.json")) {
            Files.copy(in, lesson);
        }
        BalanceTutor tutor = new BalanceTutor(new PrintWriter(out), new PrintWriter(out), any -> false);

        assertThat(tutor.run("check", lesson.toString(), "--volume", "tank", "dV/dt = -3", "V dC/dt = -8 C"))
                .isEqualTo(1);
        assertThat(out.toString())
                .contains(
                        "total balance on tank",
                        "[volume-outside-derivative]",
                        "One equation of tank is still missing");
        assertThat(tutor.run("check", lesson.toString(), "--volume", "pool", "dV/dt = -3"))
                .isEqualTo(2);
    }

    @Test
    void succeedsIfAllAreCorrect() {
        assertThat(check("--volume", "R1", "--signed", "--separately", "m5 + GH = 0", "m5 = -GH"))
                .isZero();
        assertThat(out.toString()).contains("hydrogen balance on R1", "6 equations of R1 are still missing");
    }

    @ParameterizedTest
    @CsvSource({"Process, not a control volume", "R9, no control volume", "R1+D, No streams join"})
    void refusesWhatIsNoControlVolume(String volume, String reason) {
        assertThat(check("--volume", volume, "m1 = m2")).isEqualTo(2);
        assertThat(out.toString()).contains(reason);
    }
}
