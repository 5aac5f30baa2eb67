package balancetutor.solver.sequential;

import balancetutor.message.Diagnostic;
import balancetutor.message.Status;
import balancetutor.solver.Solution;
import balancetutor.solver.flows.SolvedValues;
import java.util.List;

/**
 * What the sequential method did and found.
 *
 * @param solution its own status, values and diagnostics; {@code not-converged} also where it could not start
 * @param sections the plant in the order of calculation
 * @param passes those of each loop, one loop after another
 * @param iterations the passes of the slowest loop: 1 with no recycle, and 0 if the data allow no forward calculation
 */
public record SequentialRun(
        Solution solution,
        Acceleration acceleration,
        List<CalculationSection> sections,
        List<Pass> passes,
        int iterations) {
    public Status status() {
        return solution.status();
    }

    public SolvedValues values() {
        return solution.values();
    }

    public List<Diagnostic> diagnostics() {
        return solution.diagnostics();
    }

    /** Whether the data allow a forward calculation. */
    public boolean hasStarted() {
        return iterations > 0;
    }

    public List<CalculationSection> loops() {
        return sections.stream().filter(CalculationSection::isLoop).toList();
    }

    /** The ids of the torn streams. */
    public List<String> tears() {
        return sections.stream().flatMap(section -> section.tears().stream()).toList();
    }

    /** The ids of the units, in the order of calculation. */
    public List<String> order() {
        return sections.stream().flatMap(section -> section.units().stream()).toList();
    }
}
