package balancetutor.lesson.read;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.chemistry.FlowUnit;
import balancetutor.chemistry.Reaction;
import balancetutor.lesson.fields.Findings;
import balancetutor.lesson.fields.JsonFields;
import balancetutor.lesson.json.JsonNode;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Phrase;
import balancetutor.model.ControlVolume;
import balancetutor.model.EquilibriumConstants;
import balancetutor.numerics.RowSpace;
import balancetutor.process.Datum;
import balancetutor.process.EnergyOptions;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.ReactingSystem;
import balancetutor.process.Relation;
import balancetutor.process.RequestedResult;
import balancetutor.process.Stream;
import balancetutor.process.ThermalUnits;
import balancetutor.thermo.Phase;
import balancetutor.thermo.Substance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads {@code equilibrium} relations, and checks that the reactor's outlet and the species' data allow them. */
final class EquilibriumReader {
    private static final String FRACTIONS = "fractions";
    private static final List<String> BASES = List.of(FRACTIONS, "bar", "atm", "Pa", "kPa", "MPa", "psi", "mmHg");
    private static final double EXACT = 1e-9;
    private final ReadContext reading;
    private final Findings findings;
    private final Flowsheet flowsheet;
    private final SymbolReader symbols;
    private final Set<String> reactors = new HashSet<>();

    EquilibriumReader(ReadContext reading, Flowsheet flowsheet, SymbolReader symbols) {
        this.reading = reading;
        this.findings = reading.findings;
        this.flowsheet = flowsheet;
        this.symbols = symbols;
    }

    /** The entries of {@code relations} that are equilibria. */
    static List<JsonNode> among(@Nullable JsonNode relations) {
        return relations == null
                ? List.of()
                : relations.children().stream()
                        .filter(entry -> Optional.ofNullable(entry.member("type"))
                                .filter(type -> type.text().strip().equals("equilibrium"))
                                .isPresent())
                        .toList();
    }

    private static Phrase say(String key, String... slotsAndTexts) {
        return Findings.phrase("equilibrium.lesson." + key, slotsAndTexts);
    }

    Relation.@Nullable Rule read(JsonFields fields, String id) {
        int before = findings.errors();
        String over = reading.units.resolve(fields.require("over"));
        String named = reading.streams.resolve(fields.get("stream"));
        String basis = JsonFields.choiceOf(fields.get("in"), BASES, findings);
        List<String> listed = new ArrayList<>();
        fields.items("reactions").forEach(node -> listed.add(reading.reactions.resolve(node)));
        boolean sound =
                reading.streams.areAllSound() && reading.reactions.areAllSound() && reading.species.areAllSound();
        if (over == null || !sound || !reading.units.isSound(over) || findings.errors() > before) {
            return null;
        }
        ProcessUnit reactor = flowsheet.unit(over);
        Stream stream = outlet(reactor, named, fields, id);
        ReactingSystem system;
        if (stream == null) {
            system = null;
        } else if (reactor.isBalancedByElements()) {
            system = byElements(reactor, stream, fields, id);
        } else {
            system = byReactions(reactor, stream, listed, fields, id);
        }
        if (stream == null || system == null || findings.errors() > before) {
            return null;
        }
        Map<String, Expr> constants = constants(system, fields, id);
        if (fields.get("K") == null) {
            checkData(system, id);
        }
        if (basis != null && fields.get("K") == null) {
            fault(fields, "in", say("basis-without-constant"), id);
        } else if (basis != null && !basis.equals(FRACTIONS) && !system.isGas()) {
            fault(fields, "in", say("pressure-of-liquid", "stream", stream.id()), id);
        }
        if (reading.isBy(FlowUnit.Kind.MASS)) {
            checkMasses(reactor, system, fields, id);
        }
        double standardBar;
        if (!system.isGas() || FRACTIONS.equals(basis)) {
            standardBar = 0;
        } else if (basis == null || reading.flowUnit == null) {
            standardBar = 1;
        } else {
            standardBar = ThermalUnits.convert(Quantity.PRESSURE, 1, basis, reading.flowUnit)
                    .orElseThrow();
        }
        return findings.errors() > before ? null : new Relation.Equilibrium(system, constants, standardBar, List.of());
    }

