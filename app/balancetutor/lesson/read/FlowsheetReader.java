package balancetutor.lesson.read;

import static balancetutor.lesson.fields.Findings.say;

import balancetutor.chemistry.ChemicalNotationException;
import balancetutor.chemistry.Formula;
import balancetutor.chemistry.Reaction;
import balancetutor.lesson.fields.DeclaredIds;
import balancetutor.lesson.fields.Findings;
import balancetutor.lesson.fields.JsonFields;
import balancetutor.lesson.fields.LessonKeys;
import balancetutor.lesson.implied.SteamReader;
import balancetutor.lesson.json.JsonNode;
import balancetutor.lesson.json.PlainNumber;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Phrase;
import balancetutor.process.Flowsheet;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Saturation;
import balancetutor.process.Stream;
import balancetutor.thermo.Phase;
import balancetutor.thermo.Species;
import balancetutor.thermo.Substance;
import balancetutor.thermo.VapourPressure;
import balancetutor.thermo.water.SteamTables;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads {@code species}, {@code units} and {@code streams}, and checks that they connect. */
final class FlowsheetReader {

    private final ReadContext reading;
    private final Findings findings;
    private final Map<String, Species> species = new LinkedHashMap<>();
    private final List<ProcessUnit> units = new ArrayList<>();
    private final List<Stream> streams = new ArrayList<>();
    private final ReactionReader reactions;
    private final ThermoReader thermo;

    private final EnergyReader energy;

    private final Predicate<String> isWet;

    /** @param isWet by its id, whether a stream of steam that states no phase is wet */
    FlowsheetReader(ReadContext reading, boolean usesExtents, EnergyReader energy, Predicate<String> isWet) {
        this.isWet = isWet;
        this.energy = energy;
        this.reading = reading;
        this.findings = reading.findings;
        this.thermo = new ThermoReader(reading);
        this.reactions = new ReactionReader(reading, species, usesExtents);
    }

    Flowsheet read(JsonFields lesson) {
        for (JsonNode node : section(lesson, "species", reading.species)) {
            species(reading.fields(node, LessonKeys.SPECIES), lesson.get("count") != null);
        }
        energy.extras.solutions(species);
        reading.dilute.unlistedSolvent(species.keySet()).ifPresent(solvent -> species.put(solvent.id(), solvent));
        for (JsonNode node : section(lesson, "units", reading.units)) {
            unit(reading.fields(node, LessonKeys.UNIT));
        }
        List<JsonNode> streamNodes =
                reading.isInTime ? lesson.items("streams") : section(lesson, "streams", reading.streams);
        for (JsonNode node : streamNodes) {
            stream(reading.fields(node, LessonKeys.STREAM));
        }
        if (units.isEmpty()) {
            reading.reactions.doubtAll();
        }
        thermo.checkEntropyScales(
                species.values(),
                units.stream().flatMap(unit -> unit.reactions().stream()).toList());
        Flowsheet flowsheet = new Flowsheet(List.copyOf(species.values()), units, streams);
        for (ProcessUnit unit : units) {
            if (reading.units.isSound(unit.id())) {
                checkConnections(unit, flowsheet.inlets(unit.id()), flowsheet.outlets(unit.id()));
            }
        }
        return flowsheet;
    }

    private static List<JsonNode> section(JsonFields lesson, String key, DeclaredIds names) {
        List<JsonNode> items = lesson.someItems(key);
        if (items.isEmpty()) {
            names.doubtAll();
        }
        return items;
    }

