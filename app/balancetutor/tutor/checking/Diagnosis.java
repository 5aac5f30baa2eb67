package balancetutor.tutor.checking;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.method.ControlVolume;
import balancetutor.method.Origin;
import balancetutor.tutor.checking.Variables.Data;
import balancetutor.tutor.checking.mistakes.Derived;
import balancetutor.tutor.checking.mistakes.Mistake;
import balancetutor.tutor.checking.mistakes.Mistakes;
import balancetutor.tutor.checking.mistakes.Setting;
import balancetutor.tutor.checking.mistakes.Slip;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/**
 * Finds the mistake in a false equation. A mutation of a right equation fits if each holds wherever the other does; a repair
 * fits if it makes the equation correct. One edit goes before two, and then the order of the mistakes decides.
 */
final class Diagnosis {
    /** Each confirmation costs a projection, so only this many are tried for one equation. */
    private static final int MOST_CONFIRMED = 24;

    /** Equations that share fewer of their symbols than this say the same only by way of a sum. */
    private static final double UNLIKE = 0.2;

    /** How far rounded numbers can leave a mutation from holding where the learner's equation does. */
    private static final double ROUGHLY = 0.02;

    private static final int MOST_RANKED = 80;
    private static final int MOST_REPAIRED_NODES = 150;

    private final Variables variables;
    private final Whereabouts whereabouts;
    private final Derivation derivation;
    private final Setting setting;
    private final List<Suspect> mutations;

    /** Where the learner's equation is sampled: with these companions, and these data held. */
    private record Ground(List<Equation> companions, Data data) {}

    Diagnosis(Variables variables, Whereabouts whereabouts, ControlVolume volume) {
        this.variables = variables;
        this.whereabouts = whereabouts;
        derivation = whereabouts.here();
        setting = new Setting(
                variables.solution().model(),
                volume,
                derivation.singles().stream()
                        .filter(single -> !single.is(Origin.Kind.ENERGY_BALANCE))
                        .toList());
        mutations = Suspect.allIn(setting, variables.definitions());
    }

    /**
     * The edits that explain the claim, if any do.
     *
     * @param typed as the learner wrote it
     * @param inMagnitudes translates from the learner's sign convention
     */
    List<Suspect> of(Equation typed, Claim claim, UnaryOperator<Equation> inMagnitudes) {
        Search search = new Search(claim);
        List<Suspect> found = search.oneEdit();
        // Before its numbers are taken for symbols: x = 35 would become x = 100 x, and say that nothing flows.
        if (found.isEmpty() && claim.isBare()) {
            found = repaired(typed, claim, inMagnitudes);
        }
        if (found.isEmpty() && search.isAboutDataAlone()) {
            found = new Search(derivation.inSymbols(claim)).oneEdit();
        }
        if (found.isEmpty() && !claim.isBare()) {
            found = repaired(typed, claim, inMagnitudes);
        }
        return found.isEmpty() ? search.twoEdits() : found;
    }

    /** Only by one mutation, which is the strongest evidence. */
    List<Suspect> byMutation(Claim claim) {
        return new Search(claim).oneEdit();
    }

    private List<Suspect> repaired(Equation typed, Claim claim, UnaryOperator<Equation> inMagnitudes) {
        int nodes = typed.residual().nodes().size();
        int confirmed = 0;
        for (Mistake mistake : nodes > MOST_REPAIRED_NODES ? List.<Mistake>of() : Mistakes.ALL) {
            for (Suspect suspect :
                    Suspect.of(mistake, mistake.repairs(typed, setting), null, variables.definitions())) {
                Equation mended = inMagnitudes.apply(suspect.slip().equation());
                ToDoubleFunction<Symbol> point = mistake.showsInResults() ? variables::reference : derivation.anchor();
                if (claim.mayHold(mended, point) && confirmed++ < MOST_CONFIRMED) {
                    Claim repaired = claim.with(mended);
                    if (derivation.of(repaired).orElse(null) instanceof Finding.Follows follows
                            && follows.shown()
                            && (!follows.isEnergyBalance() || mistake.spoilsEnergyBalances())) {
                        return List.of(new Suspect(mistake, suspect.slip(), follows.single()));
                    } else if (mistake.showsInResults() && whereabouts.isTrue(repaired)) {
                        return List.of(suspect);
                    }
                }
            }
        }
        return List.of();
    }

    private final class Search {
        private final Claim claim;
        private final List<Suspect> suspects = new ArrayList<>(mutations);
        private final Map<Ground, Optional<ToDoubleFunction<Symbol>>> samples = new LinkedHashMap<>();
        private final List<Ground> grounds = new ArrayList<>();
        private int confirmed;

        Search(Claim whole) {
            claim = whole.with(CommonFactors.cancelled(whole.equation()));
            Mistakes.ALL.forEach(mistake -> suspects.addAll(Suspect.of(
                    mistake, mistake.mutationsLike(claim.equation(), setting), null, variables.definitions())));

            // A match of symbols is better evidence than one that needs the data's values.
            grounds.add(new Ground(List.of(), Data.VARIED));
            grounds.add(new Ground(List.of(), Data.STATED));
            if (!derivation.assumed().isEmpty() && !setting.volume().isProcess()) {
                grounds.add(new Ground(derivation.assumed(), Data.STATED));
            }
            if (derivation.leansOnStoichiometry(claim.equation())) {
                grounds.add(new Ground(derivation.stoichiometry(), Data.STATED));
            }
        }

