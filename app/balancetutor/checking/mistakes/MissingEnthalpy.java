package balancetutor.checking.mistakes;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.model.energy.SpeciesHeats;
import balancetutor.process.Quantity;
import balancetutor.thermo.Phase;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** One species' enthalpy, one leg of its path, or a real gas's departure is left out of an energy balance. */
final class MissingEnthalpy implements Mistake {
    @Override
    public String code() {
        return "missing-enthalpy";
    }

    @Override
    public List<Mutation> mutations(NamedEquation right, MistakeContext context) {
        List<Mutation> mutations = new ArrayList<>();
        List<Symbol> departures = right.equation().symbols().stream()
                .filter(Quantity.DEPARTURE::names)
                .toList();
        for (List<Symbol> chosen : NamedEquation.eachAndAll(departures)) {
            mutations.add(new Mutation(
                    right.equation().substitute(symbol -> chosen.contains(symbol) ? Expr.ZERO : symbol),
                    "",
                    () -> say("departure")
                            .withStream("stream", chosen.get(0).index(0))
                            .with("symbol", chosen.get(0)),
                    Mutation.NOTHING));
        }
        for (Symbol flow : MistakeContext.some(right.speciesFlows())) {
            mutations.add(new Mutation(
                    right.with(flow, Expr.ZERO),
                    flow.index(0),
                    () -> say("species-enthalpy")
                            .withStream("stream", flow.index(0))
                            .with("species", context.species(flow.index(1))),
                    Mutation.NOTHING));
            addLegs(flow, right, context, mutations);
        }
        return mutations;
    }

    /** The heating of the liquid up to its boiling point, and that of the vapour beyond it. */
    private void addLegs(Symbol flow, NamedEquation right, MistakeContext context, List<Mutation> mutations) {
        SpeciesHeats heats = context.model().energy().heats();
        String species = flow.index(1);
        OptionalDouble boils =
                heats.hasLatentHeat(species) ? heats.substance(species).boilingPoint() : OptionalDouble.empty();
        if (boils.isEmpty() || context.problem().conditions().referencePhase(species) != Phase.LIQUID) {
            return;
        }
        Phase own = context.problem().conditions().phaseOf(context.stream(flow.index(0)), species);
        Expr leg = WrongPhase.at(heats, species, own, Quantity.TEMPERATURE.at(flow.index(0)))
                .minus(WrongPhase.at(heats, species, own, Expr.of(boils.getAsDouble())));
        mutations.add(new Mutation(
                right.withEnthalpy(flow, enthalpy -> enthalpy.minus(leg)),
                flow.index(0),
                () -> say("leg-" + own.code())
                        .withStream("stream", flow.index(0))
                        .with("species", context.species(species)),
                Mutation.NOTHING));
    }
}