    private void species(JsonFields fields, boolean isCounted) {
        String id = reading.species.declare(fields.require("id"), "");
        int before = findings.errors();
        Formula formula = formula(fields.get("formula"));
        Double molarMass = reading.values.molarMass(fields.get("molarMass"));
        Double density = reading.densities.ofSpecies(fields);
        if (id == null) {
            return;
        } else if (findings.errors() > before
                || !fields.isUnderstood()
                || (molarMass == null && fields.get("molarMass") != null)) {
            reading.species.doubt(id);
        }
        if (molarMass == null && formula != null && !formula.isFreeSite()) {
            molarMass = formula.molarMass();
        }
        boolean isSteam = SteamReader.TABLES.equals(JsonFields.choiceOf(
                fields.get("properties"), List.of(SteamReader.TABLES, EnergyExtrasReader.STATED), findings));
        if (isSteam && molarMass == null) {
            molarMass = SteamReader.molarMass();
        }
        Species plain =
                new Species(id, reading.wording.name("species", id, fields.get("name"), id), formula, molarMass);
        JsonNode name = fields.get("name");
        String called = name == null ? id : name.text();
        VapourPressure vapour = new VapourReader(reading).pressure(fields, called, formula);
        Substance data = null;
        if (findings.errors() == before) {
            data = isSteam
                    ? SteamReader.substance(
                            fields,
                            plain,
                            !reading.isInTime
                                    && !isCounted
                                    && energy.energy().isBalanced()
                                    && !energy.energy().isMechanical(),
                            findings)
                    : thermo.read(fields.get("thermo"), plain, called);
        }
        data = findings.errors() > before ? null : energy.extras.species(fields, plain, data);
        if (findings.errors() > before) {
            reading.species.doubt(id);
        }
        species.put(id, new Species(id, plain.name(), formula, molarMass, data, density, vapour));
    }

    private @Nullable Formula formula(@Nullable JsonNode node) {
        String text = JsonFields.textOf(node, findings);
        if (node == null || text == null || text.isBlank()) {
            return null;
        }
        try {
            return Formula.parse(text);
        } catch (ChemicalNotationException e) {
            reactions.report(e, node, DiagnosticCode.INVALID_FORMULA, e.text());
            return null;
        }
    }

    private void unit(JsonFields fields) {
        String id = reading.units.declare(fields.require("id"), "");
        ProcessUnit.Type written =
                JsonFields.choiceOf(fields.require("type"), ProcessUnit.Type.values(), ProcessUnit.Type::key, findings);
        ProcessUnit.Type type = written == null ? ProcessUnit.Type.OTHER : written;
        checkPosition(fields.get("position"));
        List<JsonNode> stated = fields.items("reactions");
        JsonNode list = fields.get("reactions");
        if (id == null || fields.mayHaveLost("reactions", JsonNode.Kind.ARRAY)) {
            reading.reactions.doubtAll();
        }
        List<Reaction> own = new ArrayList<>();
        for (JsonNode node : stated) {
            Reaction reaction = reactions.read(node, energy);
            if (reaction != null) {
                own.add(reaction);
            }
        }
        if (id == null) {
            return;
        } else if (written == null) {
            reading.units.doubt(id);
        } else if (list != null && !stated.isEmpty() && !type.has(ProcessUnit.Trait.REACTS)) {
            findings.errorInKey(list, DiagnosticCode.INVALID_UNIT, say("not-a-reactor", "unit", id), id);
            reading.units.doubt(id);
        }
        energy.extras.unit(fields, id, type);
        units.add(new ProcessUnit(
                id,
                type,
                reading.wording.name("units", id, fields.get("name"), ""),
                List.copyOf(own),
                energy.exchanges(fields, "heat", type),
                energy.exchanges(fields, "work", type),
                model(fields.get("model"), id, type),
                energy.extras.hasFriction(id, type)));
    }

    private ProcessUnit.Model model(@Nullable JsonNode node, String unit, ProcessUnit.Type type) {
        String written = JsonFields.choiceOf(node, List.of("cstr", "pfr", "segregated"), findings);
        if (node != null && written != null && !type.isReactor()) {
            findings.errorInKey(
                    node, DiagnosticCode.INVALID_UNIT, TimeReader.say("model-of-reactor", "unit", unit), unit);
        }
        return written == null || !type.isReactor()
                ? ProcessUnit.Model.NONE
                : ProcessUnit.Model.valueOf(written.toUpperCase(Locale.ROOT));
    }

    /** Checks a unit's position. Only Studio uses it; a learner's drawing is laid out automatically. */
    private void checkPosition(@Nullable JsonNode node) {
        if (node != null
                && (node.kind() != JsonNode.Kind.ARRAY
                        || node.children().size() != 2
                        || !node.children().stream().allMatch(each -> PlainNumber.isPlain(each.text())))) {
            findings.error(node, DiagnosticCode.WRONG_TYPE, say("not-position"), node.path());
        }
    }

