package balancetutor.tutor.attempt;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.LessonKind;
import balancetutor.message.Phrase;
import balancetutor.tutor.Action;
import balancetutor.tutor.Aid;
import balancetutor.tutor.AttemptContext;
import balancetutor.tutor.AttemptEntry;
import balancetutor.tutor.Feedback;
import balancetutor.tutor.Mode;
import balancetutor.tutor.Outcome;
import balancetutor.tutor.Skill;
import balancetutor.tutor.Stage;
import balancetutor.tutor.StageWork;
import balancetutor.tutor.StuckException;
import balancetutor.tutor.TutorMove;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One attempt at a lesson. Its state is a pure function of its header and its log of entries; undo is one more entry,
 * and erases no miss or hint. That is what allows autosave, resuming, and tests that play whole lessons with no window.
 */
public final class Attempt {
    private static final int MOST_MOVES = 2000;

    private final AttemptHeader header;
    private final List<AttemptEntry> log = new ArrayList<>();
    private final List<List<AttemptEntry>> done = new ArrayList<>();
    private final Deque<List<AttemptEntry>> undone = new ArrayDeque<>();
    private Consumer<AttemptEntry> listener = entry -> {};
    private AttemptState state;
    private Mode mode;
    private @Nullable Feedback feedback;
    private @Nullable TutorMove shown;
    private @Nullable TutorMove hinted;
    private int hintsGiven;
    private Set<Aid> aids = EnumSet.allOf(Aid.class);

    /** A new attempt; {@link #begin} it once it is being listened to. */
    public Attempt(AttemptHeader header, String language) throws InvalidLessonException {
        this(
                header,
                new AttemptContext(
                        header.method().read(header.source(), header.parameters(), language),
                        header.method(),
                        header.mode() == Mode.TEST));
    }

    private Attempt(AttemptHeader header, AttemptContext context) {
        this.header = header;
        mode = header.mode();
        state = new AttemptState(context);
    }

    /**
     * Replays stored entries with their stored verdicts, so that a change to the checker cannot undo a learner's work.
     * Returns how many were taken: it stops at one that does not fit the lesson, which only damage can cause.
     */
    public int resume(List<AttemptEntry> entries) {
        int taken = 0;
        try {
            for (; taken < entries.size(); taken++) {
                AttemptEntry entry = entries.get(taken);
                take(entry, null);
                log.add(entry);
            }
        } catch (RuntimeException damage) {
            rebuild();
        }
        return taken;
    }

    /** Has the tutor fill in the current stage, if the header says so. */
    public void begin() {
        while (header.fills(state.stage()) && !state.work().isComplete()) {
            for (Action action : state.work().next("").actions()) {
                record(action, state.work().judge(action), true, !done.isEmpty());
            }
            feedback = Feedback.neutral(Phrase.of("attempt.filled-in"));
        }
    }

    /**
     * Why the lesson cannot be tutored, if its run in time has failed so early that the tutor gets stuck. A learner should hear
     * that at once, and not after right answers have been turned away.
     */
    public Optional<Phrase> obstacle() {
        AttemptContext context = state.context();
        if (!(context.lesson().kind() instanceof LessonKind.InTime)
                || context.solution().isSolved()) {
            return Optional.empty();
        }
        Attempt trial = new Attempt(
                new AttemptHeader(header.source(), header.parameters(), header.method(), Mode.WORKED, Set.of()),
                context.afresh());
        try {
            for (int move = 0; move < MOST_MOVES && !trial.isFinished(); move++) {
                trial.demonstrate("");
            }
            return Optional.empty();
        } catch (StuckException stuck) {
            return Optional.of(stuck.explanation());
        }
    }

    /** Sets the listener that is told of each new entry before the action returns. */
    public void onEntry(Consumer<AttemptEntry> newListener) {
        listener = newListener;
    }

    /** Withholds every other aid from now on. That is not stored, so an instructor can release the solutions later. */
    public void allowOnly(Set<Aid> allowed) {
        aids = Set.copyOf(allowed);
    }

    public boolean allows(Aid aid) {
        return aids.contains(aid);
    }

    public AttemptHeader header() {
        return header;
    }

    public List<AttemptEntry> entries() {
        return Collections.unmodifiableList(log);
    }

    /** The present state. Undo and redo replace it, so do not keep it. */
    public AttemptState sheet() {
        return state;
    }

    public Mode mode() {
        return mode;
    }

    /** Whether verdicts may be shown: always, but in a test that has not been handed in or that withholds its solutions. */
    public boolean showsVerdicts() {
        return mode != Mode.TEST || (state.stage().isClosing() && allows(Aid.SOLUTIONS));
    }

    public boolean isFinished() {
        return state.stage().isClosing() && (mode == Mode.TEST || state.work().isComplete());
    }

