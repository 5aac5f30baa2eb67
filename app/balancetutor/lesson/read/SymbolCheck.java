package balancetutor.lesson.read;

import static balancetutor.lesson.fields.Findings.say;
import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Symbol;
import balancetutor.lesson.fields.Findings;
import balancetutor.lesson.json.JsonNode;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.Composition;
import balancetutor.model.Definitions;
import balancetutor.model.volumetric.VolumetricSymbols;
import balancetutor.process.Datum;
import balancetutor.process.EnergyOptions;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.Relation;
import balancetutor.process.RequestedResult;
import balancetutor.process.Stream;
import balancetutor.process.SymbolFamily;
import balancetutor.process.VolumeRule;
import balancetutor.units.FlowUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Checks that a symbol stands for something that the lesson can work out, and reports what is lacking if not. */
final class SymbolCheck {
    private final ReadContext reading;
    private final Findings findings;
    private final Flowsheet flowsheet;

    /** Where each such symbol is first named. Whether it has a meaning shows only once the relations are read. */
    private final Map<Symbol, JsonNode> ofEquilibria = new LinkedHashMap<>();

    private final Predicate<Symbol> hasThermalMeaning;

    SymbolCheck(ReadContext reading, Flowsheet flowsheet, Predicate<Symbol> hasThermalMeaning) {
        this.reading = reading;
        this.flowsheet = flowsheet;
        this.hasThermalMeaning = hasThermalMeaning;
        findings = reading.findings;
    }

    /** Whether the symbol can be worked out; if not, that is reported here. */
    boolean isMeant(Symbol symbol, JsonNode node) {
        return isMeant(symbol, node, node.start());
    }

    boolean isMeant(Symbol symbol, JsonNode node, int offset) {
        return exists(symbol, node, offset) && isPresent(symbol, node, offset) && isWorkable(symbol, node, offset);
    }

    boolean exists(Symbol symbol, JsonNode node, int offset) {
        Quantity quantity = Quantity.of(symbol);
        if (quantity == null) {
            findings.unknown(
                    node, offset, DiagnosticCode.INVALID_SYMBOL, say("unknown-quantity"), symbol.name(), letters());
            return false;
        } else if (quantity.family() == SymbolFamily.KINETICS && !flowsheet.hasVolumes()) {
            findings.error(
                    node,
                    offset,
                    DiagnosticCode.INVALID_SYMBOL,
                    DesignReader.say("no-reactor", "symbol", symbol.toString()),
                    List.of(symbol.name()));
            return false;
        } else if (needsConditions(quantity) && !reading.hasConditions) {
            findings.error(
                    node,
                    offset,
                    DiagnosticCode.INVALID_SYMBOL,
                    EnergyReader.say("needs-energy", "name", symbol.toString()),
                    List.of(symbol.name()));
            return false;
        }
        if (!quantity.takes(symbol.indices().size()) || symbol.indices().contains("")) {
            Phrase message = say("indices", "symbol", symbol.toString()).with("form", say("form." + quantity.letter()));
            findings.error(node, offset, DiagnosticCode.INVALID_SYMBOL, message, List.of(symbol.toString()));
            return false;
        }
        if (!reading.dilute.allows(symbol, node, offset)) {
            return false;
        }
        String stream = Quantity.streamOf(symbol);
        String reaction = Quantity.reactionOf(symbol);
        String species = Quantity.speciesOf(symbol);
        if (Quantity.unitOf(symbol) != null) {
            return reading.units.check(symbol.index(0), node, offset);
        }
        boolean owner = stream != null
                ? reading.streams.check(stream, node, offset)
                : reaction == null
                        || (reading.reactions.check(reaction, node, offset) && flowsheet.hasReaction(reaction));
        return (species == null || reading.species.check(species, node, offset)) && owner;
    }

    private static boolean needsConditions(Quantity quantity) {
        return quantity.family() == SymbolFamily.VOLUMETRIC
                ? quantity == Quantity.PARTIAL_PRESSURE
                : quantity.family() != SymbolFamily.MATERIAL;
    }

