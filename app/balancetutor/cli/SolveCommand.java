package balancetutor.cli;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonKind;
import balancetutor.message.Diagnostic;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Phrase;
import balancetutor.method.Formulation;
import balancetutor.method.FreedomColumn;
import balancetutor.report.answers.SolvedVariant;
import balancetutor.report.export.outline.Outline;
import balancetutor.solver.Solution;
import balancetutor.solver.Solver;
import balancetutor.solver.itinerary.Itinerary;
import balancetutor.solver.itinerary.Step;
import balancetutor.solver.route.Routes;
import balancetutor.solver.sequential.Acceleration;
import balancetutor.solver.sequential.SequentialMethod;
import balancetutor.solver.sequential.SequentialRun;
import balancetutor.tutor.teaching.TeachingMethods;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "solve")
final class SolveCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    LessonChoice choice = new LessonChoice();

    @Option(names = "--method", paramLabel = "METHOD")
    Method method = Method.ITINERARY;

    @Option(names = "--acceleration", paramLabel = "KIND")
    @Nullable
    Acceleration acceleration;

    @Option(names = "--working")
    boolean working;

    enum Method {
        ITINERARY,
        SEQUENTIAL
    }

    SolveCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws InvalidLessonException, CommandException {
        if (acceleration != null && method != Method.SEQUENTIAL) {
            throw new CommandException(DiagnosticCode.USAGE, Phrase.of("sequential.acceleration-alone"));
        }
        if (working && (method == Method.SEQUENTIAL || console.wantsJson())) {
            throw new CommandException(DiagnosticCode.USAGE, Phrase.of("route.working-alone"));
        }
        Lesson lesson = choice.read();
        if (working) {
            return new ShortSolutionText(console, lesson).print();
        }
        if (method == Method.SEQUENTIAL && lesson.kind() instanceof LessonKind.InTime) {
            throw new CommandException(DiagnosticCode.USAGE, Phrase.of("time.no-sequential"));
        }
        Solution solution = method == Method.SEQUENTIAL ? bySequence(lesson) : byItinerary(lesson);
        return solution.isSolved() ? BalanceTutor.OK : BalanceTutor.FAILED;
    }

    private Solution bySequence(Lesson lesson) {
        SequentialRun run = SequentialMethod.run(
                Solver.modelOf(lesson.problem()), Objects.requireNonNullElse(acceleration, Acceleration.BROYDEN));
        Solution solution = run.solution();
        if (!console.wantsJson()) {
            console.print(Outline.brief(lesson, run, console.words()));
            return solution;
        }
        console.printJson(json -> {
            SolutionJson.head(
                    run.status(),
                    lesson,
                    SolutionJson.valuesText(run.values().all()),
                    FreedomColumn.table(TeachingMethods.CURRENT.formulation(solution.model())),
                    json);
            PassesJson.write(run, json);
            writeRest(lesson, solution, json);
        });
        return solution;
    }

    private Solution byItinerary(Lesson lesson) {
        SolvedVariant variant = SolvedVariant.of(lesson);
        if (console.wantsJson()) {
            variant.solved()
                    .<Runnable>match(
                            solution -> () -> printJson(lesson, solution),
                            count -> () -> CountJson.print(lesson, count, console),
                            run -> () -> TimeJson.print(lesson, run, console))
                    .run();
        } else {
            console.print(Outline.brief(variant, console.words()));
        }
        return variant.solution();
    }

    private void printJson(Lesson lesson, Solution solution) {
        Optional<Routes> routes = lesson.routesOf(solution);
        Formulation formulation = TeachingMethods.of(lesson).formulation(solution.model(), routes);
        // In a large plant the itinerary takes longest, so the rest is worked out beside it.
        CompletableFuture<List<FreedomColumn>> counted =
                CompletableFuture.supplyAsync(() -> FreedomColumn.table(formulation));
        CompletableFuture<String> values = counted.thenApply(
                done -> SolutionJson.valuesText(solution.values().all()));
        List<Step> itinerary = Itinerary.of(formulation, solution);
        console.printJson(json -> {
            SolutionJson.head(solution.status(), lesson, values.join(), counted.join(), json);
            SolutionJson.itinerary(itinerary, json);
            SolutionJson.route(routes.map(Routes::whole).orElse(List.of()), solution, json);
            writeRest(lesson, solution, json);
        });
    }

    private void writeRest(Lesson lesson, Solution solution, JsonWriter json) throws IOException {
        List<Diagnostic> diagnostics = new ArrayList<>(lesson.warnings());
        diagnostics.addAll(solution.diagnostics());
        SolutionJson.potentials(solution, json);
        NetworkJson.write(solution.flowsheet(), json);
        console.write(diagnostics, json);
    }
}
