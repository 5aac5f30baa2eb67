package balancetutor.lesson.read;

import static balancetutor.lesson.read.PropertyReader.message;

import balancetutor.lesson.fields.Findings;
import balancetutor.lesson.fields.JsonFields;
import balancetutor.lesson.fields.LessonKeys;
import balancetutor.lesson.json.JsonNode;
import balancetutor.message.DiagnosticCode;
import balancetutor.thermo.HeatCapacity;
import balancetutor.thermo.Phase;
import balancetutor.thermo.Substance;
import balancetutor.units.Unit;
import balancetutor.units.UnitParser;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a phase's {@code cp}: a constant, or a polynomial in any temperature scale. */
final class HeatCapacityReader {
    /** The range, in K, of a heat capacity that states none. */
    private static final double COLDEST = 1;

    private static final double HOTTEST = 6000;

    /** The share of its value at 25 °C below which a polynomial with no stated range is no longer believed. */
    private static final double FADED = 0.1;

    private static final int MOST_COEFFICIENTS = 8;
    private static final int SAMPLES = 50;

    private final ReadContext reading;
    private final PropertyReader properties;

    HeatCapacityReader(ReadContext reading, PropertyReader properties) {
        this.reading = reading;
        this.properties = properties;
    }

    /** From a phase's {@code cp} or its {@code cv}. Null if both are left out, or if there is an error. */
    @Nullable
    HeatCapacity read(JsonFields fields, Phase phase) {
        JsonNode cv = fields.get("cv");
        if (cv == null) {
            return read(fields.get("cp"));
        } else if (fields.get("cp") != null) {
            reading.findings.errorInKey(cv, DiagnosticCode.INVALID_VALUE, message("cp-and-cv"), "cv");
            return null;
        }
        HeatCapacity isochoric = read(cv);
        Double expansion = phase == Phase.GAS ? properties.factor("R", true, cv) : Double.valueOf(0);
        return isochoric == null || expansion == null ? null : isochoric.plus(expansion);
    }

    private @Nullable HeatCapacity read(@Nullable JsonNode node) {
        if (node != null && node.kind() == JsonNode.Kind.OBJECT) {
            return polynomial(reading.fields(node, LessonKeys.HEAT_CAPACITY));
        }
        Double cp = reading.values.positive(properties.perDegree(node), node, node == null ? "cp" : node.key());
        return cp == null ? null : HeatCapacity.constant(cp, COLDEST, HOTTEST);
    }

    private @Nullable HeatCapacity polynomial(JsonFields fields) {
        Findings findings = reading.findings;
        int before = findings.errors();
        List<JsonNode> terms = fields.someItems("coefficients");
        if (terms.size() > MOST_COEFFICIENTS) {
            findings.error(
                    fields.node(),
                    DiagnosticCode.LIMIT_EXCEEDED,
                    message("too-many-coefficients").with("limit", MOST_COEFFICIENTS),
                    "coefficients");
            return null;
        }
        double[] coefficients =
                terms.stream().mapToDouble(term -> number(term, "coefficients")).toArray();
        double inverseSquare = number(fields.get("inverseSquare"), "inverseSquare");
        JsonNode unitNode = fields.require("unit");
        String unit = JsonFields.textOf(unitNode, findings);
        Double factor = unitNode == null || unit == null ? null : properties.factor(unit, true, unitNode);
        JsonNode scaleNode = fields.get("temperature");
        Unit scale = scaleNode == null ? UnitParser.unit("K") : properties.scale(scaleNode.text(), scaleNode);
        Double statedFrom = properties.kelvin(fields.get("from"));
        Double statedTo = properties.kelvin(fields.get("to"));
        double from = Objects.requireNonNullElse(statedFrom, COLDEST);
        double to = Objects.requireNonNullElse(statedTo, HOTTEST);
        if (findings.errors() > before || factor == null || scale == null) {
            return null;
        } else if (from >= to || (inverseSquare != 0 && scale.convert(0, UnitParser.unit("K")) != 0)) {
            findings.error(
                    fields.node(),
                    DiagnosticCode.INVALID_VALUE,
                    message(from >= to ? "empty-range" : "inverse-square"),
                    "cp");
            return null;
        }
        List<Double> inKelvin = inKelvin(coefficients, scale);
        if (inverseSquare != 0) {
            inKelvin.addAll(
                    0, List.of(inverseSquare * scale.in(UnitParser.unit("K")) * scale.in(UnitParser.unit("K")), 0.0));
        }
        int firstPower = inverseSquare != 0 ? -2 : 0;
        HeatCapacity widest = new HeatCapacity(List.of(new HeatCapacity.Piece(from, to, firstPower, inKelvin)));
        double anchor = Math.max(from, Math.min(to, Substance.STANDARD_KELVIN));
        HeatCapacity.Piece trusted = new HeatCapacity.Piece(
                statedFrom != null ? from : reach(widest, anchor, from),
                statedTo != null ? to : reach(widest, anchor, to),
                firstPower,
                inKelvin);
        HeatCapacity cp = new HeatCapacity(List.of(trusted)).times(factor);
        return isPositive(cp, fields.node()) ? cp : null;
    }

    /**
     * How far a polynomial is followed towards an end that is not stated. Far from its data it often turns negative, and an
     * enthalpy that falls as the temperature rises would give an energy balance a second, false root.
     */
    private static double reach(HeatCapacity cp, double anchor, double end) {
        double least = FADED * cp.at(anchor);
        double reached = anchor;
        while (reached != end && least > 0) {
            double next = end > anchor ? Math.min(end, Math.floor(reached) + 1) : Math.max(end, Math.ceil(reached) - 1);
            if (!(cp.at(next) >= least)) {
                break;
            }
            reached = next;
        }
        return reached;
    }

    private double number(@Nullable JsonNode node, String name) {
        return Objects.requireNonNullElse(reading.values.pure(node, name), 0.0);
    }

    /** Substitutes t = (T − zero)/degree by Horner's rule. */
    private static List<Double> inKelvin(double[] coefficients, Unit scale) {
        double[] sum = new double[coefficients.length];
        for (int term = coefficients.length - 1; term >= 0; term--) {
            for (int power = sum.length - 1; power >= 0; power--) {
                sum[power] = ((power > 0 ? sum[power - 1] : 0) - scale.convert(0, UnitParser.unit("K")) * sum[power])
                        / scale.in(UnitParser.unit("K"));
            }
            sum[0] += coefficients[term];
        }
        return new ArrayList<>(Arrays.stream(sum).boxed().toList());
    }

    /** A heat capacity below zero usually comes from a table's column heading, such as b × 10³, having been overlooked. */
    private boolean isPositive(HeatCapacity cp, JsonNode node) {
        for (int i = 0; i <= SAMPLES; i++) {
            double kelvin = cp.lowest() + (cp.highest() - cp.lowest()) * i / SAMPLES;
            if (!(cp.at(kelvin) > 0 && Double.isFinite(cp.at(kelvin)))) {
                reading.findings.error(
                        node,
                        DiagnosticCode.OUT_OF_RANGE,
                        message("cp-not-positive").with("kelvin", Math.rint(kelvin)),
                        "cp");
                return false;
            }
        }
        return true;
    }
}
