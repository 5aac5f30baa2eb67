package balancetutor.cli;

import balancetutor.algebra.Symbol;
import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.Profile;
import balancetutor.dynamics.Simulation;
import balancetutor.dynamics.TransientBalance;
import balancetutor.dynamics.Vessels;
import balancetutor.lesson.Lesson;
import balancetutor.message.Diagnostic;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;

/** What {@code solve --json} prints for a lesson in time. */
final class TimeJson {
    private static final int INTERVALS = 50;

    private TimeJson() {}

    static void print(Lesson lesson, Simulation run, Console console) {
        List<Diagnostic> diagnostics = new ArrayList<>(lesson.warnings());
        diagnostics.addAll(run.diagnostics());
        Dynamics dynamics = run.dynamics();

        console.printJson(json -> {
            SolutionJson.head(run.status(), lesson, SolutionJson.valuesText(run.values()), List.of(), json);
            SolutionJson.itinerary(List.of(), json);
            writeUnits(run, json);
            NetworkJson.write(dynamics.flowsheet(), json);
            console.write(diagnostics, json);
        });
    }

    /** The member {@code units}: each one's balances, and its states at even steps. */
    private static void writeUnits(Simulation run, JsonWriter json) throws IOException {
        Dynamics dynamics = run.dynamics();
        json.name("units").beginObject();
        for (ProcessUnit unit : dynamics.flowsheet().units()) {
            json.name(unit.id()).beginObject().name("balances");
            SolutionJson.strings(
                    dynamics.holdupsOf(unit).stream()
                            .map(TransientBalance::equation)
                            .toList(),
                    json);
            json.name("curves").beginObject();
            Profile profile = unit.model() == ProcessUnit.Model.CSTR
                    ? null
                    : run.profile(Vessels.along(unit)).orElse(null);
            if (profile != null) {
                Set<Symbol> shown = new LinkedHashSet<>(List.of(profile.along()));
                shown.addAll(dynamics.vessels().statesOf(unit));
                dynamics.vessels()
                        .speciesOf(unit)
                        .forEach(species -> shown.add(Quantity.CONCENTRATION.at(unit.id(), species)));
                for (Symbol symbol : shown.stream().filter(dynamics::isDefined).toList()) {
                    DoubleUnaryOperator curve = profile.curve(symbol);
                    json.name(symbol.toString()).beginArray();
                    for (int i = 0; i <= INTERVALS; i++) {
                        json.jsonValue(SolutionJson.number(curve.applyAsDouble(profile.end() * i / INTERVALS)));
                    }
                    json.endArray();
                }
            }
            json.endObject().endObject();
        }
        json.endObject();
    }
}
