package balancetutor.solver.route;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.algebra.Symbol;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonKind;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.course.Course;
import balancetutor.lesson.read.LessonReader;
import balancetutor.method.Discards;
import balancetutor.model.Model;
import balancetutor.process.Datum;
import balancetutor.process.Quantity;
import balancetutor.solver.Solution;
import balancetutor.tutor.Learner;
import balancetutor.tutor.teaching.TeachingMethods;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class RoutesTest {
    private static Routes of(LessonSource source) throws InvalidLessonException {
        Lesson lesson = LessonReader.read(source);
        return lesson.routesOf(lesson.solution()).orElseThrow();
    }

    private static List<String> typed(Routes routes) {
        return ShortSolution.of(routes).stream()
                .map(line -> line.typed(term -> term, true))
                .toList();
    }

    /** The 0.5 mol of methane that is fed leaves in the purge at 3 %. */
    @Test
    void aLoopStartsFromItsInertAndSaysWhy() throws InvalidLessonException {
        BoardLine first = ShortSolution.of(of(Learner.source("methanol-loop"))).get(0);
        assertThat(first.typed(term -> term, true)).endsWith("n[6] = 0.005*100/0.03 = 16.67 mol");
        assertThat(Learner.say(first.reason())).contains("methane", "purge");
    }

    @Test
    void theRecommendedDiscardsKeepTheInertsBalance() throws InvalidLessonException {
        Routes routes = of(Learner.source("methanol-loop"));
        Model model = routes.solution().model();
        Discards discards =
                TeachingMethods.CURRENT.formulation(model, Optional.of(routes)).discards();
        assertThat(discards.of(model.volume("Global"))).isEqualTo("H2");
    }

    @Test
    void everyRouteOfTheCourseCanBeFollowed() throws InvalidLessonException {
        for (LessonSource source : Course.bundled()) {
            Lesson lesson = LessonReader.read(source);
            if (lesson.kind() instanceof LessonKind.Steady) {
                Solution solution = lesson.solution();
                lesson.routesOf(solution).ifPresent(routes -> follow(routes.whole(), solution, lesson.id()));
            }
        }
    }

    private static void follow(List<RouteStep> steps, Solution solution, String id) {
        Set<Symbol> known = new HashSet<>(
                solution.problem().given().stream().map(Datum::symbol).toList());
        Set<Symbol> carried = new HashSet<>();
        for (RouteStep step : steps) {
            known.add(step.symbol());
            if (step.kind() == RouteStep.Kind.CARRY) {
                carried.add(step.symbol());
                assertThat(carried).as(id).hasSizeLessThanOrEqualTo(id.equals("steam-reformer") ? 2 : 1);
            } else if (step.by() != null) {
                assertThat(step.by().equation().symbols())
                        .as(id)
                        .allMatch(symbol -> known.contains(symbol) || Quantity.isConstant(symbol));
                assertThat(step.by().equation().holds(solution.values()::at, 1e-7))
                        .as(id)
                        .isTrue();
                assertThat(carried.remove(step.symbol())).isEqualTo(step.kind() == RouteStep.Kind.CLOSE);
            }
        }
        assertThat(carried).as(id).isEmpty();
        assertThat(solution.flowsheet().streams())
                .as(id)
                .allMatch(stream -> known.contains(solution.problem().flow().at(stream.id())));
    }

    /** With constant heat capacities, 2 × 4 × (T − 20) = 3 × 2 × (90 − T), so T is 50 °C. */
    @Test
    void aTemperatureIsCarriedAsALetterWhereEnthalpyIsLinear() throws InvalidLessonException {
        Routes routes = of(new LessonSource("mix.json", """
                {"format": 2, "title": "T", "id": "mix", "flowUnit": "kg/s", "energy": "ideal",
                 "species": [{"id": "A", "thermo": {"substance": "none", "liquid": {"cp": "4 kJ/(kg K)"}}}, {"id": "B", "thermo": {"substance": "none", "liquid": {"cp": "2 kJ/(kg K)"}}}],
                 "units": [{"id": "M", "type": "mixer"}],
                 "streams": [{"id": "1", "to": "M", "species": ["A"]}, {"id": "2", "to": "M", "species": ["B"]}, {"id": "3", "from": "M", "species": ["A", "B"]}],
                 "given": {"m[1]": 2, "m[2]": 3, "T[1]": "20 °C", "T[2]": "90 °C"},
                 "questions": [{"id": "a", "text": "How warm?", "find": "T[3]"}]}"""));
        assertThat(typed(routes)).last().asString().endsWith("T[3] = 700/14 = 50 °C");
    }

    /** An adiabatic flame has no formula for its temperature. */
    @Test
    void whatAlgebraCannotSolveIsSolvedByTrialAndInterpolation() throws InvalidLessonException {
        Routes routes = of(new LessonSource("flame.json", """
                {"format": 2, "title": "T", "id": "flame", "flowUnit": "mol/s", "energy": "ideal",
                 "species": [{"id": "CO", "formula": "CO"}, {"id": "O2", "formula": "O2"}, {"id": "N2", "formula": "N2"}, {"id": "CO2", "formula": "CO2"}],
                 "units": [{"id": "F", "type": "reactor", "reactions": [{"id": "1", "equation": "CO + 0.5 O2 -> CO2"}]}],
                 "streams": [{"id": "1", "to": "F", "species": ["CO"]}, {"id": "2", "to": "F", "species": ["O2", "N2"]}, {"id": "3", "from": "F", "species": ["CO2", "O2", "N2"]}],
                 "given": {"n[1]": 1, "n[2]": 10, "y[2,O2]": 0.21, "T[1]": "25 °C", "T[2]": "25 °C"},
                 "questions": [{"id": "a", "text": "How hot?", "find": "T[3]"}]}"""));
        List<BoardLine> lines = ShortSolution.of(routes);
        // 283 kJ warm 10.5 mol at about 32.6 J/(mol K) by about 825 K.
        assertThat(Learner.say(lines.get(lines.size() - 1).trials().get(0)))
                .matches(".*= 8\\d0 °C, and .* at 8\\d0 °C.*");
        assertThat(typed(routes)).anyMatch(line -> line.startsWith("dHr[1] = Hf[CO2] - Hf[CO]"));
    }
}
