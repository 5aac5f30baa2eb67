package balancetutor.tutor.stages.working;

import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonKind;
import balancetutor.lesson.LessonQuestion;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.text.Words;
import balancetutor.tutor.Action;
import balancetutor.tutor.AttemptContext;
import balancetutor.tutor.Feedback;
import balancetutor.tutor.Outcome;
import balancetutor.tutor.Stage;
import balancetutor.tutor.StageWork;
import balancetutor.tutor.TaskCount;
import balancetutor.tutor.TutorMove;
import balancetutor.tutor.stages.EarlierAnswers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The lesson's own questions, which are put before any result is shown. A number that was found earlier is not asked again. */
public final class QuestionsWork implements StageWork {
    public static final int LONGEST_ANSWER = 4000;

    private final AttemptContext context;
    private final List<LessonQuestion> questions;
    private final Map<String, Reply> replies = new HashMap<>();

    /** @param earlier whether it was taken over from the work before */
    public record Reply(String text, Outcome outcome, boolean earlier) {}

    public QuestionsWork(AttemptContext context, EarlierAnswers earlier) {
        this.context = context;
        questions = context.lesson().questions().stream()
                .filter(question -> !(question instanceof LessonQuestion.Numeric numeric)
                        || (context.lesson().kind() instanceof LessonKind.Steady
                                && context.solution().isSolved()
                                && context.solution()
                                        .values()
                                        .of(numeric.result())
                                        .isPresent()))
                .toList();
        for (LessonQuestion question : questions) {
            if (question instanceof LessonQuestion.Numeric numeric) {
                earlier.answerTo(numeric.result())
                        .filter(given -> Double.isFinite(given.figure()))
                        .ifPresent(given -> replies.put(
                                question.id(), new Reply(NumericAnswer.figure(given.figure()), given.outcome(), true)));
            }
        }
    }

    /** A lesson in time asks for its numbers in stages of their own, and one in counting has none. */
    public static boolean isAsked(Lesson lesson) {
        return lesson.questions().stream()
                .anyMatch(question ->
                        lesson.kind() instanceof LessonKind.Steady || !(question instanceof LessonQuestion.Numeric));
    }

    public List<LessonQuestion> questions() {
        return questions;
    }

    public Optional<Reply> replyTo(LessonQuestion question) {
        return Optional.ofNullable(replies.get(question.id()));
    }

    /** The unit that a number is asked in; may be empty. */
    public String unitOf(LessonQuestion.Numeric question) {
        return new NumericAnswer(context, question).right().unit();
    }

    /** Whether the reply to the question is this value, in working units, right or not. */
    public boolean isAnswered(LessonQuestion.Numeric question, double value) {
        return replyTo(question)
                .filter(reply -> new NumericAnswer(context, question).gives(reply.text(), value))
                .isPresent();
    }

    /** Words are not judged, so any will do. */
    public boolean isSettled(LessonQuestion question) {
        return replyTo(question)
                .filter(reply -> reply.outcome() == Outcome.RIGHT || question instanceof LessonQuestion.Open)
                .isPresent();
    }

    @Override
    public Feedback judge(Action action) {
        if (!(action instanceof Action.Answer answer) || answer.text().isBlank()) {
            return StageWork.notNow();
        } else if (answer.text().length() > LONGEST_ANSWER) {
            return Feedback.refused(Phrase.of("questions.too-long").with("limit", LONGEST_ANSWER));
        }
        LessonQuestion question = questions.stream()
                .filter(each -> each.id().equals(answer.question()))
                .findFirst()
                .orElse(null);
        if (question instanceof LessonQuestion.Numeric numeric) {
            return new NumericAnswer(context, numeric).judge(answer.text());
        } else if (question instanceof LessonQuestion.MultipleChoice choice) {
            return judge(choice, answer.text());
        }
        return question == null ? StageWork.notNow() : Feedback.neutral(Phrase.of("questions.noted"));
    }

    private static Feedback judge(LessonQuestion.MultipleChoice question, String text) {
        int position = text.matches("\\d{1,3}") ? Integer.parseInt(text) : 0;
        if (position < 1 || position > question.choices().size()) {
            return StageWork.notNow();
        }
        LessonQuestion.Choice choice = question.choices().get(position - 1);
        Phrase plain = Phrase.of(choice.right() ? "questions.right-choice" : "questions.wrong-choice");
        Phrase message = choice.feedback().isBlank() ? plain : own(choice.feedback());
        return choice.right() ? Feedback.right(message) : Feedback.wrong("wrong-choice", message);
    }

    private static Phrase own(String markdown) {
        return Phrase.of("questions.words").with("text", new Mention.Marked(markdown));
    }

    @Override
    public void apply(Action action, Feedback feedback) {
        Action.Answer answer = (Action.Answer) action;
        replies.put(answer.question(), new Reply(answer.text(), feedback.outcome(), false));
    }

    @Override
    public boolean isComplete() {
        return questions.stream().allMatch(this::isSettled);
    }

    @Override
    public TutorMove next(String where) {
        List<LessonQuestion> open =
                questions.stream().filter(each -> !isSettled(each)).toList();
        LessonQuestion question = open.stream()
                .filter(each -> each.id().equals(where))
                .findFirst()
                .orElse(open.get(0));
        if (question instanceof LessonQuestion.Numeric numeric) {
            return new NumericAnswer(context, numeric).move();
        } else if (question instanceof LessonQuestion.MultipleChoice asked) {
            LessonQuestion.Choice right = asked.choices().stream()
                    .filter(LessonQuestion.Choice::right)
                    .findFirst()
                    .orElseThrow();
            return inWords(
                    question,
                    "questions.hint.choice",
                    right.feedback().isBlank()
                            ? own(right.text())
                            : own(right.text()).then(own(right.feedback())),
                    Integer.toString(asked.choices().indexOf(right) + 1));
        }
        String model = ((LessonQuestion.Open) question).modelAnswer();
        // The answer's field holds one line of plain text.
        String typed = Words.english().plain(new Mention.Marked(model)).replace('\n', ' ');
        typed = typed.isBlank() ? "…" : typed.substring(0, Math.min(typed.length(), LONGEST_ANSWER));
        return inWords(question, "questions.hint.open", own(model), typed);
    }

    private static TutorMove inWords(LessonQuestion question, String principle, Phrase said, String typed) {
        return new TutorMove(
                Phrase.of("questions.hint.where").with("text", question.wording()),
                Phrase.of(principle).with("text", question.wording()),
                said,
                Stage.QUESTIONS.theory(),
                List.of(new Action.Answer(question.id(), typed)));
    }

    /** An answer in words is for the instructor to mark, and is no task here. */
    @Override
    public TaskCount tally() {
        List<LessonQuestion> judged = questions.stream()
                .filter(each -> !(each instanceof LessonQuestion.Open))
                .toList();
        long right = judged.stream()
                .flatMap(each -> replyTo(each).stream())
                .filter(reply -> reply.outcome() == Outcome.RIGHT || reply.outcome() == Outcome.CARRIED)
                .count();
        return new TaskCount((int) right, judged.size());
    }
}
