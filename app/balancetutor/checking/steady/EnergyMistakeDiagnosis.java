package balancetutor.checking.steady;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Symbol;
import balancetutor.checking.mistakes.Mistake;
import balancetutor.checking.mistakes.MistakeContext;
import balancetutor.checking.mistakes.Mistakes;
import balancetutor.checking.mistakes.NamedEquation;
import balancetutor.checking.numbers.RoundedEquation;
import balancetutor.checking.sampling.CheckedVariables;
import balancetutor.checking.sampling.SamplePoints;
import balancetutor.checking.sampling.SolutionSampler;
import balancetutor.model.balance.ControlVolume;
import balancetutor.model.balance.Origin;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * Finds the mistake in a false energy balance. Each mutation is first compared with the learner's equation where the
 * material balances hold, since there every reference state gives the same balance. It is then compared without them,
 * in case they leave it no solution.
 */
final class EnergyMistakeDiagnosis {
    private static final int MOST_CONFIRMED = 12;

    private final CheckedVariables variables;
    private final ImplicationCheck implication;
    private final MistakeContext context;
    private final NamedEquation balance;
    private final List<MistakeCandidate> mutations = new ArrayList<>();
    private final Map<MistakeCandidate, List<SolutionSampler>> loci = new IdentityHashMap<>();

    EnergyMistakeDiagnosis(
            CheckedVariables variables, ImplicationCheck implication, ControlVolume volume, NamedEquation balance) {
        this.variables = variables;
        this.implication = implication;
        this.balance = balance;
        List<NamedEquation> forms = implication.singles().stream()
                .filter(single -> single.is(Origin.Kind.ENERGY_BALANCE))
                .toList();
        context = new MistakeContext(variables.solution().model(), volume, forms);
        for (Mistake mistake : Mistakes.OF_ENERGY) {
            forms.forEach(form -> mutations.addAll(
                    MistakeCandidate.of(mistake, mistake.mutations(form, context), form, variables.definitions())));
        }
        // What changes nothing, such as leaving out a stream at the reference state, is no mistake.
        mutations.removeIf(
                mistakeCandidate -> mistakeCandidate.mutation().equation().holds(implication.anchor(), 1e-11));
    }

    List<MistakeCandidate> of(RoundedEquation claim) {
        return repaired(claim).or(() -> mutated(claim)).stream().toList();
    }

    private Optional<MistakeCandidate> repaired(RoundedEquation claim) {
        return Mistakes.OF_ENERGY.stream()
                .flatMap(
                        mistake -> MistakeCandidate.of(
                                mistake, mistake.repairs(claim.equation(), context), balance, variables.definitions())
                                .stream())
                .filter(mistakeCandidate -> claim.with(
                                mistakeCandidate.mutation().equation())
                        .holdsOn(SamplePoints.only(implication.anchor(), 1e-11)))
                .limit(MOST_CONFIRMED)
                .filter(mistakeCandidate -> implication
                        .of(claim.with(mistakeCandidate.mutation().equation()))
                        .filter(Classification::isEnergyBalance)
                        .isPresent())
                .findFirst();
    }

    private Optional<MistakeCandidate> mutated(RoundedEquation claim) {
        List<MistakeCandidate> likeliestFirst = new ArrayList<>(mutations);
        likeliestFirst.sort(Comparator.comparing(
                mistakeCandidate -> !mistakeCandidate.mutation().showsIn(claim.equation())));
        for (int ground = 0; ground < 3; ground++) {
            for (MistakeCandidate mistakeCandidate : likeliestFirst) {
                SolutionSampler sampler =
                        loci.computeIfAbsent(mistakeCandidate, this::lociOf).get(ground);
                if (claim.holdsOn(sampler) && flows(sampler)) {
                    return Optional.of(mistakeCandidate);
                }
            }
        }
        return Optional.empty();
    }

    private List<SolutionSampler> lociOf(MistakeCandidate mistakeCandidate) {
        List<Equation> wrong = List.of(mistakeCandidate.mutation().equation());
        List<Equation> others = implication.rowsWithoutEnergy();
        return List.of(
                new SolutionSampler(variables, wrong, CheckedVariables.Data.MET),
                new SolutionSampler(
                        variables,
                        ImplicationCheck.joined(ImplicationCheck.joined(others, implication.assumed()), wrong),
                        CheckedVariables.Data.MET),
                new SolutionSampler(variables, ImplicationCheck.joined(others, wrong), CheckedVariables.Data.VARIED));
    }

    /**
     * Whether anything flows at the sample point. A mutation may hold only where nothing flows, and there every
     * equation does.
     */
    private boolean flows(SolutionSampler sampler) {
        ToDoubleFunction<Symbol> point = requireNonNull(sampler.point(0));
        return context.volume().streams().stream()
                .map(variables.definitions()::total)
                .allMatch(flow -> Math.abs(point.applyAsDouble(flow)) >= 1e-9 * Math.abs(variables.reference(flow)));
    }

    List<MistakeCandidate> byTwoMutations(RoundedEquation claim) {
        List<Equation> others = ImplicationCheck.joined(implication.rowsWithoutEnergy(), implication.assumed());
        Function<Equation, SolutionSampler> with = equation -> new SolutionSampler(
                variables, ImplicationCheck.joined(others, List.of(equation)), CheckedVariables.Data.MET);
        ToDoubleFunction<Symbol> point = with.apply(claim.equation()).point(0);
        // Where the data fix all but one unknown, some pair would fit any rounded figure.
        boolean exact = claim.isTight();
        for (int i = 0; point != null && exact && i < context.equations().size(); i++) {
            List<MistakeCandidate> pair = MutationPairs.in(
                    context.equations().get(i),
                    mutations,
                    point,
                    claim.hasSlack() ? 2e-3 : 1e-10,
                    both -> claim.holdsOn(with.apply(both)));
            if (!pair.isEmpty()) {
                return pair;
            }
        }
        return List.of();
    }

    List<MistakeCandidate> mutations() {
        return mutations;
    }
}
