package balancetutor.assignments;

import balancetutor.checking.working.LineVerdict;
import balancetutor.checking.working.WorkingLine;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonQuestion;
import balancetutor.message.Phrase;
import balancetutor.tutor.Action;
import balancetutor.tutor.Feedback;
import balancetutor.tutor.Mode;
import balancetutor.tutor.Outcome;
import balancetutor.tutor.Stage;
import balancetutor.tutor.StageWork;
import balancetutor.tutor.TaskCount;
import balancetutor.tutor.attempt.Attempt;
import balancetutor.tutor.attempt.AttemptState;
import balancetutor.tutor.stages.working.SheetWork;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Marks one lesson by replaying the student's actions on the marker's own copy of it, and judging each again. */
final class Replay {
    private final Attempt attempt;
    private final MarkingScheme scheme;
    private final List<Stage> marked;
    private final Map<Stage, StageCosts> costs = new EnumMap<>(Stage.class);
    private final Map<String, Integer> mistakes = new TreeMap<>();

    /** How many actions each of the student's undos took back: a move of the tutor's is several, undone as one. */
    private final Deque<Integer> done = new ArrayDeque<>();

    private final Deque<Integer> undone = new ArrayDeque<>();
    /** In a test, the last click on each choice, by what it chooses for. */
    private final Map<List<Object>, Judged> choices = new LinkedHashMap<>();

    private final ScriptTaker script = new ScriptTaker();
    private final QuestionCosts questionCosts = new QuestionCosts();

    /** The lines that were wrong when they were written on a working that is marked as support. */
    private final Set<String> wrongLines = new HashSet<>();

    private int misfits;

    private record Judged(
            Stage stage,
            Action action,
            Feedback feedback,
            @Nullable Phrase equation) {}

    private Replay(Attempt attempt, MarkingScheme scheme, List<Stage> marked) {
        this.attempt = attempt;
        this.scheme = scheme;
        this.marked = marked;
    }

