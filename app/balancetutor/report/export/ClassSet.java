package balancetutor.report.export;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.Parameter;
import balancetutor.lesson.course.Variants;
import balancetutor.lesson.read.LessonReader;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Phrase;
import balancetutor.report.answers.SolvedVariant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * A request for numbered variants. The same seed always gives the same set, and a larger count only adds to its end.
 *
 * @param fixed parameters that keep one value in all of them
 * @param progress is told how many variants' worth of the work is done
 */
public record ClassSet(int count, long seed, Map<String, Double> fixed, IntConsumer progress) {
    public static final int MOST = 1000;

    /** Variants' own seeds are short enough to type. */
    private static final int SEEDS = 1_000_000;

    /**
     * The ranges count as exhausted after this many draws in a row that repeat a pick, or this many that give no new
     * solution.
     */
    private static final int REPEATED_PICKS = 20_000;

    private static final int FRUITLESS_DRAWS = 40;

    public ClassSet(int count, long seed, Map<String, Double> fixed) {
        this(count, seed, fixed, done -> {});
    }

    void check() throws ExportException {
        if (count < 1 || count > MOST) {
            throw new ExportException(
                    DiagnosticCode.USAGE, Phrase.of("export.refused.count").with("most", MOST));
        }
    }

    /** As many different variants as were asked for, or all that the ranges allow. */
    List<SolvedVariant> distinct(Lesson lesson, String language, VariantCount counted) throws InvalidLessonException {
        Random seeds = Variants.generator(lesson, seed);
        Set<Map<String, Double>> picks = new HashSet<>();
        Set<List<Parameter>> taken = new HashSet<>();
        List<SolvedVariant> variants = new ArrayList<>();
        int repeated = 0;
        int fruitless = 0;
        while (variants.size() < count && repeated < REPEATED_PICKS && fruitless < FRUITLESS_DRAWS) {
            Export.stopIfCancelled();
            long own = seeds.nextInt(SEEDS);
            // A draw starts with this pick, so a repeat is known without solving anything.
            Map<String, Double> pick = Variants.pick(lesson, Variants.generator(lesson, own));
            pick.putAll(fixed);
            if (!picks.add(pick)) {
                repeated++;
                continue;
            }
            repeated = 0;
            fruitless++;
            Lesson drawn = LessonReader.read(lesson.source(), Variants.draw(lesson.source(), own, fixed), language)
                    .counting(lesson.countsUnknowns())
                    .withPointsOf(lesson);
            if (taken.add(drawn.parameters())) {
                fruitless = 0;
                variants.add(SolvedVariant.of(variants.size() + 1, own, drawn));
                counted.step();
            }
        }
        counted.steps(count - variants.size());
        return variants;
    }

    /** The numbered set. If there are too few distinct variants, they are repeated. */
    List<SolvedVariant> filledFrom(List<SolvedVariant> distinct) {
        return IntStream.range(0, count)
                .mapToObj(i -> distinct.get(i % distinct.size()).numbered(i + 1))
                .toList();
    }

    /** Whether any parameter is free to change. */
    public static boolean varies(Lesson lesson, Map<String, Double> fixed) {
        return !fixed.keySet().containsAll(Variants.pick(lesson, new Random(0)).keySet());
    }

    /** Those of the values that are for this lesson's parameters. */
    public static Map<String, Double> within(Lesson lesson, Map<String, Double> values) {
        Map<String, Double> own = new LinkedHashMap<>(values);
        own.keySet().retainAll(lesson.parameters().stream().map(Parameter::name).toList());
        return own;
    }
}
