package balancetutor.tutor.stages.time;

import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.Simulation;
import balancetutor.dynamics.StatePoint;
import balancetutor.dynamics.TimeSymbols;
import balancetutor.dynamics.TransientBalance;
import balancetutor.dynamics.TransientProblem;
import balancetutor.model.balance.Balance;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.tutor.Action;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** The valid ways to classify one balance's terms as in, out or generation. The first is the tutor's own. */
public final class TermConventions {
    /** A set of terms, and the key of the remark that goes with it; empty for none. */
    record View(Set<Action.Term> terms, String remark) {}

    private final Dynamics dynamics;
    private final ConstantStates constants;
    private final TransientBalance balance;
    private final List<View> views = new ArrayList<>();

    TermConventions(Simulation simulation, TransientBalance balance) {
        dynamics = simulation.dynamics();
        constants = new ConstantStates(simulation);
        this.balance = balance;
        if (followsAParcel()) {
            alongTheFlow();
        } else {
            wellMixed();
        }
    }

    /** The terms that the tutor itself would tick. */
    public static Set<Action.Term> own(Simulation simulation, TransientBalance balance) {
        return new TermConventions(simulation, balance).all().get(0).terms();
    }

    List<View> all() {
        return views;
    }

    boolean followsAParcel() {
        return !balance.along().equals(TimeSymbols.TIME);
    }

    /** The balance's terms of this kind, but for those that are zero throughout. */
    List<Balance.Term> present(Action.Term kind) {
        return balance.terms().stream()
                .filter(term -> kindOf(term) == kind && constants.largest(term.amount()) != 0)
                .toList();
    }

    private static Action.Term kindOf(Balance.Term term) {
        return switch (term.role()) {
            case IN -> Action.Term.IN;
            case OUT, LOST -> Action.Term.OUT;
            case FORMED, USED_UP -> Action.Term.GENERATION;
            case HEAT, WORK -> Action.Term.HEAT;
        };
    }

    private void alongTheFlow() {
        Set<Action.Term> reaction =
                present(Action.Term.GENERATION).isEmpty() ? Set.of() : Set.of(Action.Term.GENERATION);
        View through = new View(
                with(with(reaction, Action.Term.IN), Action.Term.OUT),
                balance.unit().model() == ProcessUnit.Model.PFR ? "slice" : "whole");
        View parcel = new View(with(reaction, Action.Term.ACCUMULATION), "parcel");
        views.addAll(
                balance.unit().model() == ProcessUnit.Model.PFR ? List.of(through, parcel) : List.of(parcel, through));
        boolean fed = dynamics.flowsheet().inlets(balance.unit().id()).stream()
                .anyMatch(inlet ->
                        constants.largest(dynamics.description().flow().at(inlet.id(), balance.species())) != 0);
        if (!fed) {
            views.add(new View(with(reaction, Action.Term.OUT), "whole"));
        }
        if (reaction.isEmpty()) {
            views.add(new View(Set.of(), "constant"));
        }
        if (reaction.isEmpty() && !balance.terms().isEmpty()) {
            vary(terms -> with(terms, Action.Term.GENERATION), "zero");
        }
    }

    private void wellMixed() {
        Set<Action.Term> own = EnumSet.noneOf(Action.Term.class);
        Arrays.stream(Action.Term.values())
                .filter(kind -> !present(kind).isEmpty())
                .forEach(own::add);
        views.add(new View(
                balance.held() == null ? own : with(own, Action.Term.ACCUMULATION),
                balance.held() == null ? "steady" : ""));
        for (Action.Term way : List.of(Action.Term.IN, Action.Term.OUT)) {
            List<Balance.Term> flows = present(way);
            if (flows.stream().anyMatch(this::mayBeASource)) {
                boolean all = flows.stream().allMatch(this::mayBeASource);
                vary(terms -> with(all ? without(terms, way) : terms, Action.Term.GENERATION), "source");
            }
        }
        if (balance.subject() == TransientBalance.Subject.ENERGY && own.contains(Action.Term.GENERATION)) {
            vary(terms -> without(terms, Action.Term.GENERATION), "energy-conserved");
        }
        for (Balance.Term term : balance.terms()) {
            vary(terms -> with(terms, kindOf(term)), "zero");
        }
        if (constants.cancels(List.of(balance))) {
            vary(terms -> without(terms, Action.Term.ACCUMULATION), "constant");
        } else if (isOnlyAboutTheEnd()) {
            vary(terms -> without(terms, Action.Term.ACCUMULATION), "in-the-end");
        }
    }

    private boolean isOnlyAboutTheEnd() {
        List<TransientProblem.Sought> changing = dynamics.description().sought().stream()
                .filter(sought -> !dynamics.basesOf(sought.find().expression()).isEmpty())
                .toList();
        return SteadyWork.isAsked(dynamics)
                && !changing.isEmpty()
                && changing.stream().allMatch(sought -> sought.moment() == TransientProblem.Moment.STEADY);
    }

    /** A pool or a leak is an inflow if the boundary is drawn round the air, and a source if it is drawn round the room. */
    private boolean mayBeASource(Balance.Term term) {
        Stream stream = dynamics.flowsheet().stream(term.owner());
        if (balance.subject() != TransientBalance.Subject.SPECIES || (stream.from() != null && stream.to() != null)) {
            return false;
        } else if (!dynamics.description().isGas()) {
            return !dynamics.vessels().takesRoom(stream);
        }
        String id = balance.unit().id();
        StatePoint start = new StatePoint(dynamics, dynamics.initial());
        return stream.from() == null
                && stream.species().size() == 1
                && start.value(Quantity.HOLDUP.at(id, balance.species())) < start.value(Quantity.HOLDUP.at(id)) / 2;
    }

    private void vary(UnaryOperator<Set<Action.Term>> change, String remark) {
        for (View view : List.copyOf(views)) {
            Set<Action.Term> terms = change.apply(view.terms());
            if (views.stream().noneMatch(other -> other.terms().equals(terms))) {
                views.add(new View(terms, remark));
            }
        }
    }

    private static Set<Action.Term> with(Set<Action.Term> terms, Action.Term more) {
        Set<Action.Term> all = EnumSet.of(more);
        all.addAll(terms);
        return all;
    }

    private static Set<Action.Term> without(Set<Action.Term> terms, Action.Term less) {
        Set<Action.Term> rest = with(terms, less);
        rest.remove(less);
        return rest;
    }
}
