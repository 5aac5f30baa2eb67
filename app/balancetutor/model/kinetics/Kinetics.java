package balancetutor.model.kinetics;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import balancetutor.model.balance.ControlVolume;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.Relation;
import balancetutor.process.Stream;
import balancetutor.process.relation.DesignEquations;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/**
 * The design equations of a lesson's stirred tanks and plug-flow reactors, and the definitions of their concentrations
 * and rates.
 */
public final class Kinetics {
    private final Problem problem;
    private final Flowsheet flowsheet;
    private final Map<String, DesignEquations> byReactor = new LinkedHashMap<>();
    private final Map<String, PlugFlow> tubes = new ConcurrentHashMap<>();

    public Kinetics(Problem problem) {
        this.problem = problem;
        flowsheet = problem.flowsheet();
        for (Relation relation : problem.relations()) {
            if (relation.rule() instanceof DesignEquations design) {
                byReactor.put(design.reactor(), design);
            }
        }
    }

    public List<DesignEquations> designs() {
        return List.copyOf(byReactor.values());
    }

    /** The kinetic symbols of these units, the volumes first. Some may be undefined in the lesson. */
    public List<Symbol> symbolsOf(List<ProcessUnit> units) {
        List<Symbol> symbols = new ArrayList<>();
        for (ProcessUnit unit :
                units.stream().filter(each -> byReactor.containsKey(each.id())).toList()) {
            symbols.add(Quantity.REACTOR_VOLUME.at(unit.id()));
            symbols.add(Quantity.SPACE_TIME.at(unit.id()));
            for (Reaction reaction : unit.reactions()) {
                symbols.add(Quantity.RATE.at(reaction.id()));
                symbols.add(Quantity.MEAN_RATE.at(reaction.id()));
            }
            for (Stream stream : ControlVolume.of(flowsheet, unit).streams()) {
                stream.species().forEach(species -> symbols.add(Quantity.CONCENTRATION.at(stream.id(), species)));
            }
        }
        return symbols;
    }

    /** @param material whether a flow has a meaning */
    boolean isDefined(Symbol symbol, Predicate<Symbol> material) {
        String owner = symbol.index(0);
        if (Quantity.unitOf(symbol) != null) {
            return byReactor.containsKey(owner)
                    && (Quantity.REACTOR_VOLUME.names(symbol)
                            || fed(owner).symbols().stream().allMatch(material));
        }
        DesignEquations design = flowsheet.hasReaction(owner)
                ? byReactor.get(flowsheet.reactorOf(owner).id())
                : null;
        return design != null && (design.plugFlow() || Quantity.RATE.names(symbol));
    }

    /** A space time or a rate, in terms of flows, concentrations and conditions. */
    Expr of(Symbol symbol) {
        String owner = symbol.index(0);
        if (Quantity.SPACE_TIME.names(symbol)) {
            return Quantity.REACTOR_VOLUME.at(owner).over(fed(owner));
        }
        DesignEquations design =
                requireNonNull(byReactor.get(flowsheet.reactorOf(owner).id()), owner);
        return Quantity.RATE.names(symbol)
                ? requireNonNull(design.rates().get(owner))
                : tubes.computeIfAbsent(design.reactor(), id -> new PlugFlow(problem, design))
                        .meanRate(owner);
    }

    private Expr fed(String reactor) {
        return Expr.sum(flowsheet.inlets(reactor).stream()
                .map(inlet -> Quantity.VOLUME_FLOW.at(inlet.id()))
                .toList());
    }
}