    private List<String> letters() {
        return Quantity.atSteadyState().stream()
                .filter(quantity -> reading.hasConditions || !needsConditions(quantity))
                .filter(quantity -> flowsheet.hasVolumes() || quantity.family() != SymbolFamily.KINETICS)
                .map(Quantity::letter)
                .toList();
    }

    /** An enthalpy is that which the species would have in the stream, so it need not be there. */
    boolean isAbsent(Symbol symbol) {
        String stream = Quantity.streamOf(symbol);
        String species = Quantity.speciesOf(symbol);
        return stream != null
                && species != null
                && (SymbolFamily.MATERIAL.has(symbol)
                        || (SymbolFamily.VOLUMETRIC.has(symbol) && !flowsheet.hasVolumes()))
                && reading.streams.isSound(stream)
                && !flowsheet.stream(stream).carries(species);
    }

    static Phrase absence(String key, Symbol symbol) {
        return say(key, "stream", symbol.index(0), "species", symbol.index(1), "symbol", symbol.toString());
    }

    boolean isPresent(Symbol symbol, JsonNode node, int offset) {
        Phrase fault = null;
        if (isAbsent(symbol)) {
            fault = absence("absent-species", symbol);
        } else if (Quantity.GENERATION.names(symbol)
                && flowsheet.reaction(symbol.index(0)).coefficient(symbol.index(1)) == 0) {
            fault = say("not-in-reaction", "reaction", symbol.index(0), "species", symbol.index(1));
        }
        if (fault != null) {
            findings.error(node, offset, DiagnosticCode.ABSENT_SPECIES, fault, List.of(symbol.toString()));
        }
        return fault == null;
    }

    /** Whether the densities and molar masses are there that link the symbol to the lesson's own variables. */
    boolean isWorkable(Symbol symbol, JsonNode node, int offset) {
        Quantity quantity = requireNonNull(Quantity.of(symbol));
        String first = symbol.index(0);
        if (quantity.family() == SymbolFamily.MOTION) {
            return isMechanicallyWorkable(symbol, quantity, node, offset);
        } else if (quantity.family() == SymbolFamily.VAPOUR) {
            return new VapourReader(reading).isWorkable(symbol, flowsheet, this, node, offset);
        } else if (quantity.family() == SymbolFamily.KINETICS) {

            return isKineticallyWorkable(symbol, node, offset);
        } else if (quantity.family() == SymbolFamily.VOLUMETRIC) {
            return isVolumetricallyWorkable(symbol, node, offset);
        } else if (quantity.family() != SymbolFamily.MATERIAL) {
            return isThermallyWorkable(symbol, node, offset);
        } else if (quantity == Quantity.VOLUME_FLOW && volumeRule(first) == VolumeRule.GAS_LAW) {
            return !reading.isBy(FlowUnit.Kind.MASS)
                    || haveMolarMasses(
                            flowsheet.stream(first).species(), Findings.quoted(symbol.toString()), node, offset);
        } else if (quantity == Quantity.VOLUME_FLOW && lacksVolume(first)) {
            findings.error(
                    node,
                    offset,
                    DiagnosticCode.MISSING_DENSITY,
                    say("missing-density", "stream", first),
                    List.of(symbol.toString()));
            return false;
        }
        boolean crosses = switch (quantity) {
            case MASS_FLOW, MASS_FRACTION, VOLUME_FLOW -> reading.isBy(FlowUnit.Kind.AMOUNT);
            case MOLAR_FLOW, MOLE_FRACTION, EXTENT -> reading.isBy(FlowUnit.Kind.MASS);
            case GENERATION -> false;
            default -> true;
        };
        if (!crosses) {
            return true;
        }
        String own = Quantity.speciesOf(symbol);
        List<String> needed;
        if (quantity == Quantity.EXTENT) {
            needed = flowsheet.reaction(first).species();
        } else if (own != null && !Quantity.isFraction(symbol)) {
            needed = List.of(own);
        } else {
            needed = flowsheet.stream(first).species();
        }
        return haveMolarMasses(needed, Findings.quoted(symbol.toString()), node, offset);
    }

