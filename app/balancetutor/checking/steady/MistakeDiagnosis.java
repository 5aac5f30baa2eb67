package balancetutor.checking.steady;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Symbol;
import balancetutor.checking.mistakes.Mistake;
import balancetutor.checking.mistakes.MistakeContext;
import balancetutor.checking.mistakes.Mistakes;
import balancetutor.checking.numbers.RoundedEquation;
import balancetutor.checking.sampling.CheckedVariables;
import balancetutor.checking.sampling.CheckedVariables.Data;
import balancetutor.checking.sampling.SolutionSampler;
import balancetutor.model.balance.ControlVolume;
import balancetutor.model.balance.Origin;
import balancetutor.process.Quantity;
import balancetutor.process.SymbolFamily;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Finds the mistake in a false equation. A mutation of a right equation fits if it and the typed equation each hold
 * wherever the other does; a repair fits if it makes the typed equation correct. One edit is preferred to two, and then
 * the order of {@link Mistakes} decides.
 */
final class MistakeDiagnosis {
    /** Each confirmation costs a projection, so only this many are tried for one equation. */
    private static final int MOST_CONFIRMED = 24;

    /** Equations that share fewer of their symbols than this say the same only by way of a sum. */
    private static final double UNLIKE = 0.2;

    /** How far rounded numbers can leave a mutation from holding where the learner's equation does. */
    private static final double ROUGHLY = 0.02;

    private static final int MOST_RANKED = 80;
    private static final int MOST_REPAIRED_NODES = 150;

    private final CheckedVariables variables;
    private final EquationClassifier classifier;
    private final ImplicationCheck implication;
    private final MistakeContext context;
    private final List<MistakeCandidate> mutations;
    private @Nullable Sampled latest;

    /**
     * The conditions under which the learner's equation is sampled: with these other equations, and with these data
     * held.
     */
    private record SampleSetup(List<Equation> companions, Data data) {}

    MistakeDiagnosis(CheckedVariables variables, EquationClassifier classifier, ControlVolume volume) {
        this.variables = variables;
        this.classifier = classifier;
        implication = classifier.here();
        context = new MistakeContext(
                variables.solution().model(),
                volume,
                implication.singles().stream()
                        .filter(single -> !single.is(Origin.Kind.ENERGY_BALANCE))
                        .toList());
        mutations = MistakeCandidate.allIn(context, variables.definitions());
    }

    /**
     * The edits that explain the claim, if any do.
     *
     * @param typed as the learner wrote it
     * @param inMagnitudes translates from the learner's sign convention
     */
    List<MistakeCandidate> of(Equation typed, RoundedEquation claim, UnaryOperator<Equation> inMagnitudes) {
        boolean ofEnergy = typed.symbols().stream()
                .map(Quantity::of)
                .anyMatch(quantity -> quantity != null
                        && (quantity.isEnergyFlow()
                                || quantity.isEnergyProperty()
                                || quantity.family() == SymbolFamily.MOTION));
        if (ofEnergy) {
            return repaired(typed, claim, inMagnitudes, true);
        }
        Search search = new Search(claim);
        List<MistakeCandidate> found = search.oneEdit();
        // Before its numbers are taken for symbols: x = 35 would become x = 100 x, and say that nothing flows.
        if (found.isEmpty() && claim.isBare()) {
            found = repaired(typed, claim, inMagnitudes, false);
        }
        if (found.isEmpty() && search.isAboutDataAlone()) {
            found = inSymbols(claim);
        }
        if (found.isEmpty() && !claim.isBare()) {
            found = repaired(typed, claim, inMagnitudes, false);
        }
        return found;
    }

    /** With the values that were put in turned back into symbols. */
    List<MistakeCandidate> inSymbols(RoundedEquation claim) {
        for (RoundedEquation lifted : implication.likeliestInSymbols(claim, 1)) {
            if (!lifted.equation().symbols().equals(claim.equation().symbols())) {
                return new Search(lifted)
                        .oneEdit().stream()
                                .filter(found -> found.right() != null
                                        || found.mutation().showsIn(claim.equation())
                                                && !found.mistake().code().equals("missing-generation"))
                                .toList();
            }
        }
        return List.of();
    }

    List<MistakeCandidate> byTwoMutations(RoundedEquation claim) {
        return new Search(claim).twoEdits();
    }

