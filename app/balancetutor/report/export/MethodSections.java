package balancetutor.report.export;

import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.method.Formulation;
import balancetutor.method.FreedomColumn;
import balancetutor.model.ControlVolume;
import balancetutor.model.EquationNames;
import balancetutor.model.Model;
import balancetutor.model.ProcessEquation;
import balancetutor.model.ScaleData;
import balancetutor.process.Datum;
import balancetutor.process.Problem;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.report.SolutionTables;
import balancetutor.report.Table;
import balancetutor.report.energy.EnergyTables;
import balancetutor.report.export.document.DocumentElement;
import balancetutor.report.export.document.DocumentTable;
import balancetutor.report.export.document.Inline;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The sections that set a problem up: its variables, its equations and its degrees of freedom. */
record MethodSections(Formulation formulation, DocumentBuilder out) {
    static Mention titleOf(ControlVolume volume) {
        if (volume.isGlobal()) {
            return Phrase.of("export.global").withVolume("volume", volume.id());
        }
        return titleOf(volume.units().get(0));
    }

    static Mention titleOf(ProcessUnit unit) {
        return unit.name().isBlank() || unit.name().equals(unit.id())
                ? new Mention.OfVolume(unit.id())
                : Phrase.of("export.unit").with("volume", unit.id()).with("name", unit.name());
    }

    static List<Mention> variablesHeader() {
        return List.of(
                Table.BLANK, Phrase.of("export.known"), Phrase.of("export.unknown"), Phrase.of("export.discarded"));
    }

    static Phrase nameOf(Stream stream) {
        return Phrase.of("export.stream").withStream("id", stream.id());
    }

    static Phrase nameOf(Reaction reaction) {
        return Phrase.of("export.reaction").with("id", reaction.id());
    }

    static Phrase nameOf(ProcessUnit unit) {
        return Phrase.of("thermal.unit-id").withVolume("id", unit.id());
    }

    /** What the letters stand for. */
    static Phrase notation(Problem problem) {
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
        return !problem.hasEnergyBalances()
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

    void variables() {
        Model model = formulation.model();
        Problem problem = model.problem();
        List<DocumentTable.Line> lines = new ArrayList<>();
        for (Stream stream : model.flowsheet().streams()) {
            List<Datum> given = new ArrayList<>(model.givenOn(stream));
            if (stream.isPure()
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
        Phrase lead = notation(problem).then(Phrase.of("export.discard-fraction"));
        out.lead(
                problem.usesExtents() || model.flowsheet().reactions().isEmpty()
                        ? lead
                        : lead.then(Phrase.of("export.discard-generation")));
        out.add(new DocumentTable(
                DocumentTable.Kind.TEXT,
                variablesHeader().stream().map(out::runs).toList(),
                lines));
    }

    private DocumentTable.Line line(Phrase owner, List<Datum> given, List<Symbol> kept, List<Symbol> discarded) {
        List<Symbol> unknown = new ArrayList<>(kept);
        given.forEach(datum -> unknown.remove(datum.symbol()));
        List<Inline> known = DocumentBuilder.joined(
                given.stream()
                        .map(datum -> out.datum(datum, formulation.model().problem()))
                        .toList(),
                new Inline.Text("; ", Inline.Style.PLAIN));
        return new DocumentTable.Line(
                DocumentTable.Rule.LIGHT,
                List.of(out.runs(owner), known, out.symbols(unknown), out.symbols(discarded)));
    }

    void equations() {
        Model model = formulation.model();
        out.section("export.equations");
        out.lead(Phrase.of(
                model.flowsheet().reactions().isEmpty() ? "export.equations-lead" : "export.equations-lead-reacting"));
        Set<ProcessEquation> elsewhere = new LinkedHashSet<>(model.relations());
        for (ControlVolume volume : SolutionTables.volumes(model)) {
            List<ProcessEquation> equations = formulation.equations(volume);
            equations.forEach(elsewhere::remove);
            out.subsection(titleOf(volume));
            list(equations);
            formulation
                    .discardedBalance(volume)
                    .ifPresent(balance -> out.paragraph(
                            DocumentElement.Role.NOTE,
                            Phrase.of("export.discarded-balance")
                                    .with("name", EquationNames.of(balance.origin(), model))));
        }
        if (!elsewhere.isEmpty()) {
            out.subsection(Phrase.of("export.across-volumes"));
            list(List.copyOf(elsewhere));
        }
    }

    private void list(List<ProcessEquation> equations) {
        out.add(new DocumentTable(
                DocumentTable.Kind.EQUATIONS,
                List.of(),
                equations.stream()
                        .map(each -> new DocumentTable.Line(
                                DocumentTable.Rule.LIGHT,
                                List.of(
                                        out.runs(
                                                EquationNames.of(each.origin(), formulation.model()),
                                                Inline.Style.SOFT),
                                        out.runs(new Mention.OfEquation(formulation.written(each.equation()))))))
                        .toList()));
    }

    void freedom() {
        out.section("export.freedom");
        Phrase lead = Phrase.of("export.freedom-lead");
        out.lead(
                ScaleData.settersIn(formulation.model()).isEmpty()
                        ? lead.then(Phrase.of("export.freedom-basis"))
                        : lead);
        out.add(DocumentBuilder.withTotalLast(out.figures(SolutionTables.freedom(FreedomColumn.table(formulation)))));
    }
}
