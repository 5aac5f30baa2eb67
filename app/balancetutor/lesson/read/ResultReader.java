package balancetutor.lesson.read;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.lesson.ExpectedAnswer;
import balancetutor.lesson.fields.JsonFields;
import balancetutor.lesson.fields.LessonKeys;
import balancetutor.lesson.fields.ValueReader;
import balancetutor.lesson.json.JsonNode;
import balancetutor.message.DiagnosticCode;
import balancetutor.process.Datum;
import balancetutor.process.RequestedResult;
import balancetutor.units.LessonUnits;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads what a lesson asks for and expects: {@code find} and {@code answers}. */
final class ResultReader {
    private final ReadContext reading;
    private final SymbolReader symbols;

    private final DataReader data;
    private final @Nullable ResultUnits units;
    private final Map<String, RequestedResult> finds = new LinkedHashMap<>();

    ResultReader(ReadContext reading, SymbolReader symbols, DataReader data) {
        this.data = data;
        LessonUnits lessons = reading.values.units();
        units = lessons == null ? null : new ResultUnits(reading, lessons, symbols::kindOf);
        this.reading = reading;
        this.symbols = symbols;
    }

    List<RequestedResult> finds(JsonFields lesson, List<Datum> given) {
        if (lesson.mayHaveLost("find", JsonNode.Kind.ARRAY)) {
            reading.finds.doubtAll();
        }
        for (JsonNode node : lesson.items("find")) {
            JsonFields fields = reading.fields(node, LessonKeys.FIND);
            String unit = fields.text("unit").strip();
            JsonNode unitNode = Objects.requireNonNullElse(fields.get("unit"), node);
            JsonNode source = fields.require("expression");
            List<Expr> written = new ArrayList<>();
            // The id is declared last, so that a result cannot be built on itself.
            Expr sound = symbols.rewritten(source, parsed -> {
                written.add(inUnit(parsed, unit));
                return written.get(0);
            });
            String id = reading.finds.declare(fields.require("id"), "-");
            if (id != null && sound != null && units != null) {
                ResultUnits.Converted converted = units.convert(id, written.get(0), unit, unitNode);
                RequestedResult find = new RequestedResult(
                        id,
                        reading.wording.name("find", id, fields.get("label"), id),
                        symbols.writtenOut(converted.expression()),
                        unit,
                        data.data(fields.members("suppose")),
                        without(fields, given),
                        converted.kind());
                finds.put(id, find);
                symbols.define(find);
                units.define(id, converted);
            }
        }
        return List.copyOf(finds.values());
    }

    private List<Symbol> without(JsonFields find, List<Datum> given) {
        List<Symbol> dropped = new ArrayList<>();
        for (JsonNode node : find.items("without")) {
            Expr named = symbols.expression(node);
            Optional<Symbol> meant = given.stream()
                    .map(Datum::symbol)
                    .filter(each -> each.equals(named)
                            || (named instanceof Symbol symbol && each.equals(symbols.inUnit(symbol, "g/L"))))
                    .findFirst();
            if (meant.isPresent()) {
                dropped.add(meant.get());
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

    private Expr inUnit(Expr written, String unit) {
        return written.substitute(symbol -> symbols.inUnit(symbol, unit));
    }

    List<ExpectedAnswer> answers(JsonFields lesson) {
        List<ExpectedAnswer> answers = new ArrayList<>();
        for (JsonNode member : lesson.members("answers")) {
            ValueReader.Written written = reading.values.written(member, member.key());
            String unit = written == null ? "" : written.unit();
            Expr expression = symbols.keyExpression(member, parsed -> inUnit(parsed, unit));
            if (expression != null && written != null && units != null) {
                RequestedResult find = finds.get(member.key());
                Expr named = find == null ? expression : Symbol.of(find.id());
                units.answer(member, written, expression, named, find == null ? "" : find.unit())
                        .ifPresent(answers::add);
            }
        }
        return List.copyOf(answers);
    }
}