    private void fault(JsonFields fields, String key, Phrase message, String id) {
        findings.error(
                Objects.requireNonNullElse(fields.get(key), fields.node()),
                DiagnosticCode.INVALID_RELATION,
                message,
                id);
    }

    private @Nullable Stream outlet(ProcessUnit reactor, @Nullable String named, JsonFields fields, String id) {
        List<Stream> outlets = flowsheet.outlets(reactor.id());
        if (reactor.type() != ProcessUnit.Type.REACTOR) {
            fault(fields, "over", say("not-a-reactor", "unit", reactor.id()), id);
        } else if (!reactors.add(reactor.id())) {
            fault(fields, "over", say("twice", "unit", reactor.id()), id);
        } else if (named == null ? outlets.size() != 1 : !outlets.contains(flowsheet.stream(named))) {
            fault(
                    fields,
                    "stream",
                    say(outlets.isEmpty() ? "no-outlet" : "which-outlet", "unit", reactor.id())
                            .withAny("streams", outlets, each -> Findings.quoted(each.id())),
                    id);
        } else {
            return named == null ? outlets.get(0) : flowsheet.stream(named);
        }
        return null;
    }

    private @Nullable ReactingSystem byReactions(
            ProcessUnit reactor, Stream stream, List<String> listed, JsonFields fields, String id) {
        for (String each : listed) {
            if (!flowsheet.reactorOf(each).equals(reactor)) {
                fault(fields, "reactions", say("foreign-reaction", "reaction", each, "unit", reactor.id()), id);
            }
        }
        List<Reaction> reactions = reactor.reactions().stream()
                .filter(each -> listed.isEmpty() || listed.contains(each.id()))
                .toList();
        ReactingSystem system = ReactingSystem.of(flowsheet, reactor, stream, reactions);
        RowSpace<String, String> earlier = new RowSpace<>();
        for (Reaction reaction : reactions) {
            List<String> lacking = reaction.species().stream()
                    .filter(each -> !system.outlets().containsKey(each))
                    .toList();
            if (!lacking.isEmpty()) {
                fault(
                        fields,
                        "stream",
                        say("not-carried", "reaction", reaction.id(), "stream", stream.id())
                                .withAll("species", lacking, Findings::quoted),
                        id);
            } else if (!earlier.add(reaction.id(), reaction.coefficients())) {
                fault(fields, "reactions", say("dependent", "reaction", reaction.id()), id);
            }
        }
        return reactions.isEmpty() ? null : system;
    }

    private @Nullable ReactingSystem byElements(ProcessUnit reactor, Stream stream, JsonFields fields, String id) {
        for (String key : List.of("K", "reactions")) {
            if (fields.get(key) != null) {
                fault(fields, key, say("no-reactions", "unit", reactor.id(), "key", key), id);
            }
        }
        ReactingSystem system = ReactingSystem.ofElements(flowsheet, reactor, stream);
        for (String species : ControlVolume.of(flowsheet, reactor).species()) {
            if (flowsheet.species(species).formula() != null
                    && !stream.carries(species)
                    && !system.worth().containsKey(species)) {
                fault(fields, "stream", say("no-way-out", "species", species, "stream", stream.id()), id);
                return null;
            }
        }
        if (system.reactions().isEmpty()) {
            fault(fields, "over", say("nothing-to-settle", "stream", stream.id()), id);
        }
        return system;
    }