        private Locus locus(Ground ground, Equation equation) {
            return new Locus(
                    variables,
                    Derivation.joined(ground.companions(), List.of(Suspect.frozen(equation))),
                    ground.data());
        }

        private Optional<ToDoubleFunction<Symbol>> sample(Ground ground) {
            return samples.computeIfAbsent(
                    ground,
                    key -> Optional.ofNullable(locus(key, claim.equation()).point(0)));
        }

        /** Whether no value of any unknown would make it hold. */
        boolean isAboutDataAlone() {
            return sample(new Ground(List.of(), Data.STATED)).isEmpty();
        }

        List<Suspect> oneEdit() {
            Map<Ground, List<Suspect>> roughly = new LinkedHashMap<>();
            for (Ground ground : grounds) {
                List<Suspect> exactly = new ArrayList<>();
                List<Suspect> nearly = new ArrayList<>();
                sample(ground)
                        .ifPresent(point -> suspects.forEach(suspect -> {
                            double gap = gap(suspect.slip().equation(), point);
                            if (gap <= ROUGHLY) {
                                (gap <= 1e-10 ? exactly : nearly).add(suspect);
                            }
                        }));
                List<Suspect> found = firstConfirmed(ground, exactly);
                if (!found.isEmpty()) {
                    return found;
                }
                roughly.put(ground, claim.hasSlack() ? nearly : List.of());
            }
            return roughly.entrySet().stream()
                    .flatMap(each -> firstConfirmed(each.getKey(), each.getValue()).stream())
                    .limit(1)
                    .toList();
        }

        private List<Suspect> firstConfirmed(Ground ground, List<Suspect> fitting) {
            return likeliestFirst(fitting).stream()
                    .limit(MOST_CONFIRMED / 4)
                    .filter(suspect -> confirms(ground, suspect.slip().equation()))
                    .limit(1)
                    .toList();
        }

        /** Those with the learner's own unknowns go first, and then the order of the mistakes decides. */
        private List<Suspect> likeliestFirst(List<Suspect> fitting) {
            record Ranked(Suspect suspect, double unknowns, double looks) {}
            Likeness likeness = new Likeness(variables);
            Equation typed = claim.equation();
            return fitting.stream()
                    .filter(suspect -> !whereabouts.holdsExactly(suspect.slip().equation()))
                    .sorted(Comparator.comparingInt(Suspect::rank))
                    .limit(MOST_RANKED)
                    .map(suspect -> new Ranked(
                            suspect,
                            likeness.inUnknowns(typed, suspect.slip().equation()),
                            likeness.of(typed, suspect.slip().equation())))
                    .sorted(Comparator.<Ranked>comparingDouble(each -> -each.unknowns())
                            .thenComparing(each -> each.looks() < UNLIKE)
                            .thenComparing(each -> each.suspect().mistake().fitsByChance())
                            .thenComparingInt(each -> each.suspect().rank())
                            .thenComparingDouble(each -> -each.looks()))
                    .map(Ranked::suspect)
                    .toList();
        }

        private static double gap(Equation equation, ToDoubleFunction<Symbol> point) {
            double gap =
                    Math.abs(equation.left().evaluate(point) - equation.right().evaluate(point));
            return gap == 0
                    ? 0
                    : gap / (equation.left().magnitude(point) + equation.right().magnitude(point));
        }

        private boolean confirms(Ground ground, Equation wrong) {
            return !whereabouts.holdsExactly(wrong)
                    && confirmed++ < MOST_CONFIRMED
                    && claim.holdsOn(locus(ground, wrong));
        }

        /** The changes that two edits make to one equation's residual add up. */
        List<Suspect> twoEdits() {
            confirmed = 0;
            Map<Derived, List<Suspect>> byEquation = new IdentityHashMap<>();
            for (Suspect suspect : mutations) {
                if (!suspect.slip().place().equals("*")) {
                    byEquation
                            .computeIfAbsent(requireNonNull(suspect.right()), key -> new ArrayList<>())
                            .add(suspect);
                }
            }
            for (Ground ground : grounds) {
                ToDoubleFunction<Symbol> point = sample(ground).orElse(null);
                for (Derived right : point == null ? List.<Derived>of() : setting.equations()) {
                    List<Suspect> pair =
                            pairIn(right, byEquation.getOrDefault(right, List.of()), ground, requireNonNull(point));
                    if (!pair.isEmpty()) {
                        return pair;
                    }
                }
            }
            return List.of();
        }

        private List<Suspect> pairIn(
                Derived right, List<Suspect> edits, Ground ground, ToDoubleFunction<Symbol> point) {
            Expr unspoilt = right.equation().residual();
            double base = unspoilt.evaluate(point);
            double tolerance = 1e-10 * unspoilt.magnitude(point);
            double[] gaps = edits.stream()
                    .mapToDouble(edit -> edit.slip().equation().left().evaluate(point)
                            - edit.slip().equation().right().evaluate(point))
                    .toArray();
            for (int i = 0; i < gaps.length; i++) {
                for (int j = i + 1; j < gaps.length; j++) {
                    Slip first = edits.get(i).slip();
                    Slip second = edits.get(j).slip();
                    if (Math.abs(gaps[i] + gaps[j] - base) <= tolerance
                            && !first.place().equals(second.place())
                            && confirms(
                                    ground,
                                    new Equation(
                                            first.equation()
                                                    .residual()
                                                    .plus(second.equation().residual()),
                                            unspoilt))) {
                        return List.of(edits.get(i), edits.get(j));
                    }
                }
            }
            return List.of();
        }
    }
}
