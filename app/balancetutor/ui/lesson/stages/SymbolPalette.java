package balancetutor.ui.lesson.stages;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Symbol;
import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.TimeSymbols;
import balancetutor.dynamics.Vessels;
import balancetutor.model.Definitions;
import balancetutor.model.balance.ControlVolume;
import balancetutor.model.motion.MotionSymbols;
import balancetutor.notation.Notation;
import balancetutor.process.Flowsheet;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.SymbolFamily;
import balancetutor.report.drawing.TimeCards;
import balancetutor.tutor.AttemptContext;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the equation editor offers for one control volume or unit.
 *
 * @param others such as those of energy: a group of their own, which stays while a word is being completed
 * @param along what derivatives are taken with respect to; null in steady state
 */
public record SymbolPalette(
        Notation notation,
        List<Symbol> symbols,
        List<Symbol> others,
        @Nullable Symbol along) {
    public static SymbolPalette of(AttemptContext context, ControlVolume volume) {
        Definitions definitions = context.formulation().definitions();
        List<Symbol> symbols = new ArrayList<>();
        volume.streams().forEach(stream -> symbols.addAll(definitions.variables(stream)));
        volume.reactions().forEach(reaction -> symbols.addAll(definitions.variables(reaction)));
        symbols.removeIf(
                symbol -> context.formulation().dependencyOfDiscarded(symbol).isPresent()
                        && !context.model().isDatum(symbol));
        symbols.addAll(thermalSymbols(context, volume));
        return new SymbolPalette(
                context.notation(volume),
                symbols.stream().filter(SymbolFamily.MATERIAL::has).toList(),
                symbols.stream().filter(SymbolFamily.MATERIAL::lacks).toList(),
                null);
    }

    /** What an energy balance of the volume is written with: the variables first, then each stream's enthalpies. Then any K. */
    private static List<Symbol> thermalSymbols(AttemptContext context, ControlVolume around) {
        Set<Symbol> symbols = new LinkedHashSet<>(around.unitVariables());
        around.streams()
                .forEach(stream -> symbols.addAll(context.problem().conditions().of(stream)));
        MotionSymbols motion =
                new MotionSymbols(context.problem(), context.formulation().definitions());
        around.streams().forEach(stream -> symbols.addAll(motion.of(stream)));
        context.model()
                .energy()
                .of(around)
                .ifPresent(balance -> balance.terms()
                        .forEach(term -> term.amount().symbols().stream()
                                .filter(SymbolFamily.MATERIAL::lacks)
                                .forEach(symbols::add)));
        context.model()
                .relationsOf(around)
                .forEach(relation -> relation.equation().symbols().stream()
                        .filter(symbol -> SymbolFamily.VOLUMETRIC.has(symbol)
                                || SymbolFamily.VAPOUR.has(symbol)
                                || SymbolFamily.EQUILIBRIUM.has(symbol)
                                || SymbolFamily.KINETICS.has(symbol))
                        .forEach(symbols::add));
        return List.copyOf(symbols);
    }

    /** For a lesson in time. A stirred tank has the derivative too: its absence would say that nothing accumulates. */
    public static SymbolPalette of(AttemptContext context, ProcessUnit unit) {
        Dynamics dynamics = context.dynamics();
        Notation notation = context.timeNotation(unit);
        Set<Symbol> others = new LinkedHashSet<>();
        unit.reactions().forEach(reaction -> others.add(Quantity.RATE.at(reaction.id())));
        others.addAll(TimeCards.of(dynamics).names());
        List<Symbol> own = notation.completions("").stream()
                .filter(symbol -> !others.contains(symbol)
                        && isHandy(symbol, unit, dynamics)
                        && isNear(symbol, unit, dynamics.flowsheet()))
                .toList();
        own.stream().filter(SymbolPalette::isOfEnergy).forEach(others::add);
        if (dynamics.vessels().hasEnergyBalance(unit)) {
            for (String species : dynamics.vessels().speciesOf(unit)) {
                others.add(Quantity.HEAT_CAPACITY.at(species));
                if (dynamics.description().isGas()) {
                    others.add(Quantity.ISOCHORIC_HEAT_CAPACITY.at(species));
                }
            }
        }
        return new SymbolPalette(
                notation,
                own.stream().filter(symbol -> !others.contains(symbol)).toList(),
                List.copyOf(others),
                Vessels.along(unit));
    }

    /** Whether balances are often written with it. The rest can be typed, and are offered as completions. */
    private static boolean isHandy(Symbol symbol, ProcessUnit unit, Dynamics dynamics) {
        Quantity quantity = TimeSymbols.quantityOf(symbol);
        if (quantity == null || dynamics.description().given().containsKey(symbol)) {
            return quantity != null;
        }
        boolean gas = dynamics.description().isGas();
        boolean ofSpecies = symbol.indices().size() == 2;
        return switch (quantity) {
            case CONCENTRATION -> ofSpecies && !gas;
            case VOLUME_FLOW_IN_TIME -> !gas;
            case HOLDUP -> ofSpecies || gas;
            case MOLAR_FLOW, MASS_FLOW ->
                quantity == dynamics.description().flow()
                        && (gas ? !ofSpecies : ofSpecies && symbol.index(0).equals(unit.id()));
            case MOLE_FRACTION, MASS_FRACTION ->
                gas
                        && quantity == dynamics.description().fraction()
                        && symbol.index(0).equals(unit.id());
            case VOLUME, TEMPERATURE, PRESSURE, HEAT, WORK, INTERNAL_ENERGY, REACTION_ENTHALPY -> true;
            case ENTHALPY_FLOW -> !ofSpecies;
            default -> false;
        };
    }

    /** Whether it is of the unit, of one of its streams or of a unit that feeds it. */
    private static boolean isNear(Symbol symbol, ProcessUnit unit, Flowsheet flowsheet) {
        String owner = symbol.index(0);
        if (Quantity.RATE.names(symbol) || Quantity.REACTION_ENTHALPY.names(symbol)) {
            return unit.reactions().stream().anyMatch(reaction -> reaction.id().equals(owner));
        }
        return owner.equals(unit.id())
                || flowsheet.inlets(unit.id()).stream()
                        .anyMatch(inlet -> owner.equals(inlet.id()) || owner.equals(inlet.from()))
                || flowsheet.outlets(unit.id()).stream().anyMatch(outlet -> owner.equals(outlet.id()));
    }

    private static boolean isOfEnergy(Symbol symbol) {
        Quantity quantity = requireNonNull(TimeSymbols.quantityOf(symbol));
        return quantity.isEnergyFlow() || quantity.isEnergyProperty();
    }
}
