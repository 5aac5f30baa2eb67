package balancetutor.checking.mistakes;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.message.Phrase;
import balancetutor.model.energy.SpeciesHeats;
import balancetutor.process.Quantity;
import balancetutor.thermo.Phase;
import balancetutor.thermo.Species;
import balancetutor.thermo.Substance;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A species is given the enthalpy of its other phase, or one phase's heat capacity is used on the other side of the boiling point. */
public final class WrongPhase implements Mistake {
    public static final String CODE = "wrong-phase";

    @Override
    public String code() {
        return CODE;
    }

    /** For a tabulated heat that is typed as a number. The message is yet to be given that number. */
    public static Phrase ofFigure(Species species, Phase right) {
        return new WrongPhase().say("figure-" + right.code()).with("species", species);
    }

    @Override
    public List<Mutation> mutations(NamedEquation right, MistakeContext context) {
        SpeciesHeats heats = context.model().energy().heats();
        List<Mutation> mutations = new ArrayList<>();
        for (Symbol flow : MistakeContext.some(right.speciesFlows())) {
            String species = flow.index(1);
            Phase own = context.problem().conditions().phaseOf(context.stream(flow.index(0)), species);
            if (!heats.hasLatentHeat(species) || own == Phase.SOLID) {
                continue;
            }
            Phase other = own == Phase.GAS ? Phase.LIQUID : Phase.GAS;
            Substance substance = heats.substance(species);
            double joules = substance.formation(other) - substance.formation(own);
            mutations.add(shifted(
                    right, flow, Expr.of(joules * heats.kilojoules(species)), "formation-" + own.code(), context));
            substance.boilingPoint().ifPresent(boils -> {
                Function<Phase, Expr> beyond =
                        phase -> at(heats, species, phase, Quantity.TEMPERATURE.at(flow.index(0)))
                                .minus(at(heats, species, phase, Expr.of(boils)));
                mutations.add(shifted(
                        right, flow, beyond.apply(other).minus(beyond.apply(own)), "capacity-" + own.code(), context));
            });
        }
        return mutations;
    }

    static Expr at(SpeciesHeats heats, String species, Phase phase, Expr kelvin) {
        return new Expr.Apply(
                Quantity.ENTHALPY_CHANGE.at(species + "(" + phase.code() + ")"),
                heats.change(species, phase),
                List.of(kelvin));
    }

    private Mutation shifted(NamedEquation right, Symbol flow, Expr shift, String variant, MistakeContext context) {
        return new Mutation(
                right.withEnthalpy(flow, enthalpy -> enthalpy.plus(shift)),
                flow.index(0),
                () -> say(variant).withStream("stream", flow.index(0)).with("species", context.species(flow.index(1))),
                Mutation.NOTHING);
    }
}
