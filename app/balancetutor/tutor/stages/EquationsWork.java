package balancetutor.tutor.stages;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Gradient;
import balancetutor.algebra.Symbol;
import balancetutor.method.ControlVolume;
import balancetutor.method.Formulation;
import balancetutor.method.Model;
import balancetutor.method.Origin;
import balancetutor.method.ProcessEquation;
import balancetutor.method.SignConvention;
import balancetutor.numerics.RowSpace;
import balancetutor.process.Phrase;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.tutor.Action;
import balancetutor.tutor.Feedback;
import balancetutor.tutor.Move;
import balancetutor.tutor.Outcome;
import balancetutor.tutor.Setting;
import balancetutor.tutor.Skill;
import balancetutor.tutor.StuckException;
import balancetutor.tutor.Tally;
import balancetutor.tutor.Work;
import balancetutor.tutor.checking.Judgement;
import balancetutor.tutor.checking.Verdict;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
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
public final class EquationsWork implements Work {
    /** In a larger plant only the units themselves can complete the stage. */
    private static final int RANKED_UNITS = 40;

    private final Setting setting;
    private final Model model;
    private final Map<String, List<Judgement>> written = new LinkedHashMap<>();
    private @Nullable Boolean complete;
    private @Nullable Judgement latest;

    public EquationsWork(Setting setting) {
        this.setting = setting;
        model = setting.model();
        model.flowsheet().units().forEach(unit -> written.put(unit.id(), List.of()));
        if (model.flowsheet().units().size() > 1) {
            written.put(Problem.GLOBAL, List.of());
        }
        if (!linksBetweenUnits().isEmpty()) {
            written.put(Problem.PROCESS, List.of());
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

    /** The units, {@code Global}, {@code Process} if some relation has no other home, and the learner's own groups. */
    public List<ControlVolume> volumes() {
        return written.keySet().stream().map(model::volume).toList();
    }

    public List<Judgement> written(ControlVolume volume) {
        return written.getOrDefault(volume.id(), List.of());
    }

    public int needed(ControlVolume volume) {
        return setting.checker(volume).needed();
    }

    public int missing(ControlVolume volume) {
        return setting.checker(volume).missing(written(volume));
    }

    /** The equation that was written or rewritten last. */
    public Optional<Judgement> latest() {
        return Optional.ofNullable(latest);
    }

    @Override
    public Feedback judge(Action action) {
        if (action instanceof Action.WriteEquation write && written.containsKey(write.volume())) {
            return judge(
                    model.volume(write.volume()),
                    written(model.volume(write.volume())).size(),
                    write.text());
        } else if (action instanceof Action.RewriteEquation rewrite && has(rewrite.volume(), rewrite.position())) {
            return judge(model.volume(rewrite.volume()), rewrite.position(), rewrite.text());
        } else if (action instanceof Action.RemoveEquation remove && has(remove.volume(), remove.position())) {
            return Feedback.neutral(Phrase.of("equations.removed"));
        } else if (action instanceof Action.ChooseSigns choice) {
            return Feedback.neutral(
                    VariablesWork.describe(choice.signs()).then(Phrase.of("equations.signs-rewritten")));
        } else if (action instanceof Action.DrawBoundary boundary) {
            ControlVolume volume = model.volume(boundary.volume());
            return Boundaries.fault(volume, model.flowsheet()).orElse(Feedback.neutral(Boundaries.describe(volume)));
        }
        return Work.notNow();
    }

    private boolean has(String volume, int position) {
        return position >= 0
                && position < written.getOrDefault(volume, List.of()).size();
    }

    private Feedback judge(ControlVolume volume, int position, String text) {
        Judgement judgement = setting.judge(volume, text, written(volume).subList(0, position));
        if (judgement.verdict() != Verdict.CORRECT) {
            Outcome outcome = judgement.verdict() == Verdict.WRONG
                    ? Outcome.WRONG
                    : judgement.verdict() == Verdict.UNREADABLE ? Outcome.VOID : Outcome.NEUTRAL;
            return new Feedback(outcome, judgement.message(), judgement.mistake(), null);
        }
        int missing = setting.checker(volume).missing(with(volume, position, text));
        Phrase count = Phrase.of(missing == 0 ? "equations.volume-done" : "equations.still-missing")
                .with("count", missing)
                .withVolume("volume", volume.id());
        return new Feedback(Outcome.RIGHT, judgement.message().then(count), null, skillOf(judgement));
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

    /** The volume's list with the text put at a position, or that position removed, and later verdicts brought up to date. */
    private List<Judgement> with(ControlVolume volume, int position, @Nullable String text) {
        List<Judgement> old = written(volume);
        List<String> texts = new ArrayList<>(text == null ? List.of() : List.of(text));
        old.stream().skip(position + 1L).forEach(later -> texts.add(later.input()));
        return judged(volume, old.subList(0, position), texts);
    }

    private List<Judgement> judged(ControlVolume volume, List<Judgement> kept, List<String> texts) {
        List<Judgement> judgements = new ArrayList<>(kept);
        texts.forEach(text -> judgements.add(setting.judge(volume, text, judgements)));
        return List.copyOf(judgements);
    }

    @Override
    public void apply(Action action, Feedback feedback) {
        complete = null;
        if (action instanceof Action.WriteEquation write) {
            ControlVolume volume = model.volume(write.volume());
            put(volume, written(volume).size(), write.text());
        } else if (action instanceof Action.RewriteEquation rewrite) {
            put(model.volume(rewrite.volume()), rewrite.position(), rewrite.text());
        } else if (action instanceof Action.RemoveEquation remove) {
            written.put(remove.volume(), with(model.volume(remove.volume()), remove.position(), null));
        } else if (action instanceof Action.DrawBoundary boundary) {
            written.putIfAbsent(model.volume(boundary.volume()).id(), List.of());
        } else if (action instanceof Action.ChooseSigns choice && choice.signs() != setting.signs()) {
            setting.choose(choice.signs());
            written.replaceAll((id, old) -> judged(
                    model.volume(id),
                    List.of(),
                    old.stream()
                            .map(each -> withOtherSigns(each, model.volume(id)))
                            .toList()));
        }
    }

    private void put(ControlVolume volume, int position, String text) {
        written.put(volume.id(), with(volume, position, text));
        latest = written(volume).get(position);
    }

    /** An equation that was true stays true when the convention changes; in a test that would be telling, so none changes. */
    private String withOtherSigns(Judgement judgement, ControlVolume volume) {
        Equation equation = judgement.equation();
        if (equation == null || judgement.verdict() == Verdict.WRONG || setting.isTest()) {
            return judgement.input();
        }
        boolean affected = equation.symbols().stream()
                .anyMatch(symbol -> SignConvention.SIGNED.signOf(symbol, model.flowsheet()) < 0);
        return affected
                ? setting.notation(volume).spell(SignConvention.SIGNED.translate(equation, model.flowsheet()))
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
            for (ProcessEquation equation : named.isEmpty() ? List.<ProcessEquation>of() : derived(volume)) {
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

    /** By every variable, the given ones too, so that numbers that happen to agree excuse no equation. */
    private Map<Symbol, Double> slopes(ProcessEquation equation) {
        Formulation formulation = setting.formulation();
        Expr residual = equation.equation()
                .residual()
                .substitute(formulation.definitions()::withNumbers)
                .substitute(symbol -> formulation
                        .dependencyOfDiscarded(symbol)
                        .map(sum -> sum.solvedFor(symbol))
                        .orElse(symbol));
        return Gradient.of(residual, setting.solution().values()::at);
    }

    private List<ProcessEquation> derived(ControlVolume volume) {
        return volume.isProcess() ? linksBetweenUnits() : setting.formulation().equations(volume);
    }

    @Override
    public Move next(String where) {
        ControlVolume volume = volumes().stream()
                .filter(each -> each.id().equals(where) && missing(each) > 0)
                .findFirst()
                .orElseGet(() -> required().stream()
                        .filter(each -> missing(each) > 0)
                        .findFirst()
                        .orElseThrow());
        ProcessEquation derived = derived(volume).stream()
                .filter(each -> setting.checker(volume).adds(each, written(volume)))
                .findFirst()
                .orElseThrow(() -> new StuckException("No equation adds to those of " + volume.id(), setting));
        Equation equation = EquationHints.typeable(setting, derived.equation());
        return EquationHints.move(
                setting,
                volume,
                derived,
                equation,
                new Action.WriteEquation(volume.id(), setting.notation(volume).spell(equation)));
    }

    /** In a test, a wrong line beyond those that a volume lacks costs a right one, or writing every variant would pay. */
    @Override
    public Tally tally() {
        int tasks = required().stream().mapToInt(this::needed).sum();
        int right = isComplete()
                ? tasks
                : Math.min(
                        tasks - 1,
                        volumes().stream()
                                .mapToInt(volume -> needed(volume) - missing(volume))
                                .sum());
        for (ControlVolume volume : setting.isTest() ? volumes() : List.<ControlVolume>of()) {
            long wrong = written(volume).stream()
                    .filter(each -> each.verdict() == Verdict.WRONG)
                    .count();
            right -= (int) Math.max(0, wrong - missing(volume));
        }
        return new Tally(Math.max(0, right), tasks);
    }
}
