package balancetutor.cli;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.message.Diagnostic;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.report.export.ClassSet;
import balancetutor.report.export.Export;
import balancetutor.report.export.ExportException;
import balancetutor.report.export.ExportFormat;
import balancetutor.report.export.pdf.PaperSize;
import balancetutor.solver.Solution;
import balancetutor.text.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "export")
final class ExportCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    LessonChoice choice = new LessonChoice();

    @Option(names = "--to", paramLabel = "FILE", required = true, descriptionKey = "export.to")
    Path file = Path.of("");

    @Option(names = "--worksheet")
    boolean worksheet;

    @Option(names = "--variants", paramLabel = "N")
    @Nullable
    Integer variants;

    @Option(names = "--language", paramLabel = "CODE", descriptionKey = "export.language")
    String language = "en";

    @Option(names = "--paper", paramLabel = "SIZE")
    @Nullable
    PaperSize paper;

    ExportCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws InvalidLessonException, CommandException {
        if (!Words.LANGUAGES.contains(language)) {
            throw new CommandException(
                    DiagnosticCode.USAGE,
                    Phrase.of("export.refused.language")
                            .with("language", language)
                            .withAny("languages", Words.LANGUAGES, Mention.Text::new));
        } else if (paper != null
                && ExportFormat.of(file)
                        .filter(format -> format != ExportFormat.PDF)
                        .isPresent()) {
            throw new CommandException(DiagnosticCode.USAGE, Phrase.of("export.refused.paper"));
        }
        Lesson lesson = choice.read(language);
        Export export = new Export(
                file,
                worksheet,
                new Words(language, Locale.forLanguageTag(language)),
                paper == null ? PaperSize.usual() : paper);
        try {
            return report(
                    lesson,
                    variants == null
                            ? export.write(lesson)
                            : export.write(
                                    lesson,
                                    new ClassSet(
                                            variants, Objects.requireNonNullElse(choice.seed, 1L), choice.values())));
        } catch (ExportException refused) {
            throw new CommandException(refused.code(), refused.reason());
        }
    }

    private int report(Lesson lesson, Export.Outcome outcome) {
        Solution solution = outcome.solution();
        List<Diagnostic> diagnostics = new ArrayList<>(lesson.warnings());
        diagnostics.addAll(solution.diagnostics());
        diagnostics.addAll(outcome.warnings());
        if (console.wantsJson()) {
            console.printJson(json -> {
                json.name("status").value(solution.status().code());
                json.name("files").beginArray();
                for (Path written : outcome.files()) {
                    json.value(written.toString());
                }
                json.endArray();
                console.write(diagnostics, json);
            });
        } else {
            console.print(diagnostics);
            console.say(outcome.summary());
        }
        return solution.isSolved() ? BalanceTutor.OK : BalanceTutor.FAILED;
    }
}
