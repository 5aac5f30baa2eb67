package balancetutor.report.export;

import balancetutor.dynamics.Simulation;
import balancetutor.message.Phrase;
import balancetutor.message.Status;
import balancetutor.method.Formulation;
import balancetutor.report.EquilibriumCard;
import balancetutor.report.export.document.Document;
import balancetutor.report.export.document.DocumentElement;
import balancetutor.solver.Solution;
import balancetutor.text.Words;

/** The whole method carried out on a lesson, or as far as its diagnosis where it has no solution. */
final class WorkedSolution {
    private WorkedSolution() {}

    static Document of(SolvedVariant variant, Words words) {
        Solution solution = variant.solution();
        DocumentBuilder out = new DocumentBuilder(words);
        ProblemSection problem = new ProblemSection(variant.lesson(), out);
        problem.write(true);
        new NetworkSection(variant.lesson(), out).write();
        Simulation run = variant.run();
        if (run != null) {
            new TimeSections(variant, run, out).worked();
        } else {
            out.section("export.data");
            problem.writeData(solution.model());
            variant.lesson()
                    .fullCount()
                    .ifPresentOrElse(count -> new CountSections(count, out).worked(), () -> method(solution, out));
        }
        if (!variant.lesson().credit().isBlank()) {
            out.paragraph(
                    DocumentElement.Role.NOTE,
                    Phrase.of("export.credit").with("source", variant.lesson().credit()));
        }
        return out.document(variant.title(), variant.label("export.solution"));
    }

    private static void method(Solution solution, DocumentBuilder out) {
        EnergySections energy = new EnergySections(solution.model(), out);
        energy.data();
        energy.equilibria(EquilibriumCard.data(solution.model()));
        MethodSections method = new MethodSections(Formulation.recommended(solution.model()), out);
        method.variables();
        method.equations();
        method.freedom();
        ResultSections results = new ResultSections(solution, out);
        if (solution.isSolved()) {
            findings(solution, out);
            new ItinerarySection(solution, out).write();
            results.results();
            energy.results(solution.values());
            energy.equilibria(EquilibriumCard.results(solution));
            energy.paths(solution);
            results.check();
        } else {
            out.section("export.diagnosis");
            out.lead(Phrase.of("export.status." + solution.status().code()));
            findings(solution, out);
            if (solution.status() != Status.INCONSISTENT && solution.values().hasPoint()) {
                out.lead(Phrase.of("export.partial-results"));
                results.streams(solution.problem().flow());
            }
        }
    }

    private static void findings(Solution solution, DocumentBuilder out) {
        solution.diagnostics().forEach(finding -> out.paragraph(DocumentElement.Role.CALLOUT, finding.message()));
    }
}
