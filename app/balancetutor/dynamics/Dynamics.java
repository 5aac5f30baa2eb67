package balancetutor.dynamics;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import balancetutor.process.Flowsheet;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.units.LessonUnits;
import balancetutor.units.QuantityKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The equations of a lesson in time, from which its curves, its checker and its hints are all derived. Every symbol is
 * a function of the <em>bases</em>: the units' states, the variables that they change along (time, position or age),
 * and the outlets that only an integration gives.
 */
public final class Dynamics {
    private final TransientProblem lesson;
    private final Flowsheet flowsheet;
    private final Vessels vessels;
    private final MaterialDefinitions meanings;
    private final EnergyDefinitions heats;
    private final Map<String, List<TransientBalance>> transientBalances = new HashMap<>();
    private final Set<Symbol> bases = new LinkedHashSet<>(List.of(TimeSymbols.TIME));
    private final Map<Symbol, Expr> stated = new HashMap<>();
    private final Map<Symbol, Resolution> resolved = new HashMap<>();
    private final Set<Symbol> resolving = new LinkedHashSet<>();
    private final Map<Symbol, Double> initial = new LinkedHashMap<>();
    private final List<Depletion> depletions;
    private final List<ModelFault> faults = new ArrayList<>();

    /**
     * A symbol's definition and the bases that it depends on. If it has none, {@code obstacle} is the chain of symbols
     * that ends in an undefined one or in a cycle.
     */
    private record Resolution(@Nullable Expr meaning, Set<Symbol> bases, List<Symbol> obstacle) {}

    /** It can only be used if it has no {@link #faults}. */
    public Dynamics(TransientProblem lesson) {
        this(lesson, List.of());
        faults.addAll(new WellPosedness(this).faults(!faults.isEmpty()));
    }

    private Dynamics(TransientProblem lesson, List<Depletion> depletions) {
        this.depletions = depletions;
        this.lesson = lesson;
        flowsheet = lesson.flowsheet();
        vessels = new Vessels(lesson);
        meanings = new MaterialDefinitions(lesson, vessels);
        heats = new EnergyDefinitions(lesson, vessels, meanings.gasConstant());
        stated.put(TimeSymbols.GAS_CONSTANT, Expr.of(lesson.gasConstant()));
        lesson.parameters().forEach((name, value) -> stated.put(Symbol.of(name), Expr.of(value)));
        lesson.definitions().forEach(each -> stated.put(each.symbol(), each.expression()));
        stated.putAll(lesson.given());
        for (ProcessUnit unit : flowsheet.units()) {
            transientBalances.put(unit.id(), new TransientBalances(lesson, vessels).of(unit));
            bases.add(Vessels.along(unit));
            bases.addAll(vessels.statesOf(unit));
        }
        for (Stream stream : flowsheet.streams()) {
            if (vessels.leavesAProfile(stream)) {
                for (String species : vessels.speciesOf(stream)) {
                    bases.add(Quantity.CONCENTRATION.at(stream.id(), species));
                }
            }
        }
        flowsheet.units().stream().filter(Vessels::isVessel).forEach(this::fill);
        // The initial state may have supplied a volume that an earlier look-up lacked.
        resolved.clear();
        depletions.forEach(each -> bases.add(each.share()));
        flowsheet.units().forEach(this::stopWithReactants);
    }

    private void stopWithReactants(ProcessUnit unit) {
        List<Depletion> inside = depletionsOf(vessels.statesOf(unit));
        for (Reaction reaction : unit.reactions()) {
            stated.computeIfPresent(
                    Quantity.RATE.at(reaction.id()), (rate, law) -> Depletion.rateOf(reaction, law, inside));
        }
    }

    /** The same, but that the reactions stop when this reactant is gone too. */
    Dynamics with(Depletion depletion) {
        List<Depletion> all = new ArrayList<>(depletions);
        all.add(depletion);
        return new Dynamics(lesson, List.copyOf(all));
    }

    List<Depletion> depletions() {
        return depletions;
    }

    List<Depletion> depletionsOf(List<Symbol> states) {
        List<Depletion> found = new ArrayList<>(depletions);
        found.removeIf(each -> !states.contains(each.state()));
        return found;
    }

