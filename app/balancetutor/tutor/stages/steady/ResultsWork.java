package balancetutor.tutor.stages.steady;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Printer;
import balancetutor.algebra.Symbol;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.balance.ControlVolume;
import balancetutor.notation.UnreadableException;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.tutor.Action;
import balancetutor.tutor.AttemptContext;
import balancetutor.tutor.Feedback;
import balancetutor.tutor.Stage;
import balancetutor.tutor.StageWork;
import balancetutor.tutor.TaskCount;
import balancetutor.tutor.TutorMove;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Stage 8: the closing check. The learner adds up what enters and what leaves, in the lesson's own units. */
public final class ResultsWork implements StageWork {
    private final AttemptContext context;
    private final ControlVolume global;
    private final Quantity flow;
    private final boolean checks;
    private final Map<Boolean, CalculateWork.Typed> typed = new HashMap<>();

    /** @param checks whether the learner does the check, and does not only see the results */
    public ResultsWork(AttemptContext context, boolean checks) {
        this.checks = checks;
        this.context = context;
        global = context.model().volume(Problem.GLOBAL);
        flow = context.problem().flow();
    }

    /** There is nothing to close without a solution, or in a plant that nothing enters. */
    public boolean hasCheck() {
        return checks
                && context.solution().isSolved()
                && !global.inlets().isEmpty()
                && !global.outlets().isEmpty();
    }

    public Quantity flow() {
        return flow;
    }

    public List<Symbol> terms(boolean entering) {
        return (entering ? global.inlets() : global.outlets())
                .stream().map(stream -> flow.at(stream.id())).toList();
    }

    public double total(boolean entering) {
        return terms(entering).stream().mapToDouble(this::valueOf).sum();
    }

    public Optional<CalculateWork.Typed> typed(boolean entering) {
        return Optional.ofNullable(typed.get(entering));
    }

    private double valueOf(Symbol symbol) {
        return context.solution().values().at(symbol);
    }

    private Mention amount(double value) {
        return context.amount(flow.at(""), value);
    }

    @Override
    public Feedback judge(Action action) {
        if (!(action instanceof Action.EnterTotal enter) || !hasCheck()) {
            return StageWork.notNow();
        }
        boolean entering = enter.entering();
        NumberMistakes number;
        try {
            number = new NumberMistakes(
                    context,
                    context.notation()
                            .number(enter.text(), terms(entering).get(0))
                            .value());
        } catch (UnreadableException e) {
            return Feedback.refused(e.phrase());
        }
        if (number.is(total(entering))) {
            return Feedback.right(isDone(!entering) ? sum(entering).then(closing()) : sum(entering));
        }
        for (Stream stream : context.flowsheet().streams()) {
            Symbol term = flow.at(stream.id());
            boolean belongs = terms(entering).contains(term);
            if (number.is(total(entering) + (belongs ? -1 : 1) * valueOf(term))) {
                return Feedback.wrong(
                        belongs ? "missing-stream" : "foreign-stream",
                        Phrase.of(belongs ? "results.left-out" : "results.not-this-side")
                                .withStream("stream", stream.id()));
            }
        }
        return Feedback.wrong("arithmetic", Phrase.of("results.off").then(principle(entering)));
    }

    /** What the two totals show. */
    public Phrase closing() {
        double gap = total(false) - total(true);
        if (Math.abs(gap) <= 1e-7 * total(true)) {
            return Phrase.of("results.closes");
        }
        String inMoles = gap < 0 ? "results.closes-fewer-moles" : "results.closes-more-moles";
        return Phrase.of(flow == Quantity.MOLAR_FLOW ? inMoles : "results.closes-rounded")
                .with("gap", amount(Math.abs(gap)));
    }

    private Phrase sum(boolean entering) {
        return Phrase.of(entering ? "results.sum-in" : "results.sum-out")
                .with("sum", Expr.sum(terms(entering)))
                .with("value", amount(total(entering)));
    }

    private Phrase principle(boolean entering) {
        return Phrase.of(entering ? "results.hint-in" : "results.hint-out")
                .with("count", terms(entering).size())
                .withAll("streams", terms(entering), term -> new Mention.OfStream(term.index(0)));
    }

    @Override
    public void apply(Action action, Feedback feedback) {
        if (action instanceof Action.EnterTotal enter) {
            typed.put(enter.entering(), new CalculateWork.Typed(enter.text(), total(enter.entering()), feedback));
        }
    }

    private boolean isDone(boolean entering) {
        return typed(entering).map(entry -> entry.feedback().isRight()).orElse(false);
    }

    @Override
    public boolean isComplete() {
        return !hasCheck() || (isDone(true) && isDone(false));
    }

    @Override
    public TutorMove next(String where) {
        boolean entering = !isDone(true);
        return new TutorMove(
                Phrase.of("results.hint-where").withVolume("volume", Problem.GLOBAL),
                principle(entering),
                isDone(!entering) ? sum(entering).then(closing()) : sum(entering),
                Stage.RESULTS.theory(),
                List.of(new Action.EnterTotal(entering, Printer.number(total(entering)))));
    }

    @Override
    public TaskCount tally() {
        if (hasCheck()) {
            return new TaskCount((isDone(true) ? 1 : 0) + (isDone(false) ? 1 : 0), 2);
        }
        return new TaskCount(0, 0);
    }
}