    private VolumeRule volumeRule(String stream) {
        return VolumeRule.of(flowsheet.stream(stream), flowsheet);
    }

    /** Not where an error of the stream's or of a species' may be the cause. */
    private boolean lacksVolume(String stream) {
        return volumeRule(stream) == VolumeRule.NONE
                && reading.streams.isSound(stream)
                && flowsheet.stream(stream).species().stream().allMatch(reading.species::isSound);
    }

    private boolean isVolumetricallyWorkable(Symbol symbol, JsonNode node, int offset) {
        String owner = symbol.index(0);
        if (Quantity.PARTIAL_PRESSURE.names(symbol)) {
            ofEquilibria.putIfAbsent(symbol, node);
            return isWorkable(Quantity.MOLE_FRACTION.at(owner, symbol.index(1)), node, offset);
        } else if (lacksVolume(owner) && Quantity.speciesOf(symbol) != null) {
            findings.error(
                    node,
                    offset,
                    DiagnosticCode.MISSING_DENSITY,
                    DesignReader.say("no-volume", "stream", owner),
                    List.of(symbol.toString()));
            return false;
        }

        return isWorkable(Quantity.VOLUME_FLOW.at(owner), node, offset)
                && isWorkable(VolumetricSymbols.contents(symbol), node, offset);
    }

    private boolean isKineticallyWorkable(Symbol symbol, JsonNode node, int offset) {
        String owner = symbol.index(0);
        ProcessUnit unit = Quantity.unitOf(symbol) != null ? flowsheet.unit(owner) : flowsheet.reactorOf(owner);
        if (Quantity.MEAN_RATE.names(symbol) ? !unit.isTube() : !unit.hasVolume()) {
            findings.error(
                    node,
                    offset,
                    DiagnosticCode.INVALID_SYMBOL,
                    DesignReader.say("no-reactor", "symbol", symbol.toString()),
                    List.of(symbol.toString()));
            return false;
        }
        return !Quantity.SPACE_TIME.names(symbol)
                || flowsheet.inlets(owner).stream()
                        .allMatch(inlet -> isWorkable(Quantity.VOLUME_FLOW.at(inlet.id()), node, offset));
    }

    /** Naming a velocity, a height or a diameter is what makes it a variable. */
    private boolean isMechanicallyWorkable(Symbol symbol, Quantity quantity, JsonNode node, int offset) {
        String owner = symbol.index(0);
        String fault = null;
        if (reading.treatment == EnergyOptions.Treatment.NONE) {
            fault = "balances";
        } else if (quantity == Quantity.FRICTION) {
            fault = flowsheet.unit(owner).hasFriction() ? null : "friction";
        } else if (quantity == Quantity.FLOW_WORK && reading.treatment != EnergyOptions.Treatment.MECHANICAL) {
            fault = "ef";
        } else if (quantity == Quantity.DIAMETER && reading.flowUnit != null && !reading.flowUnit.isRate()) {
            fault = "diameter";
        } else if ((quantity == Quantity.DIAMETER || quantity == Quantity.VELOCITY)
                && touchesSplitter(flowsheet.stream(owner))) {
            fault = "velocity";
        }
        if (fault != null) {
            Phrase message = EnergyReader.say("undefined." + fault, "symbol", symbol.toString(), "owner", owner);
            findings.error(node, offset, DiagnosticCode.INVALID_SYMBOL, message, List.of(symbol.toString()));
            return false;
        }
        return quantity == Quantity.FRICTION
                || (isWorkable(Quantity.MASS_FLOW.at(owner), node, offset)
                        && (quantity != Quantity.DIAMETER || isWorkable(Quantity.VOLUME_FLOW.at(owner), node, offset)));
    }

    private boolean touchesSplitter(Stream stream) {
        return Arrays.asList(stream.from(), stream.to()).stream()
                .anyMatch(end -> end != null && flowsheet.unit(end).isSplitter());
    }

