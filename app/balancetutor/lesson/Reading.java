package balancetutor.lesson;

import balancetutor.chemistry.FlowUnit;
import balancetutor.lesson.json.JsonNode;
import balancetutor.process.Energy;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the readers of a lesson's sections share: the findings, the names declared so far, and the language. A reader that
 * meets an error reports it and carries on with what is sound.
 */
final class Reading {
    final Findings findings;
    final Names parameters;
    final Names species;
    final Names units;
    final Names reactions;
    final Names streams;
    final Names relations;
    final Names finds;
    final Names definitions;

    /** The plots that have been read, and the names that their texts have in a translation. */
    final List<PlotPlan> plots = new ArrayList<>();

    final Names plotTexts;

    /** The rate laws by reaction, which can only be read once every name is known. */
    final Map<String, JsonNode> rates = new LinkedHashMap<>();

    final boolean isInTime;
    final Values values;
    final Wording wording;

    /** Null if the file's could not be read; nothing that depends on it is checked then. */
    final @Nullable FlowUnit flowUnit;

    final Energy.Treatment treatment;

    /** Whether temperatures, pressures, heats and works may be stated. */
    final boolean hasConditions;

    /** Whether species with no thermal data of their own are looked up. */
    final boolean needsSubstances;

    Reading(Fields lesson, String language, @Nullable FlowUnit flowUnit, Findings findings) {
        this.findings = findings;
        this.flowUnit = flowUnit;
        parameters = new Names("parameter", findings);
        species = new Names("species", findings);
        units = new Names("unit", findings);
        reactions = new Names("reaction", findings);
        streams = new Names("stream", findings);
        relations = new Names("relation", findings);
        finds = new Names("find", findings);
        definitions = new Names("find", findings);
        plotTexts = new Names("plot", findings);
        isInTime = lesson.get("time") != null;
        values = new Values(parameters, flowUnit, findings);
        wording = new Wording(lesson, language, findings);
        treatment = EnergyReader.treatment(lesson.get("energy"), findings);
        List<JsonNode> equilibria = EquilibriumReader.among(lesson.get("relations"));
        needsSubstances =
                equilibria.stream().anyMatch(each -> each.member("K") == null) || treatment != Energy.Treatment.NONE;
        hasConditions = isInTime
                || lesson.get("count") != null
                || !equilibria.isEmpty()
                || lesson.get("energy") != null
                || any(lesson.get("units"), "model")
                || any(lesson.get("streams"), "phase");
    }

    private static boolean any(@Nullable JsonNode list, String key) {
        return list != null && list.children().stream().anyMatch(item -> item.member(key) != null);
    }

    Fields fields(JsonNode node, List<String> keys) {
        return new Fields(node, keys, findings);
    }

    /** Whether the lesson's own flows are known to be of this kind. */
    boolean isBy(FlowUnit.Kind kind) {
        return flowUnit != null && flowUnit.kind() == kind;
    }
}
