package balancetutor.notation.time;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.StatePoint;
import balancetutor.dynamics.TimeSymbols;
import balancetutor.dynamics.Vessels;
import balancetutor.process.Flowsheet;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.thermo.Species;
import balancetutor.thermo.Substance;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Every way to spell each quantity of a lesson in time, seen from one unit, with its punctuation left out. */
final class TimeSpellings {
    private static final Set<Quantity> FLOWS =
            Set.of(Quantity.VOLUME_FLOW_IN_TIME, Quantity.MOLAR_FLOW, Quantity.MASS_FLOW, Quantity.ENTHALPY_FLOW);
    private static final Set<Quantity> AT_THE_START = Set.of(
            Quantity.HOLDUP,
            Quantity.CONCENTRATION,
            Quantity.VOLUME,
            Quantity.MOLE_FRACTION,
            Quantity.MASS_FRACTION,
            Quantity.TEMPERATURE,
            Quantity.PRESSURE);
    private static final Set<Quantity> OF_A_SPECIES =
            Set.of(Quantity.CONCENTRATION, Quantity.MOLE_FRACTION, Quantity.MASS_FRACTION);
    private static final Map<String, String> GREEK =
            Map.of("alpha", "α", "beta", "β", "theta", "θ", "mu", "μ", "rho", "ρ", "tau", "τ", "omega", "ω");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");

    private final Dynamics dynamics;
    private final Flowsheet flowsheet;
    private final List<ProcessUnit> units;
    private final Map<String, List<Meaning>> table = new HashMap<>();
    private final Set<Symbol> symbols = new LinkedHashSet<>();

    /** Of several meanings of one spelling, those with the least doubt count. */
    record Meaning(Expr expr, int doubt) {}

    /** The {@code units} are those whose id goes without saying. */
    TimeSpellings(Dynamics dynamics, List<ProcessUnit> units) {
        this.dynamics = dynamics;
        this.units = units;
        flowsheet = dynamics.flowsheet();
        Set<String> owners = new LinkedHashSet<>();
        for (ProcessUnit unit : units) {
            owners.add(unit.id());
            flowsheet.inlets(unit.id()).forEach(stream -> owners.add(stream.id()));
            flowsheet.outlets(unit.id()).forEach(stream -> owners.add(stream.id()));
        }
        owners.forEach(this::addOwner);
        addNames();
        addReactions();
        for (Species species : flowsheet.species()) {
            for (Quantity quantity :
                    List.of(Quantity.HEAT_CAPACITY, Quantity.ISOCHORIC_HEAT_CAPACITY, Quantity.MOLAR_MASS)) {
                add(
                        quantity.at(species.id()),
                        names(quantity, null, false),
                        Map.of(species.id(), 0, "", 2),
                        Map.of("", 0));
            }
        }
        flowsheet.units().stream().map(ProcessUnit::id).filter(owners::add).forEach(this::addOwner);
        flowsheet.streams().stream().map(Stream::id).filter(owners::add).forEach(this::addOwner);
        units.forEach(this::addShorthands);
        units.forEach(this::addTotals);
    }

    static String key(String typed) {
        return PUNCTUATION.matcher(typed).replaceAll("");
    }

    List<Meaning> of(String typed) {
        String key = key(typed);
        List<Meaning> all = new ArrayList<>(table.getOrDefault(key, List.of()));
        all.addAll(table.getOrDefault(anyCase(key), List.of()));
        return all;
    }

    private static String anyCase(String key) {
        return " " + key.toLowerCase(Locale.ROOT);
    }

    /** All that are defined: the units' own first, then the lesson's names. */
    Set<Symbol> symbols() {
        return Collections.unmodifiableSet(symbols);
    }

    private void put(String key, Expr expr, int doubt) {
        table.computeIfAbsent(key, any -> new ArrayList<>()).add(new Meaning(expr, doubt));
    }

    private void addNames() {
        Set<String> names =
                new LinkedHashSet<>(dynamics.description().parameters().keySet());
        dynamics.description().definitions().forEach(definition -> names.add(definition.id()));
        for (String name : names) {
            Symbol symbol = Symbol.of(name);
            symbols.add(symbol);
            put(key(name), symbol, -1);
            GREEK.forEach((word, letter) -> put(key(name).replace(word, letter), symbol, 1));
            if (name.length() > 1) {
                put(anyCase(key(name)), symbol, 1);
            }
        }
        if (names.contains("area")) {
            put("A", Symbol.of("area"), 1);
        }
        Symbol time = units.size() == 1 && !Vessels.along(units.get(0)).equals(TimeSymbols.TIME)
                ? Quantity.AGE.at(units.get(0).id())
                : TimeSymbols.TIME;
        symbols.addAll(List.of(time, TimeSymbols.GAS_CONSTANT));
        put("R", TimeSymbols.GAS_CONSTANT, 0);
        put("t", time, 0);
        put("Tref", new Expr.Num(Substance.STANDARD_KELVIN, "298.15 K"), 2);
        List.of("pi", "π").forEach(name -> put(name, new Expr.Num(Math.PI, "π"), 2));
    }

