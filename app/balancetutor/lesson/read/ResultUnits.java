package balancetutor.lesson.read;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.dynamics.TransientProblem;
import balancetutor.lesson.ExpectedAnswer;
import balancetutor.lesson.fields.Findings;
import balancetutor.lesson.fields.ValueReader;
import balancetutor.lesson.json.JsonNode;
import balancetutor.lesson.json.PlainNumber;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Phrase;
import balancetutor.units.LessonUnits;
import balancetutor.units.QuantityKind;
import balancetutor.units.Unit;
import balancetutor.units.UnitAnalysis;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Brings each result into the unit that it asks for, by dimension. In format 1 an author could only convert by hand, as in
 * {@code 100*m[1]/m[3]}, so there a result with a number in it keeps its figure.
 */
final class ResultUnits {
    private final ReadContext reading;
    private final LessonUnits units;
    private final Function<Symbol, QuantityKind> kinds;
    private final Map<String, Converted> named = new HashMap<>();
    /** Of each result that format 1 once left unconverted: that figure, in terms of its name. Hand conversions build on it. */
    private final Map<Symbol, Expr> unconverted = new HashMap<>();

    /**
     * A result as it is worked out.
     *
     * @param value its name, with the unit that its value is in; null if that cannot be told
     * @param kind see {@link RequestedResult#kind}
     * @param hasNumbers whether a number or a parameter goes into it
     */
    record Converted(Expr expression, UnitAnalysis.@Nullable Measured value, QuantityKind kind, boolean hasNumbers) {
        Converted withNumbers(boolean has) {
            return new Converted(expression, value, kind, has);
        }
    }

    /** @param kinds what each symbol with indices is */
    ResultUnits(ReadContext reading, LessonUnits units, Function<Symbol, QuantityKind> kinds) {
        this.reading = reading;
        this.units = units;
        this.kinds = kinds;
    }

    /** Lets later results use this one, or a definition, by its name. */
    void define(String name, Converted converted) {
        named.put(name, converted);
    }

    /** The gas constant of a lesson in time. What it gives is a temperature or a pressure, never a difference. */
    void defineConstant(Symbol symbol, Unit unit) {
        named.put(
                symbol.name(),
                new Converted(symbol, new UnitAnalysis.Measured(symbol, unit, Double.NaN), QuantityKind.PURE, false));
    }

    /** Definitions are never converted, since laws rest on them. They may name each other in any order. */
    void declare(List<TransientProblem.Definition> definitions) {
        List<TransientProblem.Definition> waiting = new ArrayList<>(definitions);
        Set<Symbol> open = new HashSet<>();
        definitions.forEach(each -> open.add(each.symbol()));
        for (int before = -1; before != waiting.size(); ) {
            before = waiting.size();
            waiting.removeIf(each -> {
                if (!Collections.disjoint(each.expression().symbols(), open)) {
                    return false;
                }
                declare(each);
                return open.remove(each.symbol());
            });
        }
    }

    private void declare(TransientProblem.Definition definition) {
        Converted declared = declared(definition.id(), definition.expression(), definition.unit());
        Unit label = units.parser().parseDescribed(definition.unit()).orElse(Unit.ONE);
        UnitAnalysis.Measured measured = measure(definition.expression(), label);
        if (!definition.unit().isEmpty()
                && !declared.hasNumbers
                && measured != null
                && !(measured.unitOrOne().converts(label) && agree(measured.in(label), definition.expression()))) {
            reading.findings.warn(
                    reading.definitions.nodeOf(definition.id()),
                    DiagnosticCode.UNIT_NOT_CONVERTED,
                    say("definition", definition.id(), definition.unit(), measured),
                    definition.id());
            declared = declared(definition.id(), definition.expression(), "");
        }
        define(definition.id(), declared);
    }

