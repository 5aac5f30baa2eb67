package balancetutor.assignments;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.course.Course;
import balancetutor.lesson.read.LessonReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class LessonEditionsTest {
    @Test
    void everyReleasedLessonKeepsTheFingerprintThatHandInsKnowItBy() throws IOException, InvalidLessonException {
        for (String line : Files.readAllLines(Path.of("src-test/samples/released-lessons.txt"))) {
            String[] idAndFingerprint = line.split(" ", 2);
            assertThat(LessonFingerprint.of(LessonReader.read(Course.find(idAndFingerprint[0]))))
                    .as(idAndFingerprint[0])
                    .isEqualTo(idAndFingerprint[1]);
        }
    }
}
