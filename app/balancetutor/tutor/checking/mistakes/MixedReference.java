package balancetutor.tutor.checking.mistakes;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import balancetutor.method.Balance;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.process.ThermalUnits;
import balancetutor.thermo.Substance;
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
    public List<Slip> mutations(Derived right, Setting setting) {
        List<Slip> slips = new ArrayList<>();
        for (List<Balance.Term> terms : Derived.eachAndAll(right.reactionTerms())) {
            String id = terms.get(0).owner();
            slips.add(new Slip(
                    right.with(terms, term -> Expr.ZERO),
                    id,
                    () -> setting.inReaction(say("neither"), id),
                    Slip.NOTHING));
        }
        if (right.equation().symbols().stream().anyMatch(Quantity.ENTHALPY_CHANGE::names)) {
            slips.addAll(switched(right, setting, Quantity.ENTHALPY_CHANGE, Quantity.ENTHALPY));
            return slips;
        }
        if (!setting.model().balances().rearranged(setting.volume()).isEmpty()) {
            Equation fromSpecies = right.equation()
                    .substitute(symbol -> Quantity.ENTHALPY.names(symbol)
                            ? new Symbol(Quantity.ENTHALPY_CHANGE.letter(), symbol.indices())
                            : symbol);
            slips.add(new Slip(fromSpecies, "", () -> setting.here(say("unstated")), Slip.NOTHING));
        }
        for (List<Reaction> reactions : Derived.eachAndAll(setting.volume().reactions())) {
            Expr heat = Expr.sum(reactions.stream()
                    .map(reaction ->
                            Quantity.EXTENT.at(reaction.id()).times(Quantity.REACTION_ENTHALPY.at(reaction.id())))
                    .toList());
            String id = reactions.get(0).id();
            slips.add(new Slip(
                    Trees.plus(right.equation(), heat.negated()),
                    id,
                    () -> setting.inReaction(say("both"), id),
                    Slip.ofAnyReaction()));
        }
        slips.addAll(switched(right, setting, Quantity.ENTHALPY, Quantity.ENTHALPY_CHANGE));
        return slips;
    }

    /** One stream, or one side of the balance, counted from the other state. */
    private List<Slip> switched(Derived right, Setting setting, Quantity from, Quantity to) {
        Set<List<Stream>> choices =
                new LinkedHashSet<>(Derived.eachAndAll(setting.volume().inlets()));
        choices.addAll(Derived.eachAndAll(setting.volume().outlets()));
        return choices.stream()
                .map(streams -> new Slip(
                        right.equation()
                                .substitute(symbol ->
                                        from.names(symbol) && streams.contains(setting.stream(symbol.index(0)))
                                                ? new Symbol(to.letter(), symbol.indices())
                                                : symbol),
                        streams.get(0).id(),
                        () -> say("streams").withStream("stream", streams.get(0).id()),
                        node -> streams.stream()
                                .anyMatch(stream -> Slip.ofStream(stream.id()).test(node))))
                .toList();
    }

    /** Some sensible heats counted from 0 °C, and the rest of the balance from 25 °C. */
    @Override
    public List<Slip> repairs(Equation typed, Setting setting) {
        List<Expr.Num> zeros = Trees.all(typed, Expr.Num.class).stream()
                .filter(number -> Math.abs(number.value() - ThermalUnits.ZERO_CELSIUS) < 0.2)
                .toList();
        boolean hasOtherState = !setting.volume().reactions().isEmpty()
                || Trees.all(typed, Expr.Num.class).stream()
                        .anyMatch(number -> Math.abs(number.value() - Substance.STANDARD_KELVIN) < 0.2);
        return zeros.isEmpty() || !hasOtherState
                ? List.of()
                : List.of(new Slip(
                        Trees.replaceAll(typed, zeros, zero -> Expr.of(Substance.STANDARD_KELVIN)),
                        "",
                        () -> say("temperatures"),
                        Slip.ofNumber(ThermalUnits.ZERO_CELSIUS)));
    }
}
