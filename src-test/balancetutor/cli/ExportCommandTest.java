package balancetutor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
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

class ExportCommandTest {
    @TempDir
    Path folder;

    private JsonObject export(int exit, String lesson, String file, String options) {
        StringWriter out = new StringWriter();
        List<String> arguments = new ArrayList<>(
                List.of("export", lesson, "--to", folder.resolve(file).toString()));
        arguments.addAll(List.of(("--json " + options).split(" ")));
        assertThat(new BalanceTutor(new PrintWriter(out), new PrintWriter(out), any -> false)
                        .run(arguments.toArray(String[]::new)))
                .as("%s", out)
                .isEqualTo(exit);
        return JsonParser.parseString(out.toString()).getAsJsonObject();
    }

    @Test
    void writesAClassSetWithAFixedParameter() throws IOException {
        assertThat(export(
                                0,
                                "paracetamol",
                                "new/q.HTML",
                                "--worksheet --variants 2 --seed 4 --set feed=123 --language es")
                        .getAsJsonArray("files"))
                .hasSize(3);
        assertThat(Files.readString(folder.resolve("new/q-2.HTML"))).contains("recibe 123 kg/h", "Variante 2");
    }

    @Test
    void aLessonWithNoSolutionIsWrittenAndFails() {
        assertThat(export(1, "trapped-argon", "a.html", "").get("status").getAsString())
                .isEqualTo("inconsistent");
        assertThat(folder.resolve("a.html")).exists();
    }

    @ParameterizedTest
    @CsvSource({
        "a.docx,'',unknown-format",
        "folder.csv,'',unwritable-file",
        "file/a.csv,'',unwritable-file",
        "a.xml,--worksheet,usage",
        "a.png,--variants 2,usage",
        "a.pdf,--variants 0,usage",
        "a.pdf,--variants 1001,usage",
        "a.csv,--paper a4,usage",
        "a.pdf,--language xx,usage"
    })
    void refusesAndWritesNothing(String file, String options, String code) throws IOException {
        Files.createDirectory(folder.resolve("folder.csv"));
        Files.createFile(folder.resolve("file"));
        assertThat(export(2, "jam", file, options)
                        .getAsJsonArray("diagnostics")
                        .get(0)
                        .getAsJsonObject()
                        .get("code")
                        .getAsString())
                .isEqualTo(code);
        assertThat(folder.toFile().list()).hasSize(2);
    }
}