    private Map<String, Expr> constants(ReactingSystem system, JsonFields fields, String id) {
        JsonNode node = fields.get("K");
        List<String> ids = system.reactions().stream().map(Reaction::id).toList();
        Map<String, JsonNode> nodes = new LinkedHashMap<>();
        if (node != null && node.kind() == JsonNode.Kind.OBJECT) {
            node.children().forEach(member -> nodes.put(member.key(), member));
        } else if (node != null) {
            nodes.put(ids.get(0), node);
        }
        if (node != null && !nodes.keySet().equals(Set.copyOf(ids))) {
            fault(
                    fields,
                    "K",
                    say("constant-for-each", "first", ids.get(0)).withAll("reactions", ids, Findings::quoted),
                    id);
            return Map.of();
        }
        Symbol kelvin = Quantity.TEMPERATURE.at(system.stream());
        Map<String, Expr> constants = new LinkedHashMap<>();
        nodes.forEach((reaction, each) -> {
            Expr constant = symbols.expression(each);
            if (constant != null && !Set.of(kelvin).containsAll(constant.symbols())) {
                findings.error(
                        each, DiagnosticCode.INVALID_RELATION, say("constant-varies", "symbol", kelvin.toString()), id);
            } else if (constant != null && constant.symbols().isEmpty() && !(constant.evaluate(none -> 0) > 0)) {
                findings.error(each, DiagnosticCode.OUT_OF_RANGE, say("constant-not-positive"), id);
            } else if (constant != null) {
                constants.put(
                        reaction, constant.symbols().isEmpty() ? Expr.of(constant.evaluate(none -> 0)) : constant);
            }
        });
        return constants;
    }

    private void checkData(ReactingSystem system, String id) {
        for (String species : system.species()) {
            Substance substance = flowsheet.species(species).thermo();
            Phase phase = system.phaseOf(species);
            if (system.reactions().stream().anyMatch(reaction -> reaction.coefficient(species) != 0)
                    && (substance == null
                            || !substance.hasFormation()
                            || !substance.hasEntropy(phase)
                            || substance.isPerMass())) {
                findings.error(
                        reading.species.nodeOf(species),
                        DiagnosticCode.MISSING_PROPERTY,
                        say(
                                system.byElements() ? "no-data-by-elements" : "no-data",
                                "species",
                                species,
                                "phase",
                                phase.code(),
                                "id",
                                id),
                        species);
            }
        }
    }

    /** Rounded molar masses would make the moles that the balances count differ from those in the law. */
    private void checkMasses(ProcessUnit reactor, ReactingSystem system, JsonFields fields, String id) {
        Set<String> needed = new LinkedHashSet<>(system.phases().keySet());
        needed.addAll(system.worth().keySet());
        if (!symbols.check.haveMolarMasses(
                needed,
                Findings.say("the-relation", "id", id),
                fields.node(),
                fields.node().start())) {
            return;
        }
        for (Reaction reaction : reactor.reactions()) {
            double[] masses = reaction.species().stream()
                    .mapToDouble(each -> reaction.coefficient(each)
                            * Objects.requireNonNullElse(flowsheet.species(each).molarMass(), Double.NaN))
                    .toArray();
            if (!(Math.abs(Arrays.stream(masses).sum()) <= EXACT * Math.abs(masses[0]))) {
                fault(fields, "over", say("rounded-masses", "reaction", reaction.id()), id);
            }
        }
    }

    /** Reports each K, Kc and ΔG° that is named and that no equilibrium gives a meaning. */
    static void checkSymbols(
            ReadContext reading,
            SymbolReader symbols,
            Flowsheet flowsheet,
            List<Datum> given,
            List<Relation> relations,
            List<RequestedResult> finds,
            EnergyOptions energy) {
        if (symbols.check.ofEquilibria.isEmpty() || reading.flowUnit == null || reading.findings.errors() > 0) {
            return;
        }
        EquilibriumConstants constants = new EquilibriumConstants(
                new Problem(flowsheet, reading.flowUnit, true, given, relations, null, finds, energy));
        symbols.check.ofEquilibria.forEach((symbol, node) -> {
            if (!constants.isDefined(symbol)) {
                reading.findings.error(
                        node,
                        DiagnosticCode.INVALID_SYMBOL,
                        say("undefined." + symbol.name(), "symbol", symbol.toString()),
                        symbol.toString());
            }
        });
    }
}
