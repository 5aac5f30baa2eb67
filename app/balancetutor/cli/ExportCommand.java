package balancetutor.cli;

import balancetutor.assignments.AssignmentReader;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.course.Course;
import balancetutor.message.Diagnostic;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.report.export.ClassSet;
import balancetutor.report.export.Export;
import balancetutor.report.export.ExportException;
import balancetutor.report.export.ExportFormat;
import balancetutor.report.export.PaperContents;
import balancetutor.report.export.ProblemPaper;
import balancetutor.report.export.outline.PaperOutline;
import balancetutor.report.export.pdf.PaperSize;
import balancetutor.solver.Solution;
import balancetutor.text.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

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

    @Parameters(index = "1..*", paramLabel = "MORE", descriptionKey = "export.more")
    List<String> more = new ArrayList<>();

    @Option(names = "--stages", descriptionKey = "export.stages")
    boolean stages;

    @Mixin
    PaperChoice sheet = new PaperChoice();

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
                        .filter(format -> format != ExportFormat.PDF && format != ExportFormat.TEX)
                        .isPresent()) {
            throw new CommandException(DiagnosticCode.USAGE, Phrase.of("export.refused.paper"));
        }
        if (stages
                && (worksheet
                        || ExportFormat.of(file)
                                .filter(format -> !format.isDocument())
                                .isPresent())) {
            throw new CommandException(DiagnosticCode.USAGE, Phrase.of("paper.refused.stages"));
        }
        List<LessonSource> sources = new ArrayList<>(List.of(Course.find(choice.name)));
        for (String name : more) {
            sources.add(Course.find(name));
        }
        try {
            return sheet.isAsked() || sources.size() > 1 || AssignmentReader.recognises(sources.get(0))
                    ? writePaper(sources)
                    : writeLesson(sources.get(0));
        } catch (ExportException refused) {
            throw new CommandException(refused.code(), refused.reason());
        }
    }

    private int writeLesson(LessonSource source) throws InvalidLessonException, CommandException, ExportException {
        Lesson lesson = choice.read(source, choice.values(), language);
        Export export = new Export(file, worksheet ? Export.Content.WORKSHEET : solution(), words(), size());
        ClassSet set = set();
        return report(List.of(lesson), set == null ? export.write(lesson) : export.write(lesson, set));
    }

    private int writePaper(List<LessonSource> sources)
            throws InvalidLessonException, CommandException, ExportException {
        if (worksheet || (sheet.exam && sheet.sheet)) {
            throw new CommandException(DiagnosticCode.USAGE, Phrase.of("paper.refused.kinds"));
        }
        PaperContents contents = PaperContents.of(sources, language);
        List<Lesson> lessons = new ArrayList<>();
        Map<String, Double> unused = choice.values();
        for (Lesson lesson : contents.lessons()) {
            Map<String, Double> own = ClassSet.within(lesson, choice.values());
            unused.keySet().removeAll(own.keySet());
            lessons.add(choice.read(lesson.source(), own, language).withPointsOf(lesson));
        }
        if (!unused.isEmpty()) {
            throw new CommandException(
                    DiagnosticCode.USAGE,
                    Phrase.of("paper.refused.parameter").withAny("names", unused.keySet(), Mention.Text::new));
        }
        PaperOutline outline = new PaperOutline(
                sheet.heading,
                Objects.requireNonNullElse(sheet.title, contents.title()),
                Objects.requireNonNullElse(sheet.instructions, contents.instructions()),
                sheet.exam,
                contents.weights(),
                words());
        return report(
                lessons,
                new ProblemPaper(outline, size(), sheet.solutions || stages ? solution() : null, sheet.twoSided)
                        .write(file, lessons, set()));
    }

    private Export.Content solution() {
        return stages ? Export.Content.STAGES : Export.Content.SOLUTION;
    }

    private Words words() {
        return new Words(language, Locale.forLanguageTag(language));
    }

    private PaperSize size() {
        return paper == null ? PaperSize.usual() : paper;
    }

    private @Nullable ClassSet set() throws CommandException {
        if (variants == null) {
            return null;
        }
        int count = variants;
        return new ClassSet(
                count,
                Objects.requireNonNullElse(choice.seed, 1L),
                choice.values(),
                done -> console.progress().reached(done, count));
    }

    private int report(List<Lesson> lessons, Export.Outcome outcome) {
        Solution solution = outcome.solution();
        List<Diagnostic> diagnostics = new ArrayList<>();
        lessons.forEach(lesson -> diagnostics.addAll(lesson.warnings()));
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
