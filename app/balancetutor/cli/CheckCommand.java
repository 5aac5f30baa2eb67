package balancetutor.cli;

import balancetutor.algebra.Parser;
import balancetutor.algebra.Span;
import balancetutor.checking.Judgement;
import balancetutor.checking.VolumeChecker;
import balancetutor.checking.steady.EquationChecker;
import balancetutor.checking.time.TimeChecker;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonKind;
import balancetutor.lesson.LessonSource;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.SignConvention;
import balancetutor.model.UnitGroups;
import balancetutor.model.balance.ControlVolume;
import balancetutor.process.Flowsheet;
import balancetutor.process.ProcessUnit;
import balancetutor.text.Words;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check")
final class CheckCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    LessonChoice choice = new LessonChoice();

    @Parameters(index = "1..*", paramLabel = "EQUATION")
    List<String> equations = new ArrayList<>();

    @Option(names = "--volume", paramLabel = "ID")
    String volumeId = "";

    @Option(names = "--working", paramLabel = "FILE")
    @Nullable
    Path working;

    @Option(names = "--file", paramLabel = "F")
    @Nullable
    Path file;

    @Option(names = "--separately")
    boolean separately;

    @Option(names = "--signed")
    boolean signed;

    CheckCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws InvalidLessonException, CommandException {
        for (String equation : equations) {
            if (equation.matches("--[a-z][-a-z]+(=.*)?")) {
                throw new CommandException(
                        DiagnosticCode.USAGE, Phrase.of("check.unknown-option").with("option", equation));
            }
        }
        if (working == null
                ? volumeId.isEmpty()
                : !volumeId.isEmpty() || file != null || separately || !equations.isEmpty()) {
            throw new CommandException(DiagnosticCode.USAGE, Phrase.of("working.or-volume"));
        }
        Lesson lesson = choice.read();
        if (working != null) {
            return new WorkingCheck(console, lesson, signs()).check(working);
        }
        ControlVolume volume = lesson.kind() instanceof LessonKind.InTime
                ? unit(lesson.problem().flowsheet())
                : volume(lesson.problem().flowsheet());
        List<String> inputs = new ArrayList<>(equations);
        if (file != null) {
            LessonSource.read(file)
                    .text()
                    .lines()
                    .filter(line -> !line.isBlank())
                    .forEach(inputs::add);
        }
        VolumeChecker checker = judge(lesson, volume);
        List<Judgement> judgements = new ArrayList<>();
        List<Judgement> accepted = new ArrayList<>();
        List<Phrase> messages = new ArrayList<>();
        for (String input : inputs) {
            Judgement judgement = checker.judge(input, accepted);
            judgements.add(judgement);
            if (judgement.isCorrect() && !separately) {
                accepted.add(judgement);
            }
            if (judgement.isCorrect()) {
                messages.add(judgement
                        .message()
                        .then(missing(checker.missing(separately ? List.of(judgement) : accepted), volume)));
            } else if (judgement.rightByOtherSigns()) {
                messages.add(judgement.message().then(Phrase.of(signed ? "check.drop-signed" : "check.add-signed")));
            } else {
                messages.add(judgement.message());
            }
        }
        int missing = checker.missing(accepted);
        if (console.wantsJson()) {
            console.printJson(json -> {
                json.name("results").beginArray();
                for (int i = 0; i < judgements.size(); i++) {
                    write(judgements.get(i), messages.get(i), json);
                }
                json.endArray();
                json.name("needed").value(checker.needed()).name("missing").value(missing);
            });
        } else {
            IntStream.range(0, judgements.size()).forEach(i -> print(judgements.get(i), messages.get(i)));
            if (judgements.isEmpty()
                    || (!separately && !judgements.get(judgements.size() - 1).isCorrect())) {
                console.say(missing(missing, volume));
            }
        }
        return judgements.stream().allMatch(Judgement::isCorrect) ? BalanceTutor.OK : BalanceTutor.FAILED;
    }

    private VolumeChecker judge(Lesson lesson, ControlVolume volume) {
        SignConvention signs = signs();
        return lesson.solve()
                .match(
                        solution -> new EquationChecker(solution, volume, signs),
                        count -> new EquationChecker(count.material(), volume, signs),
                        run -> new TimeChecker(run, volume.units().get(0)));
    }

    /** The unit that is named as the volume. A lesson in time has balances only on single units. */
    private ControlVolume unit(Flowsheet flowsheet) throws CommandException {
        ControlVolume volume = ControlVolume.named(flowsheet, volumeId).orElse(null);
        if (volume == null || volume.units().size() != 1) {
            throw new CommandException(
                    DiagnosticCode.USAGE,
                    Phrase.of("time-check.no-such-unit")
                            .with("id", volumeId)
                            .withAny("units", flowsheet.units(), unit -> new Mention.Text(unit.id())));
        }
        return ControlVolume.of(flowsheet, volume.units().get(0));
    }

    private ControlVolume volume(Flowsheet flowsheet) throws CommandException {
        ControlVolume volume = ControlVolume.named(flowsheet, volumeId).orElse(null);
        if (volume == null || volume.isProcess()) {
            throw new CommandException(
                    DiagnosticCode.USAGE,
                    Phrase.of(volume == null ? "check.no-such-volume" : "check.process")
                            .with("id", volumeId)
                            .withAny("units", flowsheet.units(), unit -> new Mention.OfVolume(unit.id())));
        } else if (!volume.isGlobal()
                && !UnitGroups.isConnected(
                        flowsheet, volume.units().stream().map(ProcessUnit::id).toList())) {
            throw new CommandException(
                    DiagnosticCode.USAGE, Phrase.of("check.unconnected").with("id", volumeId));
        }
        return volume;
    }

    private static Phrase missing(int count, ControlVolume volume) {
        return Phrase.of(count == 0 ? "check.complete" : "check.missing")
                .with("count", count)
                .withVolume("volume", volume.id());
    }

    private void write(Judgement judgement, Phrase message, JsonWriter json) throws IOException {
        Words words = console.words();
        json.beginObject()
                .name("input")
                .value(judgement.input())
                .name("verdict")
                .value(judgement.verdict().code());
        json.name("name").value(judgement.name() == null ? null : words.plain(judgement.name()));
        json.name("mistake").value(judgement.mistake()).name("message").value(words.plain(message));
        if (judgement.equation() != null) {
            json.name("read").value(judgement.equation().toString());
        }
        if (judgement.belongsTo() != null) {
            json.name("belongsTo").value(judgement.belongsTo());
        }
        if (judgement.errorAt() != null) {
            json.name("column")
                    .value(judgement.errorAt().start() + 1)
                    .name("readings")
                    .beginArray();
            for (String reading : judgement.readings()) {
                json.value(reading);
            }
            json.endArray();
        }
        json.endObject();
    }

    private void print(Judgement judgement, Phrase message) {
        PrintWriter out = console.out();
        String indent = " ".repeat(12);
        String input = judgement.input();
        out.println(String.format(
                Locale.ROOT,
                "%-12s%s",
                judgement.verdict().code(),
                input.length() > Parser.MAX_LENGTH ? input.substring(0, 60) + "…" : input));
        Span at = judgement.errorAt();
        if (at != null && input.length() <= Parser.MAX_LENGTH) {
            out.println(indent + " ".repeat(at.start()) + "^".repeat(Math.max(1, at.end() - at.start())));
        }
        out.println(indent
                + (judgement.mistake() == null ? "" : "[" + judgement.mistake() + "] ")
                + console.words().plain(message));
    }

    private SignConvention signs() {
        return signed ? SignConvention.SIGNED : SignConvention.MAGNITUDES;
    }
}
