package balancetutor.report.answers;

import balancetutor.dynamics.Simulation;
import balancetutor.dynamics.TransientProblem;
import balancetutor.message.Mention;
import balancetutor.process.RequestedResult;
import balancetutor.report.energy.EnergyTables;
import balancetutor.report.time.TimeTables;
import balancetutor.solver.Solution;
import java.util.ArrayList;
import java.util.List;

/** A result that a lesson names under {@code find}, with its value and unit: "Salt left", 5.12 kg. */
public record FoundResult(String id, Mention label, Mention value) {
    /** Those that the data fix. */
    public static List<FoundResult> in(Solution solution) {
        List<FoundResult> found = new ArrayList<>();
        for (RequestedResult find : solution.problem().finds()) {
            solution.values()
                    .of(find)
                    .ifPresent(value -> found.add(of(find, EnergyTables.valueOf(find, value, solution.problem()))));
        }
        return found;
    }

    /** Those that the run reaches. */
    public static List<FoundResult> in(Simulation run) {
        List<FoundResult> found = new ArrayList<>();
        for (TransientProblem.Sought sought : run.dynamics().description().sought()) {
            run.figureOf(sought)
                    .ifPresent(value -> found.add(
                            of(sought.find(), new Mention.Amount(value, TimeTables.unitOf(sought, run.dynamics())))));
        }
        return found;
    }

    private static FoundResult of(RequestedResult find, Mention value) {
        return new FoundResult(find.id(), TimeTables.labelOf(find), value);
    }
}
