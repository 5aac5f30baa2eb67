package balancetutor.lesson.fields;

import static balancetutor.lesson.fields.Findings.say;
import static java.util.Objects.requireNonNull;

import balancetutor.algebra.BracketNotation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Parser;
import balancetutor.algebra.Printer;
import balancetutor.algebra.Symbol;
import balancetutor.algebra.SyntaxException;
import balancetutor.lesson.json.JsonNode;
import balancetutor.lesson.json.PlainNumber;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.units.AuthorsUnits;
import balancetutor.units.Dimension;
import balancetutor.units.FlowUnit;
import balancetutor.units.LessonUnits;
import balancetutor.units.QuantityKind;
import balancetutor.units.Unit;
import balancetutor.units.UnitParser;
import balancetutor.units.UnitSystem;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads values: arithmetic on numbers and parameters, which may end in a unit. One that has an error comes back null. */
public final class ValueReader {
    /** A value before its unit is applied. */
    public record Written(double number, String arithmetic, String unit) {
        /** Its unit, if that is one of a pure number: none, %, ppm, g/100 g and the like. */
        private Optional<Unit> pureUnit() {
            return UnitParser.USUAL.parse(unit).filter(Unit.ONE::converts);
        }

        public boolean isPureNumber() {
            return pureUnit().isPresent();
        }

        /** What a pure number's unit says that it compares: masses for {@code 2 g/100 g}. */
        public @Nullable Dimension ratioOf() {
            return pureUnit().map(Unit::ratioOf).orElse(null);
        }

        /** The reverse of {@link #pure}, for any value. */
        public double inItsUnit(double pure) {
            return Unit.ONE.convert(pure, pureUnit().orElse(Unit.ONE));
        }

        public double pure() {
            return unit.isEmpty() ? number : pureUnit().orElse(Unit.ONE).convert(number, Unit.ONE);
        }
    }

    private final DeclaredIds parameters;
    private final Findings findings;
    private final Map<String, Double> inForce = new HashMap<>();
    private final AuthorsUnits authorsUnits = new AuthorsUnits();
    private final Map<Double, Expr.Quotient> ratios = new HashMap<>();
    private @Nullable LessonUnits units;

    public ValueReader(DeclaredIds parameters, Findings findings) {
        this.parameters = parameters;
        this.findings = findings;
    }

    /** Until this is called, as it never is if the flow unit is at fault, values with a dimension come back null. */
    public void useUnits(LessonUnits lessons) {
        units = lessons;
    }

    public @Nullable LessonUnits units() {
        return units;
    }

    /** The units that the values so far were written in. */
    public AuthorsUnits authorsUnits() {
        return authorsUnits;
    }

    /** The values so far that were written as one number over another, such as 45/55. */
    public Map<Double, Expr.Quotient> ratios() {
        return Map.copyOf(ratios);
    }

    /** A parameter over 100 is only a percentage, so a ratio with a parameter counts if no short decimal can stand for it. */
    private void noteRatio(Expr expr) {
        if (expr instanceof Expr.Quotient ratio
                && ratio.operands().stream().allMatch(part -> part.operands().isEmpty())) {
            Expr.Quotient figures = new Expr.Quotient(figureOf(ratio.numerator()), figureOf(ratio.denominator()));
            double value = figures.evaluate(none -> Double.NaN);
            if (Double.isFinite(value)
                    && value != Math.rint(value)
                    && (ratio.symbols().isEmpty() || Math.abs(Math.IEEEremainder(value * 1e6, 1)) > 1e-6)) {
                ratios.putIfAbsent(value, figures);
            }
        }
    }

    private Expr figureOf(Expr part) {
        double value = part.evaluate(symbol -> valueOf(symbol.name()));
        return new Expr.Num(value, Printer.number(value));
    }

    public void define(String parameter, double value) {
        inForce.put(parameter, value);
    }

    /** The value of a parameter that is known to have one. */
    public double valueOf(String parameter) {
        return requireNonNull(inForce.get(parameter));
    }

    /** A parameter's value; null if it has an error of its own or does not exist, which is reported. */
    @Nullable
    public Double parameter(String name, JsonNode at, int offset) {
        return parameters.check(name, at, offset) ? inForce.get(name) : null;
    }

    /** A number with no dimension, which may be in a unit such as {@code %} or {@code ppm}. */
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

    /** A mass fraction, which may be in {@code wt%} or {@code mg/kg}, or a mole fraction, which may be in {@code mol%}. */
    @Nullable
    public Double fraction(JsonNode node, String name, FlowUnit.Kind by) {
        return fraction(node, name, Set.of(by.dimension()));
    }

