package balancetutor.ui.lesson.stages.drawing;

import balancetutor.process.Flowsheet;
import balancetutor.process.Focus;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Stream;
import balancetutor.tutor.Action;
import balancetutor.tutor.stages.drawing.DrawWork;
import balancetutor.tutor.stages.drawing.Sketch;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** What is selected in the learner's drawing, and the edits that the board, the keys and the buttons share. It needs no window. */
final class SketchEditor {
    private final DrawWork work;
    private final Consumer<Action> act;
    private final Runnable changed;
    private String selected;

    /** The unit from which a stream is being drawn by keyboard, or empty. */
    private String joining = "";

    SketchEditor(DrawWork work, Consumer<Action> act, Runnable changed) {
        this.work = work;
        this.act = act;
        this.changed = changed;
        selected = work.latest();
    }

    Flowsheet drawn() {
        return work.sketch().flowsheet();
    }

    List<ProcessUnit.Type> palette() {
        return work.palette();
    }

    Optional<ProcessUnit> unit() {
        return drawn().hasUnit(selected) ? Optional.of(drawn().unit(selected)) : Optional.empty();
    }

    Optional<Stream> stream() {
        return drawn().hasStream(selected) ? Optional.of(drawn().stream(selected)) : Optional.empty();
    }

    Focus selection() {
        return unit().map(unit -> Focus.onUnit(unit.id()))
                .or(() -> stream().map(stream -> Focus.onStream(stream.id())))
                .orElse(Focus.NONE);
    }

    Optional<String> joining() {
        return Optional.of(joining).filter(drawn()::hasUnit);
    }

    void select(String id) {
        selected = id;
        changed.run();
    }

    /** Selects what the tutor has just drawn. */
    void follow() {
        selected = work.latest();
    }

    /** Goes through the units and then the streams; only the units while a stream waits for its end. */
    void step(int by) {
        List<String> ids =
                new ArrayList<>(drawn().units().stream().map(ProcessUnit::id).toList());
        if (joining().isEmpty()) {
            drawn().streams().forEach(stream -> ids.add(stream.id()));
        }
        if (!ids.isEmpty()) {
            int at = ids.indexOf(selected);
            select(ids.get(at < 0 ? 0 : Math.floorMod(at + by, ids.size())));
        }
    }

    void add(ProcessUnit.Type type) {
        Action.DrawUnit unit = work.newUnit(type);
        act.accept(unit);
        if (drawn().hasUnit(unit.id())) {
            select(unit.id());
        }
    }

    /** An empty end is the outside. The selection stays, since a unit seldom has just one stream. */
    void connect(String from, String to) {
        joining = "";
        act.accept(work.newStream(from, to));
    }

    /** Starts a stream at the selected unit, or ends there the one that was started at another. */
    void join() {
        unit().ifPresent(unit -> {
            if (joining().isEmpty() || joining.equals(unit.id())) {
                joining = joining().isEmpty() ? unit.id() : "";
                changed.run();
            } else {
                connect(joining, unit.id());
            }
        });
    }

    void giveUp() {
        joining = "";
        select("");
    }

    void retype(ProcessUnit.Type type) {
        unit().filter(unit -> unit.type() != type)
                .ifPresent(unit -> act.accept(new Action.DrawUnit(unit.id(), type.key(), unit.name())));
    }

    void reconnect(String from, String to) {
        stream().ifPresent(stream -> act.accept(new Action.DrawStream(stream.id(), from, to, stream.name())));
    }

    /** By id, since a name is also taken when the selection has just moved on. */
    void rename(String id, String name) {
        if (drawn().hasUnit(id) && !drawn().unit(id).name().equals(name.strip())) {
            act.accept(new Action.DrawUnit(id, drawn().unit(id).type().key(), name));
        } else if (drawn().hasStream(id) && !drawn().stream(id).name().equals(name.strip())) {
            Stream stream = drawn().stream(id);
            act.accept(new Action.DrawStream(id, Sketch.end(stream.from()), Sketch.end(stream.to()), name));
        }
    }

    void erase() {
        if (work.sketch().has(selected)) {
            act.accept(new Action.EraseDrawn(selected));
        }
    }
}
