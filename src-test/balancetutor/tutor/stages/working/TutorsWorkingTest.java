package balancetutor.tutor.stages.working;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.algebra.Symbol;
import balancetutor.checking.working.LineVerdict;
import balancetutor.checking.working.Working;
import balancetutor.checking.working.WorkingLine;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonKind;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.course.Course;
import balancetutor.lesson.read.LessonReader;
import balancetutor.model.SignConvention;
import balancetutor.solver.RandomLesson;
import balancetutor.solver.Solution;
import balancetutor.solver.route.BoardLine;
import balancetutor.solver.route.Routes;
import balancetutor.solver.route.ShortSolution;
import balancetutor.tutor.Learner;
import balancetutor.tutor.Mode;
import balancetutor.tutor.RandomActions;
import balancetutor.tutor.attempt.AttemptHeader;
import balancetutor.tutor.teaching.TeachingMethods;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Properties of the tutor's own working, on the course and on random flowsheets. {@code -Dflowsheets=300} runs more. */
class TutorsWorkingTest {
    private static final int COUNT = Integer.getInteger("flowsheets", 12);

    static List<String> problems() {
        return Stream.concat(
                        Course.bundled().stream()
                                .map(TutorsWorkingTest::read)
                                .filter(TutorsWorkingTest::hasRoutes)
                                .map(Lesson::id),
                        IntStream.range(0, COUNT)
                                .mapToObj(seed -> "seed " + seed)
                                .filter(name -> hasRoutes(read(source(name)))))
                .toList();
    }

    private static boolean hasRoutes(Lesson lesson) {
        return lesson.kind() instanceof LessonKind.Steady && lesson.solution().isSolved();
    }

    private static LessonSource source(String name) {
        return name.startsWith("seed ")
                ? new LessonSource(
                        name + ".json",
                        RandomLesson.draw(Long.parseLong(name.substring(5)), false)
                                .text())
                : Learner.source(name);
    }

    private static Lesson read(LessonSource source) {
        try {
            return LessonReader.read(source);
        } catch (InvalidLessonException e) {
            throw new AssertionError(e);
        }
    }

    private record Case(Working empty, Routes routes, Random random) {
        static Case of(String name) {
            Lesson lesson = read(source(name));
            Solution solution = lesson.solution();
            return new Case(
                    Working.begin(lesson, solution, SignConvention.MAGNITUDES),
                    lesson.routesOf(solution).orElseThrow(),
                    new Random(name.hashCode()));
        }
    }

    private static List<BoardLine> written(List<BoardLine> lines) {
        return lines.stream()
                .filter(line -> line.kind() != BoardLine.Kind.CARRY)
                .toList();
    }

    private static List<String> faults(Working working) {
        return working.lines().stream()
                .filter(line -> !line.verdict().isSound())
                .map(line -> line.number() + " " + line.verdict() + " " + line.input() + ": "
                        + Learner.say(line.finding().message()))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("problems")
    void isCompleteUnderAnyNamesAndWithThreeFigures(String name) {
        Case problem = Case.of(name);
        List<BoardLine> lines = written(ShortSolution.of(problem.routes, 3));
        // Some of these are the tutor's own spellings of other things, and some are units.
        List<String> spare = new ArrayList<>(
                List.of("F", "x", "y", "m", "h", "n1", "n2", "m3", "x2", "Q", "T", "K", "ṅ4", "R2", "feed"));
        IntStream.range(0, 300).forEach(number -> spare.add("z" + number));
        Collections.shuffle(spare.subList(0, 30), problem.random);
        Map<Symbol, String> names = new LinkedHashMap<>();
        lines.stream()
                .flatMap(line -> line.chains().stream())
                .flatMap(List::stream)
                .flatMap(term -> term.symbols().stream())
                .forEach(symbol -> names.putIfAbsent(symbol, spare.get(names.size())));
        List<String> texts = new ArrayList<>();
        names.forEach((symbol, own) -> texts.add("let " + own + " = " + symbol));
        lines.forEach(line ->
                texts.add(line.typed(term -> term.substitute(symbol -> Symbol.of(names.get(symbol))), false)));

        Working working = problem.empty.with(texts);

        assertThat(faults(working)).isEmpty();
        assertThat(working.open()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("problems")
    void withOneSlipThatLineAloneIsWrong(String name) {
        Case problem = Case.of(name);
        List<BoardLine> lines = written(ShortSolution.of(problem.routes));
        List<String> texts = new ArrayList<>(
                lines.stream().map(line -> line.typed(term -> term, false)).toList());
        assertThat(faults(problem.empty.with(texts))).isEmpty();
        List<Integer> values = IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).kind() == BoardLine.Kind.VALUE)
                .boxed()
                .toList();
        int spoilt = values.get(problem.random.nextInt(values.size()));
        String text = texts.get(spoilt);
        int last = text.lastIndexOf("= ") + 2;
        texts.set(
                spoilt,
                text.substring(0, last)
                        + String.format(Locale.ROOT, "%.5g", 1.37 * Double.parseDouble(text.substring(last)) + 0.011));

        assertThat(problem.empty.with(texts).lines())
                .filteredOn(line -> line.verdict() == LineVerdict.WRONG)
                .extracting(WorkingLine::input)
                .containsExactly(texts.get(spoilt));
    }

    @ParameterizedTest
    @MethodSource("problems")
    void hintsFinishAnySheet(String name) {
        Learner learner =
                Learner.of(new AttemptHeader(source(name), Map.of(), TeachingMethods.WORKING, Mode.GUIDED, Set.of()));
        RandomActions actions = new RandomActions(name.hashCode());
        for (int i = 0; i < 12 && learner.attempt().canHint(); i++) {
            learner.act(actions.next(learner.attempt()));
            if (i % 4 == 3 && learner.attempt().canHint()) {
                learner.followHint();
            }
        }

        learner.finish();

        assertThat(learner.work(SheetWork.class).working().isComplete()).isTrue();
    }

    @Test
    void theBoardIsShort() {
        Map.of("jam", 8, "methanol-loop", 14, "propylene", 18, "paracetamol", 26)
                .forEach((id, most) -> assertThat(written(ShortSolution.of(Case.of(id).routes)))
                        .as(id)
                        .hasSizeLessThanOrEqualTo(most));
    }
}
