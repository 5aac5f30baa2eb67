package balancetutor.tutor.stages.steady;

import balancetutor.algebra.Symbol;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.message.Status;
import balancetutor.model.Model;
import balancetutor.model.balance.ControlVolume;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.solver.Solution;
import balancetutor.solver.itinerary.Block;
import balancetutor.solver.itinerary.BlockOrder;
import balancetutor.solver.itinerary.CalculationState;
import balancetutor.solver.itinerary.Itinerary;
import balancetutor.solver.itinerary.Step;
import balancetutor.solver.itinerary.WorkingEquation;
import balancetutor.tutor.AttemptContext;
import balancetutor.tutor.Feedback;
import balancetutor.tutor.stages.BoundaryFeedback;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Judges the moves of an itinerary against how far the calculation has come. Every move that works is right. */
final class StepRules {
    private final AttemptContext context;
    private final CalculationState state;
    private final Model model;

    StepRules(AttemptContext context, CalculationState state) {
        this.context = context;
        this.state = state;
        model = context.model();
    }

    /** The equations that a step of this kind can use. */
    List<WorkingEquation> equations(Step.Kind kind, ControlVolume volume) {
        if (!loopsOf(volume).isEmpty()) {
            List<WorkingEquation> equations = new ArrayList<>(state.equations(model.volume(Problem.PROCESS)));
            List<Symbol> own = unknowns(kind, volume);
            equations.removeIf(equation -> !own.containsAll(equation.variables(state::isUnknown))
                    || (equation.origin().isBalance()
                            && !equation.origin().owner().equals(volume.id())));
            return equations;
        }
        return kind == Step.Kind.SIMULTANEOUS ? state.equations(units(volume)) : state.equations(volume);
    }

    /** A stream from a unit to itself crosses no boundary, so only relations fix it; they are worked with that unit. */
    private List<String> loopsOf(ControlVolume volume) {
        return !volume.isUnit()
                ? List.of()
                : model.flowsheet().outlets(volume.id()).stream()
                        .filter(stream -> volume.id().equals(stream.to()))
                        .map(Stream::id)
                        .toList();
    }

    List<Symbol> unknowns(Step.Kind kind, ControlVolume volume) {
        List<String> loops = loopsOf(volume);
        if (!loops.isEmpty()) {
            return state.unknowns(model.volume(Problem.PROCESS)).stream()
                    .filter(unknown -> volume.owns(unknown)
                            || (Quantity.streamOf(unknown) != null && loops.contains(unknown.index(0))))
                    .toList();
        }
        return kind == Step.Kind.SIMULTANEOUS
                ? units(volume).stream()
                        .flatMap(unit -> state.unknowns(unit).stream())
                        .distinct()
                        .toList()
                : state.unknowns(volume);
    }

    private List<ControlVolume> units(ControlVolume volume) {
        return volume.units().stream().map(unit -> model.volume(unit.id())).toList();
    }

    Feedback open(Step.Kind kind, ControlVolume volume) {
        Optional<Feedback> fault =
                kind == Step.Kind.SIMULTANEOUS ? Optional.empty() : BoundaryFeedback.fault(volume, model.flowsheet());
        List<Symbol> unknowns = unknowns(kind, volume);
        if (fault.isPresent()) {
            return fault.get();
        } else if (kind == Step.Kind.SIMULTANEOUS && volume.units().size() < 2) {
            return Feedback.refused(Phrase.of("itinerary.needs-several"));
        } else if (unknowns.isEmpty()) {
            return Feedback.refused(Phrase.of("itinerary.nothing-left").withVolume("volume", volume.id()));
        }
        List<Block> blocks = state.blocks(equations(kind, volume));
        if (holdsConflict(volume) || (!blocks.isEmpty() && restsOnConflict(blocks))) {
            return Feedback.refused(Phrase.of("itinerary.numbers-clash").withVolume("volume", volume.id()));
        }
        boolean whole =
                blocks.stream().mapToInt(block -> block.unknowns().size()).sum() == unknowns.size()
                        || (kind == Step.Kind.SOLVE && state.canSolve(volume));
        Phrase count = count(kind, volume);
        if (blocks.isEmpty() || (kind == Step.Kind.SOLVE && !whole)) {
            String advice;
            if (state.needsBasis()) {
                advice = "needs-basis";
            } else if (!blocks.isEmpty()) {
                advice = "gives-some";
            } else if (nextKind() == Step.Kind.SOLVE) {
                advice = "gives-nothing";
            } else {
                advice = "none-ready";
            }
            return Feedback.wrong("volume-not-ready", count.then(Phrase.of("itinerary." + advice)));
        } else if (kind == Step.Kind.SIMULTANEOUS) {
            boolean needed = nextKind() == kind;
            return Feedback.right(Phrase.of(needed ? "itinerary.together" : "itinerary.together-needlessly")
                    .withAll("volume", volume.units(), unit -> new Mention.OfVolume(unit.id())));
        }
        return Feedback.right(count.then(Phrase.of(whole ? "itinerary.can-solve" : "itinerary.can-start")));
    }

