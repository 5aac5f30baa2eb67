package balancetutor.lesson;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.chemistry.FlowUnit;
import balancetutor.lesson.json.JsonNode;
import balancetutor.lesson.json.Numeral;
import balancetutor.process.Find;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads what a lesson asks for and expects: {@code find} and {@code answers}. */
final class ResultReader {
    private final Reading reading;
    private final SymbolReader symbols;

    ResultReader(Reading reading, SymbolReader symbols) {
        this.reading = reading;
        this.symbols = symbols;
    }

    List<Find> finds(Fields lesson) {
        List<Find> finds = new ArrayList<>();
        if (lesson.mayHaveLost("find", JsonNode.Kind.ARRAY)) {
            reading.finds.doubtAll();
        }
        for (JsonNode node : lesson.items("find")) {
            Fields fields = reading.fields(node, Keys.FIND);
            // The id is declared last, so that a result cannot be built on itself.
            Expr expression = symbols.expression(fields.require("expression"));
            String id = reading.finds.declare(fields.require("id"), "-");
            if (id != null && expression != null) {
                finds.add(new Find(id, reading.wording.name("find", id, fields.get("label"), id), expression));
                symbols.define(id, expression);
            }
        }
        return finds;
    }

    List<Answer> answers(Fields lesson) {
        List<Answer> answers = new ArrayList<>();
        for (JsonNode member : lesson.members("answers")) {
            Expr expression = symbols.keyExpression(member);
            Values.Written written = reading.values.written(member, member.key());
            Double factor = expression == null || written == null ? null : factor(expression, written, member);
            if (expression == null || written == null || factor == null) {
                continue;
            }
            Double value = reading.values.finite(
                    written.isPureNumber() ? written.pure() : written.number() * factor, member, member.key());
            double lastDigit = Numeral.isPlain(written.arithmetic()) ? Numeral.lastDigit(written.arithmetic()) : 0;
            if (value != null) {
                answers.add(new Answer(
                        member.key(),
                        expression,
                        value,
                        lastDigit * factor,
                        reading.findings.place(member, member.start())));
            }
        }
        return List.copyOf(answers);
    }

    /** A symbol's answer must be in a unit of its kind; for an expression, the author's unit says which kind it is. */
    private @Nullable Double factor(Expr expression, Values.Written written, JsonNode member) {
        FlowUnit.Kind kind = expression instanceof Symbol symbol
                ? DataReader.kindOf(symbol, reading)
                : FlowUnit.parse(written.unit()).map(FlowUnit::kind).orElse(null);
        if (kind != null) {
            return reading.values.factor(written, member, member.key(), kind);
        }
        return reading.values.pure(written, member, member.key()) == null ? null : 1 / written.parts();
    }
}
