package balancetutor.tutor.stages.steady;

import balancetutor.algebra.Printer;
import balancetutor.algebra.Symbol;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.message.Status;
import balancetutor.model.EquationNames;
import balancetutor.model.balance.ControlVolume;
import balancetutor.model.balance.Origin;
import balancetutor.model.balance.ProcessEquation;
import balancetutor.notation.UnreadableException;
import balancetutor.process.Problem;
import balancetutor.solver.itinerary.Block;
import balancetutor.solver.itinerary.BlockOrder;
import balancetutor.solver.itinerary.CalculationState;
import balancetutor.solver.itinerary.Itinerary;
import balancetutor.solver.itinerary.OwnEquation;
import balancetutor.solver.itinerary.Step;
import balancetutor.solver.itinerary.WorkingEquation;
import balancetutor.solver.itinerary.WorkingEquations;
import balancetutor.tutor.Action;
import balancetutor.tutor.AttemptContext;
import balancetutor.tutor.Feedback;
import balancetutor.tutor.Stage;
import balancetutor.tutor.StageWork;
import balancetutor.tutor.TaskCount;
import balancetutor.tutor.TutorMove;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Stage 6: the order of calculation. The learner opens a step on a volume, and says which equation gives which unknown. */
public final class ItineraryWork implements StageWork {
    private final AttemptContext context;
    private final CalculationState state;
    private final StepRules rules;
    private final List<OwnEquation> own;
    private final int unknownsAtStart;
    private final List<Step> steps = new ArrayList<>();
    private final List<Block> blocks = new ArrayList<>();
    private final Set<Block> flawed = Collections.newSetFromMap(new IdentityHashMap<>());
    private Action.@Nullable OpenStep open;
    private Action.@Nullable Reason reason;
    private boolean concluded;

    /** @param own the learner's equations, to be used as they wrote them */
    public ItineraryWork(AttemptContext context, List<OwnEquation> own) {
        this.own = own;
        this.context = context;
        state = start();
        rules = new StepRules(context, state);
        unknownsAtStart = unknownsLeft();
    }

    private CalculationState start() {
        return new CalculationState(new WorkingEquations(context.formulation(), context.solution(), own));
    }

    /** How far the learner's calculation has come. The caller must not change it. */
    public CalculationState route() {
        return state;
    }

    /** The steps so far, with the one that is open last. */
    public List<Step> steps() {
        List<Step> all = new ArrayList<>(steps);
        if (open != null) {
            all.add(new Step(open.kind(), open.volume(), List.copyOf(blocks), 0, state.scale()));
        }
        return all;
    }

    /** Whether a block was taken in a test though it does not work. */
    public boolean isFlawed(Block block) {
        return flawed.contains(block);
    }

    /** What there is to calculate: the learner's own itinerary, or the tutor's where a test has left that unusable. */
    List<Step> toCalculate() {
        return flawed.isEmpty() && isComplete()
                ? steps().stream()
                        .filter(step -> step.kind() == Step.Kind.RESCALE
                                || !step.blocks().isEmpty())
                        .toList()
                : Itinerary.from(start());
    }

    public Optional<ControlVolume> openVolume() {
        return Optional.ofNullable(open).map(step -> context.model().volume(step.volume()));
    }

    /** The open step's equations that still hold an unknown. */
    public List<WorkingEquation> equations() {
        return open == null
                ? List.of()
                : rules.equations(open.kind(), openVolume().orElseThrow());
    }

    public List<Symbol> unknowns() {
        return open == null
                ? List.of()
                : rules.unknowns(open.kind(), openVolume().orElseThrow());
    }

    public int unknownsLeft() {
        boolean conflicting = context.solution().status() == Status.INCONSISTENT;
        return (int) state.unknowns(context.model().volume(Problem.PROCESS)).stream()
                .filter(unknown -> !(conflicting && context.model().isDatum(unknown)))
                .count();
    }

    /** The reason that the learner has given for there being no solution. */
    public Optional<Action.Reason> reason() {
        return Optional.ofNullable(reason);
    }

    public boolean isConcluded() {
        return concluded;
    }

