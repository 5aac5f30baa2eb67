package balancetutor.progress;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ErrorLogTest {
    @TempDir
    private Path folder;

    @Test
    void staysSmallAndKeepsTheLatestFailureWithItsCause() throws IOException {
        ErrorLog log = new ErrorLog(new UserFolder(folder.resolve("new")));
        for (int i = 0; i < 100; i++) {
            assertThat(log.add(new IllegalStateException(
                            "number " + i + "\ud83d" + "x".repeat(100_000), new IOException("cause " + i))))
                    .isTrue();
        }
        assertThat(Files.readString(log.file()))
                .contains("number 99", "cause 99")
                .doesNotContain("number 1?");
        assertThat(folder.resolve("new").toFile().listFiles())
                .hasSize(2)
                .allSatisfy(file -> assertThat(file.length()).isLessThan(300_000));
    }

    @Test
    void saysWhenItCannotBeWritten() throws IOException {
        assertThat(new ErrorLog(new UserFolder(Files.createFile(folder.resolve("file")))).add(new IOException()))
                .isFalse();
    }
}
