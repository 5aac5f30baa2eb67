package balancetutor.tutor.stages.drawing;

import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.process.Problem;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Stream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Says what is wrong with a drawing, and why, in the names that the statement uses. */
final class FlawReasons {
    private final Overlay overlay;
    private final Wiring plant;
    private final Wiring sketch;
    private final Leeway leeway;

    FlawReasons(Overlay overlay, Leeway leeway) {
        this.overlay = overlay;
        this.leeway = leeway;
        plant = overlay.plant;
        sketch = overlay.sketch;
    }

    Phrase of(Flaw flaw) {
        return switch (flaw.kind()) {
            case WRONG_KIND ->
                Phrase.of("draw.flaw.kind")
                        .with("unit", place(flaw.planned()))
                        .with("drawn", kind(sketch.units.get(flaw.drawn()).type()))
                        .then(role(plant.units.get(flaw.planned())));
            case MISSING_UNIT ->
                Phrase.of("draw.flaw.missing-unit")
                        .with("unit", place(flaw.planned()))
                        .then(role(plant.units.get(flaw.planned())));
            case EXTRA_UNIT, IDLE_MIXER -> extraUnit(flaw);
            case REVERSED -> about("draw.flaw.reversed", flaw);
            case MISCONNECTED -> about(endsRight(flaw) ? "draw.flaw.wrong-start" : "draw.flaw.wrong-end", flaw);
            case MISSING_STREAM -> about("draw.flaw.missing-stream", flaw);
            case EXTRA_STREAM -> extra(flaw);
        };
    }

    /** What a drawing with no flaw does otherwise than the lesson's, whose labels the next stages use. */
    Phrase acceptance() {
        Phrase said = Phrase.of("draw.right");
        for (ProcessUnit mixer : plant.skipped) {
            said = said.then(Phrase.of("draw.right.left-out")
                    .with("unit", name(mixer))
                    .with("stream", name(Wiring.outletOf(mixer, plant.whole))));
        }
        for (ProcessUnit mixer : sketch.skipped) {
            said = said.then(Phrase.of("draw.right.own-mixer")
                    .with("drawn", mixer.id())
                    .with("unit", name(plant.units.get(overlay.originalOf(sketch.placeOf(mixer.id()))))));
        }
        return said;
    }

    /** The id of the learner's unit or stream that has the flaw; empty if it is missing. */
    String drawnId(Flaw flaw) {
        if (flaw.drawn() == Flaw.NONE) {
            return "";
        } else if (flaw.kind() == Flaw.Kind.IDLE_MIXER) {
            return sketch.whole.units().get(flaw.drawn()).id();
        }
        return flaw.kind().ofUnit
                ? sketch.units.get(flaw.drawn()).id()
                : sketch.streams.get(flaw.drawn()).id();
    }

    boolean endsRight(Flaw flaw) {
        return overlay.originalOf(sketch.to[flaw.drawn()]) == plant.to[flaw.planned()];
    }

    /** What a unit does, and so which kind it is. */
    Phrase role(ProcessUnit unit) {
        Phrase role = Phrase.of("draw.role." + unit.type().key());
        return Wiring.leadsOn(unit, plant.whole) && leeway.hasFigure(Wiring.outletOf(unit, plant.whole))
                ? role.then(Phrase.of("draw.role.blend").with("stream", name(Wiring.outletOf(unit, plant.whole))))
                : role;
    }

    /** Where the statement has these streams run, which all have the ends of the {@code planned} one. */
    Phrase route(int planned, List<Stream> streams) {
        return ends("draw.route.", plant.from[planned], plant.to[planned])
                .withAll("streams", streams, FlawReasons::name)
                .with("count", streams.size());
    }

    /** Whether the stream closes a loop, back to a unit that the feeds reach no later. */
    boolean isRecycle(int planned) {
        int from = plant.from[planned];
        int to = plant.to[planned];
        if (from == plant.outside() || to == plant.outside()) {
            return false;
        }
        List<Integer> order = downstreamOf(plant.outside());
        return order.indexOf(to) <= order.indexOf(from) && downstreamOf(to).contains(from);
    }

    /** The place and the units that it leads to, nearest first. */
    private List<Integer> downstreamOf(int start) {
        List<Integer> reached = new ArrayList<>(List.of(start));
        for (int i = 0; i < reached.size(); i++) {
            for (int next = 0; next < plant.outside(); next++) {
                if (plant.between[reached.get(i)][next] > 0 && !reached.contains(next)) {
                    reached.add(next);
                }
            }
        }
        return reached;
    }

