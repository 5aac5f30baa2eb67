package balancetutor.cli;

import balancetutor.algebra.Parser;
import balancetutor.checking.working.LineFinding;
import balancetutor.checking.working.Working;
import balancetutor.checking.working.WorkingLine;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonKind;
import balancetutor.lesson.LessonSource;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Phrase;
import balancetutor.model.SignConvention;
import balancetutor.process.RequestedResult;
import balancetutor.solver.Solution;
import balancetutor.text.Words;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** {@code check --working}: a verdict on each line of a file, and whether they answer the lesson. */
record WorkingCheck(Console console, Lesson lesson, SignConvention signs) {

    int check(Path file) throws InvalidLessonException, CommandException {
        List<String> all = LessonSource.read(file).text().lines().toList();
        List<Integer> numbers = IntStream.rangeClosed(1, all.size())
                .filter(number -> !all.get(number - 1).isBlank())
                .boxed()
                .toList();
        if (numbers.size() > Working.MOST_LINES) {
            throw new CommandException(
                    DiagnosticCode.LIMIT_EXCEEDED,
                    Phrase.of("working.too-many")
                            .with("limit", Working.MOST_LINES)
                            .with("found", numbers.size()));
        }
        Working working = Working.begin(lesson, solutionOf(lesson), signs)
                .with(numbers.stream().map(number -> all.get(number - 1)).toList(), numbers);
        if (console.wantsJson()) {
            console.printJson(json -> write(working, json));
        } else {
            working.lines().forEach(this::print);
            console.say(standing(working));
        }
        return working.lines().stream().allMatch(line -> line.verdict().isSound())
                ? BalanceTutor.OK
                : BalanceTutor.FAILED;
    }

    /** The solution of a lesson that can have a working. */
    static Solution solutionOf(Lesson lesson) throws CommandException {
        if (!(lesson.kind() instanceof LessonKind.Steady)) {
            throw new CommandException(DiagnosticCode.USAGE, Phrase.of("working.not-steady"));
        }
        Solution solution = lesson.solution();
        Optional<Phrase> obstacle = Working.obstacle(solution);
        if (obstacle.isPresent()) {
            throw new CommandException(DiagnosticCode.USAGE, obstacle.get());
        }
        return solution;
    }

    private static Phrase standing(Working working) {
        if (!working.solution().isSolved()) {
            return Phrase.of("working.unsolved");
        }
        return working.isComplete()
                ? Phrase.of("working.complete")
                : Phrase.of("working.open").withAll("results", working.open(), RequestedResult::title);
    }

    private void write(Working working, JsonWriter json) throws IOException {
        Words words = console.words();
        json.name("results").beginArray();
        for (WorkingLine line : working.lines()) {
            LineFinding finding = line.finding();
            json.beginObject().name("line").value(line.number()).name("input").value(line.input());
            json.name("verdict").value(finding.verdict().code()).name("volume").value(finding.volume());
            json.name("name").value(finding.name() == null ? null : words.plain(finding.name()));
            json.name("mistake").value(finding.mistake()).name("message").value(words.plain(finding.message()));
            if (finding.cause() > 0) {
                json.name("cause").value(finding.cause());
            }
            json.endObject();
        }
        json.endArray().name("complete").value(working.isComplete());
        SolutionJson.strings(working.open().stream().map(RequestedResult::id).toList(), json.name("open"));
    }

    private void print(WorkingLine line) {
        LineFinding finding = line.finding();
        String input = line.input().strip();
        console.out()
                .println(String.format(
                        Locale.ROOT,
                        "%3d %-11s%s",
                        line.number(),
                        finding.verdict().code(),
                        input.length() > Parser.MAX_LENGTH ? input.substring(0, 60) + "…" : input));
        if (line.kind() != WorkingLine.Kind.WORDS || line.fault() != null) {
            console.out()
                    .println(" ".repeat(15)
                            + (finding.mistake() == null ? "" : "[" + finding.mistake() + "] ")
                            + console.words().plain(finding.message()));
        }
    }
}
