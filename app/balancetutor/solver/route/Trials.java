package balancetutor.solver.route;

import balancetutor.algebra.Symbol;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Solves an equation in one unknown as one does with tables: round guesses on either side, and a straight line between them. */
final class Trials {
    private static final int ROUNDS = 4;
    private static final double CLOSE = 3e-4;

    private Trials() {}

    /**
     * Empty if no round guesses bracket the root.
     *
     * @param gap the left side less the right, for a guess
     */
    static List<Phrase> of(Symbol unknown, double root, String unit, DoubleUnaryOperator gap) {
        List<Phrase> trials = new ArrayList<>();
        double step = Math.pow(10, Math.floor(Math.log10(Math.abs(root))) - 1);
        for (int round = 0; round < ROUNDS && root != 0; round++, step /= 10) {
            double low = Math.floor(root / step) * step;
            double below = gap.applyAsDouble(low);
            double above = gap.applyAsDouble(low + step);
            if (below * above < 0) {
                double between = low + step * below / (below - above);
                trials.add(Phrase.of("route.trial")
                        .with("symbol", unknown)
                        .with("low", new Mention.Amount(low, unit, round + 4))
                        .with("high", new Mention.Amount(low + step, unit, round + 4))
                        .with("below", below)
                        .with("above", above)
                        .with("between", new Mention.Amount(between, unit, round + 4)));
                if (Math.abs(between - root) <= CLOSE * Math.abs(root)) {
                    break;
                }
            }
        }
        return trials;
    }
}
