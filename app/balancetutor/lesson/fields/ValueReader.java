package balancetutor.lesson.fields;

import static balancetutor.lesson.fields.Findings.say;
import static java.util.Objects.requireNonNull;

import balancetutor.algebra.BracketNotation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Parser;
import balancetutor.algebra.Printer;
import balancetutor.algebra.Symbol;
import balancetutor.algebra.SyntaxException;
import balancetutor.chemistry.FlowUnit;
import balancetutor.lesson.json.JsonNode;
import balancetutor.lesson.json.PlainNumber;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads values: arithmetic on numbers and parameters, which may end in a unit. One that has an error comes back null. */
public final class ValueReader {
    /** How many of each make a whole. */
    private static final Map<String, Double> PARTS = Map.of("", 1.0, "%", 100.0, "ppm", 1e6, "ppb", 1e9);

    private static final Set<String> MOLAR_MASS_UNITS = Set.of("", "g/mol", "kg/kmol", "lb/lbmol");

    /** A value before its unit is applied. */
    public record Written(double number, String arithmetic, String unit) {
        public boolean isPureNumber() {
            return PARTS.containsKey(unit);
        }

        /** How many of a pure number's unit make 1. */
        public double parts() {
            return PARTS.getOrDefault(unit, 1.0);
        }

        public double pure() {
            // Shifting the point in decimal keeps 0.555 % from becoming 0.005550000000000001.
            return parts() == 1
                    ? number
                    : BigDecimal.valueOf(number)
                            .movePointLeft((int) Math.round(Math.log10(parts())))
                            .doubleValue();
        }
    }

    private final DeclaredIds parameters;
    private final @Nullable FlowUnit flowUnit;
    private final Findings findings;
    private final Map<String, Double> inForce = new HashMap<>();

    public ValueReader(DeclaredIds parameters, @Nullable FlowUnit flowUnit, Findings findings) {
        this.parameters = parameters;
        this.flowUnit = flowUnit;
        this.findings = findings;
    }

    public void define(String parameter, double value) {
        inForce.put(parameter, value);
    }

    /** A parameter's value; null if it has an error of its own or does not exist, which is reported. */
    @Nullable
    public Double parameter(String name, JsonNode at, int offset) {
        return parameters.check(name, at, offset) ? inForce.get(name) : null;
    }

    /** A number with no dimension, which may be in {@code %}, {@code ppm} or {@code ppb}. */
    @Nullable
    public Double pure(@Nullable JsonNode node, String name) {
        Written written = written(node, name);
        return node == null || written == null ? null : pure(written, node, name);
    }

    @Nullable
    public Double pure(Written written, JsonNode node, String name) {
        if (!written.isPureNumber()) {
            findings.error(
                    node, DiagnosticCode.WRONG_UNIT, say("unit-on-number", "name", name, "unit", written.unit()), name);
            return null;
        }
        return written.pure();
    }

    @Nullable
    public Double fraction(@Nullable JsonNode node, String name) {
        return betweenZeroAndOne(pure(node, name), node, name);
    }

    /** A mass fraction, which may be in {@code wt%}, or a mole fraction, which may be in {@code mol%}. */
    @Nullable
    public Double fraction(JsonNode node, String name, FlowUnit.Kind by) {
        Written written = written(node, name);
        FlowUnit.Kind said =
                written == null ? null : UnitSuffix.percentageOf(written.unit()).orElse(null);
        if (written == null) {
            return null;
        } else if (said != null && said != by) {
            findings.error(
                    node, DiagnosticCode.WRONG_UNIT, say("other-percent", "name", name, "unit", written.unit()), name);
            return null;
        }
        Written plain = said == null ? written : new Written(written.number(), written.arithmetic(), "%");
        return betweenZeroAndOne(pure(plain, node, name), node, name);
    }

    private @Nullable Double betweenZeroAndOne(@Nullable Double value, @Nullable JsonNode node, String name) {
        if (node == null || value == null) {
            return null;
        } else if (value < -1e-12 || value > 1 + 1e-12) {
            boolean percent = value > 1 && value <= 100 && !node.text().contains("%");
            Phrase message = say(percent ? "fraction-as-percent" : "fraction-range", "name", name);
            findings.error(node, DiagnosticCode.OUT_OF_RANGE, message.with("value", Printer.number(value)), name);
            return null;
        }
        return Math.max(0, Math.min(1, value));
    }

