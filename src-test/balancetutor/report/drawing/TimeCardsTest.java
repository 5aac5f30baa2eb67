package balancetutor.report.drawing;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.algebra.Equation;
import balancetutor.dynamics.Dynamics;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.read.LessonReader;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TimeCardsTest {
    private static final String TANKS = """
            {"format": 1, "id": "tanks", "title": "Tanks", "flowUnit": "mol/min", "parameters": {"feed": 5, "cv": 0.4, "k": 2},
             "species": [{"id": "A"}, {"id": "B"}, {"id": "W", "name": "water"}],
             "units": [{"id": "tank", "type": "vessel"},
               {"id": "P", "type": "reactor", "model": "pfr", "reactions": [{"id": "p", "equation": "A -> B", "rate": "k*C[P,A]"}]},
               {"id": "S", "type": "reactor", "model": "cstr", "reactions": [{"id": "s", "equation": "A -> B", "rate": "k*C[S,A]"}]},
               {"id": "pot", "type": "vessel", "reactions": [{"id": "b", "equation": "A -> B", "rate": "k*C[pot,A]"}]}],
             "streams": [{"id": "1", "to": "tank", "species": ["W"]}, {"id": "2", "from": "tank", "species": ["A", "W"]},
               {"id": "3", "to": "P", "species": ["A", "W"]}, {"id": "4", "from": "P", "species": ["A", "B", "W"]},
               {"id": "5", "to": "S", "species": ["A", "W"]}, {"id": "6", "from": "S", "species": ["A", "B", "W"]}],
             "given": {"q[1]": "feed", "q[2]": "cv*sqrt(V[tank])", "q[3]": "feed/k", "C[3,A]": 1, "V[P]": 3, "q[5]": 2, "C[5,A]": 1, "V[S]": 3, "V[pot]": 7},
             "time": {"duration": 10, "carrier": "W", "initial": {"V[tank]": 100, "C[tank,A]": 2, "C[pot,A]": 1}}}
            """;

    private static Dynamics read(String text) throws InvalidLessonException {
        return requireNonNull(LessonReader.read(new LessonSource("tanks.json", text))
                .solve()
                .simulation()
                .dynamics());
    }

    private static List<String> lines(TimeCards cards, String id) {
        return cards.on(id, LabelDetail.FULL).stream()
                .map(entry -> (entry.given() == null ? entry.symbol() : new Equation(entry.symbol(), entry.given()))
                        .toString())
                .toList();
    }

    @Test
    void cardsSayWhatIsGivenAndWorkNothingOut() throws InvalidLessonException {
        TimeCards cards = TimeCards.of(read(TANKS));
        assertThat(lines(cards, "1")).containsExactly("q[1] = 5");
        assertThat(lines(cards, "2")).containsExactly("q[2] = f(V[tank])");
        assertThat(lines(cards, "3")).containsExactly("q[3] = f(feed, k)", "C[3,A] = 1");
        assertThat(lines(cards, "4")).containsExactly("q[4]", "C[4,A]", "C[4,B]");
        assertThat(lines(cards, "tank")).containsExactly("V[tank]", "C[tank,A]");
    }

    @ParameterizedTest
    @EnumSource(LabelDetail.class)
    void unconnectedUnitsStandSideBySideWithNothingOverlapping(LabelDetail detail) throws InvalidLessonException {
        Dynamics dynamics = read(TANKS);
        Drawing drawing = Drawing.inTime(dynamics.flowsheet(), detail, TimeCards.of(dynamics));
        assertThat(DrawingTest.faults(drawing)).isEmpty();
        assertThat(drawing.bodies())
                .extracting(body -> body.box().centre().y())
                .hasSize(4)
                .containsOnly(drawing.bodies().get(0).box().centre().y());
        assertThat(drawing.bodies())
                .filteredOn(body -> body.liquid().isEmpty())
                .extracting(body -> body.unit().id())
                .containsExactly("P");
    }

    @Test
    void airIsNotDrawnAsALiquid() throws InvalidLessonException {
        Dynamics dynamics = read(TANKS.replace("water", "air"));
        assertThat(Drawing.inTime(dynamics.flowsheet(), LabelDetail.FULL, TimeCards.of(dynamics))
                        .bodies())
                .allMatch(body -> body.liquid().isEmpty());
    }
}
