package balancetutor.ui.lesson.model;

import balancetutor.algebra.Symbol;
import balancetutor.checking.Judgement;
import balancetutor.dynamics.Dynamics;
import balancetutor.lesson.LessonKind;
import balancetutor.lesson.LessonQuestion;
import balancetutor.message.Diagnostic;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.process.Focus;
import balancetutor.progress.AttemptJournal;
import balancetutor.progress.AttemptSource;
import balancetutor.tutor.Action;
import balancetutor.tutor.Aid;
import balancetutor.tutor.AttemptContext;
import balancetutor.tutor.AttemptEntry;
import balancetutor.tutor.Feedback;
import balancetutor.tutor.Mode;
import balancetutor.tutor.Outcome;
import balancetutor.tutor.Stage;
import balancetutor.tutor.StageWork;
import balancetutor.tutor.attempt.Attempt;
import balancetutor.tutor.attempt.CarriedOver;
import balancetutor.tutor.stages.steady.DataWork;
import balancetutor.tutor.stages.steady.EquationsWork;
import balancetutor.tutor.stages.steady.FigureWork;
import balancetutor.tutor.stages.steady.ResultsWork;
import balancetutor.tutor.stages.steady.VariablesWork;
import balancetutor.tutor.stages.time.BalancesWork;
import balancetutor.tutor.stages.working.SheetWork;
import balancetutor.ui.kit.SymbolState;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The lesson screen's view model: an attempt, the stage in view, and what the learner is looking at. It needs no
 * window.
 */
public final class LessonModel {
    private static final String OFFERED = "carried-over";

    private final AttemptJournal journal;
    private final Attempt attempt;
    private final @Nullable AttemptSource source;
    private Runnable listener = () -> {};
    private Runnable beforeClosing = () -> {};
    private Stage viewed;
    private String where = "";
    private boolean confirming;

    public LessonModel(AttemptJournal journal) {
        this(journal, null);
    }

    /** @param source says whether and how an instructor will mark it */
    public LessonModel(AttemptJournal journal, @Nullable AttemptSource source) {
        this.source = source;
        this.journal = journal;
        attempt = journal.attempt();
        viewed = attempt.sheet().stage();
    }

    public void onChange(Runnable newListener) {
        listener = newListener;
    }

    /** Sets what the stage in view must do before a test asks whether to close it. */
    public void beforeClosing(Runnable task) {
        beforeClosing = task;
    }

    public Attempt attempt() {
        return attempt;
    }

    public AttemptContext context() {
        return attempt.sheet().context();
    }

    public <W extends StageWork> W work(Class<W> type) {
        return attempt.sheet().work(type);
    }

    /** The {@code task} of the stage in view, or {@code why} it is done. */
    public Phrase about(String aspect) {
        if (isSealed() && !hasOpenCheck()) {
            return Phrase.of("assignment.sealed." + aspect);
        }
        String variant = "";
        if (viewed == Stage.DATA && work(DataWork.class) instanceof FigureWork) {
            variant = "-figures";
        } else if (viewed == Stage.VARIABLES && work(VariablesWork.class).areStreamsSettled()) {
            variant = work(VariablesWork.class).tally().tasks() == 0 ? "-settled" : "-rest";
        } else if (viewed == Stage.FREEDOM && context().method().countsUnknowns()) {
            variant = "-unknowns";
        } else if (viewed == Stage.RESULTS && !work(ResultsWork.class).hasCheck()) {
            variant = context().solution().isSolved() ? "-shown" : "-unsolved";
        }
        return Phrase.of("stage." + viewed.code() + "." + aspect + variant);
    }

    public boolean isSetWork() {
        return source != null && source.isSetWork();
    }

    public OptionalDouble pointsOf(LessonQuestion question) {
        return source == null ? OptionalDouble.empty() : source.pointsOf(question);
    }

    /** Whether the stage in view would show a solution that is withheld. */
    public boolean isSealed() {
        return viewed.isClosing() && !attempt.allows(Aid.SOLUTIONS);
    }

