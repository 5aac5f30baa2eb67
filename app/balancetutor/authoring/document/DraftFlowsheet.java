package balancetutor.authoring.document;

import balancetutor.chemistry.ChemicalNotationException;
import balancetutor.chemistry.Formula;
import balancetutor.chemistry.Reaction;
import balancetutor.lesson.json.PlainNumber;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.Saturation;
import balancetutor.process.Stream;
import balancetutor.thermo.Phase;
import balancetutor.thermo.Species;
import balancetutor.units.FlowUnit;
import balancetutor.units.LessonUnits;
import balancetutor.units.UnitSystem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The flowsheet of a draft, however unfinished. Whatever cannot be read is left out, with no error. */
public final class DraftFlowsheet {
    private static final int FARTHEST = 1_000_000;

    private final JsonTree tree;
    private final Flowsheet flowsheet;
    private final Map<String, JsonPath> speciesSlots;
    private final Map<String, JsonPath> unitSlots;
    private final Map<String, JsonPath> streamSlots;
    private final Map<String, UnitPosition> positions = new HashMap<>();
    private final boolean impliesConditions;

    DraftFlowsheet(JsonTree tree) {
        this.tree = tree;
        speciesSlots = byId("species");
        unitSlots = byId("units");
        streamSlots = byId("streams");
        List<Species> species = new ArrayList<>();
        speciesSlots.forEach((id, path) -> {
            String name = tree.id(path.then("name"));
            species.add(new Species(id, name.isEmpty() ? id : name, formula(tree.id(path.then("formula"))), null));
        });
        List<ProcessUnit> units = new ArrayList<>();
        unitSlots.forEach((id, path) -> units.add(readUnit(id, path)));
        List<Stream> streams = new ArrayList<>();
        streamSlots.forEach((id, path) -> streams.add(readStream(id, path)));
        flowsheet = new Flowsheet(species, units, streams);
        impliesConditions = streamSlots.values().stream().anyMatch(stream -> tree.get(stream.then("phase")) != null)
                || DraftRelation.allIn(tree).stream()
                        .anyMatch(relation -> relation.type().hasConditions());
    }

    public static @Nullable Formula formula(String text) {
        try {
            return text.isEmpty() ? null : Formula.parse(text);
        } catch (ChemicalNotationException e) {
            return null;
        }
    }

    public Flowsheet flowsheet() {
        return flowsheet;
    }

    /** The positions of the units that have one. */
    public Map<String, UnitPosition> positions() {
        return Collections.unmodifiableMap(positions);
    }

    public JsonPath species(String id) {
        return speciesSlots.getOrDefault(id, JsonPath.of("species", -1));
    }

    public JsonPath unit(String id) {
        return unitSlots.getOrDefault(id, JsonPath.of("units", -1));
    }

    public JsonPath stream(String id) {
        return streamSlots.getOrDefault(id, JsonPath.of("streams", -1));
    }

    /** The lesson's flow unit, or kg/h while it has none that can be read. */
    public FlowUnit flowUnit() {
        return FlowUnit.parse(tree.id(JsonPath.of("flowUnit")))
                .map(FlowUnit::worked)
                .or(() -> FlowUnit.parse("kg/h"))
                .orElseThrow();
    }

    /** The lesson's own kind of flow. */
    public Quantity flow() {
        return flowUnit().kind() == FlowUnit.Kind.AMOUNT ? Quantity.MOLAR_FLOW : Quantity.MASS_FLOW;
    }

    /**
     * Whether a phase or an equilibrium gives the streams temperatures and pressures, even if energy is switched off.
     */
    public boolean impliesConditions() {
        return impliesConditions;
    }

    private Map<String, JsonPath> byId(String section) {
        Map<String, JsonPath> slots = new LinkedHashMap<>();
        for (JsonPath path : tree.items(section)) {
            String id = tree.id(path.then("id"));
            if (!id.isEmpty() && !id.equals(Problem.GLOBAL)) {
                slots.putIfAbsent(id, path);
            }
        }
        return slots;
    }

    /** A phase that is stated for the whole stream is kept, since it decides whether the stream is drawn going up or down. */
    private Stream readStream(String id, JsonPath path) {
        List<String> species = tree.ids(path.then("species")).stream()
                .filter(speciesSlots::containsKey)
                .distinct()
                .toList();
        Map<String, Phase> phases = new HashMap<>();
        for (Phase phase : Phase.values()) {
            if (phase.code().equals(tree.id(path.then("phase")))) {
                species.forEach(each -> phases.put(each, phase));
            }
        }
        return new Stream(
                id,
                tree.id(path.then("name")),
                end(path.then("from")),
                end(path.then("to")),
                species,
                null,
                Map.copyOf(phases),
                null,
                Saturation.NONE);
    }

    private ProcessUnit readUnit(String id, JsonPath path) {
        List<String> position = tree.ids(path.then("position"));
        if (position.size() == 2 && position.stream().allMatch(PlainNumber::isPlain)) {
            positions.put(id, new UnitPosition(coordinate(position.get(0)), coordinate(position.get(1))));
        }
        ProcessUnit.Type type = Arrays.stream(ProcessUnit.Type.values())
                .filter(each -> each.key().equalsIgnoreCase(tree.id(path.then("type"))))
                .findFirst()
                .orElse(ProcessUnit.Type.OTHER);
        List<Reaction> reactions = tree.items(path.then("reactions")).stream()
                .flatMap(reaction -> reaction(reaction).stream())
                .toList();
        ProcessUnit.Model model = Arrays.stream(ProcessUnit.Model.values())
                .filter(each -> type.isReactor() && each.name().equalsIgnoreCase(tree.id(path.then("model"))))
                .findFirst()
                .orElse(ProcessUnit.Model.NONE);
        return new ProcessUnit(
                id,
                type,
                tree.id(path.then("name")),
                reactions,
                type.has(ProcessUnit.Trait.HEAT),
                type.has(ProcessUnit.Trait.WORK),
                model);
    }

    private Optional<Reaction> reaction(JsonPath path) {
        try {
            return Optional.of(Reaction.parse(
                    tree.id(path.then("id")), tree.text(path.then("equation")), speciesSlots::containsKey));
        } catch (ChemicalNotationException e) {
            return Optional.empty();
        }
    }

    private static int coordinate(String plain) {
        return (int) Math.max(-FARTHEST, Math.min(FARTHEST, Double.parseDouble(plain)));
    }

    private @Nullable String end(JsonPath path) {
        return unitSlots.containsKey(tree.id(path)) ? tree.id(path) : null;
    }

    /** The units that the draft's bare numbers are in. */
    public LessonUnits units() {
        FlowUnit flow = flowUnit();
        if (tree.get(JsonPath.of("time")) == null) {
            return LessonUnits.of(DraftUnits.parser(tree), UnitSystem.steady(flow));
        }
        return LessonUnits.of(
                DraftUnits.parser(tree),
                UnitSystem.inTime(
                        flow.isRate() ? flow : FlowUnit.parse("mol/min").orElseThrow(),
                        tree.id(JsonPath.of("time").then("volumeUnit")).matches("m[3³]")));
    }
}
