package balancetutor.tutor.stages.drawing;

import balancetutor.message.Mention;
import balancetutor.model.Model;
import balancetutor.process.Flowsheet;
import balancetutor.process.Focus;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import java.util.Arrays;
import java.util.List;

/** What a statement leaves open about its flowsheet, and so what a drawing of it may do either way. */
final class Leeway {
    private final Model model;
    private final Flowsheet plant;

    Leeway(Model model) {
        this.model = model;
        plant = model.flowsheet();
    }

    /**
     * The kinds to draw with. Heaters and pumps come only where energy matters: elsewhere a condenser is just a separator, and
     * offering a cooler for it would be a trap.
     */
    List<ProcessUnit.Type> palette() {
        return Arrays.stream(ProcessUnit.Type.values())
                .filter(type -> !type.has(ProcessUnit.Trait.ACCUMULATES))
                .filter(type -> !type.has(ProcessUnit.Trait.FLASHES)
                        || plant.units().stream().anyMatch(unit -> unit.type() == type))
                .filter(type -> !type.has(ProcessUnit.Trait.THERMAL)
                        || plant.units().stream().anyMatch(unit -> unit.type().has(ProcessUnit.Trait.THERMAL)))
                .filter(type -> plant.exchangesEnergy()
                        || !(type.has(ProcessUnit.Trait.HEAT) || type.has(ProcessUnit.Trait.WORK))
                        || plant.units().stream().anyMatch(unit -> unit.type() == type))
                .toList();
    }

    /** Reactors and splitters have equations of their own. Any other unit may be drawn as whatever it does, or as a plain box. */
    boolean mayBeDrawnAs(ProcessUnit unit, ProcessUnit.Type type) {
        if (unit.type() == type || unit.isReactor() || unit.isSplitter()) {
            return unit.type() == type;
        }
        int outlets = plant.outlets(unit.id()).size();
        return switch (type) {
            case OTHER -> true;
            case SEPARATOR, FLASH -> outlets > 1 && !unit.type().has(ProcessUnit.Trait.HAS_SIDES);
            case MIXER -> outlets == 1 && plant.inlets(unit.id()).size() > 1;
            case HEATER -> unit.hasHeat();
            case PUMP -> unit.hasWork();
            case TURBINE, COMPRESSOR -> unit.hasWork() && !unit.type().has(ProcessUnit.Trait.THERMAL);
            case VALVE, EXCHANGER -> false;
            case REACTOR, SPLITTER, VESSEL -> false;
        };
    }

    /** Whether the streams that this mixer joins may be drawn straight into the next unit. */
    boolean mayBeLeftOut(ProcessUnit unit) {
        if (!Wiring.leadsOn(unit, plant) || !unit.exchanges().isEmpty()) {
            return false;
        }
        Stream blend = plant.outlets(unit.id()).get(0);
        return plant.inlets(unit.id()).size() > 1
                && !plant.unit(Sketch.end(blend.to())).isSplitter()
                && !hasFigure(blend);
    }

    /** Whether the statement gives a figure of this stream alone, which a drawing without it would have no place for. */
    boolean hasFigure(Stream stream) {
        return model.problem().given().stream().anyMatch(datum -> stream.id().equals(Quantity.streamOf(datum.symbol())))
                || model.relations().stream()
                        .anyMatch(relation -> Focus.on(new Mention.OfEquation(relation.equation()), plant)
                                .equals(Focus.onStream(stream.id())));
    }
}
