package balancetutor.cli;

import balancetutor.algebra.Printer;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.Parameter;
import balancetutor.message.Status;
import balancetutor.method.FreedomColumn;
import balancetutor.solver.ChemicalPotentials;
import balancetutor.solver.Solution;
import balancetutor.solver.itinerary.Block;
import balancetutor.solver.itinerary.Step;
import balancetutor.solver.itinerary.WorkingEquation;
import balancetutor.solver.route.RouteStep;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The members of {@code solve}'s JSON object. */
final class SolutionJson {
    private SolutionJson() {}

    /** The members that every kind of lesson starts with; {@code values} is from {@link #valuesText}. */
    static void head(Status status, Lesson lesson, String values, List<FreedomColumn> table, JsonWriter json)
            throws IOException {
        json.name("status").value(status.code()).name("id").value(lesson.id());
        json.name("flowUnit").value(lesson.problem().flowUnit().toString());
        json.name("parameters").beginObject();
        for (Parameter parameter : lesson.parameters()) {
            json.name(parameter.name()).value(parameter.value());
        }
        json.endObject().name("values").jsonValue(values);
        freedom(table, json);
    }

    /** An array of their texts. */
    static void strings(List<?> items, JsonWriter json) throws IOException {
        json.beginArray();
        for (Object item : items) {
            json.value(item.toString());
        }
        json.endArray();
    }

    /** As a JSON value, which is {@code null} for one that is not finite. */
    static String number(double value) {
        return Double.isFinite(value) ? Printer.number(value) : "null";
    }

    /**
     * The JSON text of the member {@code values}, indented for its place. It is separate so that it can be written
     * while the rest is still being worked out.
     */
    static String valuesText(Map<String, Double> values) {
        StringWriter text = new StringWriter();
        try (JsonWriter json = new JsonWriter(text)) {
            json.setIndent("  ");
            json.beginObject();
            for (Map.Entry<String, Double> value : values.entrySet()) {
                json.name(value.getKey()).jsonValue(Printer.number(value.getValue()));
            }
            json.endObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().replace("\n", "\n  ");
    }

    private static void freedom(List<FreedomColumn> table, JsonWriter json) throws IOException {
        json.name("dof").beginObject();
        for (FreedomColumn column : table) {
            json.name(column.volume().id()).beginObject();
            for (FreedomColumn.Row row : column.rows()) {
                json.name(row.key()).value(column.count(row));
            }
            json.endObject();
        }
        json.endObject();
    }

    /** Writes the chemical potentials, if an equilibrium comes from the species' data. */
    static void potentials(Solution solution, JsonWriter json) throws IOException {
        Map<String, ChemicalPotentials> all = ChemicalPotentials.byStream(solution);
        if (all.isEmpty()) {
            return;
        }
        json.name("potentials").beginObject();
        for (Map.Entry<String, ChemicalPotentials> each : all.entrySet()) {
            json.name(each.getKey()).beginObject();
            numbers("elements", new TreeMap<>(each.getValue().elements()), json);
            numbers("species", each.getValue().species(), json);
            json.endObject();
        }
        json.endObject();
    }

    private static void numbers(String name, Map<String, Double> numbers, JsonWriter json) throws IOException {
        json.name(name).beginObject();
        for (Map.Entry<String, Double> number : numbers.entrySet()) {
            json.name(number.getKey()).value(number.getValue());
        }
        json.endObject();
    }

    static void route(List<RouteStep> steps, Solution solution, JsonWriter json) throws IOException {
        json.name("route").beginArray();
        for (RouteStep step : steps) {
            json.beginObject().name("kind").value(step.kind().code());
            json.name("symbol").value(step.symbol().toString());
            if (step.by() != null) {
                json.name("equation").value(step.by().equation().toString());
            }
            json.name("value").value(solution.values().at(step.symbol())).endObject();
        }
        json.endArray();
    }

    static void itinerary(List<Step> steps, JsonWriter json) throws IOException {
        json.name("itinerary").beginArray();
        for (Step step : steps) {
            json.beginObject()
                    .name("kind")
                    .value(step.kind().code())
                    .name("volume")
                    .value(step.volume());
            if (step.kind() == Step.Kind.RESCALE) {
                json.name("factor").value(step.figure());
            }
            json.name("blocks").beginArray();
            for (Block block : step.blocks()) {
                strings(block.unknowns(), json.beginObject().name("unknowns"));
                strings(
                        block.equations().stream()
                                .map(WorkingEquation::equation)
                                .toList(),
                        json.name("equations"));
                json.endObject();
            }
            json.endArray().endObject();
        }
        json.endArray();
    }
}
