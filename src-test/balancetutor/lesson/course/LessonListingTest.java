package balancetutor.lesson.course;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.read.LessonReader;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LessonListingTest {
    /** A title or a goal with a parameter in it would show its braces on the course screen. */
    @ParameterizedTest
    @ValueSource(strings = {"en", "es"})
    void everyBundledHeadingIsThatOfTheWholeLesson(String language) throws InvalidLessonException {
        List<LessonListing> course = LessonListing.bundled(language);
        assertThat(course).hasSameSizeAs(Course.bundled());
        assertThat(course).extracting(LessonListing::order).isSorted();
        for (LessonListing listed : course) {
            Lesson read = LessonReader.read(listed.source(), Map.of(), language);
            assertThat(List.of(
                            listed.id(), listed.title(), listed.goal(), listed.topic(), listed.level(), listed.order()))
                    .isEqualTo(List.of(read.id(), read.title(), read.goal(), read.topic(), read.level(), read.order()));
            assertThat(listed.whole().statement()).isEqualTo(read.statement());
        }
    }
}