    /** A name whose value the author says is in that unit. With none, it has that of its expression. */
    private Converted declared(String name, Expr written, String unit) {
        Unit label = unit.isEmpty() ? null : units.parser().parseDescribed(unit).orElse(null);
        UnitAnalysis.Measured measured = measure(written, label == null ? Unit.ONE : label);
        UnitAnalysis.Measured value = null;
        if (label != null) {
            value = UnitAnalysis.Measured.of(
                    Symbol.of(name), label, measured != null && measured.unit() != null && measured.isDifference());
        } else if (measured != null && isAsWritten(measured, written)) {
            value = new UnitAnalysis.Measured(Symbol.of(name), measured.unit(), measured.level());
        }
        return new Converted(written, value, QuantityKind.PURE, hasNumbers(written));
    }

    /** The result in its {@code unit}, which may be empty. What stands in the way is reported at {@code node}. */
    Converted convert(String id, Expr written, String unit, JsonNode node) {
        Unit wanted = units.parser().parseDescribed(unit).orElse(null);
        UnitAnalysis.Measured measured = measure(written, wanted == null || unit.isEmpty() ? Unit.ONE : wanted);
        if (unit.isEmpty()) {
            Converted bare = kept(id, written, unit);
            boolean plain = measured != null
                    && !bare.hasNumbers
                    && bare.expression == written
                    && isAsWritten(measured, written);
            return new Converted(
                    bare.expression,
                    bare.value,
                    plain ? kindOf(requireNonNull(measured)) : QuantityKind.PURE,
                    bare.hasNumbers);
        } else if (wanted == null || measured == null || !measured.unitOrOne().converts(wanted)) {
            refuse(id, unit, wanted == null ? "unknown" : misfit(measured), measured, node);
            Converted labelled = kept(id, written, unit);
            // In time, a lone quantity is better shown in the lesson's unit than under a label of another kind.
            QuantityKind kind =
                    reading.isInTime && measured != null && isSumOfOneQuantity(written) && !labelled.hasNumbers
                            ? kindOf(measured)
                            : QuantityKind.PURE;
            return new Converted(labelled.expression, null, kind, labelled.hasNumbers);
        }
        Expr converted = measured.in(wanted);
        if (reading.format == 1 && hasNumbers(written)) {
            Converted byHand = kept(id, written, unit);
            if (!agree(converted, byHand.expression)) {
                reading.findings.warn(node, DiagnosticCode.UNIT_NOT_CONVERTED, say("by-hand", id, unit, measured), id);
            }
            return byHand;
        }
        reading.values.authorsUnits().noteResult(kindOf(measured), wanted);
        UnitAnalysis.Measured value = UnitAnalysis.Measured.of(Symbol.of(id), wanted, measured.isDifference());
        if (reading.format == 1 && !isSumOfOneQuantity(written)) {
            unconverted.put(Symbol.of(id), value.in(measured.unitOrOne()));
        }
        return new Converted(converted, value, QuantityKind.PURE, hasNumbers(written));
    }

    /** What a plot draws for this expression. A plain number is a level, which is in the plot's unit already. */
    Expr curve(String plot, Expr written, String unit, JsonNode node) {
        Unit wanted = units.parser().parseDescribed(unit).orElse(null);
        UnitAnalysis.Measured measured = measure(written, wanted == null ? Unit.ONE : wanted);
        boolean byHand = reading.format == 1 && hasNumbers(written);
        if (measured != null && measured.unit() == null) {
            return written;
        } else if (wanted == null || measured == null || !measured.unitOrOne().converts(wanted)) {
            if (!byHand) {
                refuse(plot, unit, wanted == null ? "unknown" : misfit(measured), measured, node);
            }
            return written;
        }
        Expr converted = measured.in(wanted);
        if (byHand
                && !agree(converted, written)
                && !hasFactor(written, measured.unitOrOne().in(wanted))) {
            reading.findings.warn(node, DiagnosticCode.UNIT_NOT_CONVERTED, say("by-hand", plot, unit, measured), plot);
        }
        return byHand ? written : converted;
    }

