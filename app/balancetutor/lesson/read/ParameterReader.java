package balancetutor.lesson.read;

import static balancetutor.lesson.fields.Findings.say;

import balancetutor.algebra.NamedFunction;
import balancetutor.lesson.Limits;
import balancetutor.lesson.Parameter;
import balancetutor.lesson.fields.DeclaredIds;
import balancetutor.lesson.fields.Findings;
import balancetutor.lesson.fields.JsonFields;
import balancetutor.lesson.fields.LessonKeys;
import balancetutor.lesson.fields.ValueReader;
import balancetutor.lesson.json.JsonNode;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Phrase;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code parameters}, with the caller's values in place of the lesson's own. A value may use the parameters
 * before it.
 */
final class ParameterReader {
    private final ReadContext reading;
    private final Map<String, Double> settings;

    private ParameterReader(ReadContext reading, Map<String, Double> settings) {
        this.reading = reading;
        this.settings = settings;
    }

    static List<Parameter> read(JsonFields lesson, Map<String, Double> settings, ReadContext reading) {
        ParameterReader reader = new ParameterReader(reading, settings);
        List<Parameter> parameters = new ArrayList<>();
        JsonNode section = lesson.get("parameters");
        if (lesson.mayHaveLost("parameters", JsonNode.Kind.OBJECT)) {
            reading.parameters.doubtAll();
        }
        for (JsonNode member : lesson.members("parameters")) {
            Parameter parameter = reader.parameter(member);
            reading.parameters.add(member.key(), member);
            if (parameter != null) {
                parameters.add(parameter);
            }
        }

        for (String name : new TreeSet<>(settings.keySet())) {
            if (!reading.parameters.has(name)) {
                Phrase message = say(
                                reading.parameters.all().isEmpty() ? "no-settings" : "unknown-setting", "name", name)
                        .withAny("names", reading.parameters.all(), Findings::quoted);
                reading.findings.errorInKey(
                        section == null ? lesson.node() : section, DiagnosticCode.UNKNOWN_PARAMETER, message, name);
            }
        }
        return List.copyOf(parameters);
    }

    private @Nullable Parameter parameter(JsonNode member) {
        String name = member.key();
        ValueReader values = reading.values;
        if (!DeclaredIds.isId(name, "")
                || Character.isDigit(name.charAt(0))
                || NamedFunction.named(name).isPresent()) {
            reading.findings.errorInKey(member, DiagnosticCode.INVALID_ID, say("parameter-name", "name", name), name);
            reading.parameters.doubtAll();
        }
        JsonFields fields = member.isText() ? null : reading.fields(member, LessonKeys.PARAMETER);
        JsonNode node = fields == null ? member : fields.require("value");
        ValueReader.Written written = values.written(node, name);
        Double value = node == null || written == null ? null : values.pure(written, node, name);
        Double setting = settings.get(name);
        if (value != null && setting != null) {
            value = values.finite(setting, member, name);
        }
        value = values.moderate(Limits.PARAMETER, value, member, name);
        Double min = fields == null ? null : values.pure(fields.get("min"), "min");
        Double max = fields == null ? null : values.pure(fields.get("max"), "max");
        Double step = fields == null
                ? null
                : values.positive(values.pure(fields.get("step"), "step"), fields.get("step"), "step");
        if (min != null && max != null && min > max) {
            reading.findings.errorInKey(member, DiagnosticCode.OUT_OF_RANGE, say("min-above-max", "name", name), name);
        }
        String label = reading.wording.name("parameters", name, fields == null ? null : fields.get("label"), name);
        if (written == null || value == null || values.finite(written.inItsUnit(value), member, name) == null) {
            // Define it anyway, so that its use in the statement is not a second error.
            reading.wording.define(name, 0, "");
            return null;
        }
        values.define(name, value);
        reading.wording.define(name, written.inItsUnit(value), written.unit());
        return new Parameter(name, label, value, min, max, step);
    }
}
