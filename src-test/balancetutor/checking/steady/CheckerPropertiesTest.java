package balancetutor.checking.steady;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.checking.Judgement;
import balancetutor.checking.Verdict;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonKind;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.course.Course;
import balancetutor.lesson.read.LessonReader;
import balancetutor.method.CommonestSpecies;
import balancetutor.method.Discards;
import balancetutor.method.Formulation;
import balancetutor.model.Model;
import balancetutor.model.SignConvention;
import balancetutor.model.balance.ControlVolume;
import balancetutor.model.balance.ProcessEquation;
import balancetutor.notation.Notation;
import balancetutor.notation.steady.SteadySymbolTable;
import balancetutor.process.SymbolFamily;
import balancetutor.solver.Solution;
import balancetutor.solver.Solver;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Over every bundled lesson. For the long run, add {@code -Dequations=120000}. */
class CheckerPropertiesTest {
    static List<String> lessons() throws InvalidLessonException {
        List<String> ids = new ArrayList<>();
        for (LessonSource source : Course.bundled()) {
            Lesson lesson = LessonReader.read(source);
            // A lesson in counting has no stage of equations, and one in time has a checker of its own.
            if (lesson.kind() instanceof LessonKind.Steady) {
                ids.add(lesson.id());
            }
        }
        return ids;
    }

    static Solution solve(String id) throws InvalidLessonException {
        return Solver.solve(LessonReader.read(Course.find(id)).problem());
    }

    @Test
    void rightEquationsAreNeverWrongAndMistakesAreNeverCorrect() throws InvalidLessonException {
        int equations = Integer.getInteger("equations", 3000);
        Trial trial = new Trial();
        List<String> ids = lessons();
        for (String id : ids) {
            trial.run(id, solve(id), equations / 2 / ids.size(), 1);
        }
        if (equations > 3000) {
            System.out.println(trial.report());
        }
        assertThat(trial.faults).isEmpty();
        assertThat(trial.shareNamed()).isGreaterThanOrEqualTo(0.95);
        int right =
                trial.verdictsOfRight.values().stream().mapToInt(count -> count).sum();
        assertThat(trial.verdictsOfRight.get(Verdict.CORRECT)).isGreaterThan((int) (0.9 * right));
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void theEnginesOwnEquationsCompleteEveryVolume(String id) throws InvalidLessonException {
        completeEveryVolume(solve(id), new Random(id.hashCode()));
    }

    /** With random discards and in random order, as hints would offer them. */
    static void completeEveryVolume(Solution solution, Random random) {
        Model model = solution.model();
        Map<Discards.Family, String> chosen = new HashMap<>();
        Function<List<String>, String> any = species -> species.get(random.nextInt(species.size()));
        model.flowsheet()
                .streams()
                .forEach(stream ->
                        chosen.put(new Discards.Family(Discards.Of.STREAM, stream.id()), any.apply(stream.species())));
        model.flowsheet()
                .reactions()
                .forEach(reaction -> chosen.put(
                        new Discards.Family(Discards.Of.REACTION, reaction.id()), any.apply(reaction.species())));
        model.columns().stream()
                .filter(model.balances()::hasDependentBalance)
                .forEach(volume -> chosen.put(
                        new Discards.Family(Discards.Of.BALANCES, volume.id()),
                        any.apply(List.copyOf(volume.species()))));
        Formulation formulation = new Formulation(
                model,
                balancetutor.model.Composition.values()[random.nextInt(2)],
                new Discards(model, new CommonestSpecies(model.flowsheet()), chosen));
        SignConvention signs = SignConvention.values()[random.nextInt(2)];
        for (ControlVolume volume : model.columns()) {
            EquationChecker checker = new EquationChecker(solution, volume, signs);
            Notation notation = SteadySymbolTable.notation(model, volume);
            List<ProcessEquation> equations = new ArrayList<>(formulation.equations(volume));
            Collections.shuffle(equations, random);
            List<Judgement> judgements = new ArrayList<>();
            for (ProcessEquation equation : equations) {
                boolean adds = checker.adds(equation, judgements);
                // Enthalpies are typed as symbols, not as the correlations behind them.
                Equation written = equation.equation()
                        .substitute(symbol -> SymbolFamily.MATERIAL.lacks(symbol)
                                ? symbol
                                : formulation
                                        .written(new Equation(symbol, Expr.ZERO))
                                        .left());
                String text = notation.spell(signs.translate(written, model.flowsheet()));
                Judgement judgement = checker.judge(text, judgements);
                assertThat(judgement.isCorrect())
                        .as("%s: %s is %s", volume, text, judgement.verdict())
                        .isEqualTo(adds);
                assertThat(judgement.verdict()).as("%s: %s", volume, text).isNotIn(Verdict.WRONG, Verdict.UNREADABLE);
                judgements.add(judgement);
            }
            assertThat(judgements.stream().filter(Judgement::isCorrect))
                    .as("%s", volume)
                    .hasSize(checker.needed());
        }
    }
}
