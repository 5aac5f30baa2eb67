package balancetutor.solver.sequential;

import balancetutor.algebra.Symbol;
import balancetutor.process.Quantity;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One trip round a loop.
 *
 * @param loop which of the run's loops, from 0
 * @param number which of that loop's passes, from 1
 * @param flows the species flows and conditions of the loop's tear streams, which {@code guessed} and {@code calculated} follow
 * @param error the largest gap between the two, as a share of that flow or, if that is less, of what the loop takes in
 *     and gives out of the species
 */
public record Pass(
        int loop, int number, List<Symbol> flows, List<Double> guessed, List<Double> calculated, double error) {
    Pass scaled(double factor) {
        return new Pass(loop, number, flows, scaled(guessed, factor), scaled(calculated, factor), error);
    }

    private List<Double> scaled(List<Double> values, double factor) {
        return IntStream.range(0, flows.size())
                .mapToObj(i -> values.get(i) * (Quantity.isExtensive(flows.get(i)) ? factor : 1))
                .toList();
    }
}