    /** A stage that is both {@code marked} and filled in earns nothing. */
    static Replay of(Attempt attempt, List<RecordedAction> actions, MarkingScheme scheme, List<Stage> marked) {
        Replay replay = new Replay(attempt, scheme, marked);

        attempt.begin();
        for (RecordedAction recorded : actions) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            replay.take(recorded);
        }
        replay.choices.values().forEach(replay::count);
        return replay;
    }

    /**
     * The mark by stages, with the questions listed to be read.
     *
     * @param weight the lesson's
     */
    LessonMark byStages(Lesson lesson, double weight) {
        QuestionMarker marker = new QuestionMarker(attempt.sheet(), 0);
        List<QuestionMark> questions =
                attempt.sheet().stages().contains(Stage.QUESTIONS) && marked.contains(Stage.CALCULATE)
                        ? marker.questions().stream()
                                .map(question -> marker.mark(question, question.points(), 0))
                                .toList()
                        : List.of();
        return mark(lesson, weight, stages(), questions, 0);
    }

    LessonMark mark(
            Lesson lesson, double weight, List<StageMark> stages, List<QuestionMark> questions, double pointsWeight) {
        return new LessonMark(
                lesson.id(),
                lesson.title(),
                weight,
                stages,
                questions,
                pointsWeight,
                script.script(attempt),
                mistakes,
                misfits);
    }

    /** The share of its points that a question has lost in its own stage. */
    double costOf(LessonQuestion question) {
        return attempt.mode() == Mode.TEST ? 0 : questionCosts.of(question, scheme);
    }

    /** What the working has cost, in tasks. A wrong line that still stands is a slip, and is no miss as well. */
    double costOfWorking() {
        if (attempt.mode() == Mode.TEST) {
            return 0;
        }
        Set<String> mended = new HashSet<>(wrongLines);
        attempt.sheet().work(SheetWork.class).working().lines().stream()
                .filter(line -> line.verdict() == LineVerdict.WRONG)
                .forEach(line -> mended.remove(line.input()));
        return stageCosts(Stage.WORKING).cost(mended.size());
    }

    /** A stage's counts of misses, hints and steps, where it is not the mark. */
    StageMark listed(Stage stage, double share, TaskCount tally) {
        return isOwn(stage) ? stageCosts(stage).listed(stage, share, tally) : StageMark.nothing(stage, 0);
    }

    private void take(RecordedAction recorded) {
        Action action = recorded.action();
        if (action instanceof Action.Undo) {
            shift(action, done, undone);
        } else if (action instanceof Action.Redo) {
            shift(action, undone, done);
        } else if (action instanceof Action.AskHint) {
            if (isTaken(attempt.act(action))) {
                attempt.hinted().ifPresent(move -> {
                    stageCosts()
                            .hint(move, attempt.hintsGiven(), attempt.sheet().work());
                    questionCosts.hint(move, attempt.hintsGiven());
                });
            }
        } else if (!(action instanceof Action.SwitchMode)) {
            work(recorded);
        }
    }

    private void shift(Action action, Deque<Integer> from, Deque<Integer> to) {
        if (from.isEmpty()) {
            misfits++;
            return;
        }
        int taken = 0;
        while (taken < from.element() && isTaken(attempt.act(action))) {
            taken++;
        }
        from.pop();
        to.push(taken);
    }

    private void work(RecordedAction recorded) {
        StageCosts stageCosts = stageCosts();
        StageWork work = attempt.sheet().work();
        Stage stage = attempt.sheet().stage();
        if (recorded.byTutor() && attempt.showsVerdicts()) {
            stageCosts.give(recorded.action(), recorded.continues(), work);
        }
        Feedback feedback = attempt.act(recorded.action());
        done.push((recorded.continues() && !done.isEmpty() ? done.pop() : 0) + (isTaken(feedback) ? 1 : 0));
        undone.clear();
        questionCosts.take(recorded, feedback);
        if (!recorded.byTutor() && marked.contains(stage.countsAs())) {
            script.entry(stage, recorded.action(), feedback);
        }
        boolean isWrong = feedback.outcome() == Outcome.WRONG;
        if (isWrong
                && attempt.header().method().marksQuestions()
                && work instanceof SheetWork sheet
                && recorded.action() instanceof Action.WriteLines write) {
            countLines(sheet.working()
                    .lines()
                    .subList(write.position(), write.position() + write.lines().size()));
            stageCosts.settle(work);
            return;
        }
        Judged judged = new Judged(
                stage, recorded.action(), feedback, isWrong ? ScriptTaker.meant(work, recorded.action()) : null);
        List<Object> choice = attempt.mode() == Mode.TEST ? choiceOf(recorded.action()) : List.of();
        if (choice.isEmpty()) {
            count(judged);
        } else if (feedback.outcome() != Outcome.VOID) {
            choices.put(choice, judged);
        }
        stageCosts.settle(work);
    }

    /**
     * The cell or choice that a click sets, or nothing. A test records every click, and only the last on each choice is
     * judged.
     */
    private static List<Object> choiceOf(Action action) {
        if (action instanceof Action.MarkCell cell) {
            return List.of(action.getClass(), cell.stream(), cell.species());
        } else if (action instanceof Action.MarkKnown mark) {
            return List.of(action.getClass(), mark.variable());
        } else if (action instanceof Action.Discard discard) {
            return List.of(action.getClass(), discard.of(), discard.id());
        } else if (action instanceof Action.ChooseTerms terms) {
            return List.of(action.getClass(), terms.balance());
        }
        return action instanceof Action.Foresee || action instanceof Action.Interpret
                ? List.of(action.getClass())
                : List.of();
    }

    private void count(Judged judged) {
        if (judged.feedback().outcome() == Outcome.WRONG
                && !(judged.action() instanceof Action.EnterIntegral)
                && stageCosts(judged.stage()).miss(judged.action())
                && marked.contains(judged.stage().countsAs())) {
            note(judged.feedback().mistake(), judged.stage(), judged.equation());
        }
    }

    /** Each wrong line counts, however many were pasted at once. */
    private void countLines(List<WorkingLine> written) {
        for (WorkingLine line : written) {
            if (line.verdict() == LineVerdict.WRONG && wrongLines.add(line.input())) {
                stageCosts(Stage.WORKING).miss(new Action.WriteLines(0, 0, List.of(line.input())));
                note(line.finding().mistake(), Stage.WORKING, line.finding().name());
            }
        }
    }

    private void note(@Nullable String mistake, Stage stage, @Nullable Phrase equation) {
        String code = Objects.requireNonNullElse(mistake, "other");
        mistakes.merge(code, 1, Integer::sum);
        script.slip(new LessonMark.Slip(code, stage, equation));
    }

    private boolean isTaken(Feedback feedback) {
        misfits += feedback.outcome() == Outcome.VOID ? 1 : 0;
        return feedback.outcome() != Outcome.VOID;
    }

    private StageCosts stageCosts() {
        return stageCosts(attempt.sheet().stage());
    }

    private StageCosts stageCosts(Stage stage) {
        return costs.computeIfAbsent(stage, unused -> new StageCosts(scheme));
    }

    /** A stage that turns out to have no task is left out, so that it neither earns nor loses anything. */
    List<StageMark> stages() {
        AttemptState state = attempt.sheet();
        List<Stage> stages = MarkingScheme.stagesOf(state.stages(), marked).stream()
                .filter(stage -> !isOwn(stage)
                        || isByPoints(stage)
                        || state.work(stage).tally().tasks() > 0)
                .toList();
        return stages.stream()
                .map(stage -> isOwn(stage)
                        ? stageCosts(stage)
                                .mark(
                                        stage,
                                        scheme.weight(stage, stages),
                                        state.work(stage).tally(),
                                        attempt.mode() != Mode.TEST)
                        : StageMark.nothing(stage, scheme.weight(stage, stages)))
                .toList();
    }

    private boolean isOwn(Stage stage) {
        return attempt.sheet().hasReached(stage) && !attempt.header().fills(stage);
    }

    /** Answers in words are no tasks, but have points. */
    private boolean isByPoints(Stage stage) {
        return stage == Stage.QUESTIONS && attempt.header().method().marksQuestions();
    }
}
