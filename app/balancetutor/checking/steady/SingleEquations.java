package balancetutor.checking.steady;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Symbol;
import balancetutor.checking.mistakes.NamedEquation;
import balancetutor.checking.numbers.RoundedEquation;
import balancetutor.checking.sampling.CheckedVariables;
import balancetutor.checking.sampling.SolutionSampler;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Tests whether a typed equation is a single right equation in another form, perhaps with some companion equations
 * substituted.
 */
final class SingleEquations {
    private final CheckedVariables variables;
    private final List<NamedEquation> singles;
    private final List<Equation> companions;
    private final boolean varied;
    private final Map<NamedEquation, SolutionSampler> loci = new IdentityHashMap<>();
    private final EquationSimilarity similarity;
    private @Nullable SolutionSampler companionsAlone;

    record Match(NamedEquation single, RoundedEquation.Fitted fitted) {}

    SingleEquations(
            CheckedVariables variables, List<NamedEquation> singles, List<Equation> companions, boolean varied) {
        this.variables = variables;
        this.singles = singles;
        this.companions = companions;
        this.varied = varied;
        similarity = new EquationSimilarity(variables);
    }

    private SolutionSampler sampler(List<Equation> equations) {
        return varied
                ? new SolutionSampler(variables, equations, CheckedVariables.Data.VARIED)
                : SolutionSampler.asStated(variables, equations);
    }

    /** Whether it holds by the data and the companions alone. */
    boolean isAssumed(RoundedEquation claim) {
        return claim.holdsOn(companionsAlone());
    }

    private SolutionSampler samplerOf(NamedEquation single) {
        return loci.computeIfAbsent(
                single,
                key -> sampler(
                        ImplicationCheck.joined(companions, List.of(variables.row(key.origin(), key.equation())))));
    }

    /** Whether this one equation, with the data and the companions, gives a value to every symbol of the other. */
    boolean fixesAllOf(NamedEquation single, Equation other) {
        SolutionSampler sampler = samplerOf(single);
        return !sampler.isEmpty() && other.symbols().stream().allMatch(sampler::fixes);
    }

    /** For each equation, the points where it holds. */
    List<SolutionSampler> samplers() {
        return singles.stream().map(this::samplerOf).toList();
    }

    /** A point where the data and the companions hold, and no more. */
    @Nullable
    ToDoubleFunction<Symbol> assumedPoint() {
        return companionsAlone().point(0);
    }

    private SolutionSampler companionsAlone() {
        if (companionsAlone == null) {
            companionsAlone = sampler(companions);
        }
        return companionsAlone;
    }

    Optional<Match> match(RoundedEquation claim) {
        if (isAssumed(claim)) {
            return Optional.empty();
        }
        List<Match> matches = new ArrayList<>();
        for (NamedEquation single : singles) {
            claim.fit(samplerOf(single)).ifPresent(fitted -> matches.add(new Match(single, fitted)));
        }
        // Several can say the same, as the two fractions of a binary stream do.
        return matches.size() < 2
                ? matches.stream().findFirst()
                : matches.stream()
                        .max(Comparator.comparingDouble(match ->
                                similarity.of(claim.equation(), match.single().equation())));
    }
}
