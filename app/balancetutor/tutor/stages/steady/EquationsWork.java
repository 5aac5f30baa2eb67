package balancetutor.tutor.stages.steady;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Gradient;
import balancetutor.algebra.Symbol;
import balancetutor.checking.Judgement;
import balancetutor.checking.Verdict;
import balancetutor.message.Phrase;
import balancetutor.method.Formulation;
import balancetutor.model.Model;
import balancetutor.model.SignConvention;
import balancetutor.model.balance.ControlVolume;
import balancetutor.model.balance.Origin;
import balancetutor.model.balance.ProcessEquation;
import balancetutor.numerics.RowSpace;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.solver.itinerary.OwnEquation;
import balancetutor.tutor.Action;
import balancetutor.tutor.AttemptContext;
import balancetutor.tutor.Feedback;
import balancetutor.tutor.Skill;
import balancetutor.tutor.StageWork;
import balancetutor.tutor.StuckException;
import balancetutor.tutor.TaskCount;
import balancetutor.tutor.TutorMove;
import balancetutor.tutor.stages.BoundaryFeedback;
import balancetutor.tutor.stages.WrittenEquations;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Stage 4: writing each volume's equations. It is complete when they say all that the process says, so {@code Global} or a
 * group may stand in for one of its units.
 */
public final class EquationsWork implements StageWork {
    /** In a larger plant only the units themselves can complete the stage. */
    private static final int RANKED_UNITS = 40;

    private final AttemptContext context;
    private final Model model;
    private final WrittenEquations written;
    private final boolean files;
    private @Nullable Boolean complete;

    /** @param files whether an equation that is typed under the wrong volume goes to the right one */
    public EquationsWork(AttemptContext context, boolean files) {
        this.context = context;
        // In a test, its moving would say that it is true.
        this.files = files && !context.isTest();
        model = context.model();
        written = new WrittenEquations(
                context, id -> context.checker(model.volume(id)), (id, judgement) -> skillOf(judgement));
        model.flowsheet().units().forEach(unit -> written.open(unit.id()));
        if (model.flowsheet().units().size() > 1) {
            written.open(Problem.GLOBAL);
        }
        if (!linksBetweenUnits().isEmpty()) {
            written.open(Problem.PROCESS);
        }
    }

    /** The relations that count in no single unit. They are written under {@code Process}, or in a volume that holds them. */
    private List<ProcessEquation> linksBetweenUnits() {
        Set<Origin> housed = new HashSet<>();
        model.flowsheet()
                .units()
                .forEach(unit ->
                        model.relationsOf(model.volume(unit.id())).forEach(relation -> housed.add(relation.origin())));
        return model.relations().stream()
                .filter(relation -> !housed.contains(relation.origin()))
                .toList();
    }

    /**
     * The units, {@code Global}, the learner's own groups, and {@code Process} if some relation belongs to no single
     * unit.
     */
    public List<ControlVolume> volumes() {
        return written.volumes().stream().map(model::volume).toList();
    }

    public List<Judgement> written(ControlVolume volume) {
        return written.of(volume.id());
    }

    public int needed(ControlVolume volume) {
        return context.checker(volume).needed();
    }

    public int missing(ControlVolume volume) {
        return context.checker(volume).missing(written(volume));
    }

    /** The equation that was written or rewritten last. */
    public Optional<Judgement> latest() {
        return written.latest();
    }

    @Override
    public Feedback judge(Action action) {
        if (action instanceof Action.ChooseSigns choice) {
            return Feedback.neutral(
                    VariablesWork.describe(choice.signs()).then(Phrase.of("equations.signs-rewritten")));
        } else if (action instanceof Action.DrawBoundary boundary) {
            ControlVolume volume = model.volume(boundary.volume());
            return BoundaryFeedback.fault(volume, model.flowsheet())
                    .orElse(Feedback.neutral(BoundaryFeedback.describe(volume)));
        }
        Action.WriteEquation filed = filed(action).orElse(null);
        if (filed == null) {
            return written.judge(action);
        }
        Feedback there = written.judgeUnder(filed.volume(), filed.text());
        return new Feedback(
                there.outcome(),
                Phrase.of("equations.filed")
                        .withVolume("volume", filed.volume())
                        .then(there.message()),
                null,
                there.skill());
    }

    /** The same equation under the volume that it belongs to, if that is another and it is new there. */
    private Optional<Action.WriteEquation> filed(Action action) {
        Judgement here = files ? written.verdictOn(action).orElse(null) : null;
        if (here == null || here.belongsTo() == null || here.equation() == null) {
            return Optional.empty();
        }
        ControlVolume home = model.volume(here.belongsTo());
        // A short form, such as G for the only reaction, may mean something else there.
        return List.of(here.input(), context.notation(home).spell(here.equation())).stream()
                .filter(text -> {
                    Judgement there = context.judge(context.checker(home), text, written(home));
                    return there.isCorrect()
                            && requireNonNull(there.equation())
                                    .symbols()
                                    .equals(requireNonNull(here.equation()).symbols());
                })
                .map(text -> new Action.WriteEquation(home.id(), text))
                .findFirst();
    }

    /** The right equations of each volume as the learner wrote them, in the engine's signs. */
    public List<OwnEquation> own() {
        List<OwnEquation> own = new ArrayList<>();
        for (ControlVolume volume : volumes()) {
            for (int i = 0; i < written(volume).size(); i++) {
                Judgement each = written(volume).get(i);
                if (each.isCorrect() && !context.isTest()) {
                    own.add(new OwnEquation(
                            volume.id(),
                            i + 1,
                            each.origin(),
                            context.signs().translate(requireNonNull(each.equation()), model.flowsheet())));
                }
            }
        }
        return own;
    }

