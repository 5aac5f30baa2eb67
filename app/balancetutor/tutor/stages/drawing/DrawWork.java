package balancetutor.tutor.stages.drawing;

import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonKind;
import balancetutor.message.Phrase;
import balancetutor.process.Flowsheet;
import balancetutor.process.Focus;
import balancetutor.process.Problem;
import balancetutor.process.ProcessUnit;
import balancetutor.tutor.Action;
import balancetutor.tutor.AttemptContext;
import balancetutor.tutor.Feedback;
import balancetutor.tutor.Stage;
import balancetutor.tutor.StageWork;
import balancetutor.tutor.TaskCount;
import balancetutor.tutor.TutorMove;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The stage in which the learner draws the flowsheet from the statement. Half a drawing is neither right nor wrong, so edits get
 * no verdict: the whole is judged when the learner asks, by its structure alone.
 */
public final class DrawWork implements StageWork {
    /** The largest plant that is asked for. Beyond it, finding the closest match would keep the learner waiting. */
    private static final int PLANT_UNITS = 6;

    private static final int PLANT_STREAMS = 20;
    private static final int MOST_UNITS = 10;
    private static final int MOST_STREAMS = 30;

    private final AttemptContext context;
    private final Leeway leeway;
    private Sketch sketch = Sketch.EMPTY;
    private @Nullable Overlay overlay;
    private int edits;
    private String latest = "";
    private boolean accepted;

    public DrawWork(AttemptContext context) {
        this.context = context;
        leeway = new Leeway(context.model());
    }

    /** Whether the lesson has a statement to draw from, and a small plant at steady state. */
    public static boolean isAsked(Lesson lesson) {
        Flowsheet plant = lesson.problem().flowsheet();
        return !(lesson.kind() instanceof LessonKind.InTime)
                && !lesson.statement().isBlank()
                && plant.units().size() <= PLANT_UNITS
                && plant.streams().size() <= PLANT_STREAMS;
    }

    public Sketch sketch() {
        return sketch;
    }

    /** The kinds of unit to draw with. */
    public List<ProcessUnit.Type> palette() {
        return leeway.palette();
    }

    /** The id of what was last drawn, changed or erased; empty at first. */
    public String latest() {
        return latest;
    }

    public Action.DrawUnit newUnit(ProcessUnit.Type type) {
        return new Action.DrawUnit(sketch.freshUnit(context.flowsheet()), type.key(), "");
    }

    /** An empty end is the outside. */
    public Action.DrawStream newStream(String from, String to) {
        return new Action.DrawStream(sketch.freshStream(context.flowsheet()), from, to, "");
    }

    public Action.CheckDrawing check() {
        return new Action.CheckDrawing(edits);
    }

    @Override
    public Feedback judge(Action action) {
        if (accepted) {
            return StageWork.notNow();
        } else if (action instanceof Action.DrawUnit unit) {
            return judgeUnit(unit);
        } else if (action instanceof Action.DrawStream stream) {
            return judgeStream(stream);
        } else if (action instanceof Action.EraseDrawn erase && sketch.has(erase.id())) {
            return Feedback.neutral(
                    Phrase.of(sketch.flowsheet().hasUnit(erase.id()) ? "draw.erased.unit" : "draw.erased.stream")
                            .with("id", erase.id()));
        }
        return action.equals(check()) ? verdict() : StageWork.notNow();
    }

    private Feedback judgeUnit(Action.DrawUnit unit) {
        Flowsheet drawn = sketch.flowsheet();
        Optional<ProcessUnit.Type> type = typeOf(unit);
        if (type.isEmpty() || unit.id().isBlank() || unit.id().equals(Problem.GLOBAL) || drawn.hasStream(unit.id())) {
            return StageWork.notNow();
        } else if (!drawn.hasUnit(unit.id()) && drawn.units().size() >= MOST_UNITS && !isHinted(unit)) {
            return Feedback.refused(Phrase.of("draw.full.units").with("most", MOST_UNITS));
        }
        return noted(
                Phrase.of("draw.drawn.unit").withVolume("id", unit.id()).with("kind", FlawReasons.kind(type.get())));
    }

    private Feedback judgeStream(Action.DrawStream stream) {
        Flowsheet drawn = sketch.flowsheet();
        if (stream.id().isBlank() || drawn.hasUnit(stream.id()) || !isEnd(stream.from()) || !isEnd(stream.to())) {
            return StageWork.notNow();
        } else if (stream.from().isEmpty() && stream.to().isEmpty()) {
            return Feedback.refused(Phrase.of("draw.no-ends"));
        } else if (!drawn.hasStream(stream.id()) && drawn.streams().size() >= MOST_STREAMS && !isHinted(stream)) {
            return Feedback.refused(Phrase.of("draw.full.streams").with("most", MOST_STREAMS));
        }
        String key;
        if (stream.from().isEmpty()) {
            key = "draw.drawn.feed";
        } else {
            key = stream.to().isEmpty() ? "draw.drawn.product" : "draw.drawn.link";
        }
        return noted(Phrase.of(key)
                .withStream("id", stream.id())
                .withVolume("from", stream.from())
                .withVolume("to", stream.to()));
    }

