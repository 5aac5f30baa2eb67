package balancetutor.report.export.outline.steady;

import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.method.Formulation;
import balancetutor.model.EquationNames;
import balancetutor.model.Model;
import balancetutor.model.balance.ControlVolume;
import balancetutor.model.balance.ProcessEquation;
import balancetutor.report.SolutionTables;
import balancetutor.report.VolumeTitles;
import balancetutor.report.export.document.DocumentBuilder;
import balancetutor.report.export.document.DocumentElement;
import balancetutor.report.export.document.DocumentTable;
import balancetutor.report.export.document.Inline;
import balancetutor.report.export.document.Section;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The independent balances and relations of each control volume, by name. */
public record EquationsSection(Formulation formulation, DocumentBuilder out) implements Section {
    @Override
    public void write() {
        Model model = formulation.model();
        out.section("export.equations");
        out.lead(Phrase.of(
                model.flowsheet().reactions().isEmpty() ? "export.equations-lead" : "export.equations-lead-reacting"));
        Set<ProcessEquation> elsewhere = new LinkedHashSet<>(model.relations());
        for (ControlVolume volume : SolutionTables.volumes(model)) {
            List<ProcessEquation> equations = formulation.equations(volume);
            equations.forEach(elsewhere::remove);
            out.subsection(VolumeTitles.of(volume));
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

    @Override
    public void writeBlank() {
        Model model = formulation.model();
        out.section("export.equations");
        out.lead(Phrase.of("export.ask-equations"));
        for (ControlVolume volume : SolutionTables.volumes(model)) {
            out.subsection(VolumeTitles.of(volume));
            out.room(2
                    + model.flowsheet().species().size()
                    + 2 * volume.reactions().size()
                    + (model.problem().hasEnergyBalances() ? 3 : 0));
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
                                        out.runs(new Mention.OfEquation(formulation
                                                .model()
                                                .problem()
                                                .shown(formulation.written(each.equation())))))))
                        .toList()));
    }
}
