package balancetutor.authoring.edits;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Symbol;
import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.JsonPath;
import balancetutor.authoring.document.SymbolScanner;
import balancetutor.dynamics.TimeSymbols;
import balancetutor.lesson.fields.UnitSuffix;
import balancetutor.message.Phrase;
import balancetutor.process.Flowsheet;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.thermo.Species;
import balancetutor.units.FlowUnit;
import balancetutor.units.LessonUnits;
import balancetutor.units.QuantityKind;
import balancetutor.units.UnitSystem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The data form of a lesson in time: the questions about each unit and stream, and the quantities in which each can be
 * answered.
 */
public final class TimeData {
    public static final JsonPath GIVEN = JsonPath.of("given");

    /**
     * One way to answer a question: a symbol's initial value if {@code atStart}, and otherwise its value or law for the
     * whole run.
     */
    public record Way(Symbol symbol, boolean atStart) {
        public JsonPath slotIn(Draft draft) {
            JsonPath section = atStart ? TimeEdits.INITIAL : GIVEN;
            return stated(draft, section).getOrDefault(symbol, section.then(symbol.toString()));
        }

        public boolean isStated(Draft draft) {
            return draft.tree().get(slotIn(draft)) != null;
        }

        public Quantity quantity() {
            return requireNonNull(TimeSymbols.quantityOf(symbol));
        }

        /** The name of the quantity, without its unit or stream. */
        public Phrase name(Flowsheet flowsheet) {
            boolean ofSpecies = symbol.indices().size() == 2;
            boolean held = !atStart
                    && flowsheet.hasUnit(symbol.index(0))
                    && flowsheet.unit(symbol.index(0)).type() == ProcessUnit.Type.VESSEL
                    && Set.of(Quantity.VOLUME, Quantity.TEMPERATURE, Quantity.PRESSURE)
                            .contains(quantity());
            String suffix;
            if (ofSpecies) {
                suffix = "-of";
            } else if (held) {
                suffix = "-held";
            } else {
                suffix = "";
            }
            Phrase name = Phrase.of("studiotime.datum." + quantity().letter() + suffix);
            if (ofSpecies) {
                name = flowsheet.hasSpecies(symbol.index(1))
                        ? name.with("species", flowsheet.species(symbol.index(1)))
                        : name.with("species", symbol.index(1));
            }
            return atStart ? Phrase.of("studiotime.datum.at-start").with("name", name) : name;
        }
    }

    /**
     * @param needed whether every lesson must answer it
     */
    public record Question(List<Way> ways, boolean needed) {
        public Optional<Way> answerIn(Draft draft) {
            return ways.stream().filter(way -> way.isStated(draft)).findFirst();
        }
    }

    private final Draft draft;
    private final FlowUnit flowUnit;
    private final boolean gas;
    private final boolean balanced;
    private final List<String> species;

    public TimeData(Draft draft) {
        this.draft = draft;
        flowUnit = draft.outline().units().flow();
        gas = TimeEdits.isGas(draft);
        balanced = EnergyEdits.isBalanced(draft);
        species = draft.flowsheet().species().stream()
                .map(Species::id)
                .filter(id -> !id.equals(TimeEdits.carrier(draft)))
                .toList();
    }

    /** The members of {@code given} or of {@code initial} by symbol, however each key is spaced. */
    public static Map<Symbol, JsonPath> stated(Draft draft, JsonPath section) {
        Map<Symbol, JsonPath> stated = new LinkedHashMap<>();
        draft.members(section)
                .forEach(slot -> SymbolScanner.parseInTime(slot.last().toString())
                        .ifPresent(symbol -> stated.put(symbol, slot)));
        return stated;
    }

    /** The id of the unit or stream that a datum is about. Empty if the path is not that of a datum. */
    public static String ownerOf(JsonPath slot) {
        boolean datum = !slot.steps().isEmpty()
                && (slot.parent().equals(GIVEN) || slot.parent().equals(TimeEdits.INITIAL));
        return datum
                ? SymbolScanner.parseInTime(slot.last().toString())
                        .map(symbol -> symbol.index(0))
                        .orElse("")
                : "";
    }

