package balancetutor.report.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import balancetutor.dynamics.Dynamics;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.read.LessonReader;
import balancetutor.message.Mention;
import balancetutor.report.answers.SolvedVariant;
import balancetutor.report.drawing.LabelDetail;
import balancetutor.report.drawing.TimeCards;
import balancetutor.text.Words;
import balancetutor.tutor.Learner;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** What an instructor prints for a test on paper. */
class PrintedSetTest {
    private static Lesson lesson(String id) throws InvalidLessonException {
        return LessonReader.read(Learner.source(id));
    }

    @Test
    void theKeyHasTheExtents() throws Exception {
        Lesson lesson = lesson("reforming-network");
        SolvedVariant variant = SolvedVariant.of(lesson);
        List<Mention> row = new AnswerKey(List.of(variant), Words.english())
                .answers()
                .rows()
                .get(0);
        List<Double> extents = row.subList(row.size() - 3, row.size()).stream()
                .map(cell -> ((Mention.Amount) cell).value())
                .toList();
        Map<String, Double> given =
                lesson.parameters().stream().collect(Collectors.toMap(each -> each.name(), each -> each.value()));
        // The gas is 95 % methane, and what reacts goes to CO and CO₂ in the given ratio.
        double reacted = 0.95 * given.get("gas") * given.get("converted") / 100;
        assertThat(extents.get(1)).isCloseTo(reacted / (1 + given.get("ratio")), within(1e-6));
        assertThat(extents.get(2)).isCloseTo((reacted - extents.get(1)) * given.get("shifted") / 100, within(1e-6));
    }

    @Test
    void aWorksheetsDrawingDoesNotNameTheVariables() throws Exception {
        Dynamics dynamics = lesson("draining-tank").solve().simulation().dynamics();
        assertThat(TimeCards.of(dynamics).on("tank", LabelDetail.FULL)).hasSize(2);
        assertThat(TimeCards.blank(dynamics).on("tank", LabelDetail.FULL)).isEmpty();
        assertThat(TimeCards.blank(dynamics).on("1", LabelDetail.FULL)).isNotEmpty();
    }
}