    /** The kind of step that the tutor would take now; with no way on, the last resort. */
    private Step.Kind nextKind() {
        return Itinerary.from(state).stream().findFirst().map(Step::kind).orElse(Step.Kind.SIMULTANEOUS);
    }

    /**
     * Whether the volume has a datum that the solver set aside. The calculation treats that as unknown, which no
     * learner would.
     */
    private boolean holdsConflict(ControlVolume volume) {
        return context.solution().status() == Status.INCONSISTENT
                && units(volume).stream()
                        .anyMatch(unit -> state.unknowns(unit).stream().anyMatch(model::isDatum)
                                || model.relationsOf(unit).stream()
                                        .anyMatch(relation ->
                                                context.solution().setAside().contains(relation.origin())));
    }

    private boolean restsOnConflict(List<Block> blocks) {
        Solution solution = context.solution();
        return (solution.status() == Status.INCONSISTENT || !solution.values().hasPoint())
                && blocks.stream()
                        .flatMap(block -> block.unknowns().stream())
                        .anyMatch(unknown -> solution.values().of(unknown).isEmpty());
    }

    /** The count again, with what is now known. */
    Phrase count(Step.Kind kind, ControlVolume volume) {
        List<Symbol> unknowns = unknowns(kind, volume);
        int independent = BlockOrder.independent(equations(kind, volume), state::isUnknown)
                .size();
        return Phrase.of("itinerary.count")
                .withVolume("volume", volume.id())
                .withAll("unknowns", unknowns, Mention.OfExpr::new)
                .with("count", unknowns.size())
                .with("equations", Phrase.of("itinerary.equations").with("count", independent));
    }

    Feedback take(List<WorkingEquation> equations, List<Symbol> chosen) {
        List<Symbol> held = BlockOrder.unknownsOf(equations, state::isUnknown);
        Optional<Symbol> absent =
                chosen.stream().filter(symbol -> !held.contains(symbol)).findFirst();
        int independent = BlockOrder.independent(equations, state::isUnknown).size();
        Function<String, Phrase> say = key -> Phrase.of("itinerary." + key)
                .with("count", equations.size())
                .withAll("unknowns", held, Mention.OfExpr::new);
        if (absent.isPresent()) {
            return Feedback.wrong(
                    "unknown-not-there", say.apply("not-in-equation").with("symbol", absent.get()));
        } else if (equations.size() < held.size()) {
            return Feedback.wrong("too-early", say.apply("too-many-unknowns"));
        } else if (independent < held.size()) {
            return Feedback.wrong("dependent-equations", say.apply("not-independent"));
        }
        Phrase gives = say.apply(equations.size() > held.size() ? "gives-with-check" : "gives");
        boolean smaller = held.size() > 1
                && BlockOrder.first(equations, state::isUnknown)
                        .map(block -> block.unknowns().size() < held.size())
                        .orElse(false);
        return Feedback.right(smaller ? gives.then(Phrase.of("itinerary.smaller-would-do")) : gives);
    }

    Feedback assume(Symbol flow, double value) {
        if (state.isOnTrial()) {
            return Feedback.wrong("second-basis", Phrase.of("itinerary.has-basis"));
        } else if (!state.mayAssume()
                || (!state.needsBasis() && !context.solution().isSolved())) {
            return Feedback.wrong("second-basis", Phrase.of("itinerary.scale-is-set"));
        } else if (!state.canAssume(flow) || !(value > 0)) {
            return Feedback.refused(Phrase.of("itinerary.cannot-assume").with("symbol", flow));
        }
        CalculationState after = state.copy();
        after.assume(flow, value, "");
        String kind;
        if (!after.isOnTrial()) {
            kind = "itinerary.assumed";
        } else if (state.needsBasis()) {
            kind = "itinerary.assumed-other";
        } else {
            kind = "itinerary.assumed-trial";
        }
        return Feedback.right(Phrase.of(kind).with("symbol", flow).with("value", context.amount(flow, value)));
    }

    Feedback rescale() {
        if (!state.isOnTrial()) {
            return Feedback.refused(Phrase.of("itinerary.nothing-to-rescale"));
        }
        return state.link()
                .map(link -> Feedback.right(Phrase.of("itinerary.rescaled").with("link", link)))
                .orElse(Feedback.wrong("too-early", Phrase.of("itinerary.no-link")));
    }
}