    /** The answer to the last action, if there is one that may be shown. */
    public Optional<Feedback> feedback() {
        return Optional.ofNullable(feedback).filter(last -> showsVerdicts() || last.outcome() == Outcome.VOID);
    }

    /** The move that the tutor has just made. */
    public Optional<TutorMove> shown() {
        return Optional.ofNullable(shown);
    }

    /** The move that is being hinted at. */
    public Optional<TutorMove> hinted() {
        return Optional.ofNullable(hinted);
    }

    /** How many of its three hints have been given. */
    public int hintsGiven() {
        return hinted == null ? 0 : Math.min(hintsGiven, mostHints(hinted));
    }

    /** The last hint is the step itself. */
    private int mostHints(TutorMove move) {
        return move.hints().size() - (allows(Aid.SOLUTIONS) ? 0 : 1);
    }

    /** Whether the move has been hinted at as far as it may be, so that all that is left is to make it. */
    public boolean hasAllHints() {
        return hinted != null && hintsGiven >= mostHints(hinted);
    }

    public boolean canHint() {
        return showsVerdicts() && !state.work().isComplete();
    }

    public boolean canAdvance() {
        return !state.stage().isClosing()
                && (mode == Mode.TEST || state.work().isComplete() || isLeftAtWill(state.stage()));
    }

    /** One who is stuck on a question that is marked may still answer the others. */
    private boolean isLeftAtWill(Stage stage) {
        return header.method().marksQuestions() && (stage == Stage.WORKING || stage == Stage.QUESTIONS);
    }

    /** Whether to offer giving up the rest of the stage. That is the way on for one who is stuck where the tutor may do no step. */
    public boolean canSkip() {
        return !allows(Aid.SOLUTIONS) && isSkipped(state.stage());
    }

    private boolean isSkipped(Stage stage) {
        return mode != Mode.TEST
                && !stage.isClosing()
                && !isLeftAtWill(stage)
                && !state.work(stage).isComplete();
    }

    /** Whether the last move to a stage is final. What was left unfinished must not be fetched from a later stage. */
    private boolean isClosedForGood() {
        int position = state.stages().indexOf(state.stage());
        return mode == Mode.TEST
                || (header.method().marksQuestions() && state.stage().isClosing())
                || (position > 0 && isSkipped(state.stages().get(position - 1)));
    }

    public boolean canUndo() {
        return !done.isEmpty()
                && !(done.get(done.size() - 1).get(0).action().leavesStage() && isClosedForGood())
                && !(done.size() == 1 && header.fills(state.stages().get(0)));
    }

    public boolean canRedo() {
        return !undone.isEmpty();
    }

    /** Judges and takes one of the learner's actions. */
    public Feedback act(Action action) {
        Feedback answer = judge(action);
        if (answer.outcome() == Outcome.VOID) {
            feedback = answer;
            return answer;
        }
        if (mode == Mode.WORKED && isWork(action) && !action.leavesStage()) {
            act(new Action.SwitchMode(Mode.GUIDED));
        }
        record(action, answer, false, false);
        if (action.leavesStage()) {
            begin();
        }
        return answer;
    }

    /** The tutor does all that is left of the stage, as one step to undo. None of it counts towards mastery. */
    public void finishStage() {
        boolean begun = false;
        for (int moves = 0; canHint() && allows(Aid.SOLUTIONS); moves++) {
            if (moves == MOST_MOVES) {
                throw new StuckException("The stage does not end", state.context());
            }
            for (Action action : state.work().next("").actions()) {
                record(action, state.work().judge(action), true, begun);
                begun = true;
            }
        }
        if (begun) {
            shown = null;
            feedback = Feedback.neutral(Phrase.of("attempt.done-for-you"));
        }
    }

    /** Takes over what the learner did by another method, as far as it is right here. It has been credited there already. */
    public int bringIn(List<Action> actions) {
        int taken = 0;
        for (Action action : actions) {
            Feedback answer = state.work().judge(action);
            if (showsVerdicts() && answer.isRight()) {
                record(action, answer, true, taken++ > 0);
            }
        }
        shown = null;
        feedback = Feedback.neutral(Phrase.of(taken == 0 ? "attempt.nothing-to-bring" : "attempt.brought-in"));
        return taken;
    }

    /** The tutor makes the next move, or goes on to the next stage. */
    public void demonstrate(String where) {
        if (!allows(Aid.SOLUTIONS)) {
            return;
        }
        if (canHint()) {
            TutorMove move = state.work().next(where);
            for (int i = 0; i < move.actions().size(); i++) {
                record(move.actions().get(i), state.work().judge(move.actions().get(i)), true, i > 0);
            }
            shown = move;
        } else if (showsVerdicts() && canAdvance()) {
            act(new Action.NextStage());
        }
    }

