package balancetutor.dynamics;

import balancetutor.algebra.Expr;
import balancetutor.message.Phrase;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Stream;
import balancetutor.thermo.Species;

/** Why a lesson in time gives no equations, and the id of the unit or stream at fault. */
public record ModelFault(String owner, Phrase message) {
    static ModelFault about(ProcessUnit unit, String key) {
        return new ModelFault(unit.id(), Phrase.of("time." + key).withVolume("unit", unit.id()));
    }

    static ModelFault about(Stream stream, String key) {
        return new ModelFault(stream.id(), Phrase.of("time." + key).withStream("stream", stream.id()));
    }

    ModelFault with(String slot, Expr expr) {
        return new ModelFault(owner, message.with(slot, expr));
    }

    ModelFault with(String slot, Species species) {
        return new ModelFault(owner, message.with(slot, species));
    }
}
