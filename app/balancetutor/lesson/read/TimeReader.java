package balancetutor.lesson.read;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.ModelFault;
import balancetutor.dynamics.TimeSymbols;
import balancetutor.dynamics.TransientProblem;
import balancetutor.dynamics.Vessels;
import balancetutor.lesson.Parameter;
import balancetutor.lesson.fields.DeclaredIds;
import balancetutor.lesson.fields.Findings;
import balancetutor.lesson.fields.JsonFields;
import balancetutor.lesson.fields.LessonKeys;
import balancetutor.lesson.json.JsonNode;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Phrase;
import balancetutor.process.EnergyOptions;
import balancetutor.process.Flowsheet;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.units.FlowUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a lesson in time: its {@code time}, and {@code given} in that kind's symbols. */
final class TimeReader {
    /** The limit on laws. Each may depend on all the others, and they are expanded by recursion. */
    private static final int MOST_LAWS = 300;

    private static final Set<Quantity> OF_UNITS = EnumSet.of(
            Quantity.VOLUME,
            Quantity.SPACE_TIME,
            Quantity.TEMPERATURE,
            Quantity.PRESSURE,
            Quantity.HEAT,
            Quantity.WORK,
            Quantity.DISTRIBUTION);
    private static final Set<Quantity> OF_STREAMS =
            EnumSet.of(Quantity.VOLUME_FLOW_IN_TIME, Quantity.MASS_FLOW, Quantity.TEMPERATURE, Quantity.PRESSURE);

    private final ReadContext reading;
    private final Findings findings;
    private final Flowsheet flowsheet;
    private final JsonFields lesson;
    private final JsonFields time;
    private final FlowUnit flowUnit;
    private final DeclaredIds names;
    private final LawReader laws;
    private final boolean gas;
    private final String carrier;

    private TimeReader(ReadContext reading, Flowsheet flowsheet, JsonFields lesson, JsonFields time) {
        this.reading = reading;
        this.flowsheet = flowsheet;
        this.lesson = lesson;
        this.time = time;
        flowUnit = requireNonNull(reading.flowUnit);
        findings = reading.findings;
        names = new DeclaredIds("parameter", findings);
        laws = new LawReader(reading, names);
        gas = "ideal-gas"
                .equals(JsonFields.choiceOf(time.get("fluid"), List.of("incompressible", "ideal-gas"), findings));
        carrier = Objects.requireNonNullElse(reading.species.resolve(time.get("carrier")), "");
    }

    /** A message of this reader's, with slots and the texts that fill them in turn. */
    static Phrase say(String key, String... slotsAndTexts) {
        return Findings.phrase("time." + key, slotsAndTexts);
    }

    /** Null if anything is at fault. The flowsheet must have been read without errors for the rest to be looked at. */
    static @Nullable Dynamics read(
            JsonFields lesson,
            ReadContext reading,
            Flowsheet flowsheet,
            EnergyOptions energy,
            List<Parameter> parameters) {
        Findings findings = reading.findings;
        JsonFields time = reading.fields(requireNonNull(lesson.get("time")), LessonKeys.TIME);
        JsonFields.choiceOf(time.get("volumeUnit"), List.of("L", "m3"), findings);
        if (reading.flowUnit != null && !reading.flowUnit.isRate()) {
            findings.error(
                    requireNonNull(lesson.get("flowUnit")),
                    DiagnosticCode.WRONG_UNIT,
                    say("needs-rate", "unit", reading.flowUnit.toString()),
                    "flowUnit");
        }
        if (reading.flowUnit == null || findings.errors() > 0) {
            reading.finds.doubtAll();
            reading.definitions.doubtAll();
            reading.plotTexts.doubtAll();
            return null;
        }

        Dynamics dynamics = new TimeReader(reading, flowsheet, lesson, time).read(energy, parameters);
        if (dynamics == null) {
            reading.plotTexts.doubtAll();
        }
        return dynamics;
    }