    @Override
    public Feedback judge(Action action) {
        if (concluded && !context.isTest()) {
            return StageWork.notNow();
        } else if (action instanceof Action.Conclude conclude) {
            return Conclusions.judge(context.solution(), conclude.reason());
        } else if (open != null) {
            if (action instanceof Action.TakeBlock take) {
                return judge(take);
            }
            if (action instanceof Action.LeaveStep) {
                return Feedback.neutral(Phrase.of("itinerary.left"));
            }
            return StageWork.notNow();
        } else if (action instanceof Action.OpenStep step
                && step.kind() != Step.Kind.BASIS
                && step.kind() != Step.Kind.RESCALE) {
            return rules.open(step.kind(), context.model().volume(step.volume()));
        } else if (action instanceof Action.Assume assume) {
            try {
                return rules.assume(assume.flow(), valueOf(assume));
            } catch (UnreadableException e) {
                return Feedback.refused(e.phrase());
            }
        }
        return action instanceof Action.Rescale ? rules.rescale() : StageWork.notNow();
    }

    private double valueOf(Action.Assume assume) throws UnreadableException {
        return context.notation().number(assume.text(), assume.flow()).value();
    }

    private Feedback judge(Action.TakeBlock take) {
        List<WorkingEquation> chosen = chosen(take);
        return chosen.isEmpty() || (chosen.size() == 1 && take.unknowns().isEmpty())
                ? Feedback.refused(Phrase.of("itinerary.pick-both"))
                : rules.take(chosen, take.unknowns());
    }

    private List<WorkingEquation> chosen(Action.TakeBlock take) {
        return equations().stream()
                .filter(equation -> take.equations().contains(equation.origin().key()))
                .toList();
    }

    @Override
    public void apply(Action action, Feedback feedback) {
        if (!feedback.isRight() && !(action instanceof Action.LeaveStep) && !context.isTest()) {
            return;
        }
        if (action instanceof Action.Conclude conclude) {
            reason = conclude.reason();
            concluded = feedback.isRight();
            close();
        } else if (action instanceof Action.OpenStep step) {
            boolean whole = step.kind() == Step.Kind.PARTIAL
                    && !context.isTest()
                    && state.canSolve(context.model().volume(step.volume()));
            open = whole ? new Action.OpenStep(Step.Kind.SOLVE, step.volume()) : step;
        } else if (action instanceof Action.TakeBlock take) {
            take(take, feedback.isRight());
        } else if (action instanceof Action.LeaveStep) {
            close();
        } else if (action instanceof Action.Assume assume && feedback.isRight()) {
            try {
                steps.add(state.assume(assume.flow(), valueOf(assume), Problem.PROCESS));
            } catch (UnreadableException e) {
                throw new IllegalArgumentException(assume.text(), e);
            }
        } else if (action instanceof Action.Rescale && feedback.isRight()) {
            steps.add(state.rescale());
        }
    }

    private void take(Action.TakeBlock take, boolean right) {
        List<WorkingEquation> chosen = chosen(take);
        List<Symbol> held = BlockOrder.unknownsOf(chosen, state::isUnknown);
        List<Symbol> unknowns = take.unknowns().isEmpty() ? held : take.unknowns();
        Block block = right
                ? new Block(held, BlockOrder.independent(chosen, state::isUnknown), false)
                : new Block(unknowns, chosen, false);
        if (!right) {
            flawed.add(block);
        }
        state.learn(block);
        blocks.add(block);
        if (context.isTest()
                ? unknowns().isEmpty()
                : BlockOrder.first(equations(), state::isUnknown).isEmpty()) {
            close();
        }
    }

    private void close() {
        if (open != null && !blocks.isEmpty()) {
            Step.Kind kind = open.kind() == Step.Kind.SOLVE && !unknowns().isEmpty() ? Step.Kind.PARTIAL : open.kind();
            blocks.addAll(state.closeSums(blocks));
            steps.add(new Step(kind, open.volume(), List.copyOf(blocks), 0, state.scale()));
        }
        blocks.clear();
        open = null;
    }

    /** A negative flow only shows in the numbers, so an infeasible problem's itinerary ends like any other. */
    @Override
    public boolean isComplete() {
        Status status = context.solution().status();
        return concluded || (state.isFinished() && (status == Status.SOLVED || status == Status.INFEASIBLE));
    }

