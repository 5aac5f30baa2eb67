package balancetutor.cli;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.method.Formulation;
import balancetutor.method.FreedomColumn;
import balancetutor.process.Diagnostic;
import balancetutor.solver.Solution;
import balancetutor.solver.Solver;
import balancetutor.solver.itinerary.Itinerary;
import balancetutor.solver.itinerary.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "solve")
final class SolveCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    LessonChoice choice = new LessonChoice();

    SolveCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws InvalidLessonException, Refusal {
        Lesson lesson = choice.read();
        Solution solution = Solver.solve(lesson.problem());
        List<Diagnostic> diagnostics = new ArrayList<>(lesson.warnings());
        diagnostics.addAll(solution.diagnostics());
        List<FreedomColumn> table = FreedomColumn.table(Formulation.recommended(solution.model()));
        List<Step> itinerary = Itinerary.of(solution);
        if (console.wantsJson()) {
            console.printJson(json -> {
                json.name("status").value(solution.status().code());
                SolutionJson.lesson(lesson, json);
                SolutionJson.values(solution.values().all(), json);
                SolutionJson.freedom(table, json);
                SolutionJson.itinerary(itinerary, json);
                console.write(diagnostics, json);
            });
        } else {
            SolutionText text = new SolutionText(console, solution);
            text.title(lesson);
            text.variables();
            text.freedom(table);
            text.itinerary(itinerary);
            text.results();
            text.verdict(solution.status(), diagnostics);
        }
        return solution.isSolved() ? BalanceTutor.OK : BalanceTutor.FAILED;
    }
}
