package balancetutor.lesson.read;

import balancetutor.lesson.fields.Findings;
import balancetutor.lesson.fields.UnitSuffix;
import balancetutor.lesson.fields.ValueReader;
import balancetutor.lesson.json.JsonNode;
import balancetutor.lesson.json.PlainNumber;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Phrase;
import balancetutor.units.Constants;
import balancetutor.units.Dimension;
import balancetutor.units.LessonUnits;
import balancetutor.units.Unit;
import balancetutor.units.UnitParser;
import org.jspecify.annotations.Nullable;

/**
 * Reads the figures of a property table, each of which needs its unit, into SI per mol or per kg of one species. One that has
 * an error comes back null.
 */
final class PropertyReader {
    private final ValueReader values;
    private final Findings findings;
    private final boolean perMass;
    private final @Nullable Double molarMass;

    /** {@code molarMass}, in g/mol, converts the figures that are written on the other basis. */
    PropertyReader(ReadContext reading, boolean perMass, @Nullable Double molarMass) {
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

    /** What turns {@code kJ/kg}, or with {@code perDegree} a unit such as {@code J/(mol K)} or {@code R}, into SI. */
    @Nullable
    Double factor(String text, boolean perDegree, JsonNode at) {
        boolean gasConstant = perDegree && text.strip().equals("R");
        Unit unit = parse(gasConstant ? "J/(mol K)" : text);
        Unit energy = UnitParser.unit(perDegree ? "J/K" : "J");
        values.authorsUnits().noteProperty(unit);
        Double matter = matter(
                energy.per(unit), at, text, perDegree ? "J/(mol K), kJ/(kg °C), Btu/(lb °F)" : "kJ/mol, kJ/kg, Btu/lb");
        if (matter == null) {
            return null;
        }
        return (gasConstant ? Constants.R : 1) / matter;
    }

    /** The volume of a mol or a kg in m³, from a density. */
    @Nullable
    Double volume(@Nullable JsonNode node) {
        ValueReader.Written written = values.written(node, "density");
        if (node == null || written == null || values.positive(written.number(), node, "density") == null) {
            return null;
        }
        Double matter = matter(
                parse(written.unit()).times(UnitParser.unit("m3")),
                node,
                written.unit(),
                "kg/m3, g/cm3, lb/ft3, mol/L");
        return matter == null ? null : values.finite(1 / (written.number() * matter), node, "density");
    }

    /** How many mol or kg one of {@code unit} is, which should be a mass or an amount if {@code text} is a fitting unit. */
    private @Nullable Double matter(Unit unit, JsonNode at, String text, String examples) {
        boolean mass = unit.dimension().isLike(Dimension.MASS);
        if (!mass && !unit.dimension().isLike(Dimension.AMOUNT)) {
            wrongUnit(at, text, examples);
            return null;
        }
        double size = unit.in(UnitParser.unit(mass ? "kg" : "mol"));
        if (mass == perMass) {
            return size;
        } else if (molarMass == null) {
            findings.error(
                    at,
                    DiagnosticCode.MISSING_MOLAR_MASS,
                    message(mass ? "per-mass" : "per-mole", "key", at.key()),
                    at.key());
            return null;
        }
        return mass ? size * 1000 / molarMass : size * molarMass / 1000;
    }

    @Nullable
    Double kelvin(@Nullable JsonNode node) {
        return kelvin(node == null ? null : values.written(node, node.key()), node);
    }

    /** The temperature that is the key of a row of a table. */
    @Nullable
    Double kelvinInKey(JsonNode row) {
        String key = row.key().strip().replace('−', '-');
        int unit = UnitSuffix.startIn(key);
        String figure = key.substring(0, unit).strip();
        return kelvin(
                PlainNumber.isPlain(figure)
                        ? new ValueReader.Written(Double.parseDouble(figure), figure, key.substring(unit))
                        : new ValueReader.Written(0, "", key),
                row);
    }

    private @Nullable Double kelvin(ValueReader.@Nullable Written written, @Nullable JsonNode node) {
        Unit scale = node == null || written == null ? null : scale(written.unit(), node);
        if (node == null || written == null || scale == null) {
            return null;
        }
        double kelvin = scale.convert(written.number(), UnitParser.unit("K"));
        if (kelvin <= 0) {
            findings.error(node, DiagnosticCode.OUT_OF_RANGE, message("too-cold", "key", node.key()), node.key());
            return null;
        }
        return kelvin;
    }

    @Nullable
    Double kilograms(@Nullable JsonNode node) {
        ValueReader.Written written = values.written(node, "mass");
        if (node == null || written == null) {
            return null;
        }
        Unit unit = parse(written.unit());
        if (!unit.converts(UnitParser.unit("kg"))) {
            wrongUnit(node, written.unit(), "kg, g, lb");
            return null;
        }
        return values.positive(unit.convert(written.number(), UnitParser.unit("kg")), node, "mass");
    }

    /** The temperature scale of this name. */
    @Nullable
    Unit scale(String text, JsonNode at) {
        Unit scale = parse(text);
        if (!scale.dimension().equals(Dimension.TEMPERATURE)) {
            wrongUnit(at, text, "K, °C, °F, °R");
            return null;
        }
        return scale;
    }

    /** An absolute pressure. */
    @Nullable
    Double pascal(@Nullable JsonNode node) {
        return pascal(node == null ? null : values.written(node, node.key()), node);
    }

    /** How many pascals make the unit that the node names. */
    @Nullable
    Double pressureUnit(@Nullable JsonNode node) {
        return node == null
                ? null
                : pascal(new ValueReader.Written(1, "1", node.text().strip()), node);
    }

    private @Nullable Double pascal(ValueReader.@Nullable Written written, @Nullable JsonNode node) {
        if (node == null || written == null) {
            return null;
        }
        Unit unit = parse(written.unit());
        Unit pascal = UnitParser.unit("Pa");
        if (!unit.converts(pascal) || unit.hasOffset()) {
            wrongUnit(node, written.unit(), "bar, kPa, MPa, atm, psia");
            return null;
        }
        return values.positive(
                values.finite(unit.convert(written.number(), pascal), node, node.key()), node, node.key());
    }

    /** What is no unit comes back as that of a pure number, which no property has. */
    private Unit parse(String text) {
        LessonUnits units = values.units();
        return (units == null ? UnitParser.USUAL : units.parser()).parse(text).orElse(Unit.ONE);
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
