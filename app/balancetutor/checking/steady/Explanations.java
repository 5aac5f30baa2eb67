package balancetutor.checking.steady;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.checking.Judgement;
import balancetutor.checking.UnitGradient;
import balancetutor.checking.mistakes.Mistakes;
import balancetutor.checking.mistakes.NamedEquation;
import balancetutor.checking.numbers.RoundedEquation;
import balancetutor.checking.repairs.UnknownCause;
import balancetutor.checking.sampling.CheckedVariables;
import balancetutor.checking.sampling.SamplePoints;
import balancetutor.checking.sampling.SolutionSampler;
import balancetutor.message.Phrase;
import balancetutor.model.balance.ControlVolume;
import balancetutor.model.balance.Origin;
import balancetutor.notation.Dimensions;
import balancetutor.process.Quantity;
import balancetutor.process.SymbolFamily;
import balancetutor.solver.flows.SolvedValues;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** Says what an equation is: its name, what it combines, or how it is off. */
final class Explanations {
    private static final int MOST_TRIED = 8;

    private final CheckedVariables variables;
    private final ControlVolume volume;
    private final ImplicationCheck implication;
    private final Map<NamedEquation, UnitGradient> directions = new IdentityHashMap<>();

    Explanations(CheckedVariables variables, ControlVolume volume, ImplicationCheck implication) {
        this.variables = variables;
        this.volume = volume;
        this.implication = implication;
    }

    Phrase here(String key) {
        return Phrase.of(key).withVolume("volume", volume.id());
    }

    Phrase nameOf(Classification.Follows follows) {
        if (follows.single() != null) {
            return follows.single().name();
        }
        List<Phrase> parts = partsOf(follows.direction());
        if (parts.size() == 1) {
            return parts.get(0);
        }
        if (parts.isEmpty()) {
            return here("check.some-combination");
        }
        return Phrase.of("check.combination")
                .withAll("parts", parts, part -> Phrase.of("name.the").with("name", part));
    }

    /** The total balance may stand in for any one species' balance: whichever leaves the fewest to name. */
    private List<Phrase> partsOf(UnitGradient direction) {
        List<NamedEquation> basis = implication.basis();
        List<List<NamedEquation>> choices = new ArrayList<>(List.of(basis));
        implication.singles().stream()
                .filter(single -> single.is(Origin.Kind.TOTAL_BALANCE))
                .findFirst()
                .ifPresent(total -> {
                    for (int i = 0;
                            i < Math.min(MOST_TRIED, basis.size())
                                    && basis.get(i).is(Origin.Kind.SPECIES_BALANCE);
                            i++) {
                        List<NamedEquation> choice = new ArrayList<>(basis);
                        choice.set(i, total);
                        choices.add(choice);
                    }
                });
        return choices.stream()
                .flatMap(choice -> implication
                        .independence()
                        .sources(
                                direction,
                                choice.stream()
                                        .map(each -> directions.computeIfAbsent(each, implication::directionOf))
                                        .toList())
                        .stream()
                        .map(used -> used.stream()
                                .map(choice::get)
                                .map(Explanations::brief)
                                .distinct()
                                .toList()))
                .min(Comparator.comparingInt(List::size))
                .orElse(List.of());
    }

    private static Phrase brief(NamedEquation part) {
        return part.is(Origin.Kind.STOICHIOMETRY)
                ? Phrase.of("check.stoichiometry")
                        .with("reaction", part.origin().owner())
                : part.name();
    }

    /** Why an equation that holds whatever the unknowns are says nothing. */
    Phrase identity(RoundedEquation claim) {
        Equation equation = claim.equation();
        Set<Symbol> symbols = equation.symbols();
        if (symbols.isEmpty()) {
            return Phrase.of("check.only-numbers");
        } else if (claim.holdsOn(SamplePoints.only(SamplePoints.anywhere(0), 1e-11))) {
            return Phrase.of("check.identity");
        } else if (symbols.stream().allMatch(symbol -> Quantity.isCondition(symbol) || Quantity.isConstant(symbol))
                && !claim.isMaterial()) {
            return Phrase.of("check.data");
        } else if (!claim.holdsOn(new SolutionSampler(variables, List.of(), CheckedVariables.Data.VARIED))) {
            return Phrase.of("check.data");
        } else if (symbols.stream().allMatch(Quantity.GENERATION::names)) {
            return Phrase.of("check.reaction-sum");
        }
        return Phrase.of(
                symbols.size() > 1 && symbols.stream().allMatch(Quantity::isFraction)
                        ? "check.fraction-sum"
                        : "check.definition");
    }

    Judgement.Builder clash(Dimensions.Clash clash) {
        Phrase message = clash.phrase();
        Set<Expr> inside = Collections.newSetFromMap(new IdentityHashMap<>());
        clash.odd().walk(inside::add);
        return Judgement.wrong(Mistakes.DIMENSION, message).marking(inside::contains);
    }

    /** Says honestly that the cause is not known, which side is too large, and what to check. It gives no figure, for that might be an answer. */
    Judgement.Builder unexplained(RoundedEquation claim) {
        Equation equation = claim.equation();
        SolvedValues values = variables.solution().values();
        boolean fixed = values.of(equation.left()).isPresent()
                && values.of(equation.right()).isPresent()
                && !equation.holds(variables::reference, 1e-10);
        ToDoubleFunction<Symbol> point = fixed ? variables::reference : implication.anchor();
        Phrase message = UnknownCause.of(
                equation.left().evaluate(point), equation.right().evaluate(point), fixed, claim);
        NamedEquation meant = implication.singles().stream()
                .filter(single -> isMeant(single, equation))
                .findFirst()
                .orElse(null);
        String advice = meant != null && meant.is(Origin.Kind.ENERGY_BALANCE) ? "check-energy" : "check";
        if (advice.equals("check-energy")
                && variables.solution().problem().conditions().energy().isMechanical()) {
            advice = "check-mechanical";
        }
        Judgement.Builder judgement = Judgement.wrong(Mistakes.OTHER, message);
        if (meant != null) {
            judgement
                    .named(meant.name())
                    .note(Phrase.of("mistake.other.nearest").with("name", meant.name()));
        }
        return judgement.note(here("mistake.other." + advice));
    }

    /** Whether the learner's own symbols say that this equation was meant: a Q, a K, or the same unknowns and no others. */
    private boolean isMeant(NamedEquation single, Equation typed) {
        for (SymbolFamily family : List.of(
                SymbolFamily.EQUILIBRIUM, SymbolFamily.KINETICS, SymbolFamily.VAPOUR, SymbolFamily.VOLUMETRIC)) {
            if (typed.symbols().stream().anyMatch(family::has)) {
                return single.equation().symbols().stream()
                        .anyMatch(
                                symbol -> family.has(symbol) && typed.symbols().contains(symbol));
            }
        }
        if (typed.symbols().stream()
                .anyMatch(symbol -> SymbolFamily.MOTION.has(symbol)
                        || (SymbolFamily.ENERGY.has(symbol) && !Quantity.PRESSURE.names(symbol)))) {
            return single.is(Origin.Kind.ENERGY_BALANCE);
        }
        return !variables.solution().problem().hasEnergyBalances()
                && single.origin().isBalance()
                && typed.symbols().size() > 2
                && typed.symbols().stream()
                        .anyMatch(symbol -> single.origin().subject().equals(Quantity.speciesOf(symbol)))
                && typed.symbols().stream()
                        .map(Quantity::speciesOf)
                        .allMatch(species -> species == null
                                || species.equals(single.origin().subject()));
    }
}
