package balancetutor.lesson.read;

import static balancetutor.lesson.read.PropertyReader.message;

import balancetutor.chemistry.Reaction;
import balancetutor.lesson.fields.Findings;
import balancetutor.lesson.fields.JsonFields;
import balancetutor.lesson.fields.LessonKeys;
import balancetutor.lesson.json.JsonNode;
import balancetutor.lesson.parts.PhaseTable;
import balancetutor.message.DiagnosticCode;
import balancetutor.thermo.CriticalConstants;
import balancetutor.thermo.HeatCapacity;
import balancetutor.thermo.Phase;
import balancetutor.thermo.PhaseData;
import balancetutor.thermo.Species;
import balancetutor.thermo.Substance;
import balancetutor.thermo.Substances;
import balancetutor.units.FlowUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a species' {@code thermo}: its own thermodynamic data, which complete or replace the bundled ones. */
final class ThermoReader {
    private static final String NONE = "none";
    private static final double LOWEST_ACENTRIC = -0.5;
    private static final double HIGHEST_ACENTRIC = 2;

    /** A species whose entropy comes from a Gibbs energy of formation, and so lacks that of elements which are not known. */
    private record Relative(JsonNode node, Species species) {}

    private final ReadContext reading;
    private final Findings findings;
    private final Map<String, Relative> relative = new LinkedHashMap<>();

    ThermoReader(ReadContext reading) {
        this.reading = reading;
        this.findings = reading.findings;
    }

    /**
     * Null if nothing is known of the species, or if there is an error.
     *
     * @param ownName its name in the lesson's first language, so that a translation cannot change its data
     */
    @Nullable
    Substance read(@Nullable JsonNode node, Species species, String ownName) {
        if (node == null && !reading.needsSubstances) {
            return null;
        }
        int before = findings.errors();
        JsonFields fields = node == null || node.isText() ? null : reading.fields(node, LessonKeys.THERMO);
        Substance base = bundled(fields == null ? node : fields.get("substance"), species, ownName);
        boolean perMass = species.molarMass() == null && reading.isBy(FlowUnit.Kind.MASS);
        if (fields == null && (base == null || !perMass)) {
            return base;
        }
        Double molarMass = species.molarMass() != null || base == null
                ? species.molarMass()
                : Double.valueOf(Substances.molarMass(base));
        Map<Phase, PhaseData> known = new EnumMap<>(Phase.class);
        if (base != null && molarMass != null) {
            base.phases().forEach(phase -> known.put(phase, base.data(phase).times(perMass ? 1000 / molarMass : 1)));
        }
        if (fields == null) {
            Substance whole = Objects.requireNonNull(base);
            return new Substance(
                    known, true, true, boilingPoint(whole), whole.critical().orElse(null), whole.source());
        }
        PropertyReader properties = new PropertyReader(reading, perMass, molarMass);
        Map<Phase, PhaseTable.Stated> stated = new EnumMap<>(Phase.class);
        for (Phase phase : Phase.values()) {
            JsonNode own = fields.get(phase.code());
            if (own != null) {
                stated.put(
                        phase,
                        phase(reading.fields(own, LessonKeys.PHASE), phase, species, known.get(phase), properties));
            }
        }
        Double boils =
                fields.get("boilingPoint") == null ? boilingPoint(base) : properties.kelvin(fields.get("boilingPoint"));
        List<PhaseTable.Transition> transitions = new ArrayList<>();
        transition(fields, Phase.GAS, boils, properties).ifPresent(transitions::add);
        transition(fields, Phase.LIQUID, properties.kelvin(fields.get("meltingPoint")), properties)
                .ifPresent(transitions::add);
        CriticalConstants critical = critical(fields.get("critical"), base, properties);
        String source = java.util.stream.Stream.of(fields.text("source"), base == null ? "" : base.source())
                .filter(text -> !text.isBlank())
                .collect(Collectors.joining("; "));
        if (findings.errors() > before) {
            return null;
        }
        PhaseTable table = new PhaseTable(known, stated, transitions, findings);
        Map<Phase, PhaseData> phases = table.phases();
        if (phases.isEmpty() && findings.errors() == before) {
            findings.error(
                    fields.node(),
                    DiagnosticCode.MISSING_KEY,
                    message("no-phase", "species", species.id()),
                    species.id());
        }
        return findings.errors() > before
                ? null
                : new Substance(phases, perMass, table.hasFormation(), boils, critical, source);
    }

    private static @Nullable Double boilingPoint(@Nullable Substance base) {
        return base == null || base.boilingPoint().isEmpty()
                ? null
                : base.boilingPoint().getAsDouble();
    }

    private @Nullable Substance bundled(@Nullable JsonNode named, Species species, String ownName) {
        String formula = species.formula() == null ? null : species.formula().text();
        if (named == null) {
            return Substances.find(ownName, formula)
                    .or(() -> Substances.find(species.id(), formula))
                    .orElse(null);
        }
        String name = JsonFields.textOf(named, findings);
        if (name == null || name.strip().equals(NONE)) {
            return null;
        }
        Optional<Substance> found = Substances.find(name, null);
        if (found.isEmpty()) {
            findings.unknown(
                    named, named.start(), DiagnosticCode.UNKNOWN_VALUE, message("unknown"), name, Substances.names());
        } else if (formula != null && !found.equals(Substances.find(name, formula))) {
            findings.error(
                    named,
                    DiagnosticCode.INVALID_VALUE,
                    message("other-formula", "name", name, "formula", formula),
                    species.id());
        }
        return found.orElse(null);
    }

