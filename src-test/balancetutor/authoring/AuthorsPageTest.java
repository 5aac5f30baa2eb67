package balancetutor.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.lesson.LessonSource;
import balancetutor.message.Status;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Follows the tutorial in docs/authors.md, block by block. */
class AuthorsPageTest {
    @Test
    void eachStepHasTheStatusAndTheAnswersThatThePageGives() throws IOException {
        Matcher step = Pattern.compile("(?s)```json\\R(.*?)```.*?status is[a-z ]* `([a-z]+)`")
                .matcher(Files.readString(Path.of("docs/authors.md")));
        JsonObject lesson = new JsonObject();
        int steps = 0;
        while (step.find()) {
            JsonParser.parseString(step.group(1)).getAsJsonObject().asMap().forEach(lesson::add);
            Validation validation = Validation.of(new LessonSource("isobutane.json", lesson.toString()));
            assertThat(validation.status().code()).isEqualTo(step.group(2));
            assertThat(validation.diagnostics())
                    .extracting(diagnostic -> diagnostic.message().key())
                    .isEqualTo(validation.status() == Status.SOLVED ? List.of() : List.of("diagnosis.missing-data"));
            steps++;
        }
        assertThat(steps).isEqualTo(4);
    }
}
