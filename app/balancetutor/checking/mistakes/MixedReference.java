package balancetutor.checking.mistakes;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import balancetutor.model.balance.Balance;
import balancetutor.model.energy.SpeciesHeats;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.thermo.Substance;
import balancetutor.units.Constants;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Terms counted from different reference states, so that a heat of reaction is counted twice or not at all. */
final class MixedReference implements Mistake {
    @Override
    public String code() {
        return "mixed-reference";
    }

    @Override
    public List<Mutation> mutations(NamedEquation right, MistakeContext context) {
        if (!context.problem().looksUpEnthalpies() && right.reactionTerms().isEmpty()) {
            return List.of();
        }
        List<Mutation> slips = new ArrayList<>();
        for (List<Balance.Term> terms : NamedEquation.eachAndAll(right.reactionTerms())) {
            String id = terms.get(0).owner();
            slips.add(new Mutation(
                    right.with(terms, term -> Expr.ZERO),
                    id,
                    () -> context.inReaction(say("neither"), id),
                    Mutation.NOTHING));
        }
        if (right.equation().symbols().stream().anyMatch(Quantity.ENTHALPY_CHANGE::names)) {
            slips.addAll(switched(right, context, Quantity.ENTHALPY_CHANGE, Quantity.ENTHALPY));
            return slips;
        }
        if (!context.model().balances().rearranged(context.volume()).isEmpty()) {
            Equation fromSpecies = right.equation()
                    .substitute(symbol -> Quantity.ENTHALPY.names(symbol)
                            ? new Symbol(Quantity.ENTHALPY_CHANGE.letter(), symbol.indices())
                            : symbol);
            slips.add(new Mutation(fromSpecies, "", () -> context.here(say("unstated")), Mutation.NOTHING));
        }
        for (List<Reaction> reactions :
                NamedEquation.eachAndAll(context.volume().reactions())) {
            Expr heat = Expr.sum(reactions.stream()
                    .map(reaction ->
                            Quantity.EXTENT.at(reaction.id()).times(Quantity.REACTION_ENTHALPY.at(reaction.id())))
                    .toList());
            String id = reactions.get(0).id();
            slips.add(new Mutation(
                    EquationEdits.plus(right.equation(), heat.negated()),
                    id,
                    () -> context.inReaction(say("both"), id),
                    Mutation.ofAnyReaction()));
        }
        slips.addAll(switched(right, context, Quantity.ENTHALPY, Quantity.ENTHALPY_CHANGE));
        return slips;
    }

    /** One stream, or one side of the balance, counted from the other state. */
    private List<Mutation> switched(NamedEquation right, MistakeContext context, Quantity from, Quantity to) {
        Set<List<Stream>> choices =
                new LinkedHashSet<>(NamedEquation.eachAndAll(context.volume().inlets()));
        choices.addAll(NamedEquation.eachAndAll(context.volume().outlets()));
        // Where h and dh are the same, as for air, nothing is mixed.
        SpeciesHeats heats = context.model().energy().heats();
        return choices.stream()
                .map(streams -> streams.stream()
                        .filter(stream -> stream.species().stream()
                                .anyMatch(species ->
                                        !heats.hasFormation(species) || Math.abs(heats.formation(species)) > 1e-3))
                        .toList())
                .filter(streams -> !streams.isEmpty())
                .distinct()
                .map(streams -> new Mutation(
                        right.equation()
                                .substitute(symbol ->
                                        from.names(symbol) && streams.contains(context.stream(symbol.index(0)))
                                                ? new Symbol(to.letter(), symbol.indices())
                                                : symbol),
                        streams.get(0).id(),
                        () -> say("streams").withStream("stream", streams.get(0).id()),
                        node -> streams.stream()
                                .anyMatch(
                                        stream -> Mutation.ofStream(stream.id()).test(node))))
                .toList();
    }

    /** Some sensible heats counted from 0 °C, and the rest of the balance from 25 °C. */
    @Override
    public List<Mutation> repairs(Equation typed, MistakeContext context) {
        List<Expr.Num> zeros = EquationEdits.all(typed, Expr.Num.class).stream()
                .filter(number -> Math.abs(number.value() - Constants.ZERO_CELSIUS) < 0.2)
                .toList();
        boolean hasOtherState = !context.volume().reactions().isEmpty()
                || EquationEdits.all(typed, Expr.Num.class).stream()
                        .anyMatch(number -> Math.abs(number.value() - Substance.STANDARD_KELVIN) < 0.2);
        return zeros.isEmpty() || !hasOtherState
                ? List.of()
                : List.of(new Mutation(
                        EquationEdits.replaceAll(typed, zeros, zero -> Expr.of(Substance.STANDARD_KELVIN)),
                        "",
                        () -> say("temperatures"),
                        Mutation.ofNumber(Constants.ZERO_CELSIUS)));
    }
}