    /** What the mistakes make of one right equation. */
    List<MistakeCandidate> mutationsOf(Origin origin) {
        return mutations.stream()
                .filter(each -> requireNonNull(each.right()).origin().equals(origin))
                .toList();
    }

    /** Only by one mutation, which is the strongest evidence. */
    List<MistakeCandidate> byMutation(RoundedEquation claim) {
        return new Search(claim).oneEdit();
    }

    private List<MistakeCandidate> repaired(
            Equation typed, RoundedEquation claim, UnaryOperator<Equation> inMagnitudes, boolean ofEnergy) {
        int nodes = typed.residual().nodes().size();
        int confirmed = 0;

        if (nodes <= MOST_REPAIRED_NODES) {
            for (Mistake mistake : Mistakes.ALL.stream()
                    .filter(each -> !ofEnergy || each.spoilsEnergyBalances())
                    .toList()) {
                for (MistakeCandidate mistakeCandidate :
                        MistakeCandidate.of(mistake, mistake.repairs(typed, context), null, variables.definitions())) {
                    Equation mended =
                            inMagnitudes.apply(mistakeCandidate.mutation().equation());
                    ToDoubleFunction<Symbol> point =
                            mistake.showsInResults() ? variables::reference : implication.anchor();
                    if (claim.mayHold(mended, point)
                            && claim.with(mended).isNear(point)
                            && confirmed++ < MOST_CONFIRMED) {
                        RoundedEquation repaired = claim.with(mended);
                        if (implication.of(repaired).orElse(null) instanceof Classification.Follows follows
                                && follows.shown()
                                && (!follows.isEnergyBalance() || mistake.spoilsEnergyBalances())) {
                            return List.of(
                                    new MistakeCandidate(mistake, mistakeCandidate.mutation(), follows.single()));
                        } else if (mistake.showsInResults() && classifier.isTrue(repaired)) {
                            return List.of(mistakeCandidate);
                        }
                    }
                }
            }
        }
        return List.of();
    }

    /** What does not depend on how far an equation's numbers are stretched, and so serves each search for it. */
    private final class Sampled {
        final Equation equation;
        final Map<SampleSetup, Optional<ToDoubleFunction<Symbol>>> points = new HashMap<>();
        private final List<MistakeCandidate> candidates = new ArrayList<>(mutations);
        private final Map<SampleSetup, Map<MistakeCandidate, Double>> gaps = new HashMap<>();

        Sampled(Equation equation) {
            this.equation = equation;
            Mistakes.ALL.forEach(mistake -> candidates.addAll(MistakeCandidate.of(
                    mistake, mistake.mutationsLike(equation, context), null, variables.definitions())));
        }

        /** The mutations that roughly hold where the equation does, with how far each is off. */
        Map<MistakeCandidate, Double> near(SampleSetup setup, ToDoubleFunction<Symbol> point) {
            return gaps.computeIfAbsent(setup, key -> {
                Map<MistakeCandidate, Double> near = new LinkedHashMap<>();
                for (MistakeCandidate candidate : candidates) {
                    double gap = Search.gap(candidate.mutation().equation(), point);
                    if (gap <= ROUGHLY) {
                        near.put(candidate, gap);
                    }
                }
                return near;
            });
        }
    }

    private final class Search {
        private final RoundedEquation claim;
        private final Sampled sampled;
        private final List<SampleSetup> setups = new ArrayList<>();
        private int confirmed;

        Search(RoundedEquation whole) {
            claim = whole.with(CommonFactors.cancelled(whole.equation()));
            if (latest == null || !latest.equation.equals(claim.equation())) {
                latest = new Sampled(claim.equation());
            }
            sampled = latest;

            // A match of symbols is better evidence than one that needs the data's values.
            setups.add(new SampleSetup(List.of(), Data.VARIED));
            setups.add(new SampleSetup(List.of(), Data.STATED));
            if (!implication.assumed().isEmpty() && !context.volume().isProcess()) {
                setups.add(new SampleSetup(implication.assumed(), Data.STATED));
            }
            if (implication.leansOnStoichiometry(claim.equation())) {
                setups.add(new SampleSetup(implication.stoichiometry(), Data.STATED));
            }
        }

        private SolutionSampler sampler(SampleSetup setup, Equation equation) {
            return new SolutionSampler(
                    variables,
                    ImplicationCheck.joined(setup.companions(), List.of(MistakeCandidate.frozen(equation))),
                    setup.data());
        }

