package balancetutor.tutor.stages.time;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.dynamics.DynamicNames;
import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.Vessels;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.notation.UnreadableException;
import balancetutor.numerics.RowSpace;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.tutor.Action;
import balancetutor.tutor.AttemptContext;
import balancetutor.tutor.Feedback;
import balancetutor.tutor.Outcome;
import balancetutor.tutor.Stage;
import balancetutor.tutor.StageWork;
import balancetutor.tutor.TaskCount;
import balancetutor.tutor.TutorMove;
import balancetutor.tutor.stages.TypedEntries;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * The stage of naming the quantities that need a balance. Any set that fixes the state is right: C or N or y, T or U.
 */
public final class StatesWork implements StageWork {
    /** A quantity on the list. Only a test keeps one that is not right. */
    public record Pick(Expr quantity, Outcome outcome) implements StateList.Listed {}

    private final AttemptContext context;
    private final Dynamics dynamics;
    private final StateSpace space;
    private final RowSpace<Symbol, Expr> constants;
    private final StateList<Pick> list;
    private final List<Pick> picks;

    public StatesWork(AttemptContext context) {
        this.context = context;
        dynamics = context.dynamics();
        space = new StateSpace(dynamics);
        constants = new ConstantStates(context.simulation()).span(space);
        list = new StateList<>(space, constants);
        picks = list.rows();
    }

    public List<Pick> picks() {
        return List.copyOf(picks);
    }

    public int needed() {
        return list.needed();
    }

    public int missing() {
        return list.missing();
    }

    /** Quantities to choose from, whether they change or not. */
    public List<Symbol> candidates() {
        Set<Symbol> all = new LinkedHashSet<>();
        for (ProcessUnit unit : dynamics.flowsheet().units()) {
            List<Quantity> kinds = Vessels.isVessel(unit)
                    ? List.of(Quantity.CONCENTRATION, Quantity.HOLDUP)
                    : List.of(Quantity.CONCENTRATION);
            all.add(Quantity.VOLUME.at(unit.id()));
            all.addAll(space.usual(unit));
            kinds.forEach(kind ->
                    dynamics.vessels().speciesOf(unit).forEach(species -> all.add(kind.at(unit.id(), species))));
            all.addAll(List.of(Quantity.TEMPERATURE.at(unit.id()), Quantity.PRESSURE.at(unit.id())));
        }
        dynamics.flowsheet().streams().stream()
                .filter(stream -> stream.from() == null)
                .limit(2)
                .forEach(feed -> all.add((dynamics.vessels().takesRoom(feed)
                                ? Quantity.VOLUME_FLOW_IN_TIME
                                : dynamics.description().flow())
                        .at(feed.id())));
        return all.stream().filter(space::isQuantity).toList();
    }

    /**
     * The span of the right picks without the constants, since a pick that only follows with their help is no mistake.
     */
    private RowSpace<Symbol, Expr> spanOfRightPicks() {
        RowSpace<Symbol, Expr> span = new RowSpace<>();
        picks.stream()
                .filter(pick -> pick.outcome() == Outcome.RIGHT)
                .forEach(pick -> span.add(pick.quantity(), space.slopes(pick.quantity())));
        return span;
    }

    @Override
    public Feedback judge(Action action) {
        if (action instanceof Action.UnnameState remove && remove.position() >= 0 && remove.position() < picks.size()) {
            return Feedback.neutral(Phrase.of("states.taken-back")
                    .with("quantity", picks.get(remove.position()).quantity()));
        }
        if (!(action instanceof Action.NameState name)) {
            return StageWork.notNow();
        } else if (name.text().contains("=")) {
            return Feedback.refused(Phrase.of("states.no-value-needed"));
        }
        try {
            Expr quantity = context.timeNotation().expression(name.text());
            if (!space.isQuantity(quantity)) {
                return Feedback.refused(Phrase.of("states.not-a-quantity"));
            } else if (TypedEntries.isAList(name.text(), quantity)) {
                return Feedback.refused(Phrase.of("states.one-at-a-time"));
            } else if (list.positionOf(quantity) >= 0) {
                return Feedback.refused(Phrase.of("states.listed-already").with("quantity", quantity));
            }
            return judge(quantity);
        } catch (UnreadableException e) {
            return Feedback.refused(e.phrase());
        }
    }

