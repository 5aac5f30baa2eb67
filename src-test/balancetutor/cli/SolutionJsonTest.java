package balancetutor.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.course.Course;
import balancetutor.lesson.read.LessonReader;
import balancetutor.solver.Solver;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class SolutionJsonTest {
    private static JsonObject potentials(String lesson) throws IOException, InvalidLessonException {
        StringWriter text = new StringWriter();
        try (JsonWriter json = new JsonWriter(text)) {
            SolutionJson.potentials(
                    Solver.solve(LessonReader.read(Course.find(lesson)).problem()), json.beginObject());
            json.endObject();
        }
        return JsonParser.parseString(text.toString()).getAsJsonObject();
    }

    /** By CoolProp and JANAF, hydrogen at 1000 K and 4.527 bar has 20.69 − 166.23 + 12.56 kJ/mol. */
    @Test
    void onlyAnEquilibriumHasPotentials() throws IOException, InvalidLessonException {
        JsonObject outlet =
                potentials("steam-reformer").getAsJsonObject("potentials").getAsJsonObject("3");
        assertThat(outlet.getAsJsonObject("species").get("H2").getAsDouble()).isCloseTo(-132.98, within(0.05));
        assertThat(outlet.getAsJsonObject("elements").get("H").getAsDouble()).isCloseTo(-66.49, within(0.05));
        assertThat(potentials("paracetamol").keySet()).isEmpty();
    }
}