    private static Skill skillOf(Judgement judgement) {
        Origin origin = judgement.origin();
        if (origin != null
                && (origin.kind() == Origin.Kind.RELATION
                        || origin.kind() == Origin.Kind.EQUAL_COMPOSITION
                        || origin.kind() == Origin.Kind.EQUAL_CONDITION)) {
            return Skill.RELATIONS;
        }
        return requireNonNull(judgement.equation()).symbols().stream()
                        .anyMatch(symbol -> Quantity.reactionOf(symbol) != null)
                ? Skill.GENERATION
                : Skill.BALANCES;
    }

    @Override
    public void apply(Action action, Feedback feedback) {
        complete = null;
        if (action instanceof Action.DrawBoundary boundary) {
            written.open(model.volume(boundary.volume()).id());
        } else if (action instanceof Action.ChooseSigns choice && choice.signs() != context.signs()) {
            context.choose(choice.signs());
            written.respell((id, judgement) -> withOtherSigns(judgement, model.volume(id)));
        } else {
            filed(action)
                    .ifPresentOrElse(
                            there -> {
                                if (action instanceof Action.RewriteEquation rewrite) {
                                    written.apply(new Action.RemoveEquation(rewrite.volume(), rewrite.position()));
                                }
                                written.apply(there);
                            },
                            () -> written.apply(action));
        }
    }

    /**
     * The equation's text in the other sign convention, so that a true equation stays true. In a test nothing is
     * rewritten, since that would show which are true.
     */
    private String withOtherSigns(Judgement judgement, ControlVolume volume) {
        Equation equation = judgement.equation();
        if (equation == null || judgement.verdict() == Verdict.WRONG || context.isTest()) {
            return judgement.input();
        }
        boolean affected = equation.symbols().stream()
                .anyMatch(symbol -> SignConvention.SIGNED.signOf(symbol, model.flowsheet()) < 0);
        return affected
                ? context.notation(volume).spell(SignConvention.SIGNED.translate(equation, model.flowsheet()))
                : judgement.input();
    }

    /** The volumes whose equations are asked for, unless others stand in. */
    private List<ControlVolume> required() {
        return volumes().stream()
                .filter(volume -> volume.isUnit() || volume.isProcess())
                .toList();
    }

    @Override
    public boolean isComplete() {
        if (complete == null) {
            complete = required().stream().allMatch(volume -> missing(volume) == 0)
                    || (model.flowsheet().units().size() <= RANKED_UNITS && saysEverything());
        }
        return complete;
    }

    private boolean saysEverything() {
        RowSpace<Symbol, Origin> said = new RowSpace<>();
        for (ControlVolume volume : volumes()) {
            Set<Origin> named = written(volume).stream()
                    .filter(each -> each.verdict() == Verdict.CORRECT)
                    .map(Judgement::origin)
                    .collect(Collectors.toSet());
            boolean whole = !named.isEmpty() && missing(volume) == 0;
            if (named.isEmpty()) {
                continue;
            }
            for (ProcessEquation equation : derived(volume)) {
                if (whole || (equation.origin().kind() == Origin.Kind.RELATION && named.contains(equation.origin()))) {
                    said.add(equation.origin(), slopes(equation));
                }
            }
        }
        return said.rank() > 0
                && required().stream()
                        .flatMap(volume -> derived(volume).stream())
                        .allMatch(equation -> said.combination(slopes(equation)).isPresent());
    }

    /**
     * The gradient by every variable, the given ones too, so that numbers that happen to agree cannot make an equation
     * look redundant.
     */
    private Map<Symbol, Double> slopes(ProcessEquation equation) {
        Formulation formulation = context.formulation();
        Expr residual = equation.equation()
                .residual()
                .substitute(formulation.definitions()::withNumbers)
                .substitute(symbol -> formulation
                        .dependencyOfDiscarded(symbol)
                        .map(sum -> sum.solvedFor(symbol))
                        .orElse(symbol));
        return Gradient.of(residual, context.solution().values()::at);
    }

    private List<ProcessEquation> derived(ControlVolume volume) {
        return volume.isProcess() ? linksBetweenUnits() : context.formulation().equations(volume);
    }

    @Override
    public TutorMove next(String where) {
        ControlVolume volume = volumes().stream()
                .filter(each -> each.id().equals(where) && missing(each) > 0)
                .findFirst()
                .orElseGet(() -> required().stream()
                        .filter(each -> missing(each) > 0)
                        .findFirst()
                        .orElseThrow());
        ProcessEquation derived = derived(volume).stream()
                .filter(each -> context.checker(volume).adds(each, written(volume)))
                .findFirst()
                .orElseThrow(() -> new StuckException("No equation adds to those of " + volume.id(), context));
        Equation equation = EquationHints.typeable(context, derived.equation());
        return EquationHints.move(
                context,
                volume,
                derived,
                equation,
                new Action.WriteEquation(volume.id(), context.notation(volume).spell(equation)));
    }

    @Override
    public TaskCount tally() {
        int tasks = required().stream().mapToInt(this::needed).sum();
        int found = volumes().stream()
                .mapToInt(volume -> needed(volume) - missing(volume))
                .sum();
        return written.tally(isComplete() ? tasks : Math.min(tasks - 1, found), tasks);
    }
}