    public List<Question> about(ProcessUnit unit) {
        String id = unit.id();
        List<Question> questions = new ArrayList<>();
        Symbol volume = Quantity.VOLUME.at(id);
        Symbol temperature = Quantity.TEMPERATURE.at(id);
        if (unit.type() != ProcessUnit.Type.VESSEL) {
            questions.add(ask(true, given(volume), given(Quantity.SPACE_TIME.at(id))));
            if (unit.model() == ProcessUnit.Model.SEGREGATED) {
                questions.add(ask(false, given(Quantity.DISTRIBUTION.at(id))));
            }
            questions.add(ask(false, given(temperature)));
            return questions;
        }
        if (gas) {
            questions.add(ask(false, given(volume)));
            questions.add(ask(false, start(Quantity.HOLDUP.at(id))));
            questions.add(ask(false, start(Quantity.PRESSURE.at(id)), given(Quantity.PRESSURE.at(id))));
        } else {
            // What nothing enters or leaves can hardly change its volume.
            boolean closed = draft.flowsheet().inlets(id).isEmpty()
                    && draft.flowsheet().outlets(id).isEmpty();
            questions.add(closed ? ask(true, given(volume), start(volume)) : ask(true, start(volume), given(volume)));
        }
        for (String each : species) {
            Way concentration = start(Quantity.CONCENTRATION.at(id, each));
            Way amount = start(Quantity.HOLDUP.at(id, each));
            questions.add(
                    gas
                            ? ask(false, start(Quantity.fractionIn(flowUnit).at(id, each)), amount, concentration)
                            : ask(false, concentration, amount));
        }
        questions.add(balanced ? ask(true, start(temperature), given(temperature)) : ask(gas, given(temperature)));
        for (Quantity exchange : List.of(Quantity.HEAT, Quantity.WORK)) {
            if (EnergyEdits.exchanges(draft, id, exchange)) {
                questions.add(ask(true, given(exchange.at(id))));
            }
        }
        String carrier = TimeEdits.carrier(draft);
        if (balanced
                && !carrier.isEmpty()
                && unit.equals(draft.flowsheet().units().get(0))) {
            questions.add(ask(false, given(Quantity.CONCENTRATION.at(id, carrier))));
        }
        return questions;
    }

    public List<Question> about(Stream stream) {
        String id = stream.id();
        List<Question> questions = new ArrayList<>();
        if (stream.from() != null && draft.flowsheet().unit(stream.from()).type() != ProcessUnit.Type.VESSEL) {
            return questions;
        }
        List<Way> flows =
                new ArrayList<>(List.of(given(Quantity.flowIn(flowUnit).at(id))));
        flows.addAll(flowUnit.kind() == FlowUnit.Kind.MASS ? List.of() : List.of(given(Quantity.MASS_FLOW.at(id))));
        flows.add(gas ? flows.size() : 0, given(Quantity.VOLUME_FLOW_IN_TIME.at(id)));
        boolean byParts = species.stream()
                .anyMatch(each -> given(Quantity.flowIn(flowUnit).at(id, each)).isStated(draft));
        questions.add(new Question(flows, stream.from() == null && !byParts));
        if (stream.from() == null) {
            for (String each : species) {
                Way flow = given(Quantity.flowIn(flowUnit).at(id, each));
                Way share = given(Quantity.fractionIn(flowUnit).at(id, each));
                questions.add(
                        gas
                                ? ask(false, share, flow)
                                : ask(false, given(Quantity.CONCENTRATION.at(id, each)), flow, share));
            }
        }
        if (stream.from() == null && balanced) {
            questions.add(ask(true, given(Quantity.TEMPERATURE.at(id))));
        }
        return questions;
    }

    /** Every question, those about units first. */
    public List<Question> all() {
        List<Question> all = new ArrayList<>();
        draft.flowsheet().units().forEach(unit -> all.addAll(about(unit)));
        draft.flowsheet().streams().forEach(stream -> all.addAll(about(stream)));
        return all;
    }

    /** The members of {@code given} or of {@code initial} that answer no question. */
    public List<JsonPath> others(JsonPath section) {
        List<JsonPath> others = new ArrayList<>(draft.members(section));
        all().forEach(question -> question.answerIn(draft).ifPresent(way -> others.remove(way.slotIn(draft))));
        return others;
    }