        private Optional<ToDoubleFunction<Symbol>> sample(SampleSetup setup) {
            return sampled.points.computeIfAbsent(
                    setup,
                    key -> Optional.ofNullable(sampler(key, claim.equation()).point(0)));
        }

        /** Whether no value of any unknown would make it hold. */
        boolean isAboutDataAlone() {
            return sample(new SampleSetup(List.of(), Data.STATED)).isEmpty();
        }

        List<MistakeCandidate> oneEdit() {
            Map<SampleSetup, List<MistakeCandidate>> roughly = new LinkedHashMap<>();
            for (SampleSetup setup : setups) {
                List<MistakeCandidate> exactly = new ArrayList<>();
                List<MistakeCandidate> nearly = new ArrayList<>();
                sample(setup)
                        .ifPresent(point -> sampled.near(setup, point)
                                .forEach((mistakeCandidate, gap) ->
                                        (gap <= 1e-10 ? exactly : nearly).add(mistakeCandidate)));
                List<MistakeCandidate> found = firstConfirmed(setup, exactly);
                if (!found.isEmpty()) {
                    return found;
                }
                roughly.put(setup, claim.hasSlack() ? nearly : List.of());
            }
            return roughly.entrySet().stream()
                    .flatMap(each -> firstConfirmed(each.getKey(), each.getValue()).stream())
                    .limit(1)
                    .toList();
        }

        private List<MistakeCandidate> firstConfirmed(SampleSetup setup, List<MistakeCandidate> fitting) {
            return likeliestFirst(fitting).stream()
                    .limit(MOST_CONFIRMED / 4)
                    .filter(mistakeCandidate ->
                            confirms(setup, mistakeCandidate.mutation().equation()))
                    .limit(1)
                    .toList();
        }

        /** Those with the learner's own unknowns go first, and then the order of the mistakes decides. */
        private List<MistakeCandidate> likeliestFirst(List<MistakeCandidate> fitting) {
            record Ranked(MistakeCandidate mistakeCandidate, double unknowns, double looks) {}
            EquationSimilarity similarity = new EquationSimilarity(variables);
            Equation typed = claim.equation();
            return fitting.stream()
                    .filter(mistakeCandidate ->
                            !classifier.holdsExactly(mistakeCandidate.mutation().equation()))
                    .sorted(Comparator.comparingInt(MistakeCandidate::rank))
                    .limit(MOST_RANKED)
                    .map(mistakeCandidate -> new Ranked(
                            mistakeCandidate,
                            similarity.inUnknowns(
                                    typed, mistakeCandidate.mutation().equation()),
                            similarity.of(typed, mistakeCandidate.mutation().equation())))
                    .sorted(Comparator.<Ranked>comparingDouble(each -> -each.unknowns())
                            .thenComparing(each -> each.looks() < UNLIKE)
                            .thenComparing(
                                    each -> each.mistakeCandidate().mistake().fitsByChance())
                            .thenComparingInt(each -> each.mistakeCandidate().rank())
                            .thenComparingDouble(each -> -each.looks()))
                    .map(Ranked::mistakeCandidate)
                    .toList();
        }

        private static double gap(Equation equation, ToDoubleFunction<Symbol> point) {
            double gap =
                    Math.abs(equation.left().evaluate(point) - equation.right().evaluate(point));
            return gap == 0
                    ? 0
                    : gap / (equation.left().magnitude(point) + equation.right().magnitude(point));
        }

        private boolean confirms(SampleSetup setup, Equation wrong) {
            return !classifier.holdsExactly(wrong)
                    && confirmed++ < MOST_CONFIRMED
                    && claim.holdsOn(sampler(setup, wrong));
        }

        List<MistakeCandidate> twoEdits() {
            confirmed = 0;
            for (SampleSetup setup : setups) {
                ToDoubleFunction<Symbol> point = sample(setup).orElse(null);
                for (int i = 0; point != null && i < context.equations().size(); i++) {
                    List<MistakeCandidate> pair = MutationPairs.in(
                            context.equations().get(i), mutations, point, 1e-10, both -> confirms(setup, both));
                    if (!pair.isEmpty()) {
                        return pair;
                    }
                }
            }
            return List.of();
        }
    }
}