    /** Whether the results have a closing check that the learner is to do, which is marked in guided work. */
    public boolean hasOpenCheck() {
        return viewed == Stage.RESULTS
                && showsVerdicts()
                && work(ResultsWork.class).hasCheck();
    }

    public Stage viewed() {
        return viewed;
    }

    /** Whether the stage in view is the last one that a test asks for. */
    public boolean isLastBeforeClosing() {
        List<Stage> stages = attempt.sheet().stages();
        return stages.indexOf(viewed) == stages.size() - 2;
    }

    /** Earlier stages can be looked at, but only the furthest takes entries. */
    public boolean isEditable() {
        return viewed == attempt.sheet().stage();
    }

    public boolean showsVerdicts() {
        return attempt.showsVerdicts();
    }

    public void view(Stage stage) {
        if (attempt.sheet().hasReached(stage)) {
            viewed = stage;
            confirming = false;
            listener.run();
        }
    }

    /** Sets the stream or volume that hints should be about. */
    public void lookAt(String id) {
        where = id;
    }

    public Feedback act(Action action) {
        Stage before = attempt.sheet().stage();
        Feedback feedback = attempt.act(action);
        changed(before);
        return feedback;
    }

    public void hint() {
        if (isEditable() && attempt.canHint()) {
            act(new Action.AskHint(where));
        }
    }

    /** The tutor makes the next move: the one that has been hinted at, if any. */
    public void demonstrate() {
        Stage before = attempt.sheet().stage();
        String hinted = attempt.entries().stream()
                .map(AttemptEntry::action)
                .filter(Action.AskHint.class::isInstance)
                .map(ask -> ((Action.AskHint) ask).where())
                .reduce("", (older, newer) -> newer);
        attempt.demonstrate(attempt.hinted().isPresent() ? hinted : "");
        changed(before);
    }

    /**
     * From an earlier stage, shows the next one. From the furthest stage, moves the attempt on if that stage is
     * complete.
     */
    public void goOn() {
        if (!isEditable()) {
            List<Stage> stages = attempt.sheet().stages();
            view(stages.get(stages.indexOf(viewed) + 1));
        } else if (!attempt.showsVerdicts() && !confirming && !attempt.header().fills(viewed)) {
            beforeClosing.run();
            confirming = true;
            listener.run();
        } else if (attempt.showsVerdicts()
                && !confirming
                && canGoOn()
                && !attempt.sheet().work().isComplete()) {
            beforeClosing.run();
            confirming = !attempt.sheet().work().isComplete();
            listener.run();
        } else if (canGoOn()) {
            act(attempt.canSkip() ? new Action.SkipStage() : new Action.NextStage());
        }
    }

    public boolean canGoOn() {
        return attempt.canAdvance() || attempt.canSkip();
    }

    /** The tutor does all that is left of the stage. */
    public void finishStage() {
        attempt.finishStage();
        changed(viewed);
    }

    /** Whether a stage that has not been reached may be gone to. */
    public boolean mayJump() {
        return attempt.mode() == Mode.WORKED;
    }

    /** Takes a worked example one stage nearer to this one, and says whether it has further to go. */
    public boolean approach(Stage stage) {
        if (mayJump() && !attempt.sheet().hasReached(stage)) {
            Stage before = attempt.sheet().stage();
            attempt.finishStage();
            attempt.act(new Action.NextStage());
            changed(before);
        }
        return mayJump() && !attempt.sheet().hasReached(stage);
    }

    /** Keeps lines from another method until this attempt comes to a stage that can take them. */
    public void offer(List<String> lines) {
        journal.draft(OFFERED, String.join("\n", lines));
    }

    public boolean hasOffer() {
        return isEditable()
                && attempt.canHint()
                && (viewed == Stage.WORKING || viewed == Stage.EQUATIONS)
                && !journal.draft(OFFERED).isEmpty();
    }

    public void takeOffer() {
        CarriedOver.into(attempt, journal.draft(OFFERED).lines().toList());
        journal.draft(OFFERED, "");
        changed(viewed);
    }