    private static Feedback noted(Phrase edit) {
        return Feedback.neutral(edit.then(Phrase.of("draw.drawn.go-on")));
    }

    private boolean isEnd(String unit) {
        return unit.isEmpty() || sketch.flowsheet().hasUnit(unit);
    }

    /** The limits never stand in the way of a hint. */
    private boolean isHinted(Action action) {
        return !context.isTest() && next("").actions().contains(action);
    }

    private Optional<ProcessUnit.Type> typeOf(Action.DrawUnit unit) {
        return palette().stream().filter(type -> type.key().equals(unit.kind())).findFirst();
    }

    private Feedback verdict() {
        if (sketch.isEmpty()) {
            return Feedback.refused(Phrase.of("draw.nothing-yet"));
        }
        FlawReasons reasons = new FlawReasons(overlay(), leeway);
        if (overlay().flaws().isEmpty()) {
            return Feedback.right(reasons.acceptance());
        }
        Flaw flaw = firstToTell();
        // The streams of a unit that is missing or too many are no news.
        int more = flaw.kind() == Flaw.Kind.MISSING_UNIT || flaw.kind() == Flaw.Kind.EXTRA_UNIT
                ? 0
                : overlay().flaws().size() - 1;
        return Feedback.wrong(
                flaw.kind().ofUnit ? "drawn-unit" : "drawn-stream",
                more == 0
                        ? reasons.of(flaw)
                        : reasons.of(flaw).then(Phrase.of("draw.flaw.more").with("count", more)));
    }

    /** A unit too many is mended last, once its streams have been moved, but it explains them. */
    private Flaw firstToTell() {
        List<Flaw> flaws = overlay().flaws();
        Flaw last = flaws.get(flaws.size() - 1);
        return last.kind() == Flaw.Kind.EXTRA_UNIT ? last : flaws.get(0);
    }

    /** The part of the drawing that a check finds fault with. */
    public Focus culprit() {
        if (overlay().flaws().isEmpty() || firstToTell().drawn() == Flaw.NONE) {
            return Focus.NONE;
        }
        String id = new FlawReasons(overlay(), leeway).drawnId(firstToTell());
        return firstToTell().kind().ofUnit ? Focus.onUnit(id) : Focus.onStream(id);
    }

    private Overlay overlay() {
        if (overlay == null) {
            overlay = OverlaySearch.closest(context.flowsheet(), sketch.flowsheet(), leeway);
        }
        return overlay;
    }

    @Override
    public void apply(Action action, Feedback feedback) {
        if (action instanceof Action.DrawUnit unit) {
            edit(unit.id(), sketch.with(unit.id(), typeOf(unit).orElseThrow(), unit.name()));
        } else if (action instanceof Action.DrawStream stream) {
            if (!isEnd(stream.from()) || !isEnd(stream.to()) || (stream.from() + stream.to()).isEmpty()) {
                throw new IllegalArgumentException("A stream needs a unit that has been drawn: " + stream);
            }
            edit(stream.id(), sketch.with(stream));
        } else if (action instanceof Action.EraseDrawn erase) {
            edit(erase.id(), sketch.without(erase.id()));
        } else if (action instanceof Action.CheckDrawing) {
            // In a test, a drawing that could no longer be changed would give the verdict away.
            accepted = feedback.isRight() && !context.isTest();
        }
    }

    private void edit(String id, Sketch edited) {
        sketch = edited;
        latest = id;
        overlay = null;
        edits++;
    }

    @Override
    public boolean isComplete() {
        return context.isTest() ? overlay().flaws().isEmpty() : accepted;
    }

    @Override
    public TutorMove next(String where) {
        List<Flaw> flaws = overlay().flaws();
        if (!flaws.isEmpty()) {
            return new DrawingHints(overlay(), sketch, leeway).mend(flaws.get(0));
        }
        return new TutorMove(
                Phrase.of("draw.hint.where.check"),
                Phrase.of("draw.hint.check"),
                Phrase.of("draw.hint.step.check"),
                Stage.DRAW.theory(),
                List.of(check()));
    }

    @Override
    public TaskCount tally() {
        return overlay().tally();
    }
}