    private void addReactions() {
        for (Reaction reaction : flowsheet.reactions()) {
            Map<String, Integer> ids = units.contains(flowsheet.reactorOf(reaction.id()))
                    ? Map.of(reaction.id(), 0, "", 0)
                    : Map.of(reaction.id(), 0);
            for (Quantity quantity : List.of(Quantity.RATE, Quantity.REACTION_ENTHALPY)) {
                add(quantity.at(reaction.id()), names(quantity, null, false), ids, Map.of("", 0));
            }
        }
    }

    private void addOwner(String id) {
        ProcessUnit unit = flowsheet.hasUnit(id) ? flowsheet.unit(id) : null;
        List<String> present = unit != null
                ? dynamics.vessels().speciesOf(unit)
                : flowsheet.stream(id).species();
        for (Quantity quantity : TimeSymbols.QUANTITIES) {
            if (quantity == Quantity.RATE
                    || quantity == Quantity.REACTION_ENTHALPY
                    || quantity == Quantity.MOLAR_MASS) {
                continue;
            }
            Map<String, Integer> owners = owners(id, quantity);
            for (Species species : flowsheet.species()) {
                boolean there = present.contains(species.id())
                        || species.id().equals(dynamics.description().carrier());
                Map<String, Integer> indices = new HashMap<>();
                species.aliases().forEach(alias -> indices.put(alias, alias.equals(species.id()) ? 0 : 2));
                boolean partial = OF_A_SPECIES.contains(quantity)
                        || (quantity == dynamics.description().flow()
                                && units.size() == 1
                                && units.get(0).model() == ProcessUnit.Model.PFR);
                if (partial && subjects().contains(species.id())) {
                    indices.put("", 0);
                }
                Symbol symbol = quantity.at(id, species.id());
                if (dynamics.isDefined(symbol)) {
                    Map<String, Integer> likely = new HashMap<>(owners);
                    likely.replaceAll((spelling, doubt) ->
                            there || spelling.equals("0") || spelling.equals(id) ? doubt : doubt + 2);
                    spell(symbol, names(quantity, unit, true), likely, indices);
                    addStart(symbol, names(quantity, unit, true), indices);
                    symbols.addAll(there ? List.of(symbol) : List.of());
                }
            }
            Map<String, Integer> whole = Map.of("", OF_A_SPECIES.contains(quantity) ? 1 : 0, "tot", 0, "total", 0);
            add(quantity.at(id), names(quantity, unit, false), owners, whole);
            addStart(quantity.at(id), names(quantity, unit, false), whole);
        }
        for (Quantity quantity : List.of(Quantity.HEAT_CAPACITY, Quantity.ISOCHORIC_HEAT_CAPACITY)) {
            Expr mixed = Expr.sum(present.stream()
                    .map(each -> (present.size() == 1
                                    ? Expr.ONE
                                    : dynamics.description().fraction().at(id, each))
                            .times(dynamics.isDefined(quantity.at(each)) ? quantity.at(each) : quantity.at(id, each)))
                    .toList());
            if (dynamics.description().carrier().isEmpty()
                    && mixed.symbols().stream().allMatch(dynamics::isDefined)) {
                spell(mixed, names(quantity, unit, false), owners(id, quantity), Map.of("", 1));
            }
        }
    }

    /** The species that a bare C or y is about: the one that the rate laws name, or the results; else any. */
    private Set<String> subjects() {
        Set<String> all = new LinkedHashSet<>();
        units.forEach(unit -> all.addAll(dynamics.vessels().speciesOf(unit)));
        List<Expr> laws = units.stream()
                .flatMap(unit -> unit.reactions().stream())
                .map(reaction -> dynamics.meaningOf(Quantity.RATE.at(reaction.id())))
                .toList();
        List<Expr> telling = laws.isEmpty()
                ? dynamics.description().sought().stream()
                        .map(sought -> sought.find().expression())
                        .toList()
                : laws;
        Set<String> named = new LinkedHashSet<>();
        telling.forEach(expr -> gatherSpecies(expr, named));
        named.retainAll(all);
        return named.size() == 1 ? named : all;
    }

