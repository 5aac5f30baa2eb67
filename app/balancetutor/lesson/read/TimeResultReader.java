package balancetutor.lesson.read;

import static balancetutor.lesson.read.TimeReader.say;
import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.Letter;
import balancetutor.dynamics.Measures;
import balancetutor.dynamics.TransientProblem;
import balancetutor.lesson.ExpectedAnswer;
import balancetutor.lesson.fields.Findings;
import balancetutor.lesson.fields.JsonFields;
import balancetutor.lesson.fields.LessonKeys;
import balancetutor.lesson.fields.ValueReader;
import balancetutor.lesson.json.JsonNode;
import balancetutor.lesson.json.PlainNumber;
import balancetutor.message.DiagnosticCode;
import balancetutor.process.RequestedResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads what a lesson in time asks for and expects: {@code find}, with the moment of each, and {@code answers}. */
final class TimeResultReader {
    private final ReadContext reading;
    private final Findings findings;
    private final Measures measures;
    private final LawReader laws;
    private final Map<String, JsonNode> moments = new HashMap<>();

    TimeResultReader(ReadContext reading, Measures measures, LawReader laws) {
        this.reading = reading;
        this.findings = reading.findings;
        this.measures = measures;
        this.laws = laws;
    }

    List<TransientProblem.Sought> sought(JsonFields lesson, double duration) {
        List<TransientProblem.Sought> sought = new ArrayList<>();
        for (JsonNode node : lesson.items("find")) {
            JsonFields fields = reading.fields(node, LessonKeys.FIND);
            Expr expression = laws.expression(fields.require("expression"));
            String id = reading.finds.declare(fields.require("id"), "-");
            JsonNode other = fields.get("suppose") != null ? fields.get("suppose") : fields.get("without");
            if (other != null) {
                findings.errorInKey(
                        other, DiagnosticCode.UNKNOWN_KEY, say("steady-only", "key", other.key()), other.key());
            }
            JsonNode at = fields.get("at");
            String text = at == null
                    ? TransientProblem.Moment.END.code()
                    : fields.text("at").strip();
            TransientProblem.Moment moment = Arrays.stream(TransientProblem.Moment.values())
                    .filter(each -> each.code().equals(text))
                    .findFirst()
                    .orElse(TransientProblem.Moment.TIME);
            Double when =
                    moment == TransientProblem.Moment.TIME ? moment(requireNonNull(at), duration) : Double.valueOf(0);
            if (id != null && expression != null && when != null) {
                String label = reading.wording.name("find", id, fields.get("label"), id);
                moments.put(id, node);
                RequestedResult find = new RequestedResult(
                        id, label, expression, fields.text("unit").strip(), List.of(), List.of());
                sought.add(new TransientProblem.Sought(moment.isWhen() ? find : inUnit(find, node), moment, when));
            }
        }
        return List.copyOf(sought);
    }

    /** A result of a known kind has the lesson's unit for it, or is converted to the one that it names. */
    private RequestedResult inUnit(RequestedResult find, JsonNode node) {
        Letter letter = ResultUnits.kindOf(find.expression()).map(Letter::of).orElse(null);
        if (letter == null) {
            return find;
        }
        String own = measures.of(letter);
        String unit = find.unit().isEmpty() ? own : find.unit();
        Optional<Expr> converted = ResultUnits.converted(
                find.expression(), number -> measures.convert(letter, number, unit.replace('³', '3')));
        if (converted.isEmpty() && !own.isEmpty()) {
            findings.warn(
                    node,
                    DiagnosticCode.WRONG_UNIT,
                    say("result-unit", "name", find.label(), "unit", unit, "own", own),
                    find.id());
        }
        return new RequestedResult(
                find.id(),
                find.label(),
                converted.orElse(find.expression()),
                converted.isEmpty() && !own.isEmpty() ? own : unit,
                List.of(),
                List.of());
    }

    private @Nullable Double moment(JsonNode at, double duration) {
        if (at.text().matches("\\p{L}+") && !reading.parameters.has(at.text())) {
            JsonFields.choiceOf(
                    at,
                    Arrays.stream(TransientProblem.Moment.values())
                            .map(TransientProblem.Moment::code)
                            .filter(code -> !code.isEmpty())
                            .toList(),
                    findings);
            return null;
        }
        Double when = laws.value(at, Letter.AGE, "at");
        if (when != null && when > duration * (1 + 1e-12)) {
            findings.error(at, DiagnosticCode.OUT_OF_RANGE, say("after-the-end"), "at");
        }
        return when == null ? null : Math.min(when, duration);
    }

    /**
     * Checks that the result can be asked at its moment. A vessel, a plug-flow reactor and a fluid parcel share only
     * the start and the end.
     */
    void checkMoment(TransientProblem.Sought sought, Dynamics dynamics) {
        Set<Symbol> along = dynamics.alongOf(sought.find().expression());
        boolean fits = switch (sought.moment()) {
            case START, END, STEADY -> along.stream().noneMatch(Letter.AGE::names);
            case TIME -> Set.of(Letter.TIME).containsAll(along);
            default -> along.size() <= 1;
        };
        if (!fits) {
            String id = sought.find().id();
            findings.error(
                    requireNonNull(moments.get(id)), DiagnosticCode.INVALID_VALUE, say("no-such-moment", "id", id), id);
        }
    }

    /** Each key is a result, a definition, or a symbol at the end, and stands for itself by name. */
    static List<ExpectedAnswer> answers(JsonFields lesson, ReadContext reading, Dynamics dynamics) {
        List<ExpectedAnswer> answers = new ArrayList<>();
        for (JsonNode member : lesson.members("answers")) {
            String key = member.key().replace(" ", "");
            ValueReader.Written written = reading.values.written(member, key);
            boolean named = reading.finds.has(key) || reading.definitions.has(key);
            if (written == null
                    || (!named && !key.contains("[") && !reading.finds.check(key, member, member.keyStart()))) {
                continue;
            }
            String own = dynamics.description().sought().stream()
                    .filter(each -> each.find().id().equals(key))
                    .map(each -> each.find().unit())
                    .findFirst()
                    .orElse(dynamics.unitOf(named ? Symbol.of(key) : Symbol.of(key.split("\\[", 2)[0], "")));
            boolean asItIs = written.unit().equals(own);
            if (!asItIs && !written.isPureNumber()) {
                reading.findings.error(
                        member, DiagnosticCode.WRONG_UNIT, say("answer-unit", "name", key, "unit", own), key);
            }
            double lastDigit =
                    PlainNumber.isPlain(written.arithmetic()) ? PlainNumber.lastDigit(written.arithmetic()) : 0;
            answers.add(new ExpectedAnswer(
                    key,
                    Symbol.of(key),
                    asItIs ? written.number() : written.pure(),
                    lastDigit / (asItIs ? 1 : written.parts()),
                    reading.findings.place(member, member.start())));
        }
        return List.copyOf(answers);
    }
}
