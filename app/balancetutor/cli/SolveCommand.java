package balancetutor.cli;

import balancetutor.dynamics.Simulation;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.message.Diagnostic;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Phrase;
import balancetutor.message.Status;
import balancetutor.method.Formulation;
import balancetutor.method.FreedomColumn;
import balancetutor.solver.Solution;
import balancetutor.solver.Solver;
import balancetutor.solver.count.FullCount;
import balancetutor.solver.itinerary.CalculationState;
import balancetutor.solver.itinerary.Itinerary;
import balancetutor.solver.itinerary.Step;
import balancetutor.solver.itinerary.WorkingEquations;
import balancetutor.solver.sequential.Acceleration;
import balancetutor.solver.sequential.SequentialMethod;
import balancetutor.solver.sequential.SequentialRun;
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
        Lesson lesson = choice.read();
        Optional<Simulation> run = lesson.simulation();
        if (run.isPresent()) {
            if (method == Method.SEQUENTIAL) {
                throw new CommandException(DiagnosticCode.USAGE, Phrase.of("time.no-sequential"));
            }
            SolveTime.print(lesson, run.get(), console);
            return run.get().status() == Status.SOLVED ? BalanceTutor.OK : BalanceTutor.FAILED;
        }
        Optional<FullCount> count = lesson.fullCount().filter(asked -> method == Method.ITINERARY);
        if (count.isPresent()) {
            SolveCount.print(lesson, count.get(), console);
            return count.get().status() == Status.SOLVED ? BalanceTutor.OK : BalanceTutor.FAILED;
        }
        Solution solution = method == Method.SEQUENTIAL ? bySequence(lesson) : byItinerary(lesson);
        return solution.isSolved() ? BalanceTutor.OK : BalanceTutor.FAILED;
    }

    private Solution bySequence(Lesson lesson) {
        SequentialRun run = SequentialMethod.run(
                Solver.modelOf(lesson.problem()), Objects.requireNonNullElse(acceleration, Acceleration.BROYDEN));
        Solution solution = run.solution();
        List<Diagnostic> diagnostics = new ArrayList<>(lesson.warnings());
        diagnostics.addAll(run.diagnostics());
        if (console.wantsJson()) {
            console.printJson(json -> {
                SolutionJson.head(
                        run.status(),
                        lesson,
                        SolutionJson.valuesText(run.values().all()),
                        FreedomColumn.table(Formulation.recommended(solution.model())),
                        json);
                SolvePasses.write(run, json);
                SolutionJson.potentials(solution, json);
                SolveNetwork.write(solution.flowsheet(), json);
                console.write(diagnostics, json);
            });
            return solution;
        }
        SolutionText text = new SolutionText(console, solution);
        SolutionText.title(lesson, console);
        if (run.hasStarted()) {
            SolvePasses.print(run, console);
            text.results();
            text.verdict(run.status(), diagnostics);
        } else {
            console.print(diagnostics);
            console.say(Phrase.of("sequential.not-started"));
        }
        return solution;
    }

    private Solution byItinerary(Lesson lesson) {
        Solution solution = Solver.solve(lesson.problem());
        List<Diagnostic> diagnostics = new ArrayList<>(lesson.warnings());
        diagnostics.addAll(solution.diagnostics());
        Formulation formulation = Formulation.recommended(solution.model());
        // In a large plant the itinerary takes longest, so the rest is worked out beside it.
        CompletableFuture<List<FreedomColumn>> counted =
                CompletableFuture.supplyAsync(() -> FreedomColumn.table(formulation));
        CompletableFuture<String> values = counted.thenApply(done ->
                console.wantsJson() ? SolutionJson.valuesText(solution.values().all()) : "");
        List<Step> itinerary = Itinerary.from(new CalculationState(new WorkingEquations(formulation, solution)));
        List<FreedomColumn> table = counted.join();
        if (console.wantsJson()) {
            console.printJson(json -> {
                SolutionJson.head(solution.status(), lesson, values.join(), table, json);
                SolutionJson.itinerary(itinerary, json);
                SolutionJson.potentials(solution, json);
                SolveNetwork.write(solution.flowsheet(), json);
                console.write(diagnostics, json);
            });
        } else {
            SolutionText text = new SolutionText(console, solution);
            SolutionText.title(lesson, console);
            SolveNetwork.print(solution.flowsheet(), console);
            text.variables();
            text.freedom(table);
            text.itinerary(itinerary);
            text.results();
            text.verdict(solution.status(), diagnostics);
        }
        return solution;
    }
}
