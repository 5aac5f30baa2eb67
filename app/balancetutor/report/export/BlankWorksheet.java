package balancetutor.report.export;

import balancetutor.dynamics.Simulation;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.message.Status;
import balancetutor.method.Formulation;
import balancetutor.method.FreedomColumn;
import balancetutor.model.ControlVolume;
import balancetutor.model.Model;
import balancetutor.model.SignConvention;
import balancetutor.process.Problem;
import balancetutor.process.Stream;
import balancetutor.report.EquilibriumCard;
import balancetutor.report.SolutionTables;
import balancetutor.report.Table;
import balancetutor.report.export.document.Document;
import balancetutor.report.export.document.DocumentElement;
import balancetutor.report.export.document.DocumentTable;
import balancetutor.solver.Solution;
import balancetutor.solver.count.FullCount;
import balancetutor.solver.flows.SolvedValues;
import balancetutor.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The sections of a worked solution with room to write. Nothing in it, not even the amount of room, depends on the answer. */
final class BlankWorksheet {
    private final Model model;
    private final DocumentBuilder out;
    private final ProblemSection problem;

    private BlankWorksheet(SolvedVariant variant, Words words) {
        model = variant.solution().model();
        out = new DocumentBuilder(words);
        problem = new ProblemSection(variant.lesson(), out);
    }

    static Document of(SolvedVariant variant, Words words) {
        BlankWorksheet sheet = new BlankWorksheet(variant, words);
        sheet.heading();
        Optional<FullCount> count = variant.lesson().fullCount();
        Simulation run = variant.run();
        if (run != null) {
            new TimeSections(variant, run, sheet.out).blank();
        } else if (count.isPresent()) {
            if (sheet.problem.needsData()) {
                sheet.out.section("export.data");
                sheet.problem.writeData(sheet.model);
            }
            new CountSections(count.get(), sheet.out).blank();
        } else {
            sheet.setUp();
            sheet.calculation();
        }
        return sheet.out.document(variant.title(), variant.label("export.worksheet"));
    }

    private void heading() {
        out.add(out.form(new Table(
                List.of(),
                List.of(
                        List.of(Phrase.of("export.name"), Table.BLANK),
                        List.of(Phrase.of("export.date"), Table.BLANK)))));
        problem.write(false);
        new NetworkSection(problem.lesson(), out).writeBlank();
    }

    private void setUp() {
        out.section("export.data");
        if (problem.needsData()) {
            problem.writeData(model);
        } else {
            out.lead(Phrase.of(model.problem().isByMass() ? "export.ask-data-by-mass" : "export.ask-data-by-moles"));
            out.addTurnable(out.form(problem.data()));
            out.lead(Phrase.of("export.ask-other-data"));
            out.add(new DocumentElement.Room(3));
        }
        new EnergySections(model, out).data();
        new EnergySections(model, out).equilibria(EquilibriumCard.data(model));
        out.section("export.variables");
        out.lead(MethodSections.notation(model.problem()).then(Phrase.of("export.ask-variables")));
        List<Mention> owners = new ArrayList<>();
        for (Stream stream : model.flowsheet().streams()) {
            owners.add(MethodSections.nameOf(stream));
        }
        model.flowsheet().reactions().forEach(reaction -> owners.add(MethodSections.nameOf(reaction)));
        model.flowsheet().units().stream()
                .filter(unit -> !unit.variables().isEmpty())
                .forEach(unit -> owners.add(MethodSections.nameOf(unit)));
        out.add(form(MethodSections.variablesHeader(), owners));
        out.section("export.equations");
        out.lead(Phrase.of("export.ask-equations"));
        for (ControlVolume volume : SolutionTables.volumes(model)) {
            out.subsection(MethodSections.titleOf(volume));
            out.add(new DocumentElement.Room(2
                    + model.flowsheet().species().size()
                    + 2 * volume.reactions().size()
                    + (model.problem().hasEnergyBalances() ? 3 : 0)));
        }
        out.section("export.freedom");
        out.lead(Phrase.of("export.ask-freedom"));
        out.add(DocumentBuilder.withTotalLast(
                out.form(SolutionTables.freedom(FreedomColumn.table(Formulation.recommended(model))))));
        out.add(new DocumentElement.Room(2));
    }

    private void calculation() {
        Problem given = model.problem();
        out.section("export.itinerary");
        out.lead(Phrase.of("export.ask-itinerary"));
        out.add(new DocumentElement.Room(
                Math.min(90, 8 + 2 * model.flowsheet().streams().size())));
        out.section("export.results");
        out.subsection(Phrase.of(given.isByMass() ? "export.ask-streams-by-mass" : "export.ask-streams-by-moles"));
        out.addTurnable(out.form(problem.data()));
        if (!given.flowsheet().reactions().isEmpty()) {
            out.subsection(ResultSections.generationsTitle(given));
            Solution none = new Solution(
                    model, Status.UNDERSPECIFIED, SolvedValues.none(model), null, Set.of(), List.of(), List.of());
            out.addTurnable(out.form(SolutionTables.generations(none, SignConvention.MAGNITUDES)));
        }
        EnergySections energy = new EnergySections(model, out);
        energy.forms();
        if (!given.finds().isEmpty()) {
            out.add(form(
                    List.of(Phrase.of("export.further-results"), Phrase.of("export.value")),
                    given.finds().stream()
                            .map(find -> AskedResult.of(find, given).title())
                            .toList()));
        }
        energy.askForPath();
        out.section("export.check");
        out.lead(Phrase.of("export.ask-check"));
        out.add(form(
                ResultSections.checkHeader(given),
                Collections.nCopies(given.flowsheet().species().size() + 1, Table.BLANK)));
    }

    private DocumentTable form(List<Mention> header, List<Mention> headings) {
        return out.form(new Table(
                header,
                headings.stream()
                        .map(heading -> Collections.nCopies(header.size(), heading))
                        .toList()));
    }
}
