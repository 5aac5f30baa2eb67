package balancetutor.checking.steady;

import balancetutor.process.Problem;
import balancetutor.solver.Problems;
import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.Map;

/** A lesson with constant heat capacities, whose data the tests keep for themselves. Enthalpies are kJ per the flow's measure. */
public record HeatPlant(
        String flowUnit, List<Matter> matter, String units, String streams, Map<String, Double> given, String more) {
    static final double BOILS = 373.15;

    /** @param liquidCp 0 for one that is only a gas; {@code formation} is of the liquid otherwise */
    record Matter(String id, double molarMass, double formation, double gasCp, double liquidCp, double latent) {}

    private static final List<Matter> GASES = List.of(
            new Matter("CH4", 16, -74.87, 0.04612, 0, 0),
            new Matter("O2", 32, 0, 0.03107, 0, 0),
            new Matter("N2", 28, 0, 0.02953, 0, 0),
            new Matter("CO2", 44, -393.52, 0.04381, 0, 0),
            new Matter("CO", 28, -110.53, 0.03017, 0, 0),
            new Matter("H2", 2, 0, 0.02921, 0, 0),
            new Matter("H2O", 18, -241.83, 0.03547, 0, 0));
    private static final List<Matter> LIQUIDS =
            List.of(new Matter("W", 18, 0, 1.996, 4.184, 2256.7), new Matter("E", 46, 0, 0, 2.438, 0));
    private static final String BURNER = "1 >F CH4; 2 >F O2 N2; 3 F> O2 N2 CO2 H2O";

    public static final Map<String, HeatPlant> ALL = Map.of(
            "furnace",
                    new HeatPlant(
                            "mol/s",
                            GASES,
                            "F reactor+Q CH4 + 2 O2 -> CO2 + 2 H2O",
                            BURNER,
                            Map.of(
                                    "n[1]", 12.0, "n[2]", 140.0, "y[2,O2]", 0.21, "T[1]", 308.15, "T[2]", 423.15,
                                    "T[3]", 873.15),
                            ""),
            "flame by mass",
                    new HeatPlant(
                            "kg/h",
                            GASES.stream().map(HeatPlant::perKilogram).toList(),
                            "F reactor+Q CH4 + 2 O2 -> CO2 + 2 H2O",
                            BURNER,
                            Map.of(
                                    "m[1]",
                                    12.0,
                                    "m[2]",
                                    310.0,
                                    "x[2,O2]",
                                    0.23,
                                    "T[1]",
                                    318.15,
                                    "T[2]",
                                    423.15,
                                    "Q[F]",
                                    -150_000.0),
                            ""),
            "boiler",
                    new HeatPlant(
                            "kg/s",
                            LIQUIDS,
                            "P pump; B heater",
                            "1 >P W(l); 2 P>B W(l); 3 B> W",
                            Map.of(
                                    "m[1]", 3.0, "T[1]", 313.15, "P[1]", 2.0, "T[2]", 314.15, "P[2]", 12.0, "T[3]",
                                    473.15),
                            ""),
            "mixer",
                    new HeatPlant(
                            "kg/h",
                            LIQUIDS,
                            "M mixer; C heater",
                            "1 >M W(l) E(l); 2 >M W; 3 M>C W(l) E(l); 4 C> W(l) E(l)",
                            Map.of(
                                    "m[1]", 450.0, "x[1,E]", 0.3, "T[1]", 288.15, "T[2]", 403.15, "T[3]", 338.15,
                                    "Q[C]", -21_000.0),
                            ""),
            "loop",
                    new HeatPlant(
                            "mol/s",
                            GASES,
                            "M mixer; R reactor CO + H2O -> CO2 + H2; S splitter",
                            "1 >M CO H2O; 2 M>R CO H2O CO2 H2; 3 R>S CO H2O CO2 H2; 4 S> CO H2O CO2 H2; 5 S>M CO H2O CO2 H2",
                            Map.of("n[1]", 14.0, "y[1,CO]", 0.27, "T[1]", 453.15, "T[2]", 548.15),
                            ", 'relations': [{'type': 'conversion', 'over': 'R', 'species': 'CO', 'value': 0.6}]"));

    private static Matter perKilogram(Matter gas) {
        return new Matter(
                gas.id(),
                gas.molarMass(),
                gas.formation() * 1000 / gas.molarMass(),
                gas.gasCp() * 1000 / gas.molarMass(),
                0,
                0);
    }

    Matter matter(String id) {
        return matter.stream().filter(each -> each.id().equals(id)).findFirst().orElseThrow();
    }

    boolean byMass() {
        return flowUnit.startsWith("kg");
    }

    public Problem problem() {
        return Problems.read(text());
    }

    String text() {
        Gson gson = new Gson();
        JsonObject lesson = JsonParser.parseString(Problems.text(
                        flowUnit,
                        units.replace("+Q", ""),
                        streams.replace("(l)", ""),
                        "'energy': 'ideal', 'given': " + gson.toJson(given) + more))
                .getAsJsonObject();
        lesson.getAsJsonArray("species").forEach(each -> describe(each.getAsJsonObject()));
        if (units.contains("+Q")) {
            lesson.getAsJsonArray("units").get(0).getAsJsonObject().addProperty("heat", true);
        }
        String[] lines = streams.split("; ", -1);
        for (int i = 0; i < lines.length; i++) {
            lesson.getAsJsonArray("streams")
                    .get(i)
                    .getAsJsonObject()
                    .addProperty("phase", lines[i].contains("(l)") ? "liquid" : "gas");
        }
        return lesson.toString();
    }

    private void describe(JsonObject species) {
        Matter data = matter(species.get("id").getAsString());
        String measure = byMass() ? "kg" : "mol";
        String gas = "'gas': {'cp': '%s kJ/(%s K)'%s}"
                .formatted(
                        data.gasCp(),
                        measure,
                        data.liquidCp() > 0 ? "" : ", 'formation': '" + data.formation() + " kJ/" + measure + "'");
        String liquid = "'liquid': {'cp': '" + data.liquidCp() + " kJ/(kg K)', 'density': '1000 kg/m3'}";
        String phases;
        if (data.liquidCp() == 0) {
            phases = gas;
        } else if (data.gasCp() == 0) {
            phases = liquid;
        } else {
            phases = gas + ", " + liquid + ", 'latentHeat': '" + data.latent() + " kJ/kg', 'boilingPoint': "
                    + "'100 °C'";
        }
        species.addProperty("molarMass", data.molarMass());
        species.add("thermo", JsonParser.parseString(("{'substance': 'none', " + phases + "}").replace('\'', '"')));
    }
}
