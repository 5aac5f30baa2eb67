package balancetutor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.course.Course;
import balancetutor.lesson.read.LessonReader;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class NetworkJsonTest {
    private static JsonObject written(String lesson) throws IOException, InvalidLessonException {
        StringWriter text = new StringWriter();
        try (JsonWriter json = new JsonWriter(text)) {
            NetworkJson.write(LessonReader.read(Course.find(lesson)).problem().flowsheet(), json.beginObject());
            json.endObject();
        }
        return JsonParser.parseString(text.toString()).getAsJsonObject();
    }

    @Test
    void theJsonHasTheRankTheMultipliersAndTheConservedSums() throws IOException, InvalidLessonException {
        JsonObject reformer = written("reforming-network").getAsJsonObject("network");
        assertThat(reformer.get("rank").getAsInt()).isEqualTo(2);
        assertThat(reformer.get("dependent")).isEqualTo(JsonParser.parseString("{'3': {'1': -1, '2': 1}}"));
        JsonObject surface = written("catalyst-surface").getAsJsonObject("network");
        assertThat(surface.get("reversible")).isEqualTo(JsonParser.parseString("['1', '2']"));
        assertThat(surface.getAsJsonArray("conserved").get(2))
                .isEqualTo(JsonParser.parseString("{weights: {S: 1, CO_S: 1, O_S: 1}, elements: ['*']}"));
        assertThat(written("jam").keySet()).isEmpty();
    }
}
