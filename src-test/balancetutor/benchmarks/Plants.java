package balancetutor.benchmarks;

import java.util.ArrayList;
import java.util.List;

/** Lesson files of any size whose answers are known in closed form. */
public final class Plants {
    private static final double BROKEN = 0.01;
    private static final double RETURNED = 0.6;
    private static final double ENTRAINED = 1.002;

    private Plants() {}

    /** Grinding circuits in a row, each a mill, a screen and a splitter that sends ore back: many small coupled blocks. */
    public static String mills(int units) {
        List<String> unitList = new ArrayList<>();
        List<String> streams = new ArrayList<>(List.of(stream("ore0", "", "mill0", "ore", "rock")));
        List<String> relations = new ArrayList<>();
        int count = units / 3;
        for (int k = 0; k < count; k++) {
            unitList.add("{'id': 'mill" + k + "', 'type': 'reactor', 'reactions': [{'id': 'r" + k
                    + "', 'equation': 'ore -> fines'}]}");
            unitList.add("{'id': 'screen" + k + "', 'type': 'separator'}");
            unitList.add("{'id': 'tee" + k + "', 'type': 'splitter'}");
            streams.add(stream("ground" + k, "mill" + k, "screen" + k, "ore", "fines", "rock"));
            streams.add(stream("under" + k, "screen" + k, "", "fines"));
            streams.add(stream("over" + k, "screen" + k, "tee" + k, "ore", "rock"));
            streams.add(stream("back" + k, "tee" + k, "mill" + k, "ore", "rock"));
            streams.add(stream("ore" + (k + 1), "tee" + k, k + 1 < count ? "mill" + (k + 1) : "", "ore", "rock"));
            relations.add("{'type': 'conversion', 'over': 'mill" + k + "', 'species': 'ore', 'value': " + BROKEN + "}");
            relations.add(ratio("m[back" + k + "]", "m[over" + k + "]", RETURNED));
        }
        return lesson(
                "mills",
                "{'id': 'ore'}, {'id': 'fines'}, {'id': 'rock'}",
                unitList,
                streams,
                "'m[ore0]': 100, 'x[ore0,rock]': 0.4",
                relations);
    }

    /** What leaves the last circuit. */
    public static double productOfMills(int units) {
        double survives = (1 - BROKEN) * (1 - RETURNED) / (1 - (1 - BROKEN) * RETURNED);
        return 40 + 60 * Math.pow(survives, units / 3);
    }

    /** Counter-current washing: one block that spans the whole plant. */
    public static String washers(int units) {
        List<String> unitList = new ArrayList<>();
        List<String> streams = new ArrayList<>(List.of(
                stream("pulp0", "", "W0", "fibre", "salt", "water"),
                stream("wash" + units, "", "W" + (units - 1), "water")));
        List<String> relations = new ArrayList<>();
        for (int k = 0; k < units; k++) {
            unitList.add("{'id': 'W" + k + "', 'type': 'separator'}");
            streams.add(
                    stream("pulp" + (k + 1), "W" + k, k + 1 < units ? "W" + (k + 1) : "", "fibre", "salt", "water"));
            streams.add(stream("wash" + k, "W" + k, k > 0 ? "W" + (k - 1) : "", "salt", "water"));
            relations.add(ratio("m[wash" + k + ",salt]", "m[pulp" + (k + 1) + ",salt]", ENTRAINED));
            relations.add(ratio("m[pulp" + (k + 1) + ",water]", "m[pulp" + (k + 1) + ",fibre]", 2));
        }
        String given = "'m[pulp0]': 100, 'x[pulp0,fibre]': 0.3, 'x[pulp0,salt]': 0.1, 'm[wash" + units + "]': 60";
        return lesson(
                "washers", "{'id': 'fibre'}, {'id': 'salt'}, {'id': 'water'}", unitList, streams, given, relations);
    }

    /** The salt still in the washed pulp, by Kremser's equation. */
    public static double saltLeftByWashers(int units) {
        return 10 * (ENTRAINED - 1) / (Math.pow(ENTRAINED, units + 1) - 1);
    }

    static String named(String plant, int units) {
        return plant.equals("mills") ? mills(units) : washers(units);
    }

    private static String stream(String id, String from, String to, String... species) {
        return "{'id': '" + id + "'" + (from.isEmpty() ? "" : ", 'from': '" + from + "'")
                + (to.isEmpty() ? "" : ", 'to': '" + to + "'") + ", 'species': ['" + String.join("', '", species)
                + "']}";
    }

    private static String ratio(String of, String to, double value) {
        return "{'type': 'ratio', 'of': '" + of + "', 'to': '" + to + "', 'value': " + value + "}";
    }

    private static String lesson(
            String id, String species, List<String> units, List<String> streams, String given, List<String> relations) {
        return "{'format': 1, 'id': '%s', 'title': '%1$s', 'flowUnit': 'kg/h', 'species': [%s],\n'units': [%s],\n'streams': [%s],\n'given': {%s},\n'relations': [%s]}"
                .formatted(
                        id,
                        species,
                        String.join(",\n", units),
                        String.join(",\n", streams),
                        given,
                        String.join(",\n", relations))
                .replace('\'', '"');
    }
}