    private PhaseTable.Stated phase(
            JsonFields fields, Phase phase, Species species, @Nullable PhaseData known, PropertyReader properties) {
        Double formation = properties.enthalpy(fields.get("formation"));
        Double entropy = properties.perDegree(fields.get("entropy"));
        JsonNode gibbsNode = fields.get("gibbs");
        Double gibbs = properties.enthalpy(gibbsNode);
        Double enthalpy = formation != null || known == null ? formation : Double.valueOf(known.enthalpy());
        if (gibbsNode != null && fields.get("entropy") != null) {
            findings.errorInKey(gibbsNode, DiagnosticCode.INVALID_VALUE, message("entropy-twice"), "gibbs");
        } else if (gibbsNode != null && fields.get("formation") == null && known == null) {
            findings.errorInKey(gibbsNode, DiagnosticCode.MISSING_KEY, message("gibbs-alone"), "formation");
        } else if (gibbsNode != null && gibbs != null && enthalpy != null) {
            entropy = (enthalpy - gibbs) / Substance.STANDARD_KELVIN + entropyOfElements(species);
            relative.put(species.id(), new Relative(gibbsNode, species));
        }
        JsonNode density = fields.get("density");
        if (density != null && phase == Phase.GAS) {
            findings.errorInKey(density, DiagnosticCode.INVALID_VALUE, message("gas-density"), "density");
        }
        HeatCapacity cp = new HeatCapacityReader(reading, properties).read(fields, phase);
        return new PhaseTable.Stated(fields.node(), formation, cp, entropy, properties.volume(density));
    }

    private static double entropyOfElements(Species species) {
        return atoms(species).entrySet().stream()
                .mapToDouble(atom -> atom.getValue()
                        * Substances.elementEntropy(atom.getKey()).orElse(0))
                .sum();
    }

    private static Map<String, Double> atoms(Species species) {
        return species.formula() == null ? Map.of() : species.formula().atoms();
    }

    /** The change into {@code upper} from the phase below it. */
    private Optional<PhaseTable.Transition> transition(
            JsonFields fields, Phase upper, @Nullable Double kelvin, PropertyReader properties) {
        boolean boiling = upper == Phase.GAS;
        String point = boiling ? "boilingPoint" : "meltingPoint";
        JsonNode node = fields.get(boiling ? "latentHeat" : "fusionHeat");
        Double heat = node == null ? null : reading.values.positive(properties.enthalpy(node), node, node.key());
        if (node != null && kelvin == null && fields.get(point) == null) {
            findings.errorInKey(
                    node, DiagnosticCode.MISSING_KEY, message("no-point", "key", node.key(), "point", point), point);
        }
        if (node == null || heat == null || kelvin == null) {
            return Optional.empty();
        }
        return Optional.of(new PhaseTable.Transition(node, boiling ? Phase.LIQUID : Phase.SOLID, upper, heat, kelvin));
    }

    private @Nullable CriticalConstants critical(
            @Nullable JsonNode node, @Nullable Substance base, PropertyReader properties) {
        if (node == null) {
            return base == null ? null : base.critical().orElse(null);
        }
        JsonFields fields = reading.fields(node, LessonKeys.CRITICAL);
        Double kelvin = properties.kelvin(fields.require("temperature"));
        Double pascal = properties.pascal(fields.require("pressure"));
        JsonNode factor = fields.require("acentric");
        Double acentric = reading.values.pure(factor, "acentric");
        if (factor != null && acentric != null && (acentric < LOWEST_ACENTRIC || acentric > HIGHEST_ACENTRIC)) {
            findings.error(
                    factor,
                    DiagnosticCode.OUT_OF_RANGE,
                    message("acentric").with("least", LOWEST_ACENTRIC).with("most", HIGHEST_ACENTRIC),
                    "acentric");
        }
        return kelvin == null || pascal == null || acentric == null
                ? null
                : new CriticalConstants(kelvin, pascal, acentric);
    }

    /**
     * Gibbs energies of formation and absolute entropies can be mixed only through the entropies of the elements. Where
     * those are not known, mixing them would give a wrong equilibrium constant, so it is refused.
     */
    void checkEntropyScales(Collection<Species> all, List<Reaction> reactions) {
        for (Relative each : relative.values()) {
            Species one = each.species();
            for (Species other : all) {
                Substance data = other.thermo();
                if (data == null || data.phases().stream().noneMatch(data::hasEntropy)) {
                    continue;
                }
                boolean absolute = !relative.containsKey(other.id());
                boolean react = reactions.stream()
                        .anyMatch(r -> r.coefficient(one.id()) != 0 && r.coefficient(other.id()) != 0);
                boolean strangeElement = atoms(one).keySet().stream()
                        .anyMatch(element -> atoms(other).containsKey(element)
                                && Substances.elementEntropy(element).isEmpty());
                if (one.formula() == null
                        ? react && (absolute || other.formula() != null)
                        : absolute && strangeElement) {
                    String key = one.formula() == null ? "scales-no-formula" : "scales";
                    findings.errorInKey(
                            each.node(),
                            DiagnosticCode.INVALID_VALUE,
                            message(key, "species", one.id(), "other", other.id()),
                            one.id(),
                            other.id());
                    break;
                }
            }
        }
    }
}
