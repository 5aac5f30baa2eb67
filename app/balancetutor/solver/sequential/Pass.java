package balancetutor.solver.sequential;

import balancetutor.algebra.Symbol;
import java.util.List;

/**
 * One trip round a loop.
 *
 * @param loop which of the run's loops, from 0
 * @param number which of that loop's passes, from 1
 * @param flows the species flows of the loop's tear streams, which {@code guessed} and {@code calculated} follow
 * @param error the largest gap between the two, as a share of that flow or, if that is less, of what the loop takes in
 *     and gives out of the species
 */
public record Pass(
        int loop, int number, List<Symbol> flows, List<Double> guessed, List<Double> calculated, double error) {
    Pass scaled(double factor) {
        return new Pass(
                loop,
                number,
                flows,
                guessed.stream().map(flow -> flow * factor).toList(),
                calculated.stream().map(flow -> flow * factor).toList(),
                error);
    }
}
