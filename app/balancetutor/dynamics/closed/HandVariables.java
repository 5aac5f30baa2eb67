package balancetutor.dynamics.closed;

import balancetutor.algebra.Derivative;
import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.dynamics.DynamicNames;
import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.Profile;
import balancetutor.dynamics.Simulation;
import balancetutor.dynamics.StatePoint;
import balancetutor.dynamics.TimeSymbols;
import balancetutor.dynamics.TransientBalance;
import balancetutor.dynamics.TransientProblem;
import balancetutor.dynamics.Vessels;
import balancetutor.message.Phrase;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The variables in which the balances along one axis are solved by hand: volumes, concentrations and temperatures, and for a gas its
 * total and its fractions. The states, which are amounts, follow from them.
 */
public final class HandVariables {
    private final Simulation run;
    private final Dynamics dynamics;
    private final Profile profile;
    private final StatePoint settled;
    private final Map<Symbol, Variable> variables = new LinkedHashMap<>();
    private final Map<Symbol, Expr> derived = new HashMap<>();

    /**
     * @param balance the one that it is integrated from, with the derivative of what is held
     * @param holder what multiplies the variable to give what is held: a volume, a flow, a total, or 1
     */
    record Variable(Symbol symbol, ProcessUnit unit, Equation balance, Phrase name, Expr holder, Expr heldRate) {}

    /** The run must have a profile along it. */
    public HandVariables(Simulation run, Symbol along) {
        this.run = run;
        dynamics = run.dynamics();
        profile = run.profile(along).orElseThrow();
        settled = new StatePoint(dynamics, run.at(0).bases());
        for (ProcessUnit unit : dynamics.flowsheet().units()) {
            if (unit.model() != ProcessUnit.Model.CSTR && Vessels.along(unit).equals(along)) {
                add(unit);
            }
        }
    }

    private void add(ProcessUnit unit) {
        String id = unit.id();
        List<TransientBalance> balances = dynamics.holdupsOf(unit);
        Optional<String> rest = restOf(unit);
        Symbol total = Quantity.HOLDUP.at(id);
        Symbol volume = Quantity.VOLUME.at(id);
        for (int i = 0; i < balances.size(); i++) {
            TransientBalance balance = balances.get(i);
            Symbol symbol = dynamics.vessels().statesOf(unit).get(i);
            Expr holder = Expr.ONE;
            if (balance.subject() == TransientBalance.Subject.SPECIES
                    && unit.model() != ProcessUnit.Model.SEGREGATED
                    && (!Vessels.isVessel(unit) || rest.isPresent() || dynamics.hasVolume(unit))) {
                Symbol state = symbol;
                symbol = (rest.isPresent() ? dynamics.description().fraction() : Quantity.CONCENTRATION)
                        .at(id, balance.species());
                holder = Vessels.isVessel(unit) ? volume : Quantity.VOLUME_FLOW_IN_TIME.at(id);
                if (rest.isPresent()) {
                    holder = total;
                    addTotal(unit, rest.get());
                }
                derived.put(state, holder.times(symbol));
            }
            if (!derived.containsKey(symbol)) {
                Expr rate = dynamics.ratesOf(unit).get(i);
                variables.put(
                        symbol,
                        new Variable(
                                symbol, unit, balance.equation(), DynamicNames.of(balance, dynamics), holder, rate));
            }
        }
    }

    /** The total takes the place of one species, whose fraction is what the others leave. */
    private void addTotal(ProcessUnit unit, String rest) {
        String id = unit.id();
        Symbol total = Quantity.HOLDUP.at(id);
        Quantity fraction = dynamics.description().fraction();
        Expr net = Expr.sum(dynamics.holdupsOf(unit).stream()
                .filter(balance -> balance.subject() == TransientBalance.Subject.SPECIES)
                .map(TransientBalance::net)
                .toList());
        Equation balance = new Equation(new Derivative(total, TimeSymbols.TIME).expr(), net);
        Phrase name = Phrase.of("name.total-balance").withVolume("volume", id);
        variables.putIfAbsent(total, new Variable(total, unit, balance, name, Expr.ONE, net));
        Expr others = Expr.sum(dynamics.vessels().speciesOf(unit).stream()
                .filter(species -> !species.equals(rest))
                .map(species -> fraction.at(id, species))
                .toList());
        derived.put(fraction.at(id, rest), Expr.ONE.minus(others));
        derived.put(Quantity.CONCENTRATION.at(id), total.over(Quantity.VOLUME.at(id)));
    }

