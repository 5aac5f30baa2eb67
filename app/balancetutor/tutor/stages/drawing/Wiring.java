package balancetutor.tutor.stages.drawing;

import balancetutor.process.Flowsheet;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Stream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One way to read a flowsheet: some of its mixers are skipped, and what enters them enters the next unit. Units are numbered by
 * their position, and the outside comes after the last.
 */
final class Wiring {
    final Flowsheet whole;
    final List<ProcessUnit> skipped;
    final List<ProcessUnit> units;

    /** As they are in the {@link #whole}, without the outlets of skipped mixers. */
    final List<Stream> streams;

    final int[] from;
    final int[] to;

    /** How many streams run from one place to another. */
    final int[][] between;

    private Wiring(Flowsheet whole, List<ProcessUnit> skipped) {
        this.whole = whole;
        this.skipped = skipped;
        units = whole.units().stream().filter(unit -> !skipped.contains(unit)).toList();
        streams = whole.streams().stream()
                .filter(stream -> stream.from() == null || !skipped.contains(whole.unit(stream.from())))
                .toList();
        from = streams.stream().mapToInt(stream -> placeOf(stream.from())).toArray();
        to = streams.stream().mapToInt(stream -> placeOf(stream.to())).toArray();
        between = new int[outside() + 1][outside() + 1];
        for (int i = 0; i < streams.size(); i++) {
            between[from[i]][to[i]]++;
        }
    }

    /** With each choice of the mixers that may be skipped, beginning with none. */
    static List<Wiring> readings(Flowsheet flowsheet, Predicate<ProcessUnit> skippable) {
        List<List<ProcessUnit>> choices = new ArrayList<>(List.of(List.of()));
        for (ProcessUnit mixer : flowsheet.units().stream().filter(skippable).toList()) {
            for (List<ProcessUnit> earlier : List.copyOf(choices)) {
                // Mixers in a ring lead to no other unit.
                if (!mixer.id().equals(beyond(outletOf(mixer, flowsheet).to(), earlier, flowsheet))) {
                    List<ProcessUnit> more = new ArrayList<>(earlier);
                    more.add(mixer);
                    choices.add(more);
                }
            }
        }
        return choices.stream().map(choice -> new Wiring(flowsheet, choice)).toList();
    }

    /** Whether it is a mixer whose one outlet enters a unit. */
    static boolean leadsOn(ProcessUnit unit, Flowsheet flowsheet) {
        return unit.type() == ProcessUnit.Type.MIXER
                && flowsheet.outlets(unit.id()).size() == 1
                && outletOf(unit, flowsheet).to() != null;
    }

    static Stream outletOf(ProcessUnit mixer, Flowsheet flowsheet) {
        return flowsheet.outlets(mixer.id()).get(0);
    }

    private static @Nullable String beyond(@Nullable String unit, List<ProcessUnit> skipped, Flowsheet flowsheet) {
        return unit != null && skipped.contains(flowsheet.unit(unit))
                ? beyond(outletOf(flowsheet.unit(unit), flowsheet).to(), skipped, flowsheet)
                : unit;
    }

    int outside() {
        return units.size();
    }

    /** The place of a unit, or of the one that a skipped mixer leads to. Null is the outside. */
    int placeOf(@Nullable String unit) {
        String kept = beyond(unit, skipped, whole);
        return kept == null ? outside() : units.indexOf(whole.unit(kept));
    }

    /** The streams from one place to another, which the structure cannot tell apart. */
    List<Stream> streamsBetween(int start, int end) {
        return IntStream.range(0, streams.size())
                .filter(i -> from[i] == start && to[i] == end)
                .mapToObj(streams::get)
                .toList();
    }

    /** The skipped mixers that have nothing to join. */
    List<ProcessUnit> idle() {
        return skipped.stream()
                .filter(mixer -> whole.inlets(mixer.id()).size() < 2)
                .toList();
    }

    /** Whether all that enters a unit has been joined already, by a skipped mixer. */
    boolean followsMixer(ProcessUnit unit) {
        List<Stream> inlets = whole.inlets(unit.id());
        return inlets.size() == 1 && !streams.contains(inlets.get(0));
    }
}