    private Feedback judge(Expr quantity) {
        Map<Symbol, Double> slopes = space.slopes(quantity);
        Function<String, Phrase> say = key -> Phrase.of("states." + key).with("quantity", quantity);
        if (slopes.isEmpty()) {
            Set<Symbol> bases = dynamics.basesOf(quantity);
            if (bases.stream()
                    .anyMatch(base -> Quantity.CONCENTRATION.names(base)
                            && !space.states().contains(base))) {
                return Feedback.neutral(say.apply("only-the-outlet"));
            } else if (bases.contains(quantity)) {
                return Feedback.neutral(say.apply("independent"));
            }
            return Feedback.wrong(
                    "given-as-state", say.apply(dynamics.alongOf(quantity).isEmpty() ? "constant" : "prescribed"));
        } else if (constants.combination(slopes).isPresent()) {
            return Feedback.neutral(say.apply("stays"));
        }
        Optional<Map<Expr, Double>> others = spanOfRightPicks().combination(slopes);
        if (others.isPresent()) {
            return Feedback.wrong(
                    "dependent-state",
                    say.apply("dependent").withAll("others", others.get().keySet(), Mention.OfExpr::new));
        } else if (list.fixed().combination(slopes).isPresent()) {
            return Feedback.neutral(say.apply("by-difference"));
        }
        return Feedback.right(say.apply("right")
                .then(
                        missing() == 1
                                ? Phrase.of("states.done")
                                : Phrase.of("states.to-go").with("count", missing() - 1)));
    }

    @Override
    public void apply(Action action, Feedback feedback) {
        if (action instanceof Action.UnnameState remove) {
            picks.remove(remove.position());
            List<Pick> kept = picks();
            picks.clear();
            kept.forEach(pick ->
                    picks.add(new Pick(pick.quantity(), judge(pick.quantity()).outcome())));
        } else if (action instanceof Action.NameState name && (feedback.isRight() || context.isTest())) {
            try {
                picks.add(new Pick(context.timeNotation().expression(name.text()), feedback.outcome()));
            } catch (UnreadableException e) {
                throw new IllegalArgumentException("What cannot be read is never taken: " + name, e);
            }
        }
    }

    @Override
    public boolean isComplete() {
        return list.isComplete();
    }

    @Override
    public TutorMove next(String where) {
        int wrong = list.firstWrong();
        if (wrong >= 0) {
            Phrase back = Phrase.of("states.hint.take-back")
                    .with("quantity", picks.get(wrong).quantity());
            return new TutorMove(back, back, back, Stage.STATES.theory(), List.of(new Action.UnnameState(wrong)));
        }
        RowSpace<Symbol, Expr> span = list.fixed();
        Symbol symbol = space.from(where).stream()
                .flatMap(unit -> space.usual(unit).stream())
                .filter(each -> span.combination(space.slopes(each)).isEmpty())
                .findFirst()
                .orElseThrow();
        ProcessUnit unit = space.unitOf(symbol);
        String kind;
        if (Quantity.VOLUME.names(symbol)) {
            kind = "volume";
        } else if (Quantity.TEMPERATURE.names(symbol)) {
            kind = "temperature";
        } else if (symbol.indices().size() == 1) {
            kind = "total";
        } else {
            kind = "species";
        }
        return new TutorMove(
                Phrase.of("states.hint.where-" + BalancesWork.kindOf(unit)).withVolume("unit", unit.id()),
                Phrase.of("states.hint." + kind),
                Phrase.of("states.hint.step").with("quantity", symbol).with("name", DynamicNames.of(symbol, dynamics)),
                Stage.STATES.theory(),
                List.of(new Action.NameState(context.timeNotation().spell(symbol))));
    }

    @Override
    public TaskCount tally() {
        return list.tally();
    }
}