    /** @param of what its unit may say that it is a share of; in a gas, a share by volume is one by moles */
    @Nullable
    public Double fraction(JsonNode node, String name, Set<Dimension> of) {
        Written written = written(node, name);
        if (written == null) {
            return null;
        }
        Dimension said = written.ratioOf();
        if (said != null && !of.contains(said)) {
            String key = said.equals(Dimension.VOLUME) ? "by-volume" : "other-percent";
            findings.error(node, DiagnosticCode.WRONG_UNIT, say(key, "name", name, "unit", written.unit()), name);
            return null;
        }
        return betweenZeroAndOne(pure(written, node, name), node, name);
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
        return notNegative(datum(node, name, kind.flow()), node, name);
    }

    /** A given value of a variable, in the lesson's working unit for its kind. */
    @Nullable
    public Double datum(@Nullable JsonNode node, String name, QuantityKind kind) {
        Written written = written(node, name);
        return node == null || written == null ? null : datum(written, node, name, kind);
    }

    @Nullable
    public Double datum(Written written, JsonNode node, String name, QuantityKind kind) {
        Unit unit = unit(written.unit(), node, name, kind);
        if (unit == null || units == null) {
            return null;
        }
        authorsUnits.noteDatum(kind, unit);
        return finite(unit.convert(written.number(), units.working().of(kind)), node, name);
    }

    /** The unit that the text names, which must be one of this kind. No text is the working unit. */
    @Nullable
    public Unit unit(String text, JsonNode node, String name, QuantityKind kind) {
        if (units == null) {
            return null;
        }
        Optional<Unit> unit = units.unit(kind, text);
        if (unit.isEmpty()) {
            Unit own = units.working().of(kind);
            String target = own.name().isEmpty() ? "%" : own.name();
            findings.error(
                    node,
                    DiagnosticCode.WRONG_UNIT,
                    say(
                            misfit(units.parser().parse(text).orElse(null), own),
                            "name",
                            name,
                            "unit",
                            text,
                            "target",
                            target),
                    name);
        }
        return unit.orElse(null);
    }

    /** The key of the message that says why a unit will not do. */
    private static String misfit(@Nullable Unit written, Unit own) {
        if (written == null) {
            return "unknown-measure";
        }
        Dimension said = written.dimension();
        Dimension needed = own.dimension();
        if (said.equals(needed.times(Dimension.TIME)) && needed.time() < 0) {
            return "amount-for-rate";
        }
        if (needed.equals(said.times(Dimension.TIME))
                && (FlowUnit.Kind.of(needed).isPresent() || needed.equals(Dimension.ENERGY))) {
            return "rate-for-amount";
        }
        return FlowUnit.Kind.of(needed).isPresent() && FlowUnit.Kind.of(said).isPresent()
                ? "wrong-measure"
                : "other-kind";
    }

    /** In the lesson's mass unit per litre. */
    @Nullable
    public Double density(@Nullable JsonNode node) {
        Written written = written(node, "density");
        if (node == null || written == null || units == null) {
            return null;
        }
        Unit own = UnitSystem.steady(units.flow()).of(QuantityKind.DENSITY);
        if (written.unit().isEmpty()) {
            findings.warn(node, DiagnosticCode.UNIT_ASSUMED, say("density-assumed", "unit", own.name()), "density");
            return positive(written.number(), node, "density");
        }
        Unit unit = units.unit(QuantityKind.DENSITY, written.unit()).orElse(null);
        if (unit == null) {
            findings.error(node, DiagnosticCode.WRONG_UNIT, say("density-unit", "unit", written.unit()), "density");
            return null;
        }
        authorsUnits.noteDatum(QuantityKind.DENSITY, unit);
        return positive(finite(unit.convert(written.number(), own), node, "density"), node, "density");
    }

    @Nullable
    public Double molarMass(@Nullable JsonNode node) {
        Written written = written(node, "molarMass");
        if (node == null || written == null) {
            return null;
        }
        Unit own = UnitParser.unit("g/mol");
        Unit unit = written.unit().isEmpty()
                ? own
                : UnitParser.USUAL.parse(written.unit()).orElse(Unit.ONE);
        if (!unit.converts(own)) {
            findings.error(
                    node, DiagnosticCode.WRONG_UNIT, say("molar-mass-unit", "unit", written.unit()), "molarMass");
            return null;
        }
        return positive(finite(unit.convert(written.number(), own), node, "molarMass"), node, "molarMass");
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
            if (sound) {
                noteRatio(expr);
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