    private @Nullable Dynamics read(EnergyOptions energy, List<Parameter> parameters) {
        checkShape(energy);
        Map<String, Double> figures = new LinkedHashMap<>();
        parameters.forEach(parameter -> figures.put(parameter.name(), parameter.value()));
        Double duration = duration();
        List<TransientProblem.Definition> definitions = definitions();
        Map<Symbol, Expr> given = given();
        Map<Symbol, Double> initial = initial(given);
        TimeResultReader results = new TimeResultReader(reading, flowsheet, laws, definitions);
        List<TransientProblem.Sought> sought =
                results.sought(lesson, duration == null ? Double.POSITIVE_INFINITY : duration);
        if (definitions.size() + given.size() > MOST_LAWS) {
            findings.error(
                    time.node(),
                    DiagnosticCode.LIMIT_EXCEEDED,
                    say("too-many-laws").with("limit", MOST_LAWS),
                    "time");
        }
        if (duration == null || findings.errors() > 0) {
            return null;
        }
        Dynamics dynamics = new Dynamics(new TransientProblem(
                flowsheet,
                UnitsReader.asWritten(reading),
                energy,
                gas,
                carrier,
                duration,
                figures,
                definitions,
                given,
                initial,
                sought));
        laws.checkAgainst(dynamics);
        if (findings.errors() <= 0) {
            for (ModelFault fault : dynamics.faults()) {
                boolean ofUnit = reading.units.has(fault.owner());
                findings.error(
                        (ofUnit ? reading.units : reading.streams).nodeOf(fault.owner()),
                        ofUnit ? DiagnosticCode.INVALID_UNIT : DiagnosticCode.INVALID_STREAM,
                        fault.message(),
                        fault.owner());
            }
        }
        if (findings.errors() <= 0) {
            for (TransientProblem.Sought each : sought) {
                results.checkMoment(each, dynamics);
            }
        }
        if (findings.errors() == 0) {
            reading.plots.addAll(new PlotReader(time, reading, laws, dynamics, parameters, results.units()).read());
        }
        return findings.errors() > 0 ? null : dynamics;
    }

    /** The length of the run. A lesson with only steady reactors needs none, and any will do. */
    private @Nullable Double duration() {
        JsonNode node = time.get("duration");
        boolean blank = node == null
                || (node.kind() == JsonNode.Kind.STRING && node.text().isBlank());
        return blank && flowsheet.units().stream().noneMatch(Vessels::isVessel)
                ? Double.valueOf(1)
                : reading.values.positive(
                        laws.value(time.require("duration"), Quantity.AGE, "duration"), node, "duration");
    }

    private void checkShape(EnergyOptions energy) {
        for (String key : List.of("relations", "basis", "count", "reactionVariables")) {
            JsonNode node = lesson.get(key);
            if (node != null
                    && !(node.kind() == JsonNode.Kind.ARRAY && node.children().isEmpty())) {
                findings.errorInKey(node, DiagnosticCode.UNKNOWN_KEY, say("steady-only", "key", key), key);
            }
        }
        for (ProcessUnit unit : flowsheet.units()) {
            JsonNode node = reading.units.nodeOf(unit.id());
            if (!Vessels.isVessel(unit) && unit.model() == ProcessUnit.Model.NONE) {
                findings.error(node, DiagnosticCode.INVALID_UNIT, say("unit-type", "unit", unit.id()), unit.id());
            } else if (flowsheet.hasStream(unit.id())) {
                findings.error(node, DiagnosticCode.DUPLICATE_ID, say("shared-id", "id", unit.id()), unit.id());
            } else if (!unit.exchanges().isEmpty() && (!energy.isBalanced() || !Vessels.isVessel(unit))) {
                findings.error(node, DiagnosticCode.INVALID_UNIT, say("idle-heat", "unit", unit.id()), unit.id());
            }
        }
        if (reading.isBy(FlowUnit.Kind.MASS) && (gas || !flowsheet.reactions().isEmpty())) {
            findings.error(
                    requireNonNull(lesson.get("flowUnit")), DiagnosticCode.WRONG_UNIT, say("needs-moles"), "flowUnit");
        } else if (energy.treatment() == EnergyOptions.Treatment.PENG_ROBINSON || energy.isMechanical()) {
            findings.error(
                    requireNonNull(lesson.get("energy")), DiagnosticCode.UNKNOWN_VALUE, say("ideal-only"), "energy");
        } else if (!carrier.isEmpty()
                && (gas || flowsheet.reactions().stream().anyMatch(reaction -> reaction.coefficient(carrier) != 0))) {
            findings.error(
                    requireNonNull(time.get("carrier")),
                    DiagnosticCode.INVALID_VALUE,
                    say("carrier", "species", carrier),
                    carrier);
        }
    }

    private List<TransientProblem.Definition> definitions() {
        reading.parameters.all().forEach(name -> names.add(name, reading.parameters.nodeOf(name)));
        List<JsonFields> entries = time.items("define").stream()
                .map(node -> reading.fields(node, LessonKeys.DEFINITION))
                .toList();
        Map<String, JsonFields> byId = new LinkedHashMap<>();
        for (JsonFields entry : entries) {
            String id = names.declare(entry.require("id"), "");
            if (id != null) {
                byId.put(id, entry);
                reading.definitions.add(id, entry.node());
            }
        }
        if (names.has(TimeSymbols.TIME.name())) {
            findings.error(
                    names.nodeOf(TimeSymbols.TIME.name()),
                    DiagnosticCode.INVALID_ID,
                    say("reserved-time"),
                    TimeSymbols.TIME.name());
        }
        List.of(TimeSymbols.TIME, TimeSymbols.GAS_CONSTANT).forEach(own -> names.add(own.name(), time.node()));
        List<TransientProblem.Definition> definitions = new ArrayList<>();
        byId.forEach((id, entry) -> {
            Expr expression = laws.expression(entry.require("expression"));
            if (expression != null) {
                definitions.add(new TransientProblem.Definition(
                        id,
                        reading.wording.name("define", id, entry.get("label"), id),
                        expression,
                        entry.text("unit").strip()));
            }
        });
        return List.copyOf(definitions);
    }