    @Override
    public TutorMove next(String where) {
        if (open != null) {
            Phrase spent = Phrase.of("itinerary.left");
            return BlockOrder.first(equations(), state::isUnknown)
                    .map(this::nextBlock)
                    .orElse(new TutorMove(
                            spent, spent, spent, Stage.ITINERARY.theory(), List.of(new Action.LeaveStep())));
        }
        List<Step> rest = Itinerary.from(state);
        if (rest.isEmpty()) {
            return Conclusions.move(context.solution());
        }
        Step step = rest.get(0);
        Phrase principle = Phrase.of("itinerary.hint-" + step.kind().code());
        if (step.kind() == Step.Kind.BASIS) {
            Symbol flow = step.blocks().get(0).unknowns().get(0);
            return new TutorMove(
                    Phrase.of(state.needsBasis() ? "itinerary.hint-where-no-flow" : "itinerary.hint-where-one-short")
                            .withVolume("volume", step.volume()),
                    principle,
                    rules.assume(flow, step.figure()).message(),
                    "basis",
                    List.of(new Action.Assume(flow, Printer.number(context.shown(flow, step.figure())))));
        } else if (step.kind() == Step.Kind.RESCALE) {
            return new TutorMove(
                    Phrase.of("itinerary.hint-where-trial"),
                    principle,
                    rules.rescale().message(),
                    "basis",
                    List.of(new Action.Rescale()));
        }
        ControlVolume volume = context.model().volume(step.volume());
        String look;
        if (step.kind() != Step.Kind.SOLVE) {
            look = "none";
        } else if (volume.isUnit()) {
            look = "unit";
        } else {
            look = "group";
        }
        return new TutorMove(
                Phrase.of("itinerary.hint-where-" + look),
                principle,
                rules.open(step.kind(), volume).message(),
                step.kind() == Step.Kind.SIMULTANEOUS ? "sequential-simultaneous" : Stage.ITINERARY.theory(),
                List.of(new Action.OpenStep(step.kind(), volume.id())));
    }

    private TutorMove nextBlock(Block block) {
        int size = block.unknowns().size();
        Phrase step = Phrase.of("itinerary.hint-block-step")
                .with("count", size)
                .withAll("unknowns", block.unknowns(), Mention.OfExpr::new)
                .withAll(
                        "names",
                        block.equations(),
                        equation -> Phrase.of("name.the")
                                .with("name", EquationNames.of(equation.origin(), context.model())));
        Optional<Origin> discarded = openVolume().stream()
                .flatMap(volume -> open != null && open.kind() == Step.Kind.SIMULTANEOUS
                        ? volume.units().stream().map(unit -> context.model().volume(unit.id()))
                        : List.of(volume).stream())
                .flatMap(volume -> context.formulation().discardedBalance(volume).stream())
                .map(ProcessEquation::origin)
                .filter(origin -> block.equations().stream()
                        .anyMatch(equation -> equation.origin().equals(origin)))
                .findFirst();
        step = discarded.isPresent()
                ? step.then(Phrase.of("itinerary.discarded-serves")
                        .with("name", EquationNames.of(discarded.get(), context.model())))
                : step;
        return new TutorMove(
                Phrase.of("itinerary.hint-where-block").with("count", size),
                Phrase.of("itinerary.hint-block")
                        .with("count", size)
                        .with("symbol", block.unknowns().get(0)),
                step,
                Stage.ITINERARY.theory(),
                List.of(new Action.TakeBlock(
                        block.equations().stream()
                                .map(equation -> equation.origin().key())
                                .toList(),
                        block.unknowns())));
    }

    @Override
    public TaskCount tally() {
        Status status = context.solution().status();
        if (status != Status.SOLVED && status != Status.INFEASIBLE) {
            return new TaskCount(concluded ? 1 : 0, 1);
        }
        int spoilt = flawed.stream().mapToInt(block -> block.unknowns().size()).sum();
        return new TaskCount(
                concluded ? unknownsAtStart : Math.max(0, unknownsAtStart - unknownsLeft() - spoilt), unknownsAtStart);
    }
}