    private void fill(ProcessUnit vessel) {
        StatePoint start = new StatePoint(this, Map.of(TimeSymbols.TIME, 0.0));
        InitialState filling = new InitialState(
                lesson,
                vessels,
                vessel,
                symbol -> lesson.given().containsKey(symbol) && isDefined(symbol) ? start.value(symbol) : Double.NaN);
        faults.addAll(filling.faults());
        initial.putAll(filling.states());
        if (!vessels.hasChangingVolume(vessel) && !(vessels.needsNoVolume(vessel) && Double.isNaN(filling.volume()))) {
            stated.putIfAbsent(Quantity.VOLUME.at(vessel.id()), Expr.of(filling.volume()));
        }
    }

    public TransientProblem description() {
        return lesson;
    }

    public Flowsheet flowsheet() {
        return flowsheet;
    }

    public LessonUnits units() {
        return lesson.units();
    }

    public ShownUnits shown() {
        return new ShownUnits(this);
    }

    public Vessels vessels() {
        return vessels;
    }

    EnergyDefinitions heats() {
        return heats;
    }

    public List<ModelFault> faults() {
        return Collections.unmodifiableList(faults);
    }

    /** The unit's balances: one for each of its {@linkplain Vessels#statesOf states}, in their order. */
    public List<TransientBalance> holdupsOf(ProcessUnit unit) {
        return requireNonNull(transientBalances.get(unit.id()));
    }

    /** The vessels' states at the start. */
    public Map<Symbol, Double> initial() {
        return Collections.unmodifiableMap(initial);
    }

    /** How fast each of the unit's states changes. For a stirred tank, that is while it starts up; it is 0 in the end. */
    public List<Expr> ratesOf(ProcessUnit unit) {
        String id = unit.id();
        List<Expr> rates = new ArrayList<>();
        List<Expr> filling = new ArrayList<>();
        for (TransientBalance transientBalance : holdupsOf(unit)) {
            if (transientBalance.subject() == TransientBalance.Subject.ENERGY) {
                // Part of the change in U only accounts for the matter that comes and goes at this temperature.
                rates.add(transientBalance
                        .net()
                        .minus(Expr.sum(filling))
                        .over(heats.weighted(id, Quantity.HOLDUP, Quantity.ISOCHORIC_HEAT_CAPACITY)
                                .plus(heats.wall(id))));
                continue;
            }
            rates.add(
                    transientBalance.held() == null
                            ? transientBalance.net().over(Quantity.VOLUME.at(id))
                            : transientBalance.net());
            if (transientBalance.subject() == TransientBalance.Subject.SPECIES) {
                filling.add(transientBalance.net().times(Quantity.SPECIFIC_ENERGY.at(id, transientBalance.species())));
            } else if (!lesson.carrier().isEmpty()) {
                filling.add(Expr.product(List.of(
                        transientBalance.net(),
                        Quantity.CONCENTRATION.at(id, lesson.carrier()),
                        Quantity.SPECIFIC_ENERGY.at(id, lesson.carrier()))));
            }
        }
        return rates;
    }

    /** What enters a unit of constant density less what leaves it, by volume. */
    Expr netVolumeFlow(ProcessUnit unit) {
        return meanings.volumeFlow(flowsheet.inlets(unit.id()))
                .minus(meanings.volumeFlow(flowsheet.outlets(unit.id())));
    }

    /** A sealed vessel in which nothing reacts has one only if the lesson states it. */
    public boolean hasVolume(ProcessUnit unit) {
        return isDefined(Quantity.VOLUME.at(unit.id()));
    }

    public boolean isBase(Symbol symbol) {
        return bases.contains(symbol);
    }

    public boolean isDefined(Symbol symbol) {
        return resolve(symbol).obstacle().isEmpty();
    }

    /** For a symbol that is not defined: the chain from it to one with no meaning, or to one that is in the chain already. */
    public List<Symbol> obstacleTo(Symbol symbol) {
        return resolve(symbol).obstacle();
    }

    /**
     * The definition of a symbol that is not a base, in terms of others that are one step nearer to the bases and the
     * data.
     */
    public Expr meaningOf(Symbol symbol) {
        return requireNonNull(resolve(symbol).meaning(), symbol::toString);
    }

