package balancetutor.authoring.assignments;

import balancetutor.lesson.Lesson;
import balancetutor.tutor.Action;
import balancetutor.tutor.Attempt;
import balancetutor.tutor.Feedback;
import balancetutor.tutor.Mode;
import balancetutor.tutor.Outcome;
import balancetutor.tutor.Stage;
import balancetutor.tutor.Tally;
import balancetutor.tutor.Work;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;

/** Does a student's actions again on the marker's own lesson, and judges each anew. */
final class Replay {
    private final Attempt attempt;
    private final Scheme scheme;
    private final List<Stage> marked;
    private final Map<Stage, Ledger> ledgers = new EnumMap<>(Stage.class);
    private final Map<String, Integer> mistakes = new TreeMap<>();

    /** How many actions each of the student's undos took back: a move of the tutor's is several, undone as one. */
    private final Deque<Integer> done = new ArrayDeque<>();

    private final Deque<Integer> undone = new ArrayDeque<>();
    private int misfits;

    private Replay(Attempt attempt, Scheme scheme, List<Stage> marked) {
        this.attempt = attempt;
        this.scheme = scheme;
        this.marked = marked;
    }

    /** A stage that is both {@code marked} and filled in earns nothing. */
    static LessonMark mark(Lesson lesson, Attempt attempt, List<HandIn.Deed> deeds, Scheme scheme, List<Stage> marked) {
        Replay replay = new Replay(attempt, scheme, marked);
        attempt.begin();
        for (HandIn.Deed deed : deeds) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            replay.take(deed);
        }
        return new LessonMark(lesson.id(), lesson.title(), replay.stages(), replay.mistakes, replay.misfits);
    }

    private void take(HandIn.Deed deed) {
        Action action = deed.action();
        if (action instanceof Action.Undo) {
            shift(action, done, undone);
        } else if (action instanceof Action.Redo) {
            shift(action, undone, done);
        } else if (action instanceof Action.AskHint) {
            if (isTaken(attempt.act(action))) {
                attempt.hinted()
                        .ifPresent(move -> ledger().hint(
                                        move,
                                        attempt.hintsGiven(),
                                        attempt.sheet().work()));
            }
        } else if (!(action instanceof Action.SwitchMode)) {
            work(deed);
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

    private void work(HandIn.Deed deed) {
        Ledger ledger = ledger();
        Work work = attempt.sheet().work();
        boolean counts = marked.contains(attempt.sheet().stage().countsAs());
        if (deed.byTutor() && attempt.showsVerdicts()) {
            ledger.give(deed.action(), deed.continues(), work);
        }
        Feedback feedback = attempt.act(deed.action());
        done.push((deed.continues() && !done.isEmpty() ? done.pop() : 0) + (isTaken(feedback) ? 1 : 0));
        undone.clear();
        if (feedback.outcome() == Outcome.WRONG && ledger.miss(deed.action()) && counts) {
            mistakes.merge(Objects.requireNonNullElse(feedback.mistake(), "other"), 1, Integer::sum);
        }
        ledger.settle(work);
    }

    private boolean isTaken(Feedback feedback) {
        misfits += feedback.outcome() == Outcome.VOID ? 1 : 0;
        return feedback.outcome() != Outcome.VOID;
    }

    private Ledger ledger() {
        return ledger(attempt.sheet().stage());
    }

    private Ledger ledger(Stage stage) {
        return ledgers.computeIfAbsent(stage, unused -> new Ledger(scheme));
    }

    /** A stage that turns out to have no task is left out, so that it neither earns nor loses anything. */
    private List<StageMark> stages() {
        List<StageMark> marks = new ArrayList<>();
        for (Stage counted : marked) {
            List<StageMark> parts = new ArrayList<>();
            for (Stage stage : attempt.sheet().stages()) {
                boolean own =
                        attempt.sheet().hasReached(stage) && !attempt.header().fills(stage);
                Tally tally = own ? attempt.sheet().work(stage).tally() : new Tally(0, 1);
                if (stage.countsAs() == counted && tally.tasks() > 0) {
                    parts.add(ledger(stage).mark(counted, tally, attempt.mode() != Mode.TEST));
                }
            }
            if (!parts.isEmpty()) {
                marks.add(StageMark.joined(parts));
            }
        }
        return marks;
    }
}