    private Map<Symbol, Expr> given() {
        Map<Symbol, Expr> given = new LinkedHashMap<>();
        for (JsonNode member : lesson.members("given")) {
            Symbol symbol = laws.key(member, this::canBeGiven, "not-givable");
            Expr law = symbol == null
                    ? null
                    : laws.law(member, requireNonNull(TimeSymbols.quantityOf(symbol)), member.key());
            if (symbol != null && law != null && given.putIfAbsent(symbol, law) != null) {
                findings.errorInKey(
                        member, DiagnosticCode.DUPLICATE_KEY, say("twice", "symbol", member.key()), member.key());
            }
        }
        reading.rates.forEach((reaction, node) -> {
            Expr law = laws.expression(node);
            if (law != null) {
                given.put(Quantity.RATE.at(reaction), law);
            }
        });
        return Collections.unmodifiableMap(given);
    }

    private boolean canBeGiven(Symbol symbol) {
        Quantity quantity = requireNonNull(TimeSymbols.quantityOf(symbol));
        String owner = symbol.index(0);
        if (symbol.indices().size() == 2) {
            boolean carried =
                    flowsheet.hasStream(owner) && flowsheet.stream(owner).carries(symbol.index(1));
            return symbol.index(1).equals(carrier)
                    ? quantity == Quantity.CONCENTRATION
                    : carried
                            && (quantity == Quantity.CONCENTRATION
                                    || quantity == Quantity.flowIn(flowUnit)
                                    || quantity == Quantity.fractionIn(flowUnit));
        } else if (!flowsheet.hasUnit(owner)) {
            return flowsheet.hasStream(owner)
                    && (OF_STREAMS.contains(quantity) || quantity == Quantity.flowIn(flowUnit));
        }
        ProcessUnit unit = flowsheet.unit(owner);
        return switch (quantity) {
            case HEAT, WORK -> unit.exchanges().contains(symbol);
            case SPACE_TIME -> !Vessels.isVessel(unit);
            case DISTRIBUTION -> unit.model() == ProcessUnit.Model.SEGREGATED;
            default -> OF_UNITS.contains(quantity);
        };
    }

    private Map<Symbol, Double> initial(Map<Symbol, Expr> given) {
        Map<Symbol, Double> initial = new LinkedHashMap<>();
        for (JsonNode member : time.members("initial")) {
            Symbol symbol = laws.key(member, this::canBeInitial, "not-initial");
            Double value = symbol == null
                    ? null
                    : laws.value(member, requireNonNull(TimeSymbols.quantityOf(symbol)), member.key());
            if (symbol != null
                    && value != null
                    && (given.containsKey(symbol) || initial.putIfAbsent(symbol, value) != null)) {
                findings.errorInKey(
                        member, DiagnosticCode.DUPLICATE_KEY, say("twice", "symbol", member.key()), member.key());
            }
        }
        return Collections.unmodifiableMap(initial);
    }

    private boolean canBeInitial(Symbol symbol) {
        Quantity quantity = TimeSymbols.quantityOf(symbol);
        if (!flowsheet.hasUnit(symbol.index(0)) || !Vessels.isVessel(flowsheet.unit(symbol.index(0)))) {
            return false;
        } else if (symbol.indices().size() == 2) {
            return !symbol.index(1).equals(carrier)
                    && (quantity == Quantity.HOLDUP
                            || quantity == Quantity.CONCENTRATION
                            || (quantity == Quantity.fractionIn(flowUnit) && carrier.isEmpty()));
        }
        return quantity == Quantity.VOLUME
                || (quantity == Quantity.HOLDUP && carrier.isEmpty())
                || (quantity == Quantity.TEMPERATURE && reading.treatment != EnergyOptions.Treatment.NONE)
                || (quantity == Quantity.PRESSURE && gas);
    }

    /** Reports whatever a steady lesson has that only means something in time. */
    static void refuseIn(JsonFields lesson, ReadContext reading, Flowsheet flowsheet) {
        for (ProcessUnit unit : flowsheet.units()) {
            if (Vessels.isVessel(unit) || unit.model() == ProcessUnit.Model.SEGREGATED) {
                reading.findings.error(
                        reading.units.nodeOf(unit.id()),
                        DiagnosticCode.MISSING_KEY,
                        say("needs-time", "name", unit.id()),
                        "time");
            }
        }
        JsonNode finds = lesson.get("find");
        if (finds == null) {
            return;
        }
        for (JsonNode find : finds.children()) {
            JsonNode at = find.member("at");
            if (at != null) {
                reading.findings.errorInKey(
                        at, DiagnosticCode.MISSING_KEY, say("needs-time", "name", at.key()), "time");
            }
        }
    }
}
