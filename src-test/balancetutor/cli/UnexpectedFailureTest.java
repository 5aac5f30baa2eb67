package balancetutor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.progress.ErrorLog;
import balancetutor.progress.UserFolder;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class UnexpectedFailureTest {
    static List<Arguments> failures() {
        Runnable exception = () -> {
            throw new IllegalStateException("a fault at the start");
        };
        Runnable error = () -> {
            throw new NoClassDefFoundError("a missing library");
        };
        return List.of(Arguments.of("a fault at the start", exception), Arguments.of("a missing library", error));
    }

    @ParameterizedTest
    @MethodSource("failures")
    void isOneCalmMessageAndATraceInTheLog(String what, Runnable failure) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = new BalanceTutor(new PrintWriter(out), new PrintWriter(err), lesson -> {
                    failure.run();
                    return true;
                })
                .run();
        Path log = new ErrorLog(UserFolder.ofUser()).file();
        assertThat(status).isEqualTo(2);
        assertThat(err.toString())
                .contains("Something went wrong", log.toString())
                .doesNotContain("\tat ");
        assertThat(log).content().contains(what, "\tat balancetutor.cli.");
    }
}