    /** The same for a result that has been worked out in its {@code own} unit. */
    Expr curve(String plot, Expr figure, String own, boolean isDifference, String unit, JsonNode node) {
        Unit from = units.parser().parseDescribed(own).orElse(null);
        Unit wanted = units.parser().parseDescribed(unit).orElse(null);
        if (from == null || wanted == null || !from.converts(wanted)) {
            refuse(plot, unit, wanted == null ? "unknown" : "other-kind", null, node);
            return figure;
        }
        return UnitAnalysis.Measured.of(figure, isDifference ? from.difference() : from, isDifference)
                .in(wanted);
    }

    /** Whether it multiplies or divides by that factor, to three figures: the plain way to convert by hand. */
    private static boolean hasFactor(Expr written, double factor) {
        return written.nodes().stream()
                .filter(node -> node.symbols().isEmpty())
                .mapToDouble(node -> Math.abs(node.evaluate(symbol -> Double.NaN)))
                .anyMatch(number -> Math.abs(number / factor - 1) < 0.005 || Math.abs(number * factor - 1) < 0.005);
    }

    private Converted kept(String id, Expr written, String unit) {
        return declared(id, written.substitute(symbol -> unconverted.getOrDefault(symbol, symbol)), unit)
                .withNumbers(hasNumbers(written));
    }

    /**
     * An expected answer, in the unit that its {@code expression} is worked out in.
     *
     * @param named the expression, or the name of the result that it is
     * @param own the unit that the result names, if any
     */
    Optional<ExpectedAnswer> answer(
            JsonNode member, ValueReader.Written written, Expr expression, Expr named, String own) {
        Unit from = Unit.ONE;
        Unit to = Unit.ONE;
        if (!written.unit().isEmpty() && !written.unit().equals(own)) {
            Unit said = units.parser().parseDescribed(written.unit()).orElse(null);
            to = said == null ? null : answerUnit(named, own, said);
            if (said == null || to == null) {
                String target = own.isEmpty() && named instanceof Symbol symbol
                        ? units.working().of(kinds.apply(symbol)).name()
                        : own;
                reading.findings.error(
                        member,
                        DiagnosticCode.WRONG_UNIT,
                        Findings.say(
                                target.isEmpty() ? "answer-unit" : "answer-unit-than",
                                "name",
                                member.key(),
                                "unit",
                                written.unit(),
                                "target",
                                target),
                        member.key());
                return Optional.empty();
            }
            UnitAnalysis.Measured measured = measure(named, said);
            boolean difference = measured != null && measured.unit() != null && measured.isDifference();
            from = difference ? said.difference() : said;
            to = difference ? to.difference() : to;
        }
        double lastDigit = PlainNumber.isPlain(written.arithmetic())
                ? PlainNumber.lastDigit(written.arithmetic()) * from.in(to)
                : 0;
        Double value = reading.values.finite(from.convert(written.number(), to), member, member.key());
        if (value == null) {
            return Optional.empty();
        }
        return Optional.of(new ExpectedAnswer(
                member.key(),
                expression,
                value,
                lastDigit,
                to,
                from.named(written.unit()),
                reading.findings.place(member, member.start())));
    }

    /** The unit that an answer must be brought to; null if it is of another kind than the one that it is written in. */
    private @Nullable Unit answerUnit(Expr named, String own, Unit said) {
        UnitAnalysis.Measured measured = measure(named, said);
        Unit to = own.isEmpty() ? null : units.parser().parseDescribed(own).orElse(null);
        if (to == null && measured != null && !hasNumbers(named)) {
            to = measured.unitOrOne();
        }
        // Numbers may carry any dimension, so the author's unit then says which kind the expression is.
        to = to == null ? units.working().of(said.dimension()) : to;
        return said.converts(to) ? to : null;
    }

    private UnitAnalysis.@Nullable Measured measure(Expr written, Unit wanted) {
        return UnitAnalysis.of(written, this::measure, wanted).orElse(null);
    }

