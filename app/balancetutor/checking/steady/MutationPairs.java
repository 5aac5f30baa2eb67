package balancetutor.checking.steady;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.checking.mistakes.NamedEquation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** Finds two mistakes in one equation. The changes that two edits make to an equation's residual add up. */
final class MutationPairs {
    private static final int MOST_CONFIRMED = 3;

    private record Pair(MistakeCandidate first, MistakeCandidate second, double gap) {}

    private MutationPairs() {}

    /**
     * @param point where the learner's equation holds
     * @param tolerance what rounding may leave over there, as a share of the right equation's terms
     * @param fits whether the learner's equation is this one
     */
    static List<MistakeCandidate> in(
            NamedEquation right,
            List<MistakeCandidate> mutations,
            ToDoubleFunction<Symbol> point,
            double tolerance,
            Predicate<Equation> fits) {
        List<MistakeCandidate> edits = mutations.stream()
                .filter(edit ->
                        edit.right() == right && !edit.mutation().place().equals("*"))
                .toList();
        Expr unspoilt = right.equation().residual();
        double base = unspoilt.evaluate(point);
        double allowed = tolerance * unspoilt.magnitude(point);
        double[] gaps = edits.stream()
                .mapToDouble(edit -> edit.mutation().equation().residual().evaluate(point))
                .toArray();
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < gaps.length; i++) {
            for (int j = i + 1; j < gaps.length; j++) {
                double gap = Math.abs(gaps[i] + gaps[j] - base);
                if (gap <= allowed
                        && !edits.get(i)
                                .mutation()
                                .place()
                                .equals(edits.get(j).mutation().place())) {
                    pairs.add(new Pair(edits.get(i), edits.get(j), gap <= 1e-6 * allowed ? 0 : gap));
                }
            }
        }
        return pairs.stream()
                .sorted(Comparator.comparingDouble(Pair::gap))
                .limit(MOST_CONFIRMED)
                .filter(pair -> fits.test(new Equation(
                        pair.first
                                .mutation()
                                .equation()
                                .residual()
                                .plus(pair.second.mutation().equation().residual()),
                        unspoilt)))
                .findFirst()
                .map(pair -> List.of(pair.first, pair.second))
                .orElse(List.of());
    }
}
