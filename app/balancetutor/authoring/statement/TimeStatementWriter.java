package balancetutor.authoring.statement;

import balancetutor.algebra.Symbol;
import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.JsonPath;
import balancetutor.authoring.document.SymbolScanner;
import balancetutor.authoring.edits.EnergyEdits;
import balancetutor.authoring.edits.IdKind;
import balancetutor.authoring.edits.ParameterEdits;
import balancetutor.authoring.edits.TimeData;
import balancetutor.authoring.edits.TimeEdits;
import balancetutor.dynamics.TimeSymbols;
import balancetutor.lesson.fields.UnitSuffix;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.process.Flowsheet;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.units.LessonUnits;
import balancetutor.units.QuantityKind;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes the statement of a lesson in time from its units, laws and initial contents. */
public final class TimeStatementWriter {
    /** Those that have a name in words. */
    private static final Set<Quantity> WHOLE = EnumSet.of(
            Quantity.HOLDUP,
            Quantity.VOLUME,
            Quantity.VOLUME_FLOW_IN_TIME,
            Quantity.MOLAR_FLOW,
            Quantity.MASS_FLOW,
            Quantity.TEMPERATURE,
            Quantity.PRESSURE,
            Quantity.SPACE_TIME,
            Quantity.DISTRIBUTION,
            Quantity.HEAT,
            Quantity.WORK);

    private static final Set<Quantity> OF_SPECIES = EnumSet.of(
            Quantity.HOLDUP,
            Quantity.CONCENTRATION,
            Quantity.MOLAR_FLOW,
            Quantity.MASS_FLOW,
            Quantity.MOLE_FRACTION,
            Quantity.MASS_FRACTION);

    private final Draft draft;
    private final StatementWriter statement;
    private final Function<Mention, String> words;
    private final Flowsheet flowsheet;
    private final LessonUnits units;

    TimeStatementWriter(Draft draft, StatementWriter statement, Function<Mention, String> words) {
        this.draft = draft;
        this.statement = statement;
        this.words = words;
        flowsheet = draft.flowsheet();
        units = draft.outline().units();
    }

    String text() {
        List<Mention> plant = new ArrayList<>();
        flowsheet.units().forEach(unit -> plant.addAll(describe(unit)));
        plant.add(Phrase.of("studiotime.say." + (TimeEdits.isGas(draft) ? "gas" : "incompressible")));
        if (flowsheet.hasSpecies(TimeEdits.carrier(draft))) {
            plant.add(Phrase.of("studiotime.say.carrier").with("species", flowsheet.species(TimeEdits.carrier(draft))));
        }
        List<Mention> facts = new ArrayList<>();
        for (Stream stream : flowsheet.streams()) {
            facts.add(Phrase.of("studio.say.carries")
                    .with("count", 1)
                    .withStream("streams", stream.id())
                    .withAll("species", stream.species(), statement::species));
        }
        for (JsonPath section : List.of(TimeEdits.INITIAL, TimeData.GIVEN)) {
            TimeData.stated(draft, section).forEach((symbol, path) -> facts.add(fact(nameOf(path), symbol, path)));
        }
        for (JsonPath reaction : draft.tree().reactions()) {
            String id = draft.tree().id(reaction.then("id"));
            facts.add(
                    fact(Phrase.of("studiotime.rate.of").with("id", id), Quantity.RATE.at(id), reaction.then("rate")));
            if (!draft.text(reaction.then("enthalpy")).isBlank()) {
                facts.add(Phrase.of("studio.say.enthalpy")
                        .with("id", id)
                        .with(
                                "value",
                                statement.value(reaction.then("enthalpy"), "kJ/" + units.name(QuantityKind.MATTER))));
            }
        }
        draft.items(TimeEdits.DEFINE).forEach(definition -> facts.add(definition(definition)));
        facts.addAll(constants());
        facts.add(Phrase.of("studiotime.say.units")
                .with("time", units.name(QuantityKind.TIME))
                .with("amount", units.name(QuantityKind.MATTER))
                .with("volume", units.name(QuantityKind.VOLUME)));
        if (!TimeEdits.isGas(draft)
                && flowsheet.units().stream().anyMatch(unit -> unit.type() == ProcessUnit.Type.VESSEL)) {
            facts.add(Phrase.of("studiotime.say.absent"));
        }
        List<Mention> results =
                draft.items(JsonPath.of("find")).stream().map(this::result).toList();
        Phrase task = Phrase.of(
                        draft.text(TimeEdits.DURATION).isBlank() ? "studiotime.say.find" : "studiotime.say.find-over")
                .with("duration", statement.value(TimeEdits.DURATION, units.name(QuantityKind.TIME)));
        return plant.stream().map(words).collect(Collectors.joining(" "))
                + "\n\n"
                + facts.stream().map(fact -> "- " + words.apply(fact)).collect(Collectors.joining("\n"))
                + "\n\n**"
                + words.apply(
                        results.isEmpty()
                                ? task
                                : task.then(Phrase.of("studiotime.say.also")
                                        .with("results", new Mention.Several(results, false))))
                + "**";
    }

    /** What a figure that can be varied is called. */
    public Mention nameOf(JsonPath path) {
        if (path.equals(TimeEdits.DURATION)) {
            return Phrase.of("studiotime.duration");
        } else if (path.first(2).equals(TimeEdits.DEFINE)) {
            String label = draft.text(path.parent().then("label"));
            return new Mention.Text(label.isBlank() ? draft.text(path.parent().then("id")) : label);
        }
        return SymbolScanner.parseInTime(path.last().toString())
                .filter(symbol ->
                        (symbol.indices().size() == 2 ? OF_SPECIES : WHOLE).contains(TimeSymbols.quantityOf(symbol)))
                .<Mention>map(
                        symbol -> nameOf(new TimeData.Way(symbol, path.section().equals("time")), flowsheet))
                .orElse(new Mention.Text(path.last().toString()));
    }

