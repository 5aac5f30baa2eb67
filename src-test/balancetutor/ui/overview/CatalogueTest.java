package balancetutor.ui.overview;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.lesson.Lesson;
import balancetutor.lesson.course.Course;
import balancetutor.report.drawing.Silhouette;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CatalogueTest {
    @ParameterizedTest
    @ValueSource(strings = {"en", "es"})
    void everyCardShowsWhatItsLessonHas(String language) {
        List<LessonListing> course = Catalogue.read(language);
        assertThat(course).hasSameSizeAs(Course.bundled());
        assertThat(course).extracting(LessonListing::order).isSorted();
        for (LessonListing listed : course) {
            Lesson read = listed.whole();
            assertThat(List.of(
                            listed.id(), listed.title(), listed.goal(), listed.topic(), listed.level(), listed.order()))
                    .isEqualTo(List.of(read.id(), read.title(), read.goal(), read.topic(), read.level(), read.order()));
            assertThat(listed.words()).isEqualTo(read.statement());
            assertThat(listed.silhouette()).isEqualTo(Silhouette.of(read));
        }
    }
}
