package balancetutor.report.export.outline.steady;

import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.method.Formulation;
import balancetutor.method.FreedomColumn;
import balancetutor.model.Model;
import balancetutor.process.Datum;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.report.Table;
import balancetutor.report.energy.EnergyTables;
import balancetutor.report.export.document.DocumentBuilder;
import balancetutor.report.export.document.DocumentTable;
import balancetutor.report.export.document.Inline;
import balancetutor.report.export.document.Section;
import balancetutor.report.steam.SteamAppendix;
import java.util.ArrayList;
import java.util.List;

/** The variables of each stream, reaction and unit: known, unknown and discarded. */
public record VariablesSection(Formulation formulation, DocumentBuilder out) implements Section {
    @Override
    public void write() {
        Model model = formulation.model();
        Problem problem = model.problem();
        List<DocumentTable.Line> lines = new ArrayList<>();
        for (Stream stream : model.flowsheet().streams()) {
            List<Datum> given = new ArrayList<>(model.givenOn(stream));
            if (stream.isPure()
                    && !formulation.countsUnknowns()
                    && given.stream().noneMatch(datum -> problem.fraction().names(datum.symbol()))) {
                given.add(new Datum(
                        problem.fraction().at(stream.id(), stream.species().get(0)), 1));
            }
            lines.add(line(
                    nameOf(stream),
                    given,
                    formulation.kept(stream),
                    stream.isPure() ? List.of() : List.of(formulation.discarded(stream))));
        }
        for (Reaction reaction : model.flowsheet().reactions()) {
            lines.add(line(
                    nameOf(reaction),
                    model.givenOn(reaction),
                    formulation.kept(reaction),
                    problem.usesExtents() ? List.of() : List.of(formulation.discarded(reaction))));
        }
        for (ProcessUnit unit : model.flowsheet().units()) {
            if (!unit.variables().isEmpty()) {
                lines.add(line(nameOf(unit), model.givenOn(unit), unit.variables(), List.of()));
            }
        }
        out.section("export.variables");
        Phrase lead = notation(problem)
                .then(Phrase.of(formulation.countsUnknowns() ? "unknowns.export.labels" : "export.discard-fraction"));
        out.explain(
                problem.usesExtents() || model.flowsheet().reactions().isEmpty()
                        ? lead
                        : lead.then(Phrase.of("export.discard-generation")));
        out.add(new DocumentTable(
                DocumentTable.Kind.TEXT, header().stream().map(out::runs).toList(), lines));
    }

    @Override
    public void writeBlank() {
        Flowsheet flowsheet = formulation.model().flowsheet();
        List<Mention> owners = new ArrayList<>();
        flowsheet.streams().forEach(stream -> owners.add(nameOf(stream)));
        flowsheet.reactions().forEach(reaction -> owners.add(nameOf(reaction)));
        flowsheet.units().stream()
                .filter(unit -> !unit.variables().isEmpty())
                .forEach(unit -> owners.add(nameOf(unit)));
        out.section("export.variables");
        out.lead(notation(formulation.model().problem())
                .then(Phrase.of(formulation.countsUnknowns() ? "unknowns.export.ask" : "export.ask-variables")));
        out.add(out.form(header(), owners));
    }

    private DocumentTable.Line line(Phrase owner, List<Datum> given, List<Symbol> kept, List<Symbol> discarded) {
        List<Symbol> unknown = new ArrayList<>(kept);
        given.forEach(datum -> unknown.remove(datum.symbol()));
        if (formulation.countsUnknowns()) {
            unknown.retainAll(FreedomColumn.of(formulation, formulation.model().volume(Problem.PROCESS))
                    .unknowns());
        }
        List<Inline> known = DocumentBuilder.joined(
                given.stream()
                        .map(datum -> out.datum(datum, formulation.model().problem()))
                        .toList(),
                new Inline.Text("; ", Inline.Style.PLAIN));
        return new DocumentTable.Line(
                DocumentTable.Rule.LIGHT,
                List.of(out.runs(owner), known, out.symbols(unknown), out.symbols(discarded))
                        .subList(0, header().size()));
    }

    private List<Mention> header() {
        List<Mention> all = List.of(
                Table.BLANK, Phrase.of("export.known"), Phrase.of("export.unknown"), Phrase.of("export.discarded"));
        return formulation.countsUnknowns() ? all.subList(0, 3) : all;
    }

    private static Phrase nameOf(Stream stream) {
        return Phrase.of("export.stream").withStream("id", stream.id());
    }

    private static Phrase nameOf(Reaction reaction) {
        return Phrase.of("export.reaction").with("id", reaction.id());
    }

    private static Phrase nameOf(ProcessUnit unit) {
        return Phrase.of("thermal.unit-id").withVolume("id", unit.id());
    }

    /** What the letters stand for. */
    public static Phrase notation(Problem problem) {
        Phrase letters = materialNotation(problem);
        if (problem.flowsheet().hasVolumes()) {
            letters = letters.then(Phrase.of("design.notation")
                    .with("volume", Quantity.REACTOR_VOLUME.at("u"))
                    .with("concentration", Quantity.CONCENTRATION.at("j", "i")));
        }
        if (!EnergyTables.variables(problem).isEmpty()) {
            letters = letters.then(Phrase.of(
                            problem.flowsheet().exchangesEnergy() ? "thermal.notation" : "thermal.notation-temperature")
                    .with("temperature", Quantity.TEMPERATURE.at("j"))
                    .with("heat", Quantity.HEAT.at("u"))
                    .with("work", Quantity.WORK.at("u")));
        }
        if (problem.conditions().hasMotion()) {
            letters = letters.then(EnergyTables.motionKey(problem));
        }
        if (SteamAppendix.isNeededBy(problem)) {
            letters = letters.then(Phrase.of("steam.notation")
                    .with("enthalpy", Quantity.ENTHALPY.at("j"))
                    .with("quality", Quantity.QUALITY.at("j")));
        }
        return !problem.looksUpEnthalpies() || SteamAppendix.isEnoughFor(problem)
                ? letters
                : letters.then(Phrase.of("thermal.notation-enthalpy").with("change", Quantity.ENTHALPY_CHANGE.at("A")));
    }

    private static Phrase materialNotation(Problem problem) {
        Phrase streams = Phrase.of(problem.isByMass() ? "export.notation-mass" : "export.notation-moles")
                .with("flow", problem.flow().at("j"))
                .with("fraction", problem.fraction().at("j", "A"));
        if (problem.flowsheet().reactions().isEmpty()) {
            return streams;
        }
        return streams.then(
                problem.usesExtents()
                        ? Phrase.of("export.notation-extent").with("symbol", Quantity.EXTENT.at("r"))
                        : Phrase.of("export.notation-generation")
                                .with("symbol", Quantity.GENERATION.at("r", "A"))
                                .with("mass", Quantity.MOLAR_MASS.at("A")));
    }
}
