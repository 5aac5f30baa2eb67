package balancetutor.lesson.implied;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Symbol;
import balancetutor.lesson.fields.Findings;
import balancetutor.lesson.fields.JsonFields;
import balancetutor.lesson.json.JsonNode;
import balancetutor.message.DiagnosticCode;
import balancetutor.process.Conditions;
import balancetutor.process.Datum;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.Relation;
import balancetutor.process.Saturation;
import balancetutor.process.Stream;
import balancetutor.process.relation.SteamSaturation;
import balancetutor.solver.Solver;
import balancetutor.thermo.Species;
import balancetutor.thermo.Substance;
import balancetutor.thermo.Substances;
import balancetutor.thermo.water.SteamTables;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads what a lesson says of water from the steam tables, and the relations that saturated streams bring. */
public final class SteamReader {
    public static final String TABLES = "steam-tables";

    private static final Map<String, Double> WATER = Map.of("H", 2.0, "O", 1.0);

    /** Each set of them may take a solution. */
    private static final int MOST_OPEN = 5;

    private SteamReader() {}

    /** The molar mass to use for water that states none. */
    public static double molarMass() {
        return Substances.molarMass(Substances.find("water", null).orElseThrow());
    }

    /**
     * The data of a species whose {@code properties} are the steam tables; null if there is an error.
     *
     * @param isBalanced whether the lesson is steady and has energy balances
     */
    public static @Nullable Substance substance(
            JsonFields fields, Species species, boolean isBalanced, Findings findings) {
        String fault = "";
        if (!isBalanced) {
            fault = "needs-energy";
        } else if (species.formula() != null && !species.formula().atoms().equals(WATER)) {
            fault = "not-water";
        } else if (fields.get("thermo") != null || fields.get("enthalpyTable") != null) {
            fault = "own-data";
        }
        if (!fault.isEmpty()) {
            findings.error(
                    requireNonNull(fields.get("properties")),
                    DiagnosticCode.INVALID_VALUE,
                    Findings.phrase("steam." + fault, "species", species.id()),
                    species.id());
            return null;
        }
        return SteamTables.water(requireNonNull(species.molarMass()));
    }

    /** A stream of steam whose phase is left open is wet if the lesson speaks of its quality. */
    public static boolean hasQuality(String stream, JsonNode node) {
        String symbol = Quantity.QUALITY.at(stream).toString();
        return node.key().replace(" ", "").equals(symbol)
                || (node.isText() && node.text().replace(" ", "").contains(symbol))
                || node.children().stream().anyMatch(child -> hasQuality(stream, child));
    }

    /** The sets of streams to try as wet, the smallest first; none if the problem is solved as it stands. */
    public static List<Set<String>> mayBeWet(Problem problem) {
        Flowsheet flowsheet = problem.flowsheet();
        List<Stream> open = flowsheet.streams().stream()
                .filter(stream -> problem.conditions().isSteam(stream)
                        && stream.saturation() == Saturation.NONE
                        && stream.phases().isEmpty())
                .filter(stream -> problem.given().stream()
                        .noneMatch(datum -> datum.symbol().equals(Quantity.TEMPERATURE.at(stream.id()))))
                .limit(MOST_OPEN)
                .toList();
        if (open.isEmpty() || Solver.solve(problem).isSolved()) {
            return List.of();
        }
        List<Set<String>> choices = new ArrayList<>();
        for (int members = 1; members < 1 << open.size(); members++) {
            Set<String> wet = BitSet.valueOf(new long[] {members}).stream()
                    .mapToObj(i -> open.get(i).id())
                    .collect(Collectors.toSet());
            // The streams of a splitter share their state.
            boolean whole = flowsheet.units().stream()
                    .filter(ProcessUnit::isSplitter)
                    .allMatch(unit -> flowsheet.outlets(unit.id()).stream()
                            .allMatch(outlet -> wet.contains(outlet.id())
                                    == wet.contains(
                                            flowsheet.inlets(unit.id()).get(0).id())));
            if (whole) {
                choices.add(wet);
            }
        }
        choices.sort(Comparator.comparingInt(Set::size));
        return choices;
    }

    /** One for each saturated stream that has a pressure as well as a temperature. A splitter's outlets follow their inlet. */
    public static List<Relation> saturations(Problem problem) {
        Flowsheet flowsheet = problem.flowsheet();
        Set<Symbol> given = problem.given().stream().map(Datum::symbol).collect(Collectors.toSet());
        Conditions stated = problem.finds().isEmpty()
                ? problem.conditions()
                : new Problem(
                                flowsheet,
                                problem.units(),
                                problem.usesExtents(),
                                problem.given(),
                                problem.relations(),
                                null,
                                List.of(),
                                problem.conditions().energy())
                        .conditions();
        List<Relation> relations = new ArrayList<>();
        for (Stream stream : flowsheet.streams()) {
            ProcessUnit source = stream.from() == null ? null : flowsheet.unit(stream.from());
            if (!stated.isSteam(stream)
                    || !problem.conditions().hasPressure(stream)
                    || (source != null && source.isSplitter())) {
                continue;
            }
            // A liquid whose pressure is only asked for is saturated too, unless a pump's work may tell that pressure.
            boolean unpressed = !stated.hasPressure(stream) && (source == null || !source.hasWork());
            if (stream.saturation() != Saturation.NONE || unpressed) {
                boolean fromTemperature = given.contains(Quantity.TEMPERATURE.at(stream.id()))
                        && !given.contains(Quantity.PRESSURE.at(stream.id()));
                // No author's id has a dot in it.
                relations.add(new Relation(
                        "saturation." + stream.id(), "", new SteamSaturation(stream.id(), fromTemperature)));
            }
        }
        return relations;
    }
}