    private Phrase about(String key, Flaw flaw) {
        int planned = flaw.planned();
        List<Stream> alike = plant.streamsBetween(plant.from[planned], plant.to[planned]);
        Phrase said = Phrase.of(key).with("route", route(planned, alike));
        if (flaw.drawn() != Flaw.NONE) {
            said = said.withStream("drawn", drawnId(flaw));
        }
        if (alike.size() > 1) {
            return said.then(Phrase.of("draw.why.each-its-own"));
        } else if (isRecycle(planned)) {
            return said.then(Phrase.of("draw.why.recycle"));
        }
        Optional<Phrase> need = flaw.kind() == Flaw.Kind.MISSING_STREAM ? need(alike.get(0)) : Optional.empty();
        return need.map(said::then).orElse(said);
    }

    /** What the plant could not do without this stream. */
    private Optional<Phrase> need(Stream stream) {
        List<Stream> others;
        String key;
        if (stream.from() == null) {
            others = plant.whole.inlets(Problem.GLOBAL);
            key = "draw.why.no-way-in";
        } else if (stream.to() == null) {
            others = plant.whole.outlets(Problem.GLOBAL);
            key = "draw.why.no-way-out";
        } else {
            others = plant.whole.inlets(stream.to());
            key = "draw.why.no-way-on";
        }
        List<String> alone = stream.species().stream()
                .filter(species -> others.stream().noneMatch(other -> !other.equals(stream) && other.carries(species)))
                .toList();
        return alone.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        Phrase.of(key).withAny("species", alone, id -> new Mention.OfSpecies(plant.whole.species(id))));
    }

    private Phrase extraUnit(Flaw flaw) {
        String id = drawnId(flaw);
        return flaw.kind() == Flaw.Kind.IDLE_MIXER && sketch.whole.unit(id).type() == ProcessUnit.Type.MIXER
                ? Phrase.of("draw.flaw.idle-mixer").withVolume("drawn", id)
                : Phrase.of("draw.flaw.extra-unit")
                        .withVolume("drawn", id)
                        .withAll("units", plant.whole.units(), FlawReasons::name);
    }

    private Phrase extra(Flaw flaw) {
        int from = overlay.originalOf(sketch.from[flaw.drawn()]);
        int to = overlay.originalOf(sketch.to[flaw.drawn()]);
        Phrase said = Phrase.of("draw.flaw.extra-stream").withStream("drawn", drawnId(flaw));
        if (from == Flaw.NONE || to == Flaw.NONE) {
            return said.then(Phrase.of("draw.why.no-such-unit"));
        }
        List<Stream> alike = plant.streamsBetween(from, to);
        return said.then(
                alike.isEmpty()
                        ? ends("draw.why.no-", from, to)
                        : Phrase.of("draw.why.no-other")
                                .with("route", route(plant.streams.indexOf(alike.get(0)), alike)));
    }

    private Phrase ends(String stem, int from, int to) {
        if (from == plant.outside()) {
            return Phrase.of(stem + "feed").with("to", place(to));
        }
        return to == plant.outside()
                ? Phrase.of(stem + "product").with("from", place(from))
                : Phrase.of(stem + "link").with("from", place(from)).with("to", place(to));
    }

    /** One of the plant's units, with what the learner calls it. */
    Phrase place(int planned) {
        ProcessUnit unit = plant.units.get(planned);
        int drawn = overlay.imageOf(planned);
        return drawn == Flaw.NONE || sketch.units.get(drawn).id().equals(unit.id())
                ? name(unit)
                : Phrase.of("draw.name.yours")
                        .with("unit", name(unit))
                        .withVolume("drawn", sketch.units.get(drawn).id());
    }

    static Phrase kind(ProcessUnit.Type type) {
        return Phrase.of("draw.kind." + type.key());
    }

    static Phrase name(ProcessUnit unit) {
        return Phrase.of("draw.name.unit").with("name", unit.name().isBlank() ? unit.id() : unit.name());
    }

    static Phrase name(Stream stream) {
        return stream.name().isBlank() || stream.name().equals(stream.id())
                ? Phrase.of("draw.name.stream").with("id", stream.id())
                : Phrase.of("draw.name.named-stream").with("id", stream.id()).with("name", stream.name());
    }
}
