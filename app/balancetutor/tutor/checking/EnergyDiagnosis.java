package balancetutor.tutor.checking;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Symbol;
import balancetutor.method.ControlVolume;
import balancetutor.method.Origin;
import balancetutor.tutor.checking.mistakes.Derived;
import balancetutor.tutor.checking.mistakes.Mistake;
import balancetutor.tutor.checking.mistakes.Mistakes;
import balancetutor.tutor.checking.mistakes.Setting;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Finds the mistake in a false energy balance. Where the material balances hold, every reference state gives the same
 * balance, so a spoilt one is compared with the learner's there; and then without them, in case they leave it no solution.
 */
final class EnergyDiagnosis {
    private static final int MOST_CONFIRMED = 12;

    private final Variables variables;
    private final Derivation derivation;
    private final Setting setting;
    private final Derived balance;
    private final List<Suspect> mutations = new ArrayList<>();
    private final Map<Suspect, List<Locus>> loci = new IdentityHashMap<>();

    EnergyDiagnosis(Variables variables, Derivation derivation, ControlVolume volume, Derived balance) {
        this.variables = variables;
        this.derivation = derivation;
        this.balance = balance;
        List<Derived> forms = derivation.singles().stream()
                .filter(single -> single.is(Origin.Kind.ENERGY_BALANCE))
                .toList();
        setting = new Setting(variables.solution().model(), volume, forms);
        for (Mistake mistake : Mistakes.OF_ENERGY) {
            forms.forEach(form -> mutations.addAll(
                    Suspect.of(mistake, mistake.mutations(form, setting), form, variables.definitions())));
        }
        // What changes nothing, such as leaving out a stream at the reference state, is no mistake.
        mutations.removeIf(suspect -> suspect.slip().equation().holds(derivation.anchor(), 1e-11));
    }

    List<Suspect> of(Claim claim) {
        return repaired(claim).or(() -> mutated(claim)).stream().toList();
    }

    private Optional<Suspect> repaired(Claim claim) {
        return Mistakes.OF_ENERGY.stream()
                .flatMap(
                        mistake -> Suspect.of(
                                mistake, mistake.repairs(claim.equation(), setting), balance, variables.definitions())
                                .stream())
                .filter(suspect ->
                        claim.with(suspect.slip().equation()).holdsOn(Points.only(derivation.anchor(), 1e-11)))
                .limit(MOST_CONFIRMED)
                .filter(suspect -> derivation
                        .of(claim.with(suspect.slip().equation()))
                        .filter(Finding::isEnergyBalance)
                        .isPresent())
                .findFirst();
    }

    private Optional<Suspect> mutated(Claim claim) {
        List<Suspect> likeliestFirst = new ArrayList<>(mutations);
        likeliestFirst.sort(Comparator.comparing(suspect -> !suspect.slip().showsIn(claim.equation())));
        for (int ground = 0; ground < 3; ground++) {
            for (Suspect suspect : likeliestFirst) {
                Locus locus = loci.computeIfAbsent(suspect, this::lociOf).get(ground);
                if (claim.holdsOn(locus) && flows(locus)) {
                    return Optional.of(suspect);
                }
            }
        }
        return Optional.empty();
    }

    private List<Locus> lociOf(Suspect suspect) {
        List<Equation> wrong = List.of(suspect.slip().equation());
        List<Equation> others = derivation.rowsWithoutEnergy();
        return List.of(
                new Locus(variables, wrong, Variables.Data.MET),
                new Locus(
                        variables,
                        Derivation.joined(Derivation.joined(others, derivation.assumed()), wrong),
                        Variables.Data.MET),
                new Locus(variables, Derivation.joined(others, wrong), Variables.Data.VARIED));
    }

    /** A spoilt balance may hold only where nothing flows, and there any equation does. */
    private boolean flows(Locus locus) {
        ToDoubleFunction<Symbol> point = requireNonNull(locus.point(0));
        return setting.volume().streams().stream()
                .map(variables.definitions()::total)
                .allMatch(flow -> Math.abs(point.applyAsDouble(flow)) >= 1e-9 * Math.abs(variables.reference(flow)));
    }
}
