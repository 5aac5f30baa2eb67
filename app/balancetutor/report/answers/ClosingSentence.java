package balancetutor.report.answers;

import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonQuestion;
import balancetutor.lesson.SolvedLesson;
import balancetutor.message.Mention;
import balancetutor.process.RequestedResult;
import balancetutor.solver.Solution;
import balancetutor.text.Words;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The sentence with which a lesson answers its own questions. */
public final class ClosingSentence {
    private static final Pattern SLOT = Pattern.compile("\\{([^{}\\s]+)}");

    private ClosingSentence() {}

    /** With each question's number put in. A sentence about a number that this case does not have is left out. */
    public static Optional<String> of(Lesson lesson, SolvedLesson solved, Words words) {
        Map<String, Optional<Mention>> numbers = new HashMap<>();
        for (LessonQuestion question : lesson.questions()) {
            if (question instanceof LessonQuestion.Numeric numeric) {
                numbers.put(question.id(), valueOf(numeric.result(), solved));
            }
        }
        String text = Arrays.stream(lesson.conclusion().split("(?<=[.!?])\\s+"))
                .filter(sentence -> SLOT.matcher(sentence)
                        .results()
                        .allMatch(slot -> !numbers.containsKey(slot.group(1))
                                || numbers.getOrDefault(slot.group(1), Optional.empty())
                                        .isPresent()))
                .map(sentence -> SLOT.matcher(sentence)
                        .replaceAll(
                                slot -> Matcher.quoteReplacement(numbers.getOrDefault(slot.group(1), Optional.empty())
                                        .map(words::plain)
                                        .orElse(slot.group()))))
                .collect(Collectors.joining(" "));
        return Optional.of(text).filter(any -> !text.isBlank());
    }

    /** Empty where this case has none. */
    public static Optional<Mention> valueOf(RequestedResult result, SolvedLesson solved) {
        return solved.match(
                solution -> valueOf(result, solution),
                count -> valueOf(result, count.material()),
                run -> FoundResult.in(run).stream()
                        .filter(found -> found.id().equals(result.id()))
                        .map(FoundResult::value)
                        .findFirst());
    }

    private static Optional<Mention> valueOf(RequestedResult result, Solution solution) {
        return solution.values().of(result).stream()
                .<Mention>mapToObj(
                        value -> result.amount(value, solution.problem().units()))
                .filter(any -> solution.isSolved())
                .findFirst();
    }
}
