package balancetutor.cli;

import balancetutor.message.DiagnosticCode;
import balancetutor.message.Phrase;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "open")
final class OpenCommand implements Callable<Integer> {
    private final BalanceTutor.Window window;

    @Parameters(arity = "0..1", paramLabel = "LESSON")
    @Nullable
    String lesson;

    OpenCommand(BalanceTutor.Window window) {
        this.window = window;
    }

    @Override
    public Integer call() throws CommandException {
        if (!window.open(lesson)) {
            throw new CommandException(DiagnosticCode.NO_DISPLAY, Phrase.of("cli.no-display"));
        }
        return BalanceTutor.OK;
    }
}
