package balancetutor.tutor.stages.drawing;

import balancetutor.message.Phrase;
import balancetutor.process.Flowsheet;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Stream;
import balancetutor.tutor.Action;
import balancetutor.tutor.Stage;
import balancetutor.tutor.TutorMove;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The tutor's move for one flaw of a drawing. What it adds has the lesson's own id and name. */
final class DrawingHints {
    private final Overlay overlay;
    private final Wiring plant;
    private final Sketch sketch;
    private final FlawReasons reasons;

    DrawingHints(Overlay overlay, Sketch sketch, Leeway leeway) {
        this.overlay = overlay;
        this.sketch = sketch;
        plant = overlay.plant;
        reasons = new FlawReasons(overlay, leeway);
    }

    TutorMove mend(Flaw flaw) {
        return switch (flaw.kind()) {
            case WRONG_KIND, MISSING_UNIT -> unit(flaw);
            case REVERSED, MISCONNECTED, MISSING_STREAM -> stream(flaw);
            case IDLE_MIXER, EXTRA_STREAM, EXTRA_UNIT -> erasure(flaw);
        };
    }

    private TutorMove unit(Flaw flaw) {
        ProcessUnit unit = plant.units.get(flaw.planned());
        Phrase where;
        Phrase step;
        Action action;
        if (flaw.drawn() == Flaw.NONE) {
            where = Phrase.of(sketch.isEmpty() ? "draw.hint.where.first-unit" : "draw.hint.where.unit");
            step = Phrase.of("draw.hint.step.add-unit");
            String id = sketch.has(unit.id()) ? sketch.freshUnit(plant.whole) : unit.id();
            action = new Action.DrawUnit(id, unit.type().key(), unit.name());
        } else {
            ProcessUnit own = overlay.sketch.units.get(flaw.drawn());
            where = Phrase.of("draw.hint.where.kind").withVolume("drawn", own.id());
            step = Phrase.of("draw.hint.step.kind");
            action = new Action.DrawUnit(own.id(), unit.type().key(), own.name());
        }
        return new TutorMove(
                where,
                Phrase.of("draw.hint.unit"),
                step.with("unit", reasons.place(flaw.planned()))
                        .with("kind", FlawReasons.kind(unit.type()))
                        .then(reasons.role(unit)),
                Stage.DRAW.theory(),
                List.of(action));
    }

    private TutorMove stream(Flaw flaw) {
        int planned = flaw.planned();
        Stream stream = plant.streams.get(planned);
        String from = drawnAt(plant.from[planned]);
        String to = drawnAt(plant.to[planned]);
        Phrase where = Phrase.of("draw.hint.where.stream").with("stream", FlawReasons.name(stream));
        Phrase step;
        Action action;
        if (flaw.drawn() == Flaw.NONE) {
            step = Phrase.of("draw.hint.step.add-stream");
            String id = sketch.has(stream.id()) ? sketch.freshStream(plant.whole) : stream.id();
            action = new Action.DrawStream(id, from, idleMixerBefore(to).orElse(to), stream.name());
        } else {
            Stream own = overlay.sketch.streams.get(flaw.drawn());
            where = where.then(Phrase.of("draw.hint.where.compare").withStream("drawn", own.id()));
            step = Phrase.of(flaw.kind() == Flaw.Kind.REVERSED ? "draw.hint.step.reverse" : "draw.hint.step.move")
                    .withStream("drawn", own.id());
            action = new Action.DrawStream(
                    own.id(), from, reasons.endsRight(flaw) ? Sketch.end(own.to()) : to, own.name());
        }
        boolean recycle = reasons.isRecycle(planned);
        return new TutorMove(
                where,
                Phrase.of(recycle ? "draw.hint.recycle" : principleOf(stream)),
                step.with("route", reasons.route(planned, List.of(stream))),
                recycle ? "recycle-purge" : Stage.DRAW.theory(),
                List.of(action));
    }

    private static String principleOf(Stream stream) {
        if (stream.from() == null) {
            return "draw.hint.feed";
        }
        return stream.to() == null ? "draw.hint.product" : "draw.hint.link";
    }

    private String drawnAt(int planned) {
        return planned == plant.outside()
                ? ""
                : overlay.sketch.units.get(overlay.imageOf(planned)).id();
    }

    /** A mixer that the learner has put before a unit, and that waits for its second stream. */
    private Optional<String> idleMixerBefore(String unit) {
        return overlay.sketch.idle().stream()
                .map(ProcessUnit::id)
                .filter(mixer -> !unit.isEmpty() && overlay.sketch.placeOf(mixer) == overlay.sketch.placeOf(unit))
                .findFirst();
    }

    private TutorMove erasure(Flaw flaw) {
        String id = reasons.drawnId(flaw);
        Flowsheet drawn = sketch.flowsheet();
        List<Action> actions = new ArrayList<>();
        if (flaw.kind() == Flaw.Kind.IDLE_MIXER && !overlay.sketch.skipped.contains(drawn.unit(id))) {
            String before = Sketch.end(drawn.inlets(id).get(0).from());
            drawn.outlets(id)
                    .forEach(outlet -> actions.add(
                            new Action.DrawStream(outlet.id(), before, Sketch.end(outlet.to()), outlet.name())));
        } else if (flaw.kind() == Flaw.Kind.IDLE_MIXER) {
            String next = Sketch.end(Wiring.outletOf(drawn.unit(id), drawn).to());
            drawn.inlets(id)
                    .forEach(inlet -> actions.add(
                            new Action.DrawStream(inlet.id(), Sketch.end(inlet.from()), next, inlet.name())));
        }
        actions.add(new Action.EraseDrawn(id));
        return new TutorMove(
                flaw.kind().ofUnit
                        ? Phrase.of("draw.hint.where.extra-unit").withVolume("drawn", id)
                        : Phrase.of("draw.hint.where.extra-stream").withStream("drawn", id),
                Phrase.of("draw.hint.extra"),
                reasons.of(flaw).then(Phrase.of("draw.hint.step.erase")),
                Stage.DRAW.theory(),
                actions);
    }
}
