package balancetutor.solver.sequential;

import java.util.List;

/** Units that are calculated together, by id and in order: one that is in no loop, or a loop with its tear streams. */
public record CalculationSection(List<String> units, List<String> tears) {
    public boolean isLoop() {
        return !tears.isEmpty();
    }
}