    private Optional<UnitAnalysis.Measured> measure(Symbol symbol) {
        QuantityKind kind = kinds.apply(symbol);
        if (kind == QuantityKind.PURE && symbol.indices().isEmpty()) {
            Converted result = reading.parameters.has(symbol.name()) ? null : named.get(symbol.name());
            return result == null
                    ? Optional.of(UnitAnalysis.Measured.number(symbol))
                    : Optional.ofNullable(result.value);
        }
        return Optional.of(UnitAnalysis.Measured.of(symbol, units.working().of(kind), false));
    }

    private boolean hasNumbers(Expr written) {
        for (Expr node : written.nodes()) {
            if (node instanceof Symbol symbol
                    && symbol.indices().isEmpty()
                    && kinds.apply(symbol) == QuantityKind.PURE) {
                Converted result = reading.parameters.has(symbol.name()) ? null : named.get(symbol.name());
                if (result == null || result.hasNumbers) {
                    return true;
                }
            } else if (node instanceof Expr.Num) {
                return true;
            }
        }
        return false;
    }

    /** Whether it is one symbol, or adds and subtracts symbols of one letter: what format 1 always converted. */
    private static boolean isSumOfOneQuantity(Expr written) {
        return written.nodes().stream()
                        .allMatch(node ->
                                node instanceof Symbol || node instanceof Expr.Sum || node instanceof Expr.Negation)
                && written.symbols().stream().map(Symbol::name).distinct().count() == 1;
    }

    /** Whether its terms needed no factors to be added up. */
    private static boolean isAsWritten(UnitAnalysis.Measured measured, Expr written) {
        return agree(measured.expr(), written);
    }

    /** Whether the two have the same value at a point that has nothing special about it. */
    private static boolean agree(Expr one, Expr other) {
        ToDoubleFunction<Symbol> point =
                symbol -> 1.5 + Math.sin(symbol.toString().hashCode());
        double first = one.evaluate(point);
        double second = other.evaluate(point);
        return one.equals(other) || Math.abs(first - second) <= 1e-9 * Math.abs(second);
    }

    /** The kind whose working unit the expression is in; {@code PURE} if there is none. */
    private QuantityKind kindOf(UnitAnalysis.Measured measured) {
        Unit unit = measured.unitOrOne();
        if (measured.expr() instanceof Symbol symbol && !symbol.indices().isEmpty()) {
            return kinds.apply(symbol);
        }
        for (QuantityKind kind : QuantityKind.values()) {
            boolean onAScale = kind == QuantityKind.TEMPERATURE || kind == QuantityKind.PRESSURE;
            // A multiple of a pressure, such as a partial pressure, has no reading on a gauge.
            boolean multiple = kind == QuantityKind.PRESSURE && !(Math.abs(measured.level() - 1) < 1e-9);
            if (!multiple
                    && !(onAScale && measured.isDifference())
                    && units.working().of(kind).isSameAs(unit)) {
                return kind;
            }
        }
        return QuantityKind.PURE;
    }

    private String misfit(UnitAnalysis.@Nullable Measured measured) {
        if (measured == null) {
            return "mixed";
        }
        return ownName(measured).isEmpty() ? "other-kind" : "other-kind-than";
    }

    private String ownName(UnitAnalysis.Measured measured) {
        return units.working().of(kindOf(measured)).name();
    }

    void refuse(String id, String unit, String reason, UnitAnalysis.@Nullable Measured measured, JsonNode node) {
        Phrase message = say(reason, id, unit, measured);
        if (reading.format == 1) {
            reading.findings.warn(
                    node, DiagnosticCode.UNIT_NOT_CONVERTED, message.then(Findings.say("result-unit.label")), id);
        } else {
            reading.findings.error(node, DiagnosticCode.WRONG_UNIT, message, id);
        }
    }

    private Phrase say(String key, String id, String unit, UnitAnalysis.@Nullable Measured measured) {
        return Findings.say(
                "result-unit." + key, "name", id, "unit", unit, "own", measured == null ? "" : ownName(measured));
    }
}
