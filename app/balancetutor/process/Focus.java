package balancetutor.process;

import balancetutor.algebra.Symbol;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;

/** The streams and units to highlight, by id. */
public record Focus(Set<String> streams, Set<String> units) {
    public static final Focus NONE = new Focus(Set.of(), Set.of());

    public static Focus onStream(String id) {
        return new Focus(Set.of(id), Set.of());
    }

    public static Focus onUnit(String id) {
        return new Focus(Set.of(), Set.of(id));
    }

    /** All that a mention points at: its streams and volumes, and the streams and reactors of its symbols. */
    public static Focus on(Mention mention, Flowsheet flowsheet) {
        Focus focus = new Focus(new LinkedHashSet<>(), new LinkedHashSet<>());
        focus.gather(mention, flowsheet);
        return focus;
    }

    public boolean isEmpty() {
        return streams.isEmpty() && units.isEmpty();
    }

    public boolean overlaps(Focus other) {
        return !Collections.disjoint(streams, other.streams) || !Collections.disjoint(units, other.units);
    }

    private void gather(Mention mention, Flowsheet flowsheet) {
        if (mention instanceof Phrase phrase) {
            phrase.mentions().values().forEach(inner -> gather(inner, flowsheet));
        } else if (mention instanceof Mention.Several several) {
            several.items().forEach(inner -> gather(inner, flowsheet));
        } else if (mention instanceof Mention.OfStream stream) {
            streams.add(stream.id());
        } else if (mention instanceof Mention.OfVolume volume) {
            Arrays.stream(volume.id().split("\\+")).filter(flowsheet::hasUnit).forEach(units::add);
        } else if (mention instanceof Mention.OfExpr math) {
            gather(math.expr().symbols(), flowsheet);
        } else if (mention instanceof Mention.OfEquation math) {
            gather(math.equation().symbols(), flowsheet);
        }
    }

    private static boolean isInTime(Flowsheet flowsheet) {
        return flowsheet.units().stream().anyMatch(unit -> unit.isVessel() || unit.model() != ProcessUnit.Model.NONE);
    }

    private void gather(Set<Symbol> symbols, Flowsheet flowsheet) {
        for (Symbol symbol : symbols) {
            String stream = Quantity.streamOf(symbol);
            String reaction = Quantity.reactionOf(symbol);
            String place = symbol.indices().isEmpty() || Quantity.isConstant(symbol) ? "" : symbol.index(0);
            // The symbols of a lesson in time are of a unit or a stream alike, and their ids differ.
            if (flowsheet.hasUnit(place) && !flowsheet.hasStream(place) && isInTime(flowsheet)) {
                // Nearly every symbol is of a lone vessel, so highlighting it would light up everything.
                units.addAll(flowsheet.units().size() > 1 ? Set.of(place) : Set.of());
            } else if (stream == null
                    && reaction == null
                    && isInTime(flowsheet)
                    && flowsheet.hasStream(place)
                    && !flowsheet.hasUnit(place)) {
                streams.add(place);
            } else if (stream != null) {
                streams.add(stream);
            } else if (Quantity.unitOf(symbol) != null) {
                units.add(symbol.index(0));
            } else if (reaction != null && flowsheet.hasReaction(reaction)) {
                units.add(flowsheet.reactorOf(reaction).id());
            }
        }
    }
}
