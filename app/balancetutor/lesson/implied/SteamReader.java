package balancetutor.lesson.implied;

import static java.util.Objects.requireNonNull;

import balancetutor.process.Stream;

/** Reads what a lesson says of water from the steam tables, and the relations that saturated streams bring. */
public final class SteamReader {
    public static final String TABLES = "steam-tables";

    private static final Formula WATER = Formula.parse("H2O");

    private SteamReader() {}

    /** The molar mass to use for water that states none. */
    public static double molarMass() {
        return WATER.molarMass();
    }

    /**
     * The data of a species whose {@code properties} are the steam tables; null if there is an error.
     *
     * @param isBalanced whether the lesson is steady and has energy balances
     */
    public static @Nullable Substance substance(JsonFields fields, Species species, boolean isBalanced, Findings findings) {
        String fault = "";
        if (!isBalanced) {
            fault = "needs-energy";
        } else if (species.formula() != null && !species.formula().atoms().equals(WATER.atoms())) {
            fault = "not-water";
        } else if (fields.get("thermo") != null) {
            fault = "own-data";
        }
        if (!fault.isEmpty()) {
            findings.error(requireNonNull(fields.get("properties")), DiagnosticCode.INVALID_VALUE,
                    Findings.phrase("steam." + fault, "species", species.id()), species.id());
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

    /** One for each saturated stream that has a pressure as well as a temperature. A splitter's outlets follow their inlet. */
    public static List<Relation> saturations(Problem problem) {
        Flowsheet flowsheet = problem.flowsheet();
        Set<Symbol> given = problem.given().stream().map(Datum::symbol).collect(Collectors.toSet());
        Conditions stated = problem.finds().isEmpty() ? problem.conditions() : new Problem(
                flowsheet, problem.units(), problem.usesExtents(), problem.given(), problem.relations(), null, List.of(), problem.conditions().energy()).conditions();
        List<Relation> relations = new ArrayList<>();
        for (Stream stream : flowsheet.streams()) {
            ProcessUnit source = stream.from() == null ? null : flowsheet.unit(stream.from());
            if (!stated.isSteam(stream) || !problem.conditions().hasPressure(stream) || (source != null && source.isSplitter())) {
                continue;
            }
            // A liquid whose pressure is only asked for is saturated too, unless a pump's work may tell that pressure.
            boolean unpressed = !stated.hasPressure(stream) && (source == null || !source.hasWork());
            if (stream.saturation() != Saturation.NONE || unpressed) {
                boolean fromTemperature = given.contains(Quantity.TEMPERATURE.at(stream.id()))
                        && !given.contains(Quantity.PRESSURE.at(stream.id()));
                // No author's id has a dot in it.
                relations.add(new Relation("saturation." + stream.id(), "", new SteamSaturation(stream.id(), fromTemperature)));
            }
        }
        return relations;
    }
}