    public static Phrase nameOf(TimeData.Way way, Flowsheet flowsheet) {
        String owner = way.symbol().index(0);
        return Phrase.of(flowsheet.hasStream(owner) ? "studiotime.datum.of-stream" : "studiotime.datum.of-unit")
                .with("id", owner)
                .with("name", way.name(flowsheet));
    }

    private List<Mention> describe(ProcessUnit unit) {
        List<Stream> inlets = flowsheet.inlets(unit.id());
        List<Stream> outlets = flowsheet.outlets(unit.id());
        List<Mention> said = new ArrayList<>();
        said.add(Phrase.of("studiotime.say.unit" + (inlets.isEmpty() ? "" : "-fed")
                        + (outlets.isEmpty() ? "" : "-drained"))
                .with(
                        "kind",
                        Phrase.of("studiotime.say."
                                + (unit.model() == ProcessUnit.Model.NONE
                                        ? "vessel"
                                        : unit.model().name().toLowerCase(Locale.ROOT))))
                .with("unit", unit.id())
                .with(
                        "name",
                        unit.name().isEmpty() || unit.name().equalsIgnoreCase(unit.id())
                                ? ""
                                : " (" + unit.name() + ")")
                .with("inlets", StatementWriter.streams(inlets))
                .with("outlets", StatementWriter.streams(outlets)));
        said.addAll(statement.reactionsIn(unit));
        if (unit.type() == ProcessUnit.Type.VESSEL
                && EnergyEdits.isBalanced(draft)
                && !EnergyEdits.exchanges(draft, unit.id(), Quantity.HEAT)
                && !new TimeData.Way(Quantity.TEMPERATURE.at(unit.id()), false).isStated(draft)) {
            said.add(Phrase.of("studiotime.say.adiabatic"));
        }
        outlets.stream()
                .filter(outlet -> unit.type() == ProcessUnit.Type.VESSEL
                        && TimeData.stated(draft, TimeData.GIVEN).keySet().stream()
                                .noneMatch(symbol -> symbol.index(0).equals(outlet.id())))
                .forEach(outlet -> said.add(Phrase.of("studiotime.say.overflow").with("id", outlet.id())));
        return said;
    }

    private Mention fact(Mention name, Symbol symbol, JsonPath path) {
        String unit = units.name(TimeSymbols.kindOf(symbol));
        return Phrase.of("studiotime.say.fact")
                .with("name", name)
                .with("value", isLaw(path) ? law(symbol.toString(), path, unit) : statement.value(path, unit));
    }

    /** The values of the parameters that laws use. A law shows only their names, so they are stated separately. */
    private List<Mention> constants() {
        Set<String> names = new HashSet<>();
        List<JsonPath> laws = new ArrayList<>(TimeEdits.expressions(draft.tree()));
        laws.removeIf(path -> path.first(2).equals(TimeEdits.PLOTS));
        draft.members(TimeData.GIVEN).stream().filter(this::isLaw).forEach(laws::add);
        laws.forEach(law -> names.addAll(SymbolScanner.namesIn(draft.text(law))));
        return IdKind.PARAMETER.idsIn(draft).stream()
                .filter(names::contains)
                .<Mention>map(
                        name -> labelled(ParameterEdits.get(draft, name, "label"), "`" + name + "` = {" + name + "}"))
                .toList();
    }

    private static Mention labelled(String label, String law) {
        return label.isBlank()
                ? new Mention.Text(law + ".")
                : Phrase.of("studiotime.say.fact").with("name", label.strip()).with("value", law);
    }

    private Mention definition(JsonPath definition) {
        String law = law(
                draft.text(definition.then("id")), definition.then("expression"), draft.text(definition.then("unit")));
        return labelled(draft.text(definition.then("label")), law);
    }

    private String law(String name, JsonPath path, String unit) {
        String text = draft.text(path).strip();
        int end = UnitSuffix.startIn(text);
        return ("`" + name + " = " + text.substring(0, end).strip() + "` "
                        + (end < text.length() ? text.substring(end) : unit))
                .strip();
    }

    /** Whether the value is a law: anything but a lone number or parameter, with or without a unit. */
    private boolean isLaw(JsonPath path) {
        String text = draft.text(path).strip();
        return !statement
                .placeheld(text.substring(0, UnitSuffix.startIn(text)).strip())
                .matches("-?[\\d.,]+([eE][-+]?\\d+)?|\\{[^{}]*}");
    }

    private Mention result(JsonPath find) {
        String label = draft.text(find.then("label"));
        String at = draft.tree().id(find.then("at"));
        boolean told = !label.isBlank()
                && (at.isEmpty()
                        || at.equals("end")
                        || (TimeEdits.isNamedMoment(at)
                                && label.toLowerCase(Locale.ROOT)
                                        .contains(words.apply(Phrase.of("studiotime.at." + at)))));
        if (told) {
            return new Mention.Text(label);
        }
        String moment = at.isEmpty() ? "end" : at;
        return Phrase.of("studiotime.say.result")
                .with(
                        "expression",
                        !label.isBlank() ? label : "`" + statement.placeheld(draft.text(find.then("expression"))) + "`")
                .with(
                        "moment",
                        TimeEdits.isNamedMoment(at)
                                ? Phrase.of("studiotime.at." + moment)
                                : new Mention.Text(
                                        "t = " + statement.value(find.then("at"), units.name(QuantityKind.TIME))));
    }
}