    /** A flow of the given kind in the lesson's unit for it; not below zero. */
    @Nullable
    public Double flow(@Nullable JsonNode node, String name, FlowUnit.Kind kind) {
        Written written = written(node, name);
        Double factor = node == null || written == null ? null : factor(written, node, name, kind);
        return node == null || written == null || factor == null
                ? null
                : notNegative(finite(written.number() * factor, node, name), node, name);
    }

    /** What turns the written unit into the lesson's unit for that kind of flow. */
    @Nullable
    public Double factor(Written written, JsonNode node, String name, FlowUnit.Kind kind) {
        if (written.unit().isEmpty() || flowUnit == null) {
            return 1.0;
        }
        FlowUnit target = flowUnit.partner(kind);
        Optional<FlowUnit> unit = FlowUnit.parse(written.unit());
        OptionalDouble factor = unit.isPresent() ? unit.get().in(target) : OptionalDouble.empty();
        if (factor.isPresent()) {
            return factor.getAsDouble();
        }
        String key;
        if (unit.isEmpty() && !written.isPureNumber()) {
            key = "unknown-measure";
        } else if (unit.isEmpty() || unit.get().kind() != kind) {
            key = "wrong-measure";
        } else if (target.isRate()) {
            key = "amount-for-rate";
        } else {
            key = "rate-for-amount";
        }
        findings.error(
                node,
                DiagnosticCode.WRONG_UNIT,
                say(key, "name", name, "unit", written.unit(), "target", target.toString()),
                name);
        return null;
    }

    /** In the lesson's mass unit per litre. */
    @Nullable
    public Double density(@Nullable JsonNode node) {
        Written written = written(node, "density");
        if (node == null || written == null || flowUnit == null) {
            return null;
        }
        FlowUnit.Measure own = flowUnit.partner(FlowUnit.Kind.MASS).measure();
        if (written.unit().isEmpty()) {
            findings.warn(
                    node,
                    DiagnosticCode.UNIT_ASSUMED,
                    say("density-assumed", "unit", own.spelling() + "/L"),
                    "density");
            return positive(written.number(), node, "density");
        }
        String[] parts =
                written.unit().replace("cm3", "mL").replace("cm³", "mL").split("/", -1);
        FlowUnit mass = FlowUnit.parse(parts[0]).orElse(null);
        FlowUnit volume = parts.length == 2 ? FlowUnit.parse(parts[1]).orElse(null) : null;
        if (mass == null
                || volume == null
                || mass.kind() != FlowUnit.Kind.MASS
                || volume.kind() != FlowUnit.Kind.VOLUME) {
            findings.error(node, DiagnosticCode.WRONG_UNIT, say("density-unit", "unit", written.unit()), "density");
            return null;
        }
        double factor = mass.measure().size() / (own.size() * volume.measure().size());
        return positive(finite(written.number() * factor, node, "density"), node, "density");
    }

    @Nullable
    public Double molarMass(@Nullable JsonNode node) {
        Written written = written(node, "molarMass");
        if (node == null || written == null) {
            return null;
        } else if (!MOLAR_MASS_UNITS.contains(written.unit())) {
            findings.error(
                    node, DiagnosticCode.WRONG_UNIT, say("molar-mass-unit", "unit", written.unit()), "molarMass");
            return null;
        }
        return positive(written.number(), node, "molarMass");
    }

    @Nullable
    public Double positive(@Nullable Double value, @Nullable JsonNode node, String name) {
        if (node != null && value != null && value <= 0) {
            findings.error(
                    node,
                    DiagnosticCode.OUT_OF_RANGE,
                    say("not-positive", "name", name).with("value", value.doubleValue()),
                    name);
            return null;
        }
        return value;
    }

    @Nullable
    public Double notNegative(@Nullable Double value, @Nullable JsonNode node, String name) {
        if (node != null && value != null && value < 0) {
            findings.error(
                    node,
                    DiagnosticCode.OUT_OF_RANGE,
                    say("negative", "name", name).with("value", value.doubleValue()),
                    name);
            return null;
        }
        return value;
    }