    private void gatherSpecies(Expr expr, Set<String> species) {
        for (Symbol symbol : expr.symbols()) {
            if (symbol.indices().size() == 2) {
                species.add(symbol.index(1));
            } else if (symbol.indices().isEmpty() && !dynamics.isBase(symbol) && dynamics.isDefined(symbol)) {
                gatherSpecies(dynamics.meaningOf(symbol), species);
            }
        }
    }

    private Map<String, Integer> owners(String id, Quantity quantity) {
        Map<String, Integer> spellings = new HashMap<>();
        for (ProcessUnit unit : units) {
            boolean enters = flowsheet.inlets(unit.id()).stream()
                    .anyMatch(stream -> stream.id().equals(id));
            boolean leaves = flowsheet.outlets(unit.id()).stream()
                    .anyMatch(stream -> stream.id().equals(id));
            List<String> words;
            if (enters) {
                words = List.of("in", "feed", "f", "ent", "0");
            } else if (leaves) {
                words = List.of("out", "sal");
            } else {
                words = List.<String>of();
            }
            words.forEach(word -> spellings.put(word, 1));
            if (unit.id().equals(id)) {
                spellings.put("", 0);
            } else if ((enters || leaves) && FLOWS.contains(quantity)) {
                spellings.put("", 1);
            }
        }
        dynamics.vessels().numbers().forEach((number, vessel) -> {
            // A stream of that number comes first.
            if (vessel.equals(id)) {
                spellings.put(number, 3);
            }
        });
        spellings.put(id, 0);
        return spellings;
    }

    private Map<String, Integer> names(Quantity quantity, @Nullable ProcessUnit unit, boolean ofSpecies) {
        Map<String, Integer> names = new HashMap<>(Map.of(quantity.letter(), 0));
        boolean gas = dynamics.description().isGas();
        names.putAll(
                switch (quantity) {
                    case HOLDUP -> {
                        if (unit == null || !Vessels.isVessel(unit)) {
                            yield Map.of();
                        }
                        yield dynamics.description().isByMass() ? Map.of("m", 1, "M", 1) : Map.of("n", 1);
                    }
                    case CONCENTRATION -> Map.of("c", 0);
                    case VOLUME_FLOW_IN_TIME -> Map.of("Q", 1, "F", gas ? 2 : 1, "v", 0);
                    case MOLAR_FLOW, MASS_FLOW -> {
                        if (quantity == dynamics.description().flow()) {
                            yield Map.of("F", ofSpecies || gas ? 0 : 2);
                        }
                        yield Map.of();
                    }
                    case MOLE_FRACTION -> Map.of("x", 1);
                    case MASS_FRACTION -> Map.of("w", 1);
                    case PRESSURE -> Map.of("p", 0);
                    case DENSITY -> Map.of("ρ", 0);
                    case SPACE_TIME -> Map.of("τ", 0);
                    case HEAT_CAPACITY -> Map.of("cp", 0);
                    case ISOCHORIC_HEAT_CAPACITY -> Map.of("cv", 0);
                    case REACTION_ENTHALPY -> Map.of("dH", 0, "ΔH", 0, "ΔHr", 0, "ΔHrxn", 0, "dHrxn", 0);
                    default -> Map.<String, Integer>of();
                });
        return names;
    }

    private void add(
            Symbol symbol, Map<String, Integer> names, Map<String, Integer> owners, Map<String, Integer> species) {
        if (dynamics.isDefined(symbol)) {
            symbols.add(symbol);
            spell(symbol, names, owners, species);
        }
    }

    private void spell(
            Expr expr, Map<String, Integer> names, Map<String, Integer> owners, Map<String, Integer> species) {
        names.forEach((name, first) -> owners.forEach((owner, second) -> species.forEach((index, third) -> {
            put(key(name + owner + index), expr, first + second + third);
            if (!owner.isEmpty() && !index.isEmpty()) {
                put(key(name + index + owner), expr, first + second + third);
            }
        })));
    }

    /** C0 and its like: what a vessel held at the start. */
    private void addStart(Symbol symbol, Map<String, Integer> names, Map<String, Integer> species) {
        boolean own = units.stream()
                .anyMatch(unit -> Vessels.isVessel(unit) && unit.id().equals(symbol.index(0)));
        if (own
                && AT_THE_START.contains(TimeSymbols.quantityOf(symbol))
                && dynamics.isDefined(symbol)
                && Double.isFinite(start(symbol))) {
            spell(Expr.of(start(symbol)), names, Map.of("0", 1, "init", 1), species);
        }
    }

    private double start(Symbol symbol) {
        return new StatePoint(dynamics, dynamics.initial())
                .with(Map.of(TimeSymbols.TIME, 0.0))
                .value(symbol);
    }

