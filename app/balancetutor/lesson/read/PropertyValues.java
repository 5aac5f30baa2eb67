package balancetutor.lesson.read;

import balancetutor.chemistry.FlowUnit;
import balancetutor.lesson.fields.Findings;
import balancetutor.lesson.fields.ValueReader;
import balancetutor.lesson.json.JsonNode;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Phrase;
import balancetutor.process.Quantity;
import balancetutor.process.ThermalUnits;
import balancetutor.thermo.Substance;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Reads the figures of a property table, with their units, into SI per mol or per kg of one species. One that has an error
 * comes back null.
 */
final class PropertyValues {
    private static final double RANKINE = 5.0 / 9;
    private static final Map<String, Double> JOULES = Map.of(
            "J",
            1.0,
            "kJ",
            1e3,
            "KJ",
            1e3,
            "MJ",
            1e6,
            "cal",
            4.184,
            "kcal",
            4184.0,
            "Btu",
            1055.05585262,
            "BTU",
            1055.05585262);
    private static final Map<String, Double> DEGREES = Map.of("K", 1.0, "C", 1.0, "F", RANKINE, "R", RANKINE);

    private final ValueReader values;
    private final Findings findings;
    private final boolean perMass;
    private final @Nullable Double molarMass;

    /** {@code molarMass}, in g/mol, converts the figures that are written on the other basis. */
    PropertyValues(ReadContext reading, boolean perMass, @Nullable Double molarMass) {
        this.values = reading.values;
        this.findings = reading.findings;
        this.perMass = perMass;
        this.molarMass = molarMass;
    }

    @Nullable
    Double enthalpy(@Nullable JsonNode node) {
        return specific(node, false);
    }

    /** An entropy or a heat capacity. */
    @Nullable
    Double perDegree(@Nullable JsonNode node) {
        return specific(node, true);
    }

    private @Nullable Double specific(@Nullable JsonNode node, boolean perDegree) {
        ValueReader.Written written = node == null ? null : values.written(node, node.key());
        if (node == null || written == null) {
            return null;
        }
        Double factor = factor(written.unit(), perDegree, node);
        return factor == null ? null : values.finite(written.number() * factor, node, node.key());
    }

    /** What turns {@code kJ/kg}, or with {@code perDegree} a unit such as {@code J/(mol K)} or {@code J/mol·°C}, into SI. */
    @Nullable
    Double factor(String unit, boolean perDegree, JsonNode at) {
        List<String> words = perDegree && unit.strip().equals("R") ? List.of("R", "mol", "K") : words(unit);
        if (words.size() == (perDegree ? 3 : 2)) {
            Double joules = unit.strip().equals("R") ? Double.valueOf(Substance.R) : JOULES.get(words.get(0));
            FlowUnit matter = FlowUnit.parse(words.get(1))
                    .filter(each -> each.kind() != FlowUnit.Kind.VOLUME)
                    .orElse(null);
            Double degree = DEGREES.get(perDegree ? words.get(2) : "K");
            if (joules != null && matter != null && degree != null) {
                Double size = size(matter, at);
                return size == null ? null : joules / (size * degree);
            }
        }
        wrongUnit(at, unit, perDegree ? "J/(mol K), kJ/(kg °C), Btu/(lb °F)" : "kJ/mol, kJ/kg, Btu/lb");
        return null;
    }