    /** Whether this is the enthalpy or the internal energy of something that is not looked up. */
    boolean isStated(Symbol symbol) {
        if (!Quantity.ENTHALPY.names(symbol) && !Quantity.SPECIFIC_ENERGY.names(symbol)) {
            return false;
        }
        List<String> species = symbol.indices().size() == 2
                ? List.of(symbol.index(1))
                : flowsheet.stream(symbol.index(0)).species();
        return species.stream().anyMatch(id -> flowsheet.species(id).thermo() == null);
    }

    /** Naming a temperature or a pressure is what makes it a variable, so those always are. */
    private boolean isThermallyWorkable(Symbol symbol, JsonNode node, int offset) {
        if (Quantity.SATURATION_TEMPERATURE.names(symbol)
                && hasThermalMeaning.test(Quantity.LIQUID_ENTHALPY.at(symbol.index(0)))) {
            return true;
        } else if (SymbolFamily.EQUILIBRIUM.has(symbol)) {
            ofEquilibria.putIfAbsent(symbol, node);
            return true;
        }
        if ((Quantity.isCondition(symbol) && Quantity.unitOf(symbol) == null && !Quantity.QUALITY.names(symbol))
                || hasThermalMeaning.test(symbol)
                || (Quantity.COMPRESSIBILITY.names(symbol) && volumeRule(symbol.index(0)) == VolumeRule.GAS_LAW)) {
            return true;
        }
        String why = Quantity.COMPRESSIBILITY.names(symbol)
                        || Quantity.isCondition(symbol)
                        || reading.treatment != EnergyOptions.Treatment.NONE
                ? symbol.name()
                : "balances";
        if (reading.treatment == EnergyOptions.Treatment.MECHANICAL && !Quantity.WORK.names(symbol)) {
            why = "mechanical";
        } else if (reading.treatment != EnergyOptions.Treatment.NONE && isStated(symbol)) {
            why = "stated";
        }
        Phrase message = EnergyReader.say("undefined." + why, "symbol", symbol.toString(), "owner", symbol.index(0));
        findings.error(node, offset, DiagnosticCode.INVALID_SYMBOL, message, List.of(symbol.toString()));
        return false;
    }

    boolean haveMolarMasses(Collection<String> species, Mention user, JsonNode node, int offset) {
        List<String> missing = new ArrayList<>(0);
        for (String id : species) {
            if (flowsheet.species(id).molarMass() == null && reading.species.isSound(id) && !missing.contains(id)) {
                missing.add(id);
            }
        }
        if (!missing.isEmpty()) {
            reportMolarMasses(missing, user, node, offset, reading);
        }
        return missing.isEmpty();
    }

    /** Reports each K, Kc and ΔG° that is named and that no equilibrium gives a meaning, and each p that is of no gas. */
    void checkConstants(
            List<Datum> given, List<Relation> relations, List<RequestedResult> finds, EnergyOptions energy) {
        if (ofEquilibria.isEmpty() || reading.flowUnit == null || findings.errors() > 0) {
            return;
        }
        Definitions constants = new Definitions(
                new Problem(
                        flowsheet, requireNonNull(reading.values.units()), true, given, relations, null, finds, energy),
                Composition.FRACTIONS,
                true);
        ofEquilibria.forEach((symbol, node) -> {
            if (!constants.isDefined(symbol)) {
                findings.error(
                        node,
                        DiagnosticCode.INVALID_SYMBOL,
                        Findings.phrase("equilibrium.lesson.undefined." + symbol.name(), "symbol", symbol.toString()),
                        symbol.toString());
            }
        });
    }

    /** Each species is reported once, where its molar mass is first needed. */
    static void reportMolarMasses(List<String> missing, Mention user, JsonNode node, int offset, ReadContext reading) {
        Phrase message = say("missing-molar-mass")
                .with("user", user)
                .with("count", missing.size())
                .withAll("species", missing, Findings::quoted);
        reading.findings.error(node, offset, DiagnosticCode.MISSING_MOLAR_MASS, message, missing);
        missing.forEach(reading.species::doubt);
    }
}
