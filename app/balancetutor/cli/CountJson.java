package balancetutor.cli;

import balancetutor.lesson.Lesson;
import balancetutor.message.Diagnostic;
import balancetutor.method.FreedomColumn;
import balancetutor.solver.Solution;
import balancetutor.solver.count.CountRow;
import balancetutor.solver.count.FullCount;
import balancetutor.tutor.teaching.TeachingMethods;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** What {@code solve --json} prints for a lesson in counting. */
final class CountJson {
    private CountJson() {}

    static void print(Lesson lesson, FullCount count, Console console) {
        Solution material = count.material();
        List<Diagnostic> diagnostics = new ArrayList<>(lesson.warnings());
        diagnostics.addAll(count.diagnostics());

        console.printJson(json -> {
            SolutionJson.head(
                    count.status(),
                    lesson,
                    SolutionJson.valuesText(count.solution().values().all()),
                    FreedomColumn.table(TeachingMethods.CURRENT.formulation(material.model())),
                    json);
            SolutionJson.itinerary(List.of(), json);
            write(count, json);
            console.write(diagnostics, json);
        });
    }

    private static void write(FullCount count, JsonWriter json) throws IOException {
        json.name("count").beginObject();
        json.name("scope").value(count.scope().code());
        json.name("species").value(count.species());
        json.name("variables").value(count.total(1));
        json.name("restrictions").value(count.total(-1));
        for (CountRow row : CountRow.values()) {
            json.name(row.key()).value(count.of(row));
        }
        SolutionJson.strings(count.specification().complete(), json.name("choice"));
        json.endObject();
    }
}