    private static List<String> words(String unit) {
        String plain = unit.replace("lb-mol", "lbmol").replaceAll("\\^?[-−]1|⁻¹|[°º]", " ");
        return Arrays.stream(plain.split("[\\s/()·⋅*.-]+"))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** How many mol or kg one of this unit is. */
    private @Nullable Double size(FlowUnit matter, JsonNode at) {
        boolean mass = matter.kind() == FlowUnit.Kind.MASS;
        double size = matter.measure().size();
        if (mass == perMass) {
            return mass ? size / 1000 : size;
        } else if (molarMass == null) {
            findings.error(
                    at,
                    DiagnosticCode.MISSING_MOLAR_MASS,
                    message(mass ? "per-mass" : "per-mole", "key", at.key()),
                    at.key());
            return null;
        }
        return mass ? size / molarMass : size * molarMass / 1000;
    }

    /** The volume of a mol or a kg in m³, from a density. */
    @Nullable
    Double volume(@Nullable JsonNode node) {
        ValueReader.Written written = values.written(node, "density");
        if (node == null || written == null || values.positive(written.number(), node, "density") == null) {
            return null;
        }
        String[] parts =
                written.unit().replace("^", "").replaceAll("cm[3³]", "mL").split("/", -1);
        FlowUnit matter = FlowUnit.parse(parts[0]).orElse(null);
        FlowUnit volume = parts.length == 2 ? FlowUnit.parse(parts[1]).orElse(null) : null;
        if (matter == null
                || volume == null
                || matter.kind() == FlowUnit.Kind.VOLUME
                || volume.kind() != FlowUnit.Kind.VOLUME) {
            wrongUnit(node, written.unit(), "kg/m3, g/cm3, lb/ft3, mol/L");
            return null;
        }
        Double size = size(matter, node);
        return size == null
                ? null
                : values.finite(volume.measure().size() / 1000 / (written.number() * size), node, "density");
    }

    @Nullable
    Double kelvin(@Nullable JsonNode node) {
        ValueReader.Written written = node == null ? null : values.written(node, node.key());
        Scale scale = node == null || written == null ? null : scale(written.unit(), node);
        if (node == null || written == null || scale == null) {
            return null;
        }
        double kelvin = scale.zero() + written.number() * scale.degree();
        if (kelvin <= 0) {
            findings.error(node, DiagnosticCode.OUT_OF_RANGE, message("too-cold", "key", node.key()), node.key());
            return null;
        }
        return kelvin;
    }

    /** A temperature scale: its zero and its degree, in kelvin. */
    record Scale(double zero, double degree) {}

    @Nullable
    Scale scale(String unit, JsonNode at) {
        String letter = unit.replaceAll("[°º\\s]", "");
        Double degree = DEGREES.get(letter);
        if (degree == null) {
            wrongUnit(at, unit, "K, °C, °F, °R");
            return null;
        }
        double zero = switch (letter) {
            case "C" -> ThermalUnits.ZERO_CELSIUS;
            case "F" -> ThermalUnits.ZERO_CELSIUS - 32 * RANKINE;
            default -> 0;
        };
        return new Scale(zero, degree);
    }

    @Nullable
    Double pascal(@Nullable JsonNode node) {
        ValueReader.Written written = node == null ? null : values.written(node, node.key());
        if (node == null || written == null) {
            return null;
        }
        OptionalDouble bars = ThermalUnits.convert(
                Quantity.PRESSURE,
                written.number(),
                written.unit(),
                new FlowUnit(FlowUnit.Measure.MOL, FlowUnit.Period.BATCH));
        if (bars.isEmpty() || written.unit().isEmpty()) {
            wrongUnit(node, written.unit(), "bar, kPa, MPa, atm, psia");
            return null;
        }
        return values.positive(
                values.finite(bars.getAsDouble() * ThermalUnits.PASCALS_PER_BAR, node, node.key()), node, node.key());
    }

    private void wrongUnit(JsonNode at, String unit, String examples) {
        findings.error(
                at,
                DiagnosticCode.WRONG_UNIT,
                message(unit.isBlank() ? "no-unit" : "wrong-unit", "key", at.key(), "unit", unit, "examples", examples),
                at.key());
    }

    /** The message {@code substance.key}, with slots and the texts that fill them in turn. */
    static Phrase message(String key, String... slotsAndTexts) {
        return Findings.phrase("substance." + key, slotsAndTexts);
    }
}
