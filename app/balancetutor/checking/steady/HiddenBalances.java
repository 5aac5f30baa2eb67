package balancetutor.checking.steady;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.checking.numbers.KnownNumber;
import balancetutor.checking.numbers.NumberRule;
import balancetutor.checking.numbers.RoundedEquation;
import balancetutor.checking.numbers.Symbolisation;
import balancetutor.checking.sampling.CheckedVariables;
import balancetutor.checking.sampling.CheckedVariables.Data;
import balancetutor.checking.sampling.SolutionSampler;
import balancetutor.notation.TypedNumber;
import balancetutor.process.Quantity;
import balancetutor.solver.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a balance behind an equation's numbers. {@code 786 = 208 + m5} is the total balance, since with symbols for 786 and 208 it
 * still holds when the data vary. {@code m5 = 578} is not, since it then says only that m5 is m5.
 */
final class HiddenBalances {

    private static final int MOST_SINGLES = 24;

    private final CheckedVariables variables;
    private final NumberRule rule;
    private final SingleEquations singles;
    private final SolutionSampler informed;
    private final List<SolutionSampler> varied = new ArrayList<>();

    /** @param stretched see {@link Symbolisation.Candidate} */
    record Found(RoundedEquation equation, RoundedEquation.Fitted fitted, boolean stretched) {}

    /**
     * @param copies those of the {@code assumed} equations that do not depend on the data
     * @param informed where the rows and the assumed equations hold, with the data
     */
    HiddenBalances(
            CheckedVariables variables,
            NumberRule rule,
            List<Equation> rows,
            List<Equation> assumed,
            List<Equation> copies,
            SolutionSampler informed,
            SingleEquations singles) {
        this.variables = variables;
        this.rule = rule;
        this.singles = singles;
        this.informed = informed;
        varied.add(new SolutionSampler(variables, ImplicationCheck.joined(rows, copies), Data.VARIED));
        List<Equation> unitBasis = assumed.stream()
                .filter(each -> each.right().isNumber(1) && !copies.contains(each))
                .toList();
        if (!unitBasis.isEmpty()
                || variables.solution().problem().given().stream()
                        .anyMatch(datum -> datum.value() == 1 && Quantity.isExtensive(datum.symbol()))) {
            varied.add(new SolutionSampler(
                    variables,
                    ImplicationCheck.joined(ImplicationCheck.joined(rows, copies), unitBasis),
                    Data.VARIED_AT_UNIT_FLOW));
        }
    }

    Optional<Found> in(RoundedEquation claim) {
        Solution solution = variables.solution();
        boolean conflicts = !solution.setAside().isEmpty() || !solution.values().hasPoint();
        if (!conflicts
                && (claim.equation().symbols().isEmpty()
                        || claim.isBare()
                        || !rule.couldHold(claim, variables::reference))) {
            return Optional.empty();
        }
        // The data vary first. Where some are folded into a coefficient they cannot, and then only the found values do.
        List<SolutionSampler> samplers = new ArrayList<>(varied);
        if (!conflicts) {
            singles.samplers().stream().limit(MOST_SINGLES).forEach(samplers::add);
            samplers.add(informed);
        }
        Found stretched = null;
        for (SolutionSampler sampler : samplers) {
            // Among many found values, the few readings with only the data as symbols might never be reached.
            Found found = varied.contains(sampler) ? on(sampler, claim, KnownNumber.Source.DATUM) : null;
            found = found == null || found.stretched ? on(sampler, claim, KnownNumber.Source.DIFFERENCE) : found;
            if (found != null && !found.stretched) {
                return Optional.of(found);
            }
            stretched = stretched == null ? found : stretched;
        }
        return Optional.ofNullable(stretched);
    }

    /** The equation in symbols, if it needs a found value among them to hold when the data vary. */
    Optional<RoundedEquation> underVariedData(RoundedEquation claim) {
        if (claim.isBare() || on(varied.get(0), claim, KnownNumber.Source.DATUM) != null) {
            return Optional.empty();
        }
        return Optional.ofNullable(on(varied.get(0), claim, KnownNumber.Source.DIFFERENCE))
                .filter(found -> !found.stretched)
                .map(Found::equation);
    }

    private @Nullable Found on(SolutionSampler sampler, RoundedEquation claim, KnownNumber.Source furthest) {
        List<ToDoubleFunction<Symbol>> points = pointsOf(sampler);
        if (points.isEmpty()) {
            return null;
        }
        for (Symbolisation.Candidate candidate :
                new Symbolisation(claim, rule, points, furthest).holding(singles.assumedPoint())) {
            RoundedEquation equation = candidate.equation();
            Optional<RoundedEquation.Fitted> fitted = equation.fit(sampler);
            if (fitted.isPresent() && !singles.isAssumed(equation) && isTested(candidate, sampler)) {
                return new Found(equation, fitted.get(), candidate.stretched());
            }
        }
        return null;
    }

    /**
     * Whether holding at these points proves anything. If nothing in the equation moves between them, it does only where all that is
     * left to vary hides in tabulated values, and the learner has quoted those.
     */
    private boolean isTested(Symbolisation.Candidate candidate, SolutionSampler sampler) {
        RoundedEquation equation = candidate.equation();
        if (!equation.equation().symbols().stream().allMatch(sampler::fixes)) {
            return true;
        }
        return varied.contains(sampler)
                && equation.equation().residual().nodes().stream().anyMatch(node -> quotesProperty(equation, node))
                && candidate.whole();
    }

    private boolean quotesProperty(RoundedEquation equation, Expr node) {
        if (node instanceof Symbol symbol) {
            return Quantity.of(symbol) != null
                    && requireNonNull(Quantity.of(symbol)).isEnergyProperty();
        }
        TypedNumber numeral = equation.numeralOf(node);
        return numeral != null
                && node instanceof Expr.Num number
                && rule.catalogue().quotedBy(number.value(), NumberRule.reach(number.value(), numeral)).stream()
                        .anyMatch(KnownNumber::isThermalProperty);
    }

    List<RoundedEquation> likeliest(RoundedEquation claim, int most) {
        List<ToDoubleFunction<Symbol>> points = pointsOf(varied.get(0));
        return points.isEmpty()
                ? List.of()
                : new Symbolisation(claim, rule, points, KnownNumber.Source.DIFFERENCE)
                        .likeliest(most).stream()
                                .filter(each ->
                                        each.equation().symbols().stream().allMatch(variables.definitions()::isDefined))
                                .toList();
    }

    private static List<ToDoubleFunction<Symbol>> pointsOf(SolutionSampler sampler) {
        ToDoubleFunction<Symbol> first = sampler.point(0);
        ToDoubleFunction<Symbol> second = sampler.point(1);
        return first == null || second == null ? List.of() : List.of(first, second);
    }
}
