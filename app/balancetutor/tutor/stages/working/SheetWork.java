package balancetutor.tutor.stages.working;

import balancetutor.checking.working.LineFinding;
import balancetutor.checking.working.LineVerdict;
import balancetutor.checking.working.Working;
import balancetutor.checking.working.WorkingLine;
import balancetutor.message.Phrase;
import balancetutor.process.RequestedResult;
import balancetutor.tutor.Action;
import balancetutor.tutor.AttemptContext;
import balancetutor.tutor.Feedback;
import balancetutor.tutor.Outcome;
import balancetutor.tutor.Skill;
import balancetutor.tutor.StageWork;
import balancetutor.tutor.TaskCount;
import balancetutor.tutor.TutorMove;
import balancetutor.tutor.stages.EarlierAnswers;
import balancetutor.tutor.stages.steady.Conclusions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The learner's own working: lines in any order and any names, until all that is asked has a number. */
public final class SheetWork implements StageWork, EarlierAnswers {
    /** Of several lines that are written at once, the first with the earliest of these verdicts is the one to speak of. */
    private static final List<LineVerdict> PRESSING = List.of(
            LineVerdict.WRONG,
            LineVerdict.UNREADABLE,
            LineVerdict.CARRIED,
            LineVerdict.RESULT,
            LineVerdict.CORRECT,
            LineVerdict.FOLLOWS,
            LineVerdict.NOTED);

    private final AttemptContext context;
    private List<String> texts = List.of();
    private Action.@Nullable Reason reason;
    private boolean concluded;

    public SheetWork(AttemptContext context) {
        this.context = context;
    }

    public Working working() {
        return context.workings().of(texts);
    }

    /** Why the learner says that there is no solution, if they do. */
    public Optional<Action.Reason> reason() {
        return Optional.ofNullable(reason);
    }

    /** The lines that the action would leave; empty if it is none on this sheet. */
    public Optional<List<String>> after(Action action) {
        List<String> changed = new ArrayList<>(texts);
        if (action instanceof Action.WriteLines write
                && write.position() >= 0
                && write.replaced() >= 0
                && write.replaced() <= texts.size() - write.position()
                && write.replaced() + write.lines().size() > 0
                && write.lines().stream()
                        .allMatch(line -> !line.isBlank() && line.lines().count() == 1)) {
            changed.subList(write.position(), write.position() + write.replaced())
                    .clear();
            changed.addAll(write.position(), write.lines());
            return Optional.of(List.copyOf(changed));
        } else if (action instanceof Action.MoveLine move
                && Math.min(move.from(), move.to()) >= 0
                && Math.max(move.from(), move.to()) < texts.size()) {
            changed.add(move.to(), changed.remove(move.from()));
            return Optional.of(List.copyOf(changed));
        }
        return Optional.empty();
    }

    @Override
    public Feedback judge(Action action) {
        if (action instanceof Action.Conclude conclude) {
            return Conclusions.judge(context.solution(), conclude.reason());
        }
        List<String> changed = after(action).orElse(null);
        if (changed == null) {
            return StageWork.notNow();
        } else if (changed.size() > Working.MOST_LINES) {
            return Feedback.refused(Phrase.of("working.too-many")
                    .with("limit", Working.MOST_LINES)
                    .with("found", changed.size()));
        }
        if (!(action instanceof Action.WriteLines write) || write.lines().isEmpty()) {
            return Feedback.neutral(Phrase.of(action instanceof Action.MoveLine ? "sheet.moved" : "sheet.removed"));
        }
        List<WorkingLine> written = context.workings()
                .of(changed)
                .lines()
                .subList(write.position(), write.position() + write.lines().size());
        WorkingLine telling = written.stream()
                .min(Comparator.comparingInt(line -> PRESSING.indexOf(line.verdict())))
                .orElseThrow();
        return feedbackOn(telling, written.size());
    }

    private static Feedback feedbackOn(WorkingLine line, int among) {
        LineFinding finding = line.finding();
        Phrase message = finding.message();
        if (among > 1) {
            message = line.verdict().isSound()
                    ? Phrase.of("sheet.all-sound").with("count", among)
                    : Phrase.of("sheet.in-line").with("line", line.number()).with("message", message);
        }
        boolean isEquation = finding.name() != null;
        return new Feedback(
                outcomeOf(line.verdict()), message, finding.mistake(), isEquation ? Skill.BALANCES : Skill.CALCULATE);
    }

    public static Outcome outcomeOf(LineVerdict verdict) {
        return switch (verdict) {
            case CORRECT, FOLLOWS -> Outcome.RIGHT;
            case WRONG -> Outcome.WRONG;
            case CARRIED -> Outcome.CARRIED;
            case RESULT, NOTED, UNREADABLE -> Outcome.NEUTRAL;
        };
    }

    @Override
    public void apply(Action action, Feedback feedback) {
        if (action instanceof Action.Conclude conclude) {
            reason = feedback.isRight() || context.isTest() ? conclude.reason() : null;
            concluded = feedback.isRight();
        } else {
            texts = after(action).orElseThrow();
        }
    }

    @Override
    public boolean isComplete() {
        return concluded || working().isComplete();
    }

    @Override
    public TutorMove next(String where) {
        return new SheetHints(context, working()).next();
    }

    /** A task for each thing that is asked and for each balance or relation that it takes. A slip costs only its own value. */
    @Override
    public TaskCount tally() {
        Working working = working();
        int equations = context.routes().map(routes -> routes.used().size()).orElse(0);
        int tasks = Math.max(1, working.asked().size() + equations);
        if (isComplete()) {
            return new TaskCount(tasks, tasks);
        }
        long carried = working.open().stream()
                .filter(result -> working.written(result.expression())
                        .filter(value -> value.slip() > 0 && value.slip() != value.line())
                        .isPresent())
                .count();
        long written = working.lines().stream()
                .filter(line -> line.verdict() == LineVerdict.CORRECT || line.verdict() == LineVerdict.CARRIED)
                .count();
        long right = working.asked().size() - working.open().size() + carried + Math.min(equations, written);
        return new TaskCount((int) Math.min(tasks - 1, context.solution().isSolved() ? right : 0), tasks);
    }

    @Override
    public Optional<Given> answerTo(RequestedResult result) {
        Working working = working();
        return working.written(result.expression())
                .filter(any -> !result.isOfAnotherCase())
                .flatMap(value -> {
                    double right = result.amount(
                                    context.solution().values().of(result).orElse(Double.NaN),
                                    context.problem().units())
                            .value();
                    if (value.slip() == 0) {
                        return Optional.of(new Given(
                                context.isTest() ? Math.copySign(value.written(), right) : right, Outcome.RIGHT));
                    }
                    Outcome outcome = value.slip() == value.line() ? Outcome.WRONG : Outcome.CARRIED;
                    return Optional.of(new Given(Math.copySign(value.written(), value.typed()), outcome))
                            .filter(any -> context.isTest());
                });
    }
}
