package balancetutor.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonSource;
import balancetutor.message.Diagnostic;
import balancetutor.solver.EnergyLessons;
import balancetutor.solver.Problems;
import balancetutor.solver.Solver;
import balancetutor.text.Words;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValidationWarningsTest {
    @Test
    void aStatementMayGiveConditionsInAnyUnit() {
        Function<String, List<Diagnostic>> unstated = statement -> Validation.of(new LessonSource(
                        "cooler.json",
                        EnergyLessons.text(
                                "kmol/h",
                                "H heater",
                                "1 >H N2; 2 H> N2",
                                "'statement': '" + statement
                                        + "', 'given': {'T[1]': 523.15, 'T[2]': 273.15, 'Q[H]': -180000}")))
                .diagnostics()
                .stream()
                .filter(each -> each.printedCode().equals("unstated-data"))
                .toList();
        assertThat(unstated.apply("Gas loses 50 kW, from 250 °C to 0 °C.")).isEmpty();
        assertThat(unstated.apply("Gas loses 50 kW, from 240 °C to 32 °F."))
                .singleElement()
                .satisfies(each -> assertThat(each.items()).containsExactly("T[1]"));
    }

    private static List<String> warnings(String code, String lesson) {
        return Validation.of(new LessonSource("test.json", lesson)).diagnostics().stream()
                .filter(diagnostic -> diagnostic.printedCode().equals(code))
                .map(diagnostic -> Words.english().plain(diagnostic.message()))
                .toList();
    }

    private static String reactor(String conversion, String statement) {
        return Problems.text(
                "mol/h",
                "R reactor A -> 2 B",
                "1 >R A I; 2 R> A B I",
                "'statement': '" + statement + "', 'given': {'n[1]': 2400, 'y[1,A]': 0.85},"
                        + "'relations': [{'id': 'X', 'type': 'conversion', 'over': 'R', 'species': 'A', 'value': '"
                        + conversion + "'}]");
    }

    @Test
    void aConversionOfOneHalfHidesItsComplement() {
        assertThat(warnings("hidden-mistake", reactor("0.5", "")))
                .anyMatch(text -> text.contains("Converted and unconverted"));
        assertThat(warnings("hidden-mistake", reactor("0.62", ""))).isEmpty();
    }

    @Test
    void flowsThatAreEqualByChanceHideMistakes() {
        String mixer = Problems.text(
                "kg",
                "M mixer",
                "1 >M A W; 2 >M A W; 3 M> A W",
                "'given': {'m[3]': 90, 'x[1,A]': 0.1, 'x[2,A]': 0.36, 'x[3,A]': 0.23}");
        String pipe = Problems.text("kg", "P other", "1 >P A W; 2 P> A W", "'given': {'m[1]': 90, 'x[1,A]': 0.1}");

        assertThat(warnings("hidden-mistake", mixer))
                .singleElement()
                .asString()
                .contains("m[1]", "m[2]", "equal by chance");
        assertThat(warnings("hidden-mistake", pipe)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2,400 mol/h with 85 % A; a third reacts.",
                "2.4 kmol/h with 15 % inerts; two thirds are left.",
                "40 mol/min, 0.85 of it A; 33.3 % reacts."
            })
    void findsDataHoweverTheyAreStated(String statement) {
        assertThat(warnings("unstated-data", reactor("1/3", statement))).isEmpty();
    }

    @Test
    void namesTheDataThatTheStatementLacks() {
        assertThat(warnings("unstated-data", reactor("0.62", "A feed with 85 % A reacts.")))
                .singleElement()
                .asString()
                .contains("n[1] = 2400 mol/h", "0.62")
                .doesNotContain("y[1,A]");
    }

    @Test
    void theCourseGivesNeitherWarning() throws InvalidLessonException {
        for (Lesson lesson : Problems.steadyLessons()) {
            assertThat(HiddenMistakes.in(Solver.solve(lesson.problem())))
                    .as(lesson.id())
                    .isEmpty();
            assertThat(UnstatedData.in(lesson)).as(lesson.id()).isEmpty();
        }
    }
}
