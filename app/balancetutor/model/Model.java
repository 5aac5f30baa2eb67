package balancetutor.model;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import balancetutor.model.balance.ControlVolume;
import balancetutor.model.balance.Origin;
import balancetutor.model.balance.ProcessEquation;
import balancetutor.model.energy.EnergyBalances;
import balancetutor.model.equilibrium.Equilibria;
import balancetutor.model.material.Balances;
import balancetutor.model.material.Stoichiometry;
import balancetutor.process.Datum;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.Relation;
import balancetutor.process.RelationRule;
import balancetutor.process.Stream;
import balancetutor.process.relation.DesignEquations;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A problem with its equations. The degrees-of-freedom table, the solver, the checker and the hints all take their
 * equations from here.
 */
public final class Model {
    private final Problem problem;
    private final Flowsheet flowsheet;
    private final Stoichiometry stoichiometry;
    private final Balances balances;
    private final EnergyBalances energy;
    private final Equilibria equilibria;
    private final RelationEquations relationEquations;

    private final Map<String, Relation> relationsById = new HashMap<>();
    private final List<ProcessEquation> relations = new ArrayList<>();
    private final Map<Symbol, Datum> data = new LinkedHashMap<>();
    private final Map<String, List<Datum>> givenByOwner = new HashMap<>();
    private final Map<String, List<Integer>> relationsByOwner = new HashMap<>();
    private final Map<String, ControlVolume> volumes = new ConcurrentHashMap<>();

    /** @param problem with a species in every conversion */
    public Model(Problem problem) {
        this.problem = problem;
        flowsheet = problem.flowsheet();
        stoichiometry = new Stoichiometry(problem);
        balances = new Balances(problem, stoichiometry);
        energy = new EnergyBalances(problem, stoichiometry, balances);
        equilibria = new Equilibria(problem);
        relationEquations = new RelationEquations(problem, stoichiometry);
        for (Datum datum : problem.given()) {
            data.put(datum.symbol(), datum);
            givenByOwner
                    .computeIfAbsent(ownerOf(datum.symbol()), owner -> new ArrayList<>())
                    .add(datum);
        }
        flowsheet.streams().forEach(this::dropImpliedFractions);
        for (Relation relation : problem.relations()) {
            relationsById.put(relation.id(), relation);
            for (ProcessEquation equation : relationEquations.of(relation)) {
                for (Symbol symbol : equation.equation().symbols()) {
                    relationsByOwner
                            .computeIfAbsent(ownerOf(symbol), owner -> new ArrayList<>())
                            .add(relations.size());
                }
                relations.add(equation);
            }
        }
    }

    /**
     * If all of a stream's fractions are given, drops the largest from the data. Dropping a trace would lose its digits
     * in a difference.
     */
    private void dropImpliedFractions(Stream stream) {
        for (Quantity kind : List.of(Quantity.MASS_FRACTION, Quantity.MOLE_FRACTION)) {
            List<Datum> fractions = new ArrayList<>(givenOn(stream));
            fractions.removeIf(datum -> !kind.names(datum.symbol()));
            if (fractions.size() == stream.species().size()) {
                data.remove(Collections.max(fractions, Comparator.comparingDouble(Datum::value))
                        .symbol());
            }
        }
    }

    private static String ownerOf(Symbol symbol) {
        String stream = Quantity.streamOf(symbol);
        String unit = Quantity.unitOf(symbol);
        if (stream != null) {
            return stream;
        }
        return unit != null ? "@" + unit : "#" + Quantity.reactionOf(symbol);
    }

    public Problem problem() {
        return problem;
    }

    public Flowsheet flowsheet() {
        return flowsheet;
    }

    public Stoichiometry stoichiometry() {
        return stoichiometry;
    }

    public Balances balances() {
        return balances;
    }

    public EnergyBalances energy() {
        return energy;
    }

    public Equilibria equilibria() {
        return equilibria;
    }

    public RelationEquations relationEquations() {
        return relationEquations;
    }

    /** The given values, less one fraction of each stream that has all of them given. */
    public Collection<Datum> data() {
        return Collections.unmodifiableCollection(data.values());
    }

    /** Whether the symbol is among the {@link #data}. */
    public boolean isDatum(Symbol symbol) {
        return data.containsKey(symbol);
    }