    /** Whether "go on" has been pressed once in a test or on unfinished work, where it takes a second press. */
    public boolean isConfirming() {
        return confirming;
    }

    private void changed(Stage before) {
        confirming = false;
        viewed = attempt.sheet().stage();
        where = viewed == before ? where : "";
        listener.run();
    }

    public String draft(String field) {
        return journal.draft(field);
    }

    public void draft(String field, String text) {
        journal.draft(field, text);
    }

    /** What the tutor has just done or hinted at, if it is of this kind. */
    public <A extends Action> Optional<A> tutorsAction(Class<A> kind) {
        return attempt.shown()
                .or(attempt::hinted)
                .map(move -> move.actions().get(0))
                .filter(kind::isInstance)
                .map(kind::cast);
    }

    /** The last action that changed the work, the learner's or the tutor's. */
    public Optional<Action> lastAction() {
        List<AttemptEntry> entries = attempt.entries();
        return attempt.shown()
                .map(move -> move.actions().get(0))
                .or(() -> entries.isEmpty() || !isEditable()
                        ? Optional.empty()
                        : Optional.of(entries.get(entries.size() - 1).action()));
    }

    /** What the drawing should keep pointing at: the last mistake, or the cause of there being no solution. */
    public Focus alert() {
        Optional<Feedback> feedback = attempt.feedback().filter(last -> isEditable());
        if ((viewed == Stage.RESULTS && !isSealed())
                || (feedback.filter(Feedback::isRight).isPresent()
                        && lastAction()
                                .filter(Action.Conclude.class::isInstance)
                                .isPresent())) {
            List<Mention> causes = context().solution().diagnostics().stream()
                    .filter(Diagnostic::isError)
                    .limit(1)
                    .<Mention>map(Diagnostic::message)
                    .toList();
            if (!causes.isEmpty()) {
                return Focus.on(new Mention.Several(causes, false), context().flowsheet());
            }
        }
        Focus focus = feedback.filter(last -> last.outcome() == Outcome.WRONG)
                .map(last -> judged().map(Judgement::focus)
                        .filter(culprit -> !culprit.isEmpty())
                        .orElse(Focus.on(last.message(), context().flowsheet())))
                .orElse(Focus.NONE);
        return new Focus(focus.streams(), focus.streams().isEmpty() ? focus.units() : Set.of());
    }

    private Optional<Judgement> judged() {
        return switch (viewed) {
            case EQUATIONS -> work(EquationsWork.class).latest();
            case BALANCES -> work(BalancesWork.class).latest();
            default -> Optional.empty();
        };
    }

    /** Results that are withheld leave the drawing as the stage before them had it. */
    private Stage drawnAs() {
        List<Stage> stages = attempt.sheet().stages();
        return isSealed() && !hasOpenCheck() ? stages.get(stages.size() - 2) : viewed;
    }

    /** The state of each variable at the stage in view. It gives away nothing that the learner has yet to enter. */
    public Function<Symbol, SymbolState> states() {
        if (viewed == Stage.DRAW) {
            return symbol -> SymbolState.HIDDEN;
        }
        if (!(context().lesson().kind() instanceof LessonKind.InTime inTime)) {
            return attempt.sheet().stages().contains(Stage.WORKING) && (!viewed.isClosing() || isSealed())
                    ? new SheetStates(context(), work(SheetWork.class).working(), showsVerdicts())
                    : new VariableStates(attempt, drawnAs());
        }
        Dynamics dynamics = inTime.dynamics();
        // A vessel's own variables are what the first stages ask for.
        boolean asked = viewed == Stage.TERMS || viewed == Stage.STATES;
        return symbol -> asked
                        && !symbol.indices().isEmpty()
                        && dynamics.flowsheet().hasUnit(symbol.index(0))
                        && !dynamics.description().given().containsKey(symbol)
                ? SymbolState.HIDDEN
                : SymbolState.PLAIN;
    }
}
