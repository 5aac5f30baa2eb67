package balancetutor.report.drawing;

import balancetutor.process.Flowsheet;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Stream;
import balancetutor.thermo.Species;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Flowsheets to draw. */
public final class Plants {
    private static final List<ProcessUnit.Type> BY_LETTER = List.of(
            ProcessUnit.Type.MIXER,
            ProcessUnit.Type.SEPARATOR,
            ProcessUnit.Type.SPLITTER,
            ProcessUnit.Type.REACTOR,
            ProcessUnit.Type.HEATER);
    private static final List<String> SPECIES = List.of("A", "B", "H2O", "CH3OH", "N", "solids", "C", "D", "E", "F");
    private static final List<String> NAMES = List.of("", "", "vapour", "bottoms", "a name that goes on and on and on");

    private Plants() {}

    /** Streams 1, 2, … from pairs such as {@code ">M M>R R>"}. A unit's first letter tells its type. */
    public static Flowsheet of(String pairs) {
        Map<String, ProcessUnit> units = new LinkedHashMap<>();
        List<Stream> streams = new ArrayList<>();
        for (String pair : pairs.split(" ")) {
            String[] ends = pair.split(">", -1);
            for (String id : ends) {
                if (!id.isEmpty()) {
                    units.putIfAbsent(
                            id, new ProcessUnit(id, BY_LETTER.get("MSPRU".indexOf(id.charAt(0))), "", List.of()));
                }
            }
            streams.add(new Stream(
                    "" + (streams.size() + 1),
                    "",
                    ends[0].isEmpty() ? null : ends[0],
                    ends[1].isEmpty() ? null : ends[1],
                    List.of("A", "B"),
                    null));
        }
        return new Flowsheet(species(), List.copyOf(units.values()), streams);
    }

    /** Anything at all: loops, parallel streams, lone units, parts that do not meet. */
    public static Flowsheet random(long seed) {
        Random random = new Random(seed * 7919);
        int count = 1 + random.nextInt(seed % 4 == 0 ? 30 : 7);
        List<ProcessUnit> units = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            units.add(new ProcessUnit(
                    "U" + i, BY_LETTER.get(random.nextInt(5)), NAMES.get(random.nextInt(5)), List.of()));
        }
        List<Stream> streams = new ArrayList<>();
        for (int i = random.nextInt(3 * count + 4); i >= 0; i--) {
            int from = random.nextInt(count);
            int kind = random.nextInt(7);
            int to = kind < 5 ? (from + 1) % count : random.nextInt(count);
            streams.add(new Stream(
                    (random.nextInt(4) == 0 ? "stream" : "") + i,
                    NAMES.get(random.nextInt(5)),
                    kind == 0 ? null : "U" + from,
                    kind == 1 || kind == 2 ? null : "U" + to,
                    SPECIES.subList(0, 1 + random.nextInt(random.nextBoolean() ? 3 : 10)),
                    null));
        }
        return new Flowsheet(species(), units, streams);
    }

    private static List<Species> species() {
        return SPECIES.stream().map(id -> new Species(id, id, null, null)).toList();
    }
}
