package balancetutor.report.answers;

import balancetutor.lesson.LessonQuestion;
import balancetutor.lesson.SolvedLesson;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.process.RequestedResult;
import balancetutor.solver.count.CountReasons;
import balancetutor.solver.count.CountRow;
import balancetutor.solver.count.FullCount;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A question as a sheet, a key, Moodle and a lecture put it, with its answer in one variant.
 *
 * @param letter what it goes by, which is the same in every variant
 * @param text its own words
 * @param number what it asks for, if that is a number
 * @param choices empty unless one is to be picked
 * @param answer the number with its unit, the right choices, or the model answer
 */
public record PosedQuestion(
        String letter,
        Mention text,
        double points,
        @Nullable AskedResult number,
        List<LessonQuestion.Choice> choices,
        Mention answer) {
    private static final int LETTERS = 26;

    /** The lesson's questions. One with none asks for every unknown, or for why it cannot be solved. */
    public static List<PosedQuestion> in(SolvedVariant variant) {
        List<PosedQuestion> posed = new ArrayList<>();
        List<LessonQuestion> own = variant.lesson().questions();
        int count = 0;
        if (variant.solved() instanceof SolvedLesson.Counted counted) {
            // The count is what such a lesson is about, and its own questions only follow from it.
            posed.add(inWords(letter(count++), Phrase.of("count.ask-count"), 1, totals(counted.count())));
            posed.add(inWords(
                    letter(count++), Phrase.of("count.ask-choice"), 1, new CountReasons(counted.count()).example()));
        }
        for (LessonQuestion question : own) {
            of(question, letter(count++), variant).ifPresent(posed::add);
        }
        if (posed.isEmpty() && variant.solution().isSolved()) {
            for (AskedResult result : AskedResult.askedIn(variant)) {
                Mention text = result.heading().equals(result.name())
                        ? result.name()
                        : Phrase.of("paper.named").with("name", result.name()).with("symbol", result.heading());
                numeric(letter(posed.size()), text, 1, result, variant).ifPresent(posed::add);
            }
        } else if (posed.isEmpty()) {
            posed.add(inWords(letter(0), Phrase.of("paper.solve-or-say"), 1, variant.diagnosis()));
        }
        return posed;
    }

    private static Phrase totals(FullCount count) {
        return Phrase.of("paper.counted")
                .with("variables", count.total(1))
                .with("restrictions", Math.abs(count.total(-1)))
                .with("left", count.of(CountRow.LEFT));
    }

    private static Optional<PosedQuestion> of(LessonQuestion question, String letter, SolvedVariant variant) {
        Mention text = question.wording();
        if (question instanceof LessonQuestion.Numeric numeric) {
            RequestedResult find = numeric.result();
            AskedResult result = variant.solved() instanceof SolvedLesson.Simulated run
                    ? AskedResult.ofRun(run.simulation().dynamics()).stream()
                            .filter(each -> each.id().equals(find.id()))
                            .findFirst()
                            .orElseThrow()
                    : AskedResult.of(find, variant.solution().problem());
            return numeric(
                    letter, question.text().isBlank() ? result.name() : text, question.points(), result, variant);
        } else if (question instanceof LessonQuestion.MultipleChoice asked) {
            List<Mention> right = new ArrayList<>();
            for (int i = 0; i < asked.choices().size(); i++) {
                if (asked.choices().get(i).right()) {
                    right.add(Phrase.of("paper.choice")
                            .with("letter", choiceLetter(i))
                            .with("text", asked.choices().get(i).wording()));
                }
            }
            return Optional.of(new PosedQuestion(
                    letter, text, question.points(), null, asked.choices(), new Mention.Several(right, true)));
        }
        return Optional.of(inWords(
                letter, text, question.points(), new Mention.Marked(((LessonQuestion.Open) question).modelAnswer())));
    }

    /** Empty where the data do not fix the number. */
    private static Optional<PosedQuestion> numeric(
            String letter, Mention text, double points, AskedResult result, SolvedVariant variant) {
        return result.in(variant).stream()
                .filter(any -> variant.solution().isSolved())
                .mapToObj(value -> new PosedQuestion(
                        letter, text, points, result, List.of(), new Mention.Amount(value, result.unit())))
                .findFirst();
    }

    private static PosedQuestion inWords(String letter, Mention text, double points, Mention answer) {
        return new PosedQuestion(letter, text, points, null, List.of(), answer);
    }

    /** From a to z, and then aa, bb and so on. */
    private static String letter(int position) {
        return Character.toString('a' + position % LETTERS).repeat(1 + position / LETTERS);
    }

    public static String choiceLetter(int position) {
        return Character.toString('A' + position);
    }

    /** Such as "(a)". */
    public String marker() {
        return "(" + letter + ")";
    }

    public boolean isInWords() {
        return number == null && choices.isEmpty();
    }

    public static double total(List<PosedQuestion> questions) {
        return questions.stream().mapToDouble(PosedQuestion::points).sum();
    }

    /** Such as "2 points". */
    public static Phrase worth(double points) {
        return Phrase.of(points == 1 ? "paper.point" : "paper.points").with("points", points);
    }
}
