package balancetutor.ui.lecture;

import balancetutor.algebra.Symbol;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.SolvedLesson;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.process.Focus;
import balancetutor.process.Problem;
import balancetutor.process.Stream;
import balancetutor.report.answers.PosedQuestion;
import balancetutor.report.answers.SolutionStep;
import balancetutor.report.answers.SolvedVariant;
import balancetutor.ui.kit.SymbolState;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The slides of a lecture, and which is showing: the statement, each step of the short solution, and then each answer. It needs no window. */
final class Lecture {
    private static final int ANSWERS_TO_A_SLIDE = 4;

    private final SolvedVariant variant;
    private final List<SolutionStep> slides = new ArrayList<>();
    private int shown;

    /** Solves the lesson, which takes a moment. */
    Lecture(Lesson lesson) {
        variant = SolvedVariant.of(lesson);
        slides.addAll(SolutionStep.of(variant));
        List<Mention> numbers = new ArrayList<>();
        List<SolutionStep> discussion = new ArrayList<>();
        for (PosedQuestion question : PosedQuestion.in(variant)) {
            Mention label = new Mention.Text(question.marker());
            if (question.number() != null) {
                numbers.add(Phrase.of("lecture.answered")
                        .with("letter", label)
                        .with("question", question.text())
                        .with("answer", question.answer()));
                continue;
            }
            // The class is asked first, and told at the next click.
            List<Mention> asked = new ArrayList<>(List.of(question.text()));
            for (int i = 0; i < question.choices().size(); i++) {
                asked.add(Phrase.of("paper.choice")
                        .with("letter", PosedQuestion.choiceLetter(i))
                        .with("text", question.choices().get(i).wording()));
            }
            discussion.add(said(Phrase.of("lecture.question").with("letter", label), asked));
            discussion.add(said(Phrase.of("lecture.answer").with("letter", label), List.of(question.answer())));
        }
        for (int from = 0; from < numbers.size(); from += ANSWERS_TO_A_SLIDE) {
            slides.add(said(
                    Phrase.of("export.answers"),
                    numbers.subList(from, Math.min(numbers.size(), from + ANSWERS_TO_A_SLIDE))));
        }
        slides.addAll(discussion);
    }

    private static SolutionStep said(Mention label, List<Mention> words) {
        return new SolutionStep(label, words, List.of(), Focus.NONE, Set.of(), null);
    }

    /** How many steps have been shown; 0 on the statement. */
    int shown() {
        return shown;
    }

    int length() {
        return slides.size();
    }

    /** Goes no further than either end. */
    void goTo(int step) {
        shown = Math.max(0, Math.min(slides.size(), step));
    }

    /** The step that is showing for 0, the one before it for 1, and so on. */
    Optional<SolutionStep> back(int steps) {
        return shown > steps ? Optional.of(slides.get(shown - steps - 1)) : Optional.empty();
    }

    /** What the drawing says of each variable: the data, and what the steps so far have found. */
    Function<Symbol, SymbolState> states() {
        if (!(variant.solved() instanceof SolvedLesson.Steady steady)) {
            return symbol -> SymbolState.PLAIN;
        }
        Problem problem = variant.lesson().problem();
        Map<Symbol, SymbolState> states = new HashMap<>();
        for (SolutionStep step : slides.subList(0, shown)) {
            Symbol found = step.found();
            if (found != null) {
                steady.solution().values().of(found).ifPresent(value -> states.put(found, SymbolState.found(value)));
            }
        }
        problem.flowsheet().streams().stream()
                .filter(Stream::isPure)
                .forEach(stream -> states.put(
                        problem.fraction().at(stream.id(), stream.species().get(0)), SymbolState.known(1)));
        problem.given().forEach(datum -> states.put(datum.symbol(), SymbolState.known(datum.value())));
        return symbol -> states.getOrDefault(symbol, SymbolState.UNKNOWN);
    }
}