    private void stream(JsonFields fields) {
        String id = reading.streams.declare(fields.require("id"), "");
        JsonNode source = end(fields.get("from"));
        JsonNode target = end(fields.get("to"));
        String from = reading.units.resolve(source);
        String to = reading.units.resolve(target);
        boolean sound = fields.isUnderstood() && (source == null) == (from == null) && (target == null) == (to == null);
        Set<String> present = new LinkedHashSet<>();
        for (JsonNode node : fields.someItems("species")) {
            String each = reading.species.resolve(node);
            sound &= each != null;
            if (each != null && !present.add(each)) {
                findings.error(node, DiagnosticCode.DUPLICATE_ID, say("listed-twice", "id", each), each);
                sound = false;
            }
        }
        Double density = reading.values.density(fields.get("density"));
        if (id == null) {
            return;
        } else if (source == null && target == null && fields.isUnderstood()) {
            findings.error(fields.node(), DiagnosticCode.INVALID_STREAM, say("no-ends", "stream", id), id);
            sound = false;
        }
        if (!sound || present.isEmpty() || (density == null && fields.get("density") != null)) {
            reading.streams.doubt(id);
        }
        String name = reading.wording.name("streams", id, fields.get("name"), "");
        energy.extras.stream(fields, id, present);
        JsonNode phase = fields.get("phase");
        Saturation saturation = saturation(id, phase, present);
        Map<String, Phase> phases = saturation == Saturation.NONE
                ? energy.phases(phase, present)
                : present.stream()
                        .filter(any -> saturation.phase().isPresent())
                        .collect(Collectors.toMap(
                                each -> each, any -> saturation.phase().orElseThrow()));
        Stream stated =
                new Stream(id, name, from, to, reading.dilute.withSolvent(present), density, phases, null, saturation);
        streams.add(
                reading.densities.withGiven(reading.dilute.diluted(stated, species.values(), fields.node()), species));
    }

    private Saturation saturation(String stream, @Nullable JsonNode phase, Set<String> present) {
        boolean isSteam =
                present.size() == 1 && present.stream().map(species::get).allMatch(SteamTables::describe);
        if (phase == null) {
            return isSteam && isWet.test(stream) ? Saturation.WET : Saturation.NONE;
        }
        Saturation stated = phase.isText() ? Saturation.named(phase.text()) : Saturation.NONE;
        if (stated != Saturation.NONE && !isSteam && present.stream().allMatch(reading.species::isSound)) {
            findings.error(
                    phase,
                    DiagnosticCode.INVALID_VALUE,
                    Findings.phrase("steam.needs-tables", "phase", stated.code()),
                    stream);
        }
        return stated;
    }

    /**
     * A stream's {@code from} or {@code to}. Blank text counts as left out, as a form or a spreadsheet would write it.
     */
    private static @Nullable JsonNode end(@Nullable JsonNode node) {
        return node != null && node.isText() && node.text().isBlank() ? null : node;
    }

    private void checkConnections(ProcessUnit unit, List<Stream> inlets, List<Stream> outlets) {
        String id = unit.id();
        JsonNode node = reading.units.nodeOf(id);
        // A stream that could not be read may be the one that this unit lacks.
        boolean allRead = reading.streams.areAllSound();
        if (allRead && inlets.isEmpty() && outlets.isEmpty() && !unit.isVessel()) {
            findings.error(node, DiagnosticCode.INVALID_UNIT, say("no-streams", "unit", id), id);
        } else if (unit.isSplitter() && (inlets.size() > 1 || (allRead && inlets.isEmpty()))) {
            findings.error(
                    node,
                    DiagnosticCode.INVALID_UNIT,
                    say("splitter-inlets", "unit", id).with("inlets", inlets.size()),
                    id);
        } else if (unit.isSplitter() && allRead && outlets.isEmpty()) {
            findings.error(node, DiagnosticCode.INVALID_UNIT, say("splitter-outlets", "unit", id), id);
        } else if (unit.isSplitter()
                && inlets.size() == 1
                && reading.streams.isSound(inlets.get(0).id())) {
            Stream inlet = inlets.get(0);
            for (Stream outlet : outlets) {
                if (reading.streams.isSound(outlet.id())
                        && !Set.copyOf(inlet.species()).equals(Set.copyOf(outlet.species()))) {
                    Phrase message = say("splitter-species", "unit", id, "inlet", inlet.id(), "outlet", outlet.id())
                            .withAll("species", inlet.species(), Findings::quoted);
                    findings.error(
                            reading.streams.nodeOf(outlet.id()),
                            DiagnosticCode.INVALID_UNIT,
                            message,
                            id,
                            inlet.id(),
                            outlet.id());
                }
            }
        }
    }
}
