package balancetutor.tutor.stages.drawing;

import balancetutor.process.Flowsheet;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Stream;
import balancetutor.tutor.Action;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The flowsheet that a learner has drawn so far: units and streams, with no species. An edit makes a new one. */
public final class Sketch {
    static final Sketch EMPTY = new Sketch(List.of(), List.of());

    private static final int LETTERS = 26;

    private final Flowsheet flowsheet;

    private Sketch(List<ProcessUnit> units, List<Stream> streams) {
        flowsheet = new Flowsheet(List.of(), units, streams);
    }

    public Flowsheet flowsheet() {
        return flowsheet;
    }

    public boolean isEmpty() {
        return flowsheet.units().isEmpty();
    }

    public boolean has(String id) {
        return flowsheet.hasUnit(id) || flowsheet.hasStream(id);
    }

    /** U1, U2 and so on, but for those that the lesson uses. */
    String freshUnit(Flowsheet lesson) {
        return fresh(number -> "U" + (number + 1), lesson::hasUnit);
    }

    /** Letters, so that they are not taken for the statement's numbers. */
    String freshStream(Flowsheet lesson) {
        return fresh(
                number -> Character.toString('A' + number % LETTERS).repeat(1 + number / LETTERS), lesson::hasStream);
    }

    private String fresh(IntFunction<String> spelling, Predicate<String> reserved) {
        return IntStream.iterate(0, number -> number + 1)
                .mapToObj(spelling)
                .filter(id -> !has(id) && !reserved.test(id))
                .findFirst()
                .orElseThrow();
    }

    Sketch with(String id, ProcessUnit.Type type, String name) {
        ProcessUnit unit = new ProcessUnit(id, type, name.strip(), List.of(), false, false, ProcessUnit.Model.NONE);
        List<ProcessUnit> units = new ArrayList<>(flowsheet.units());
        if (flowsheet.hasUnit(id)) {
            units.set(flowsheet.positionOfUnit(id), unit);
        } else {
            units.add(unit);
        }
        return new Sketch(units, flowsheet.streams());
    }

    Sketch with(Action.DrawStream drawn) {
        Stream stream = new Stream(
                drawn.id(),
                drawn.name().strip(),
                drawn.from().isEmpty() ? null : drawn.from(),
                drawn.to().isEmpty() ? null : drawn.to(),
                List.of(),
                null);
        List<Stream> streams = new ArrayList<>(flowsheet.streams());
        if (flowsheet.hasStream(stream.id())) {
            streams.set(flowsheet.positionOfStream(stream.id()), stream);
        } else {
            streams.add(stream);
        }
        return new Sketch(flowsheet.units(), streams);
    }

    /** A unit takes its streams with it. */
    Sketch without(String id) {
        return new Sketch(
                flowsheet.units().stream().filter(unit -> !unit.id().equals(id)).toList(),
                flowsheet.streams().stream()
                        .filter(stream ->
                                !stream.id().equals(id) && !id.equals(stream.from()) && !id.equals(stream.to()))
                        .toList());
    }

    /** An end of a stream as an action has it: empty for the outside. */
    public static String end(@Nullable String unit) {
        return unit == null ? "" : unit;
    }
}