    /**
     * Gives a value or a law, or takes it away. A species that is given in a feed joins the feed, and one that a vessel starts
     * with joins its only outlet.
     */
    public static Draft enter(Draft before, Way way, String typed) {
        Draft draft = byMassIfNeeded(before, way, typed);
        Draft entered = draft.withFigure(
                way.slotIn(draft),
                way.quantity() == Quantity.TEMPERATURE
                        ? LawNotation.spelt(draft, way.symbol(), EnergyEdits.withDegrees(typed))
                        : LawNotation.spelt(draft, way.symbol(), typed));
        String owner = way.symbol().index(0);
        Flowsheet flowsheet = draft.flowsheet();
        if (typed.isBlank() || way.isStated(draft)) {
            return entered;
        }
        entered = TimeEdits.carry(entered, owner);
        if (way.symbol().indices().size() < 2) {
            return way.quantity() == Quantity.VOLUME_FLOW_IN_TIME ? asSolvent(entered, owner) : entered;
        }
        List<Stream> outlets = flowsheet.hasUnit(owner) ? flowsheet.outlets(owner) : List.of();
        return FlowsheetEdits.spread(
                entered,
                outlets.size() == 1 ? outlets.get(0).id() : owner,
                List.of(way.symbol().index(1)));
    }

    /** The first content that is given by mass, such as 20 g/L, makes the lesson one by mass, if nothing in it needs moles. */
    private static Draft byMassIfNeeded(Draft draft, Way way, String typed) {
        LessonUnits units = draft.outline().units();
        String unit = typed.substring(UnitSuffix.startIn(typed)).strip();
        String flowUnit = (unit.startsWith("kg") ? "kg/" : "g/") + units.name(QuantityKind.TIME);
        LessonUnits byMass = LessonUnits.of(
                units.parser(), UnitSystem.inTime(FlowUnit.parse(flowUnit).orElseThrow(), false));
        if (!"CN".contains(way.symbol().name())
                || units.unit(way.quantity().kindInTime(), unit).isPresent()
                || byMass.unit(way.quantity().kindInTime(), unit).isEmpty()
                || TimeEdits.isGas(draft)
                || !draft.tree().reactions().isEmpty()) {
            return draft;
        }
        Map<Symbol, JsonPath> data = new HashMap<>(stated(draft, GIVEN));
        data.putAll(stated(draft, TimeEdits.INITIAL));
        data.remove(way.symbol());
        data.values().removeIf(slot -> draft.text(slot).equals("0"));
        return data.keySet().stream().anyMatch(symbol -> "CNnmy".contains(symbol.name()))
                ? draft
                : TimeEdits.withFlowUnit(draft, flowUnit);
    }

    /**
     * Marks a liquid feed that has a flow and no species as pure solvent. A lesson with no carrier says this by a
     * concentration of 0.
     */
    private static Draft asSolvent(Draft draft, String stream) {
        Flowsheet flowsheet = draft.flowsheet();
        if (TimeEdits.isGas(draft)
                || !flowsheet.hasStream(stream)
                || flowsheet.stream(stream).from() != null
                || !flowsheet.stream(stream).species().isEmpty()
                || flowsheet.species().isEmpty()) {
            return draft;
        }
        return enter(
                draft,
                given(Quantity.CONCENTRATION.at(
                        stream, flowsheet.species().get(0).id())),
                "0");
    }

    /** Answers a question in another way, with what was typed for it. */
    public static Draft move(Draft draft, Way from, Way to) {
        JsonPath slot = from.slotIn(draft);
        return from.equals(to) || !from.isStated(draft) ? draft : enter(draft.without(slot), to, draft.text(slot));
    }

    /** Whether an outlet of the unit may go without a flow, and take what keeps the volume or the pressure constant. */
    public static boolean overflows(Draft draft, String unit) {
        return given((TimeEdits.isGas(draft) ? Quantity.PRESSURE : Quantity.VOLUME).at(unit))
                .isStated(draft);
    }

    private static Question ask(boolean needed, Way... ways) {
        return new Question(List.of(ways), needed);
    }

    private static Way given(Symbol symbol) {
        return new Way(symbol, false);
    }

    private static Way start(Symbol symbol) {
        return new Way(symbol, true);
    }
}