    private Feedback judge(Action action) {
        boolean allowed;
        if (action instanceof Action.Undo) {
            allowed = canUndo();
        } else if (action instanceof Action.Redo) {
            allowed = canRedo();
        } else if (action instanceof Action.NextStage) {
            allowed = canAdvance();
        } else if (action instanceof Action.SkipStage) {
            // Marking follows a student who skipped, even if the solutions have been released since.
            allowed = isSkipped(state.stage());
        } else if (action instanceof Action.AskHint) {
            allowed = canHint() && (allows(Aid.SOLUTIONS) || !hasAllHints());
        } else if (action instanceof Action.SwitchMode change) {
            allowed = isStudy(mode) && isStudy(change.mode());
        } else {
            Feedback answer = state.work().judge(action);
            // A test takes wrong entries, which must not spoil a stage that the tutor has filled in.
            boolean spoils = mode == Mode.TEST && answer.outcome() == Outcome.WRONG && header.fills(state.stage());
            return spoils ? StageWork.notNow() : answer;
        }
        return allowed ? Feedback.neutral(Phrase.of("attempt.done")) : StageWork.notNow();
    }

    private static boolean isStudy(Mode mode) {
        return mode == Mode.WORKED || mode == Mode.GUIDED;
    }

    /** Whether the action is part of the solution, and so can be undone. */
    private static boolean isWork(Action action) {
        return !(action instanceof Action.Undo
                || action instanceof Action.Redo
                || action instanceof Action.AskHint
                || action instanceof Action.SwitchMode);
    }

    private void record(Action action, Feedback answer, boolean byTutor, boolean continues) {
        // An equation that adds nothing would be written again for ever.
        boolean idle = answer.outcome() == Outcome.NEUTRAL && action instanceof Action.WriteEquation;
        if (byTutor && (idle || (answer.outcome() != Outcome.RIGHT && answer.outcome() != Outcome.NEUTRAL))) {
            throw new StuckException(
                    "The tutor's own move was not accepted: " + action + ", "
                            + answer.message().key(),
                    state.context());
        }
        Skill skill = answer.skill() != null ? answer.skill() : Skill.of(state.stage());
        AttemptEntry entry =
                new AttemptEntry(state.stage(), action, answer.outcome(), answer.mistake(), skill, byTutor, continues);
        take(entry, answer);
        log.add(entry);
        listener.accept(entry);
    }

    private void take(AttemptEntry entry, @Nullable Feedback fresh) {
        Action action = entry.action();
        if (action instanceof Action.Undo) {
            undone.push(done.remove(done.size() - 1));
            rebuild();
        } else if (action instanceof Action.Redo) {
            done.add(undone.pop());
            rebuild();
        } else if (action instanceof Action.SwitchMode change) {
            mode = change.mode();
        } else if (action instanceof Action.AskHint ask) {
            TutorMove move = state.work().isComplete() ? null : state.work().next(ask.where());
            hintsGiven = move != null && hinted != null && move.actions().equals(hinted.actions())
                    ? Math.min(3, hintsGiven + 1)
                    : 1;
            hinted = move;
            shown = null;
            feedback = feedback != null && feedback.outcome() == Outcome.WRONG ? feedback : null;
        } else {
            if (!entry.continues()) {
                shown = fresh == null ? moveBehind(entry) : null;
            }
            apply(entry, fresh);
            if (!entry.continues() || done.isEmpty()) {
                done.add(new ArrayList<>());
            }
            done.get(done.size() - 1).add(entry);
            undone.clear();
        }
    }

    private void apply(AttemptEntry entry, @Nullable Feedback fresh) {
        if (entry.action().leavesStage()) {
            state.advance();
            feedback = null;
            hinted = null;
            return;
        }
        Feedback answer = fresh != null ? fresh : state.work().judge(entry.action());
        if (answer.outcome() != entry.outcome()) {
            answer = new Feedback(entry.outcome(), Phrase.of("attempt.as-stored"), entry.mistake(), entry.skill());
        }
        state.work().apply(entry.action(), answer);
        feedback = answer;
        // A hint stays in view for as long as the learner is still trying.
        hinted = answer.outcome() == Outcome.WRONG ? hinted : null;
    }

    /** The explanation of a stored move of the tutor's, worked out again. */
    private @Nullable TutorMove moveBehind(AttemptEntry entry) {
        TutorMove move = entry.byTutor() && mode == Mode.WORKED && !state.work().isComplete()
                ? state.work().next("")
                : null;
        return move != null && move.actions().get(0).equals(entry.action()) ? move : null;
    }

    private void rebuild() {
        state = new AttemptState(state.context().afresh());
        feedback = null;
        shown = null;
        hinted = null;
        for (int group = 0; group < done.size(); group++) {
            shown = group == done.size() - 1 ? moveBehind(done.get(group).get(0)) : null;
            done.get(group).forEach(entry -> apply(entry, null));
        }
    }
}
