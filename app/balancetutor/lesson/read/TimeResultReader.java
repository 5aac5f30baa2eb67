package balancetutor.lesson.read;

import static balancetutor.lesson.read.TimeReader.say;
import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.TimeSymbols;
import balancetutor.dynamics.TransientProblem;
import balancetutor.dynamics.Vessels;
import balancetutor.lesson.ExpectedAnswer;
import balancetutor.lesson.fields.Findings;
import balancetutor.lesson.fields.JsonFields;
import balancetutor.lesson.fields.LessonKeys;
import balancetutor.lesson.fields.ValueReader;
import balancetutor.lesson.json.JsonNode;
import balancetutor.message.DiagnosticCode;
import balancetutor.process.Flowsheet;
import balancetutor.process.Quantity;
import balancetutor.process.RequestedResult;
import balancetutor.units.LessonUnits;
import balancetutor.units.QuantityKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads what a lesson in time asks for and expects: {@code find}, with the moment of each, and {@code answers}. */
final class TimeResultReader {
    private final ReadContext reading;
    private final Findings findings;
    private final LessonUnits lessonUnits;
    private final ResultUnits units;
    private final LawReader laws;
    private final Flowsheet flowsheet;
    private final Map<String, JsonNode> moments = new HashMap<>();

    TimeResultReader(
            ReadContext reading, Flowsheet flowsheet, LawReader laws, List<TransientProblem.Definition> definitions) {
        this.reading = reading;
        this.findings = reading.findings;
        lessonUnits = requireNonNull(reading.values.units());
        units = new ResultUnits(reading, lessonUnits, TimeSymbols::kindOf);
        units.defineConstant(TimeSymbols.GAS_CONSTANT, lessonUnits.working().of(QuantityKind.HEAT_CAPACITY));
        units.declare(definitions);
        this.laws = laws;
        this.flowsheet = flowsheet;
    }

    /** It knows the units of the definitions. */
    ResultUnits units() {
        return units;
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
                        id, label, expression, fields.text("unit").strip());
                JsonNode unit = Objects.requireNonNullElse(fields.get("unit"), node);
                sought.add(new TransientProblem.Sought(
                        moment.isWhen() ? when(find, unit) : inUnit(find, unit), moment, when));
            }
        }
        return List.copyOf(sought);
    }

    /** A result of a known kind has the lesson's unit for it, or is converted to the one that it names. */
    private RequestedResult inUnit(RequestedResult find, JsonNode node) {
        ResultUnits.Converted converted = units.convert(find.id(), find.expression(), find.unit(), node);
        String own = lessonUnits.working().of(converted.kind()).name();
        String unit = own.isEmpty() ? find.unit() : own;

        return new RequestedResult(
                find.id(), find.label(), converted.expression(), unit, List.of(), List.of(), converted.kind());
    }

    /** A result that says when is a time, or a volume along a tube. */
    private RequestedResult when(RequestedResult find, JsonNode node) {
        boolean inATube = find.expression().symbols().stream()
                .anyMatch(symbol -> symbol.indices().isEmpty()
                        || !flowsheet.hasUnit(symbol.index(0))
                        || !Vessels.isVessel(flowsheet.unit(symbol.index(0))));
        if (lessonUnits.unit(QuantityKind.TIME, find.unit()).isEmpty()
                && !(inATube
                        && lessonUnits.unit(QuantityKind.VOLUME, find.unit()).isPresent())) {
            units.refuse(find.id(), find.unit(), "when", null, node);
        }
        return find;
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
        Double when = laws.value(at, Quantity.AGE, "at");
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
            case START, END, STEADY -> along.stream().noneMatch(Quantity.AGE::names);
            case TIME -> Set.of(TimeSymbols.TIME).containsAll(along);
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
        ResultUnits units = new ResultUnits(reading, dynamics.units(), TimeSymbols::kindOf);
        for (JsonNode member : lesson.members("answers")) {
            String key = member.key().replace(" ", "");
            ValueReader.Written written = reading.values.written(member, key);
            boolean named = reading.finds.has(key) || reading.definitions.has(key);
            if (written == null
                    || (!named && !key.contains("[") && !reading.finds.check(key, member, member.keyStart()))) {
                continue;
            }
            TransientProblem.Sought result = dynamics.description().sought().stream()
                    .filter(each -> each.find().id().equals(key))
                    .findFirst()
                    .orElse(null);
            Symbol symbol = named ? Symbol.of(key) : Symbol.of(key.split("\\[", 2)[0], "");
            String own = named ? dynamics.unitOf(symbol) : "";
            Expr measured = symbol;
            if (result != null) {
                own = result.find().unit();
                measured = result.moment().isWhen()
                        ? dynamics.axisOf(result)
                        : result.find().expression();
            }
            units.answer(member, written, Symbol.of(key), measured, own).ifPresent(answers::add);
        }
        return List.copyOf(answers);
    }
}
