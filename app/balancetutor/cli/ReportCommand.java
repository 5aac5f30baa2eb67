package balancetutor.cli;

import balancetutor.assignments.MarkedHandIns;
import balancetutor.assignments.Marker;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.progress.AtomicFile;
import balancetutor.report.Table;
import balancetutor.report.export.document.DocumentTable;
import balancetutor.report.marks.ClassReport;
import balancetutor.text.Words;
import balancetutor.tutor.Stage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "report")
final class ReportCommand implements Callable<Integer> {
    private static final int MISTAKES_SHOWN = 10;

    private final Console console;

    @Parameters(arity = "1..*", paramLabel = "PATH", descriptionKey = "report.paths")
    List<Path> paths = new ArrayList<>();

    @Option(names = "--lesson", paramLabel = "PATH", descriptionKey = "report.lesson")
    List<String> lessons = new ArrayList<>();

    @Option(names = "--to", paramLabel = "FILE", descriptionKey = "report.to")
    @Nullable
    Path to;

    ReportCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws CommandException, InvalidLessonException, InterruptedException {
        if (to != null && !to.toString().toLowerCase(Locale.ROOT).endsWith(".csv")) {
            throw new CommandException(
                    DiagnosticCode.UNKNOWN_FORMAT, Phrase.of("marking.only-csv").with("file", to.toString()));
        }
        List<Path> files = files();
        MarkedHandIns markedHandIns =
                MarkedHandIns.mark(files, Marker.of(lessons, "en"), done -> showProgress(done, files.size()));
        ClassReport report = new ClassReport(markedHandIns);
        if (to != null) {
            try {
                AtomicFile.write(to, report.csv(console.words()));
            } catch (IOException e) {
                throw new CommandException(
                        DiagnosticCode.UNWRITABLE_FILE,
                        Phrase.of("assignment.cannot-save").with("file", to.toString()));
            }
        }
        if (console.wantsJson()) {
            console.printJson(json -> ReportJson.write(report, console.words(), json));
        } else {
            print(report);
        }
        return markedHandIns.problems().isEmpty() ? BalanceTutor.OK : BalanceTutor.FAILED;
    }

    private List<Path> files() throws CommandException {
        for (Path path : paths) {
            if (!Files.exists(path)) {
                throw new CommandException(
                        DiagnosticCode.MISSING_FILE,
                        Phrase.of("marking.no-such-path").with("path", path.toString()));
            }
        }
        List<Path> files = MarkedHandIns.filesIn(paths, lessons);
        if (files.isEmpty()) {
            throw new CommandException(
                    DiagnosticCode.USAGE,
                    Phrase.of("marking.no-files").with("path", paths.get(0).toString()));
        }
        return files;
    }

    /** A bar that redraws itself, for a person at a terminal only. */
    @SuppressWarnings("SystemConsoleNull")
    private void showProgress(int done, int all) {
        int width = 30;
        if (System.console() != null && !console.wantsJson()) {
            int filled = width * done / all;
            String line = "[" + "#".repeat(filled) + " ".repeat(width - filled) + "] "
                    + console.words()
                            .plain(Phrase.of("marking.progress")
                                    .with("count", done)
                                    .with("all", all));
            console.err().print((done < all ? line : " ".repeat(line.length())) + "\r");
            console.err().flush();
        }
    }

    private void print(ClassReport report) {
        Words words = console.words();
        if (!report.markedHandIns().marks().isEmpty()) {
            report.works().forEach(work -> console.out().println(ClassReport.text(work, words)));
            Table marks = report.table(false);
            console.print(
                    new Table(
                            marks.header(),
                            marks.rows().stream()
                                    .map(row -> row.stream()
                                            .<Mention>map(cell -> new Mention.Text(ClassReport.text(cell, words)))
                                            .toList())
                                    .toList()),
                    DocumentTable.Kind.FIGURES);
            List<Mention> header = new ArrayList<>(List.of(Table.BLANK, Phrase.of("marking.mark")));
            List<Mention> means = new ArrayList<>(List.of(Phrase.of("marking.mean"), percent(report.mean())));
            for (Stage stage : report.stages()) {
                header.add(Phrase.of("stage." + stage.code()));
                means.add(percent(report.mean(stage)));
            }
            console.print(new Table(header, List.of(means)), DocumentTable.Kind.FIGURES);
        }
        if (!report.mistakes().isEmpty()) {
            console.say(Phrase.of("marking.mistakes"));
            console.print(
                    new Table(
                            List.of(
                                    Phrase.of("marking.mistake"),
                                    Phrase.of("marking.students"),
                                    Phrase.of("marking.times")),
                            report.mistakes().stream()
                                    .limit(MISTAKES_SHOWN)
                                    .map(each -> List.<Mention>of(
                                            each.title(words),
                                            new Mention.Count(each.students()),
                                            new Mention.Count(each.times())))
                                    .toList()),
                    DocumentTable.Kind.FIGURES);
        }
        if (!report.markedHandIns().problems().isEmpty()) {
            console.say(Phrase.of("marking.problems"));
            report.markedHandIns()
                    .problems()
                    .forEach(problem -> console.out()
                            .println("  "
                                    + ClassReport.text(
                                            Phrase.of("marking.problem")
                                                    .with("file", problem.file())
                                                    .with("cause", problem.cause()),
                                            words)));
            console.out().println();
        }
        console.say(Phrase.of("marking.counts")
                .with("marked", report.markedHandIns().marks().size())
                .with("problems", report.markedHandIns().problems().size()));
        if (to != null) {
            console.say(Phrase.of("marking.saved").with("file", to.toString()));
        }
    }

    private Mention percent(OptionalDouble share) {
        return new Mention.Text(
                ClassReport.text(new Mention.Amount(ClassReport.percent(share.orElse(0)), ""), console.words()));
    }
}