    /** Of either sign; and unless it is zero, no smaller than the inverse of {@code most}, or its products would vanish. */
    @Nullable
    public Double moderate(double most, @Nullable Double value, JsonNode node, String name) {
        if (value != null && value != 0 && Math.abs(value) < 1 / most) {
            findings.error(
                    node,
                    DiagnosticCode.OUT_OF_RANGE,
                    say("minute", "name", name, "value", Printer.number(value)),
                    name);
            return null;
        }
        return atMost(most, value, node, name);
    }

    private @Nullable Double atMost(double most, @Nullable Double value, JsonNode node, String name) {
        if (value != null && Math.abs(value) > most) {
            findings.error(
                    node,
                    DiagnosticCode.OUT_OF_RANGE,
                    say("enormous", "name", name, "value", Printer.number(value), "limit", Printer.number(most)),
                    name);
            return null;
        }
        return value;
    }

    @Nullable
    public Double finite(double value, JsonNode node, String name) {
        if (!Double.isFinite(value)) {
            findings.error(node, DiagnosticCode.NOT_FINITE, say("not-finite", "name", name), name);
            return null;
        }
        // Adding zero turns a negative zero into a plain one.
        return value + 0.0;
    }

    @Nullable
    public Written written(@Nullable JsonNode node, String name) {
        if (node == null) {
            return null;
        } else if (!node.isText()) {
            findings.error(node, DiagnosticCode.WRONG_TYPE, say("not-value", "name", name), name);
            return null;
        } else if (node.kind() == JsonNode.Kind.NUMBER || PlainNumber.isPlain(node.text())) {
            Double number = finite(Double.parseDouble(node.text()), node, name);
            return number == null ? null : new Written(number, node.text(), "");
        }
        String text = node.text().length() > Parser.MAX_LENGTH ? node.text() : DigitSeparators.plain(node.text());
        if (text == null) {
            findings.error(node, DiagnosticCode.AMBIGUOUS_NUMBER, say("ambiguous-number", "text", node.text()), name);
            return null;
        }
        text = text.replace('\u00a0', ' ').replace('\u202f', ' ').strip();
        int unit = UnitSuffix.startIn(text);
        String arithmetic = text.substring(0, unit).strip();
        Double number = evaluate(arithmetic, node, name);
        return number == null ? null : new Written(number, arithmetic, text.substring(unit));
    }

    private @Nullable Double evaluate(String arithmetic, JsonNode node, String name) {
        if (PlainNumber.isPlain(arithmetic) || arithmetic.equals("NaN") || arithmetic.equals("Infinity")) {
            return finite(Double.parseDouble(arithmetic), node, name);
        }
        try {
            Expr expr = BracketNotation.expression(arithmetic);
            boolean sound = true;
            for (Symbol symbol : expr.symbols()) {
                if (!symbol.indices().isEmpty()) {
                    findings.error(
                            node,
                            DiagnosticCode.INVALID_VALUE,
                            say("symbol-in-value", "symbol", symbol.toString()),
                            name);
                    return null;
                }
                sound &= parameter(symbol.name(), node, node.start()) != null;
            }
            return sound
                    ? finite(expr.evaluate(symbol -> requireNonNull(inForce.get(symbol.name()))), node, name)
                    : null;
        } catch (SyntaxException e) {
            report(e, arithmetic, node, node.start(), node.end());
            return null;
        }
    }

    /** Reports bad syntax in {@code text}, a string that stands between those offsets of the file. */
    public void report(SyntaxException e, String text, JsonNode node, int start, int end) {
        boolean limit = e.fault() == SyntaxException.Fault.TOO_LONG || e.fault() == SyntaxException.Fault.TOO_DEEP;
        // The fault can be pointed at only if the string has no escapes and was not rewritten.
        boolean asWritten = end - start == text.length() + 2 && !limit;
        Mention piece = Findings.quoted(e.span().in(text));
        findings.error(
                node,
                asWritten ? start + 1 + e.span().start() : start,
                limit ? DiagnosticCode.LIMIT_EXCEEDED : DiagnosticCode.SYNTAX,
                Phrase.of(e.key()).with("text", piece),
                node.key().isEmpty() || node.key().length() > 200 ? List.of() : List.of(node.key()));
    }
}