    /** Where a vessel goes by fractions, as an open one of gas does, the species to leave out: the most plentiful that no result is about. */
    private Optional<String> restOf(ProcessUnit unit) {
        TransientProblem lesson = dynamics.description();
        boolean byFractions = Vessels.isVessel(unit)
                && lesson.carrier().isEmpty()
                && (dynamics.flowsheet().outlets(unit.id()).stream()
                                .anyMatch(outlet -> !dynamics.vessels().takesRoom(outlet))
                        || (lesson.isGas()
                                && !dynamics.flowsheet().inlets(unit.id()).isEmpty()));
        Set<String> asked = new HashSet<>();
        lesson.sought()
                .forEach(sought -> sought.find().expression().symbols().stream()
                        .filter(symbol -> symbol.indices().size() == 2)
                        .forEach(symbol -> asked.add(symbol.index(1))));
        return dynamics.vessels().speciesOf(unit).stream()
                .filter(species -> byFractions)
                .max(Comparator.comparing((String species) -> !asked.contains(species))
                        .thenComparingDouble(species -> settled.value(Quantity.HOLDUP.at(unit.id(), species))));
    }

    Simulation run() {
        return run;
    }

    public Profile profile() {
        return profile;
    }

    /** A unit's volume or total first, then its species, then its temperature. */
    public List<Symbol> symbols() {
        return List.copyOf(variables.keySet());
    }

    Collection<Variable> all() {
        return variables.values();
    }

    boolean has(Symbol symbol) {
        return variables.containsKey(symbol);
    }

    /** What a state, or a symbol that the lesson works out from the states, is in the variables. */
    Optional<Expr> inVariables(Symbol symbol) {
        return Optional.ofNullable(derived.get(symbol));
    }

    /** Whether the expression rests on a state that moves with the variable. */
    public boolean mayDependOn(Expr expr, Symbol variable) {
        return dynamics.basesOf(expr).stream().anyMatch(base -> restsOn(base, variable));
    }

    private boolean restsOn(Symbol symbol, Symbol variable) {
        return symbol.equals(variable)
                || inVariables(symbol)
                        .filter(meaning -> meaning.symbols().stream().anyMatch(inner -> restsOn(inner, variable)))
                        .isPresent();
    }

    public StatePoint at(double place) {
        return settled.with(profile.at(place));
    }

    /** The point with another value for one variable, and the same for the others. */
    public StatePoint moved(StatePoint point, Symbol variable, double value) {
        Map<Symbol, Double> states = new HashMap<>();
        for (Symbol state : dynamics.vessels().statesOf(dynamics.flowsheet().unit(variable.index(0)))) {
            states.put(state, valueOf(state, point, variable, value));
        }
        return point.with(states);
    }

    private double valueOf(Symbol symbol, StatePoint point, Symbol variable, double value) {
        Expr meaning = derived.get(symbol);
        if (meaning != null) {
            return meaning.evaluate(inner -> valueOf(inner, point, variable, value));
        }
        return symbol.equals(variable) ? value : point.value(symbol);
    }

    /** The simulated course of a variable. */
    public SimulatedCourse course(Symbol variable, Stretch stretch) {
        double[] places = stretch.places(profile);
        return new SimulatedCourse(
                places, Arrays.stream(places).map(profile.curve(variable)).toArray());
    }

    /** The expression with each outlet concentration of a plug-flow reactor replaced by the concentration inside it. */
    public static Expr insideTubes(Expr expr, Dynamics dynamics) {
        return expr.substitute(symbol -> {
            if (dynamics.isBase(symbol)) {
                return sourceOf(symbol, dynamics)
                        .filter(unit -> unit.model() == ProcessUnit.Model.PFR)
                        .map(unit -> Quantity.CONCENTRATION.at(unit.id(), symbol.index(1)))
                        .orElse(symbol);
            }
            return dynamics.basesOf(symbol).isEmpty() ? symbol : insideTubes(dynamics.meaningOf(symbol), dynamics);
        });
    }

    /** The reactor, if the base is a concentration at its outlet. */
    public static Optional<ProcessUnit> sourceOf(Symbol base, Dynamics dynamics) {
        return base.indices().size() == 2 && dynamics.flowsheet().hasStream(base.index(0))
                ? Optional.ofNullable(dynamics.flowsheet().stream(base.index(0)).from())
                        .map(dynamics.flowsheet()::unit)
                : Optional.empty();
    }
}