    /** What textbooks have a letter for and the lesson has no symbol: a species' rate, its conversion, its ppm, a liquid's density. */
    private void addShorthands(ProcessUnit unit) {
        Set<String> subjects = subjects();
        for (String species : dynamics.vessels().speciesOf(unit)) {
            Map<String, Integer> indices = subjects.contains(species) ? Map.of(species, 1, "", 1) : Map.of(species, 1);
            Map<String, Integer> owners = Map.of("", 0, unit.id(), 0);
            List<Expr> formed = new ArrayList<>();
            for (Reaction reaction : unit.reactions()) {
                double coefficient = reaction.coefficient(species);
                Expr term = Expr.of(Math.abs(coefficient)).times(Quantity.RATE.at(reaction.id()));
                formed.add(coefficient < 0 ? term.negated() : term);
            }
            if (!formed.isEmpty()) {
                spell(Expr.sum(formed), Map.of("r", 0, "R", 1), owners, Map.of(species, 1));
            }
            Expr left = unconverted(unit, species);
            if (left != null && unit.reactions().stream().anyMatch(reaction -> reaction.coefficient(species) < 0)) {
                spell(
                        Expr.ONE.minus(left),
                        Map.of("X", 0),
                        owners,
                        Map.of(
                                species,
                                1,
                                "",
                                unit.reactions().get(0).reactants().indexOf(species) == 0 ? 1 : 2));
            }
            Symbol fraction = dynamics.description().fraction().at(unit.id(), species);
            if (dynamics.isDefined(fraction)) {
                spell(new Expr.Num(1e6, "1e6").times(fraction), Map.of("ppm", 0), owners, indices);
            }
        }
        Symbol density =
                Quantity.CONCENTRATION.at(unit.id(), dynamics.description().carrier());
        if (dynamics.description().isByMass() && dynamics.isDefined(density)) {
            List.of("rho", "ρ").forEach(name -> put(name, density, 2));
        }
    }

    /** H_in is all the enthalpy that enters, and H what a vessel holds. Another flow in or out may be one stream's or all of theirs. */
    private void addTotals(ProcessUnit unit) {
        String id = unit.id();
        Map.of("in", flowsheet.inlets(id), "out", flowsheet.outlets(id)).forEach((word, streams) -> {
            for (Quantity quantity :
                    List.of(Quantity.VOLUME_FLOW_IN_TIME, dynamics.description().flow(), Quantity.ENTHALPY_FLOW)) {
                List<Symbol> flows = streams.stream()
                        .map(stream -> quantity.at(stream.id()))
                        .filter(dynamics::isDefined)
                        .toList();
                if (flows.size() > 1 && !flowsheet.hasStream(word)) {
                    spell(
                            Expr.sum(flows),
                            names(quantity, null, false),
                            Map.of(word, quantity == Quantity.ENTHALPY_FLOW ? 0 : 1),
                            Map.of("", 0));
                }
            }
        });
        Symbol energy = Quantity.INTERNAL_ENERGY.at(id);
        if (Vessels.isVessel(unit)
                && dynamics.isDefined(energy)
                && (dynamics.hasVolume(unit) || !dynamics.description().isGas())) {
            spell(
                    dynamics.description().isGas()
                            ? energy.plus(Quantity.PRESSURE.at(id).times(Quantity.VOLUME.at(id)))
                            : energy,
                    Map.of("H", 0),
                    Map.of("", 0, id, 0),
                    Map.of("", 0));
        }
    }

    /** What is left of a species over what there was, in a steady reactor or a closed vessel. */
    private @Nullable Expr unconverted(ProcessUnit unit, String species) {
        String id = unit.id();
        Symbol inside = Quantity.CONCENTRATION.at(id, species);
        List<Stream> inlets = flowsheet.inlets(id);
        if (Vessels.isVessel(unit)) {
            return inlets.isEmpty()
                            && flowsheet.outlets(id).isEmpty()
                            && dynamics.isDefined(inside)
                            && start(inside) > 0
                    ? inside.over(Expr.of(start(inside)))
                    : null;
        }
        Expr fed = Expr.sum(inlets.stream()
                .filter(inlet -> inlet.carries(species))
                .map(inlet -> dynamics.description().flow().at(inlet.id(), species))
                .toList());
        Symbol first = Quantity.CONCENTRATION.at(inlets.get(0).id(), species);
        if (fed.isNumber(0)) {
            return null;
        }
        if (inlets.size() == 1 && dynamics.isDefined(first)) {
            return inside.over(first);
        }
        return Quantity.VOLUME_FLOW_IN_TIME.at(id).times(inside).over(fed);
    }
}
