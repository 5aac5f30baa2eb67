package balancetutor.checking.mistakes;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.message.Phrase;
import balancetutor.model.energy.SpeciesHeats;
import balancetutor.process.Quantity;
import balancetutor.thermo.Phase;
import balancetutor.thermo.Substance;
import balancetutor.units.Constants;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** A species changes phase, and only its sensible heat is counted. */
final class MissingLatentHeat implements Mistake {
    @Override
    public String code() {
        return "missing-latent-heat";
    }

    @Override
    public List<Mutation> mutations(NamedEquation right, MistakeContext context) {
        List<String> changing = context.volume().species().stream()
                .filter(species -> context.model().energy().heats().hasData(species)
                        && phases(species, context).size() > 1)
                .toList();
        List<Mutation> slips = new ArrayList<>();
        for (List<String> chosen : NamedEquation.eachAndAll(changing)) {
            List<Phase> phases = phases(chosen.get(0), context);
            Supplier<Phrase> message = () -> context.here(say(phases.contains(Phase.GAS) ? "boiling" : "melting"))
                    .with("species", context.species(chosen.get(0)));
            for (Path path : Path.values()) {
                slips.add(new Mutation(
                        right.equation()
                                .substitute(symbol ->
                                        (Quantity.ENTHALPY.names(symbol) || Quantity.ENTHALPY_CHANGE.names(symbol))
                                                        && symbol.indices().size() == 2
                                                        && chosen.contains(symbol.index(1))
                                                ? symbol.minus(lost(symbol, path, context))
                                                : symbol),
                        chosen.get(0),
                        message,
                        Mutation.NOTHING));
            }
        }
        return slips;
    }

    /** Where the learner's path jumps from one phase to the other, or which one phase it keeps to. */
    private enum Path {
        AT_BOILING_POINT,
        AT_REFERENCE,
        ALL_CONDENSED,
        NONE_CONDENSED
    }

    /** The phases in which the species crosses the boundary, the most condensed last. */
    private static List<Phase> phases(String species, MistakeContext context) {
        return context.volume().streams().stream()
                .filter(stream -> stream.carries(species))
                .map(stream -> context.problem().conditions().phaseOf(stream, species))
                .distinct()
                .sorted()
                .toList();
    }

    /** How much of this enthalpy the path leaves out. */
    private static Expr lost(Symbol enthalpy, Path path, MistakeContext context) {
        String species = enthalpy.index(1);
        SpeciesHeats heats = context.model().energy().heats();
        List<Phase> phases = phases(species, context);
        Phase own = context.problem().conditions().phaseOf(context.stream(enthalpy.index(0)), species);
        Phase taken = phases.get(path == Path.NONE_CONDENSED ? 0 : phases.size() - 1);
        if (own == taken) {
            return Expr.ZERO;
        }
        Expr kelvin = switch (path) {
            case AT_BOILING_POINT ->
                Expr.of(
                        own == Phase.GAS
                                ? heats.substance(species).boilingPoint().orElse(Substance.STANDARD_KELVIN)
                                : Constants.ZERO_CELSIUS);
            case AT_REFERENCE -> Expr.of(Substance.STANDARD_KELVIN);
            default -> Quantity.TEMPERATURE.at(enthalpy.index(0));
        };
        return WrongPhase.at(heats, species, own, kelvin).minus(WrongPhase.at(heats, species, taken, kelvin));
    }
}