    /** The bases that an expression rests on; none if it is a constant. */
    public Set<Symbol> basesOf(Expr expr) {
        Set<Symbol> all = new LinkedHashSet<>();
        expr.symbols().forEach(symbol -> all.addAll(resolve(symbol).bases()));
        return all;
    }

    /** What an expression changes along: the time, a position or an age. One that is steady changes along nothing. */
    public Set<Symbol> alongOf(Expr expr) {
        Set<Symbol> along = new LinkedHashSet<>();
        for (Symbol base : basesOf(expr)) {
            ProcessUnit unit = base.indices().isEmpty() || !flowsheet.hasUnit(base.index(0))
                    ? null
                    : flowsheet.unit(base.index(0));
            if (base.equals(TimeSymbols.TIME) || (unit != null && unit.model() != ProcessUnit.Model.CSTR)) {
                along.add(unit == null ? base : Vessels.along(unit));
            }
        }
        return along;
    }

    /** The unit that a symbol's values are shown in. A definition has the one that its author gave it. */
    public String unitOf(Symbol symbol) {
        for (TransientProblem.Definition definition : lesson.definitions()) {
            if (definition.symbol().equals(symbol)) {
                return definition.unit();
            }
        }
        return units().shown().of(shown().kindOf(symbol)).name();
    }

    /** The unit that a result is shown in: the one that it names, or else that of its kind, its symbol or its moment. */
    public String unitOf(TransientProblem.Sought sought) {
        if (sought.find().kind() != QuantityKind.PURE) {
            return units().shown().of(sought.find().kind()).name();
        }
        Expr measured =
                sought.moment().isWhen() ? axisOf(sought) : sought.find().expression();
        return sought.find().unit().isEmpty() && measured instanceof Symbol symbol
                ? unitOf(symbol)
                : sought.find().unit();
    }

    /** For a result that says when: how many of the lesson's units of time, or of volume along a tube, make one of its own. */
    public double sizeOfUnit(Expr expression, String unit) {
        Quantity quantity =
                alongOf(expression).stream().anyMatch(Quantity.POSITION::names) ? Quantity.POSITION : Quantity.AGE;
        return units().read(quantity.kindInTime(), 1, unit).orElse(1);
    }

    /** What a result that says when is measured along. */
    public Symbol axisOf(TransientProblem.Sought sought) {
        return alongOf(sought.find().expression()).stream().findFirst().orElse(TimeSymbols.TIME);
    }

    private synchronized Resolution resolve(Symbol symbol) {
        Resolution known = resolved.get(symbol);
        if (known != null || bases.contains(symbol)) {
            return known != null ? known : new Resolution(null, Set.of(symbol), List.of());
        }
        Expr meaning = resolving.contains(symbol) ? null : lookUp(symbol);
        if (meaning == null) {
            return new Resolution(null, Set.of(), List.of(symbol));
        }
        resolving.add(symbol);
        Set<Symbol> rests = new LinkedHashSet<>();
        List<Symbol> obstacle = new ArrayList<>();
        for (Iterator<Symbol> inner = meaning.symbols().iterator(); inner.hasNext() && obstacle.isEmpty(); ) {
            Resolution part = resolve(inner.next());
            rests.addAll(part.bases());
            obstacle.addAll(part.obstacle());
        }
        resolving.remove(symbol);
        if (!obstacle.isEmpty()) {
            obstacle.add(0, symbol);
        }
        known = new Resolution(meaning, rests, List.copyOf(obstacle));
        resolved.put(symbol, known);
        return known;
    }

    private @Nullable Expr lookUp(Symbol symbol) {
        Quantity quantity = TimeSymbols.quantityOf(symbol);
        int indices = symbol.indices().size();
        if (stated.containsKey(symbol)
                || quantity == null
                || indices > 2
                || (indices == 2 && !flowsheet.hasSpecies(symbol.index(1)))) {
            return stated.get(symbol);
        }
        boolean ofEnergy = quantity.isEnergyProperty();
        return ofEnergy ? heats.of(symbol, quantity) : meanings.of(symbol, quantity);
    }
}
