package balancetutor.lesson.read;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.chemistry.FlowUnit;
import balancetutor.lesson.ExpectedAnswer;
import balancetutor.lesson.fields.JsonFields;
import balancetutor.lesson.fields.LessonKeys;
import balancetutor.lesson.fields.ValueReader;
import balancetutor.lesson.json.JsonNode;
import balancetutor.lesson.json.PlainNumber;
import balancetutor.message.DiagnosticCode;
import balancetutor.process.Datum;
import balancetutor.process.Quantity;
import balancetutor.process.RequestedResult;
import balancetutor.process.ThermalUnits;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Reads what a lesson asks for and expects: {@code find} and {@code answers}. */
final class ResultReader {
    private final ReadContext reading;
    private final SymbolReader symbols;

    private final DataReader data;
    private final Map<String, RequestedResult> finds = new LinkedHashMap<>();

    ResultReader(ReadContext reading, SymbolReader symbols, DataReader data) {
        this.data = data;
        this.reading = reading;
        this.symbols = symbols;
    }

    List<RequestedResult> finds(JsonFields lesson, List<Datum> given) {
        if (lesson.mayHaveLost("find", JsonNode.Kind.ARRAY)) {
            reading.finds.doubtAll();
        }
        for (JsonNode node : lesson.items("find")) {
            JsonFields fields = reading.fields(node, LessonKeys.FIND);
            // The id is declared last, so that a result cannot be built on itself.
            Expr expression = symbols.expression(fields.require("expression"));
            String id = reading.finds.declare(fields.require("id"), "-");
            if (id != null && expression != null) {
                RequestedResult find = new RequestedResult(
                        id,
                        reading.wording.name("find", id, fields.get("label"), id),
                        inUnit(expression, fields.text("unit").strip()),
                        fields.text("unit").strip(),
                        data.data(fields.members("suppose")),
                        without(fields, given));
                finds.put(id, find);
                symbols.define(find);
            }
        }
        return List.copyOf(finds.values());
    }

    private Expr inUnit(Expr expression, String unit) {
        return ResultUnits.kindOf(expression)
                .filter(symbol -> !unit.isEmpty())
                .flatMap(symbol -> ResultUnits.converted(expression, number -> toOwn(symbol, number, unit)))
                .orElse(expression);
    }

    private OptionalDouble toOwn(Symbol symbol, double number, String unit) {
        Quantity quantity = Quantity.of(symbol);
        FlowUnit own = reading.flowUnit;
        if (quantity == null || own == null) {
            return OptionalDouble.empty();
        } else if (quantity.isThermal()) {
            return ThermalUnits.convert(quantity, number, unit, own);
        } else if (Quantity.isFraction(symbol)) {
            Double part = Map.of("%", 1e-2, "ppm", 1e-6).get(unit);
            return part == null ? OptionalDouble.empty() : OptionalDouble.of(number * part);
        }
        FlowUnit.Kind kind = DataReader.kindOf(symbol, reading);
        return FlowUnit.parse(unit).stream()
                .filter(wanted -> wanted.kind() == kind)
                .flatMapToDouble(wanted -> wanted.in(own.partner(wanted.kind())).stream())
                .map(size -> number * size)
                .findFirst();
    }

    private List<Symbol> without(JsonFields find, List<Datum> given) {
        List<Symbol> dropped = new ArrayList<>();
        for (JsonNode node : find.items("without")) {
            Expr named = symbols.expression(node);
            if (given.stream().anyMatch(datum -> datum.symbol().equals(named))) {
                dropped.add((Symbol) named);
            } else if (named != null) {
                reading.findings.error(
                        node,
                        DiagnosticCode.INVALID_SYMBOL,
                        EnergyReader.say("not-given", "symbol", node.text()),
                        node.text());
            }
        }
        return dropped;
    }

    List<ExpectedAnswer> answers(JsonFields lesson) {
        List<ExpectedAnswer> answers = new ArrayList<>();
        for (JsonNode member : lesson.members("answers")) {
            Expr expression = symbols.keyExpression(member);
            ValueReader.Written written = reading.values.written(member, member.key());
            RequestedResult find = finds.get(member.key());
            if (written != null && find != null && written.unit().equals(find.unit())) {
                written = new ValueReader.Written(written.number(), written.arithmetic(), "");
            }
            Double factor = expression == null || written == null ? null : factor(expression, written, member);
            if (expression == null || written == null || factor == null) {
                continue;
            }
            Double value;
            if (isThermal(expression)) {
                value = EnergyReader.converted((Symbol) expression, written, member, reading);
            } else {
                value = reading.values.finite(
                        written.isPureNumber() ? written.pure() : written.number() * factor, member, member.key());
            }
            double lastDigit =
                    PlainNumber.isPlain(written.arithmetic()) ? PlainNumber.lastDigit(written.arithmetic()) : 0;
            if (value != null) {
                answers.add(new ExpectedAnswer(
                        member.key(),
                        expression,
                        value,
                        lastDigit * factor,
                        reading.findings.place(member, member.start())));
            }
        }
        return List.copyOf(answers);
    }

    private static boolean isThermal(Expr expression) {
        return expression instanceof Symbol symbol && Quantity.isThermal(symbol);
    }

    /** A symbol's answer must be in a unit of its kind; for an expression, the author's unit says which kind it is. */
    private @Nullable Double factor(Expr expression, ValueReader.Written written, JsonNode member) {
        if (isThermal(expression)) {
            // A temperature's unit has an offset too, so the factor is the step from one number to the next.
            Double here = EnergyReader.converted((Symbol) expression, written, member, reading);
            Double next = here == null
                    ? null
                    : EnergyReader.converted(
                            (Symbol) expression,
                            new ValueReader.Written(written.number() + 1, "", written.unit()),
                            member,
                            reading);
            return here == null || next == null ? null : next - here;
        }
        FlowUnit.Kind kind = expression instanceof Symbol symbol
                ? DataReader.kindOf(symbol, reading)
                : FlowUnit.parse(written.unit()).map(FlowUnit::kind).orElse(null);
        if (kind != null) {
            return reading.values.factor(written, member, member.key(), kind);
        }
        return reading.values.pure(written, member, member.key()) == null ? null : 1 / written.parts();
    }
}
