package balancetutor.dynamics;

import balancetutor.algebra.Expr;
import balancetutor.process.Phrase;
import balancetutor.process.Species;
import balancetutor.process.Stream;
import balancetutor.process.Unit;

/** Why a description gives no equations, and the id of the unit or stream to point at. */
public record Fault(String owner, Phrase message) {
    static Fault about(Unit unit, String key) {
        return new Fault(unit.id(), Phrase.of("time." + key).withVolume("unit", unit.id()));
    }

    static Fault about(Stream stream, String key) {
        return new Fault(stream.id(), Phrase.of("time." + key).withStream("stream", stream.id()));
    }

    Fault with(String slot, Expr expr) {
        return new Fault(owner, message.with(slot, expr));
    }

    Fault with(String slot, Species species) {
        return new Fault(owner, message.with(slot, species));
    }
}
