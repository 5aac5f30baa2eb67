package balancetutor.solver.route;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.Samples;
import balancetutor.message.Phrase;
import balancetutor.tutor.Learner;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PhaseRoutesTest {
    private static List<BoardLine> board(String json) throws InvalidLessonException {
        Lesson lesson = Samples.read(json.replace('\'', '"'));
        return ShortSolution.of(lesson.routesOf(lesson.solution()).orElseThrow());
    }

    @Test
    void anAdiabaticFlashOfTwoSpeciesIsOneTrialOfTheTemperature() throws InvalidLessonException {
        List<BoardLine> board = board("""
                {'format': 2, 'id': 'f', 'title': 'Flash', 'flowUnit': 'mol/s', 'energy': 'ideal',
                 'species': [{'id': 'B', 'name': 'benzene', 'formula': 'C6H6'}, {'id': 'T', 'name': 'toluene', 'formula': 'C7H8'}],
                 'units': [{'id': 'D', 'type': 'flash'}],
                 'streams': [{'id': '1', 'to': 'D', 'species': ['B', 'T'], 'phase': 'liquid'},
                   {'id': '2', 'from': 'D', 'species': ['B', 'T'], 'phase': 'gas'},
                   {'id': '3', 'from': 'D', 'species': ['B', 'T'], 'phase': 'liquid'}],
                 'given': {'n[1]': 100, 'y[1,B]': 0.5, 'T[1]': '140 °C', 'P[2]': '1 atm'}}""");
        assertThat(board)
                .filteredOn(line -> line.kind() == BoardLine.Kind.CARRY)
                .singleElement()
                .satisfies(line -> assertThat(Learner.say(line.reason())).contains("temperature"));
        assertThat(board.stream().flatMap(line -> line.trials().stream()).map(Phrase::key))
                .containsOnly("route.trial");
    }

    /** A kilopascal is 760/101.325 = 7.5006 mmHg. */
    @ParameterizedTest
    @CsvSource({"mmHg, '0.08*7.5006*p[1,V]/(1 + 0.1*7.5006*p[1,V])'", "kPa, '0.08*p[1,V]/(1 + 0.1*p[1,V])'"})
    void anIsothermKeepsItsOwnNumbers(String unit, String written) throws InvalidLessonException {
        List<BoardLine> board = board("""
                {'format': 2, 'id': 'i', 'title': 'Isotherm', 'flowUnit': 'mol/s',
                 'species': [{'id': 'A', 'molarMass': 29}, {'id': 'V', 'molarMass': 154}, {'id': 'C', 'molarMass': 12}],
                 'units': [{'id': 'D', 'type': 'separator'}],
                 'streams': [{'id': '1', 'to': 'D', 'species': ['A', 'V'], 'phase': 'gas'}, {'id': '2', 'to': 'D', 'species': ['C']},
                   {'id': '3', 'from': 'D', 'species': ['A']}, {'id': '4', 'from': 'D', 'species': ['C', 'V']}],
                 'given': {'n[1]': 100, 'y[1,V]': 0.05, 'P[1]': '101.3 kPa'},
                 'relations': [{'type': 'equation', 'equation': 'n[4,V]/n[4,C] = 0.08*p[1,V]/(1 + 0.1*p[1,V])', 'in': '%s'}]}""".formatted(unit));
        assertThat(board)
                .filteredOn(line -> line.kind() != BoardLine.Kind.CARRY)
                .anyMatch(line -> line.typed(term -> term, true).contains(written));
    }
}
