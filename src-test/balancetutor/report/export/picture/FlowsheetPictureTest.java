package balancetutor.report.export.picture;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.read.LessonReader;
import balancetutor.text.Words;
import balancetutor.tutor.Learner;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class FlowsheetPictureTest {
    private static Picture drawn(String id) throws InvalidLessonException {
        Lesson lesson = LessonReader.read(Learner.source(id));
        return new FlowsheetPicture(
                        lesson.problem(), Words.english(), lesson.solution().values()::of)
                .whole();
    }

    private static String lettersOf(String id) throws InvalidLessonException {
        return drawn(id).marks().stream()
                .filter(Primitive.Letters.class::isInstance)
                .map(mark -> ((Primitive.Letters) mark).text())
                .collect(Collectors.joining())
                .replaceAll("[\\s\u00a0]", "");
    }

    /** The most pieces that any stream's line is drawn in. */
    private static long piecesOfLine(String id) throws InvalidLessonException {
        long most = 0;
        for (Primitive mark : drawn(id).marks()) {
            if (mark instanceof Primitive.Outline line && line.thickness() == 1.5) {
                StringBuilder commands = new StringBuilder();
                PathData.trace(line.shape(), (command, points) -> commands.append(command));
                most = Math.max(
                        most, commands.chars().filter(command -> command == 'M').count());
            }
        }
        return most;
    }

    @Test
    void aCardHasTheHumidityThatIsGiven() throws InvalidLessonException {
        assertThat(lettersOf("tea-dryer")).contains("=60%", "=10°C");
        assertThat(lettersOf("summer-air")).contains("=75°F");
    }

    @Test
    void aConcentrationThatACardListsIsNotRepeatedBelow() throws InvalidLessonException {
        assertThat(lettersOf("nitrate-blend")).containsOnlyOnce("=74").containsOnlyOnce("=400");
    }

    @Test
    void whatAUnitHoldsIsDashed() throws InvalidLessonException {
        assertThat(piecesOfLine("filling-cylinder")).isGreaterThan(2);
        assertThat(piecesOfLine("jam")).isOne();
    }
}
