package balancetutor.authoring.editing;

import balancetutor.chemistry.FlowUnit;
import balancetutor.chemistry.Formula;
import balancetutor.chemistry.NotationException;
import balancetutor.chemistry.Reaction;
import balancetutor.lesson.json.Numeral;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.Species;
import balancetutor.process.Stream;
import balancetutor.process.Unit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** As much of a flowsheet as a draft holds, however unfinished: what cannot be made out is left out, without complaint. */
public final class Outline {
    private static final int FARTHEST = 1_000_000;

    private final Tree tree;
    private final Flowsheet flowsheet;
    private final Map<String, Slot> speciesSlots;
    private final Map<String, Slot> unitSlots;
    private final Map<String, Slot> streamSlots;
    private final Map<String, Position> positions = new HashMap<>();
    private final boolean impliesConditions;

    Outline(Tree tree) {
        this.tree = tree;
        speciesSlots = byId("species");
        unitSlots = byId("units");
        streamSlots = byId("streams");
        List<Species> species = new ArrayList<>();
        speciesSlots.forEach((id, slot) -> {
            String name = tree.id(slot.then("name"));
            species.add(new Species(id, name.isEmpty() ? id : name, formula(tree.id(slot.then("formula"))), null));
        });
        List<Unit> units = new ArrayList<>();
        unitSlots.forEach((id, slot) -> units.add(readUnit(id, slot)));
        List<Stream> streams = new ArrayList<>();
        streamSlots.forEach((id, slot) -> streams.add(new Stream(
                id,
                tree.id(slot.then("name")),
                end(slot.then("from")),
                end(slot.then("to")),
                tree.ids(slot.then("species")).stream()
                        .filter(speciesSlots::containsKey)
                        .distinct()
                        .toList(),
                null)));
        flowsheet = new Flowsheet(species, units, streams);
        impliesConditions = streamSlots.values().stream().anyMatch(stream -> tree.get(stream.then("phase")) != null)
                || tree.items("relations").stream()
                        .anyMatch(relation -> tree.id(relation.then("type")).equals("equilibrium"));
    }

    static @Nullable Formula formula(String text) {
        try {
            return text.isEmpty() ? null : Formula.parse(text);
        } catch (NotationException e) {
            return null;
        }
    }

    public Flowsheet flowsheet() {
        return flowsheet;
    }

    /** Of the units that have one. */
    public Map<String, Position> positions() {
        return Collections.unmodifiableMap(positions);
    }

    public Slot species(String id) {
        return speciesSlots.getOrDefault(id, Slot.of("species", -1));
    }

    public Slot unit(String id) {
        return unitSlots.getOrDefault(id, Slot.of("units", -1));
    }

    public Slot stream(String id) {
        return streamSlots.getOrDefault(id, Slot.of("streams", -1));
    }

    /** The lesson's flow unit, or kg/h while it has none that can be read. */
    public FlowUnit flowUnit() {
        return FlowUnit.parse(tree.id(Slot.of("flowUnit")))
                .or(() -> FlowUnit.parse("kg/h"))
                .orElseThrow();
    }

    /** The lesson's own kind of flow. */
    public Quantity flow() {
        return flowUnit().kind() == FlowUnit.Kind.AMOUNT ? Quantity.MOLAR_FLOW : Quantity.MASS_FLOW;
    }

    /** Whether a phase or an equilibrium gives streams a temperature and a pressure, whatever is said of energy. */
    boolean impliesConditions() {
        return impliesConditions;
    }

    private Map<String, Slot> byId(String section) {
        Map<String, Slot> slots = new LinkedHashMap<>();
        for (Slot slot : tree.items(section)) {
            String id = tree.id(slot.then("id"));
            if (!id.isEmpty() && !id.equals(Problem.GLOBAL)) {
                slots.putIfAbsent(id, slot);
            }
        }
        return slots;
    }

    private Unit readUnit(String id, Slot slot) {
        List<String> position = tree.ids(slot.then("position"));
        if (position.size() == 2 && position.stream().allMatch(Numeral::isPlain)) {
            positions.put(id, new Position(coordinate(position.get(0)), coordinate(position.get(1))));
        }
        Unit.Type type = Arrays.stream(Unit.Type.values())
                .filter(each -> each.name().equalsIgnoreCase(tree.id(slot.then("type"))))
                .findFirst()
                .orElse(Unit.Type.OTHER);
        List<Reaction> reactions = tree.items(slot.then("reactions")).stream()
                .flatMap(reaction -> reaction(reaction).stream())
                .toList();
        Unit.Model model = Arrays.stream(Unit.Model.values())
                .filter(each -> type == Unit.Type.REACTOR && each.name().equalsIgnoreCase(tree.id(slot.then("model"))))
                .findFirst()
                .orElse(Unit.Model.NONE);
        return new Unit(
                id,
                type,
                tree.id(slot.then("name")),
                reactions,
                type == Unit.Type.HEATER,
                type == Unit.Type.PUMP,
                model);
    }

    private Optional<Reaction> reaction(Slot slot) {
        try {
            return Optional.of(Reaction.parse(
                    tree.id(slot.then("id")), tree.text(slot.then("equation")), speciesSlots::containsKey));
        } catch (NotationException e) {
            return Optional.empty();
        }
    }

    private static int coordinate(String plain) {
        return (int) Math.max(-FARTHEST, Math.min(FARTHEST, Double.parseDouble(plain)));
    }

    private @Nullable String end(Slot slot) {
        return unitSlots.containsKey(tree.id(slot)) ? tree.id(slot) : null;
    }
}