    /** All that the lesson states about a stream. */
    public List<Datum> givenOn(Stream stream) {
        return givenByOwner.getOrDefault(stream.id(), List.of());
    }

    public List<Datum> givenOn(Reaction reaction) {
        return givenByOwner.getOrDefault("#" + reaction.id(), List.of());
    }

    /** A unit's given heat, work and volume. */
    public List<Datum> givenOn(ProcessUnit unit) {
        return flowsheet.exchangesEnergy() || unit.hasVolume()
                ? givenByOwner.getOrDefault("@" + unit.id(), List.of())
                : List.of();
    }

    /** The equations of all the lesson's relations. */
    public List<ProcessEquation> relations() {
        return Collections.unmodifiableList(relations);
    }

    /** The relations' equations that have a symbol which the volume owns. */
    public List<ProcessEquation> relationsTouching(ControlVolume volume) {
        return relationsTouching(volume.streams(), volume.reactions(), volume.unitVariables());
    }

    /**
     * The relations' equations that have a symbol of one of these streams or reactions, or of the unit of one of these
     * heats and works.
     */
    public List<ProcessEquation> relationsTouching(
            List<Stream> streams, List<Reaction> reactions, List<Symbol> exchanges) {
        Set<Integer> found = new TreeSet<>();
        exchanges.forEach(exchange -> found.addAll(relationsByOwner.getOrDefault(ownerOf(exchange), List.of())));
        streams.forEach(stream -> found.addAll(relationsByOwner.getOrDefault(stream.id(), List.of())));
        reactions.forEach(reaction -> found.addAll(relationsByOwner.getOrDefault("#" + reaction.id(), List.of())));
        List<ProcessEquation> touching = new ArrayList<>(found.size());
        found.forEach(position -> touching.add(relations.get(position)));
        return touching;
    }

    /** The relations' equations that count in a volume, because it owns all their variables. */
    public List<ProcessEquation> relationsOf(ControlVolume volume) {
        if (volume.isProcess()) {
            return relations();
        }
        List<ProcessEquation> owned = relationsTouching(volume);
        owned.removeIf(relation -> !relation.equation().symbols().stream().allMatch(volume::owns));
        return owned;
    }

    public Relation relation(String id) {
        return requireNonNull(relationsById.get(id), id);
    }

    /** The rule that an equation comes from, if it is a relation's. */
    public Optional<RelationRule> ruleOf(Origin origin) {
        return origin.kind() == Origin.Kind.RELATION
                ? Optional.of(relation(origin.owner()).rule())
                : Optional.empty();
    }

    /** Whether the equation comes from a relation with this trait. */
    public boolean hasTrait(Origin origin, RelationRule.Trait trait) {
        return origin.kind() == Origin.Kind.RELATION
                && relation(origin.owner()).rule().has(trait);
    }

    /** The volume with this id, which must be one. */
    public ControlVolume volume(String id) {
        ControlVolume known = volumes.get(id);
        if (known != null) {
            return known;
        }
        return volumes.computeIfAbsent(
                id,
                key -> flowsheet.hasUnit(key)
                        ? ControlVolume.of(flowsheet, flowsheet.unit(key))
                        : ControlVolume.named(flowsheet, key).orElseThrow());
    }

    /** The columns of the degrees-of-freedom table: each unit, {@code Global} and {@code Process}. */
    public List<ControlVolume> columns() {
        List<ControlVolume> columns = new ArrayList<>();
        flowsheet.units().forEach(unit -> columns.add(volume(unit.id())));
        columns.add(volume(Problem.GLOBAL));
        columns.add(volume(Problem.PROCESS));
        return columns;
    }

    /** The stream whose composition this one copies through one splitter or more: itself, if it leaves none. */
    public Stream compositionSource(Stream stream) {
        Stream source = stream;
        for (int hops = 0;
                hops < flowsheet.units().size()
                        && source.from() != null
                        && flowsheet.unit(source.from()).isSplitter();
                hops++) {
            source = flowsheet.inlets(source.from()).get(0);
        }
        return source;
    }

    /** The reactor's design that this is an equation of, if it is one. */
    public Optional<DesignEquations> designOf(Origin origin) {
        return ruleOf(origin).filter(DesignEquations.class::isInstance).map(DesignEquations.class::cast);
    }
}
