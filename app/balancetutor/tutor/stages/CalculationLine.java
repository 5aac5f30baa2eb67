package balancetutor.tutor.stages;

import balancetutor.algebra.Symbol;
import balancetutor.process.Quantity;
import balancetutor.solver.Solution;
import balancetutor.solver.flows.SolvedValues;
import balancetutor.solver.itinerary.Block;
import balancetutor.solver.itinerary.Step;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One line of the calculation, which gives one value.
 *
 * @param block the equations that give it; none for a rescaling
 * @param symbol {@link #FACTOR} for the factor of a rescaling
 * @param value the right one, as a magnitude, on the step's basis
 * @param asked false for a basis, and for what follows by difference or by rescaling like the rest
 */
public record CalculationLine(
        int number, Step step, @Nullable Block block, Symbol symbol, double value, boolean asked) {
    public static final Symbol FACTOR = Symbol.of("f");

    public static List<CalculationLine> of(List<Step> steps, Solution solution) {
        List<CalculationLine> lines = new ArrayList<>();
        List<Symbol> onTrial = new ArrayList<>();
        SolvedValues values = solution.values();
        for (Step step : steps) {
            if (step.kind() == Step.Kind.BASIS) {
                onTrial.clear();
            }
            for (Block block : step.blocks()) {
                for (Symbol unknown : block.unknowns()) {
                    lines.add(new CalculationLine(
                            lines.size(),
                            step,
                            block,
                            unknown,
                            step.valueOf(unknown, values),
                            step.kind() != Step.Kind.BASIS && !block.dependent()));
                    onTrial.add(unknown);
                }
            }
            if (step.kind() == Step.Kind.RESCALE) {
                lines.add(new CalculationLine(lines.size(), step, null, FACTOR, step.figure(), true));
                for (Symbol flow :
                        onTrial.stream().filter(Quantity::isExtensive).toList()) {
                    boolean set = solution.isGiven(flow)
                            || (solution.basis() != null
                                    && solution.basis().symbol().equals(flow));
                    lines.add(new CalculationLine(
                            lines.size(),
                            step,
                            null,
                            flow,
                            values.at(flow),
                            !set
                                    && solution.problem().flow().names(flow)
                                    && flow.indices().size() == 1));
                }
            }
        }
        return lines;
    }
}
