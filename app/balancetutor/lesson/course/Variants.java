package balancetutor.lesson.course;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Symbol;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.Parameter;
import balancetutor.lesson.read.LessonReader;
import balancetutor.message.Diagnostic;
import balancetutor.message.DiagnosticCode;
import balancetutor.process.Stream;
import balancetutor.solver.Solution;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;

/** Draws variants of a lesson: the same problem with other numbers. A seed gives the same variant on every machine. */
public final class Variants {
    private static final int MOST_DRAWS = 60;

    /** Where a range has no step, it is cut into about this many round ones. */
    private static final int USUAL_STEPS = 20;

    private Variants() {}

    /**
     * Values for the parameters that have a range and are not {@code fixed}, with which the lesson keeps its status and no
     * flow vanishes. If no draw does that, the lesson's own values.
     */
    public static Map<String, Double> draw(LessonSource source, long seed, Map<String, Double> fixed)
            throws InvalidLessonException {
        Lesson usual = LessonReader.read(source, fixed, "en");
        Solution usualSolution = usual.solution();
        Random random = generator(usual, seed);
        for (int draw = 0; draw < MOST_DRAWS; draw++) {
            Map<String, Double> values = pick(usual, random);
            values.putAll(fixed);
            if (isSound(source, values, usualSolution)) {
                return values;
            }
        }
        return fixed;
    }

    /** {@link Random}'s algorithm is fixed by its specification; the multiplier spreads neighbouring seeds apart. */
    public static Random generator(Lesson lesson, long seed) {
        return new Random((seed + lesson.id().hashCode()) * 0x9E3779B97F4A7C15L >>> 8);
    }

    /** One value from each range, without checking that the lesson still solves. */
    public static Map<String, Double> pick(Lesson lesson, Random random) {
        Map<String, Double> values = new LinkedHashMap<>();
        for (Parameter parameter : lesson.parameters()) {
            Double min = parameter.min();
            Double max = parameter.max();
            if (min != null && max != null && max > min) {
                double step = stepOf(parameter);
                int steps = (int) Math.min(1e9, Math.floor((max - min) / step + 1e-9));
                values.put(
                        parameter.name(),
                        BigDecimal.valueOf(step)
                                .multiply(BigDecimal.valueOf(random.nextInt(steps + 1)))
                                .add(BigDecimal.valueOf(min))
                                .doubleValue());
            }
        }
        return values;
    }

    /** The step of a parameter that has a range. */
    public static double stepOf(Parameter parameter) {
        Double step = parameter.step();
        double range = requireNonNull(parameter.max()) - requireNonNull(parameter.min());
        return step != null
                ? step
                : BigDecimal.ONE
                        .scaleByPowerOfTen((int) Math.floor(StrictMath.log10(range / USUAL_STEPS)))
                        .doubleValue();
    }

    /** Whether the lesson with these values ends as {@code usual} does, and flows wherever that has. */
    public static boolean isSound(LessonSource source, Map<String, Double> values, Solution usual) {
        Solution solution;
        try {
            solution = LessonReader.read(source, values, "en").solution();
        } catch (InvalidLessonException e) {
            return false;
        }
        for (Stream stream : usual.flowsheet().streams()) {
            for (String species : stream.species()) {
                Symbol flow = usual.problem().flow().at(stream.id(), species);
                if (usual.isSolved()
                        && usual.values().of(flow).orElse(0) > 0
                        && !(solution.values().of(flow).orElse(0) > 0)) {
                    return false;
                }
            }
        }
        return solution.status() == usual.status() && runsEmpty(solution) == runsEmpty(usual);
    }

    /** Whether a vessel runs dry or a reactant runs out, which makes another problem of it even where it is solved. */
    private static boolean runsEmpty(Solution solution) {
        return solution.isSolved()
                && solution.diagnostics().stream()
                        .map(Diagnostic::code)
                        .anyMatch(code -> code == DiagnosticCode.RUNS_DRY || code == DiagnosticCode.RUNS_OUT);
    }
}
