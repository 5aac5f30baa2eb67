package balancetutor.report.export.outline;

import balancetutor.algebra.Equation;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.SolvedLesson;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.process.Quantity;
import balancetutor.report.answers.ClosingSentence;
import balancetutor.report.answers.PosedQuestion;
import balancetutor.report.answers.SolutionStep;
import balancetutor.report.answers.SolvedVariant;
import balancetutor.report.export.document.Document;
import balancetutor.report.export.document.DocumentBuilder;
import balancetutor.report.export.document.DocumentElement;
import balancetutor.report.export.document.DocumentTable;
import balancetutor.report.export.document.Inline;
import balancetutor.report.export.outline.steady.ResultsSection;
import balancetutor.report.export.outline.steady.ShortSolutionSection;
import balancetutor.report.export.outline.steady.VariablesSection;
import balancetutor.solver.Solution;
import balancetutor.solver.route.BoardLine;
import balancetutor.solver.route.ShortSolution;
import balancetutor.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The short solution of any kind of lesson: the problem, the steps that its questions need, and the answers. */
public record ShortOutline(SolvedVariant variant, DocumentBuilder out) {
    public static Document handout(SolvedVariant variant, Words words) {
        DocumentBuilder out = new DocumentBuilder(words);
        new ShortOutline(variant, out).write();
        return out.document(variant.title(), variant.label("export.solution"));
    }

    void write() {
        Lesson lesson = variant.lesson();
        ProblemSection problem = new ProblemSection(lesson, out);
        problem.writeShort(true);
        if (problem.needsData()) {
            new PosedProblem(variant, out).data();
        }
        out.subsection(Phrase.of(variant.solution().isSolved() ? "export.short-solution" : "export.diagnosis"));
        steps();
        out.subsection(Phrase.of("export.answers"));
        answers();
        if (!lesson.credit().isBlank()) {
            out.paragraph(DocumentElement.Role.NOTE, Phrase.of("export.credit").with("source", lesson.credit()));
        }
    }

    /** With what the symbols stand for. */
    public void steps() {
        Solution solution = variant.solution();
        if (!solution.isSolved()) {
            out.paragraph(DocumentElement.Role.CALLOUT, variant.diagnosis());
            return;
        }
        if (variant.solved() instanceof SolvedLesson.Steady) {
            List<BoardLine> lines =
                    variant.lesson().routesOf(solution).map(ShortSolution::of).orElse(List.of());
            Phrase notation = VariablesSection.notation(solution.problem());
            if (solution.problem().measures().areByVolume()) {
                notation = notation.then(Phrase.of("paper.by-volume").with("flow", Quantity.VOLUME_FLOW.at("j")));
            }
            out.lead(notation.then(speciesKey()));
            if (lines.isEmpty()) {
                new ResultsSection(solution, out).streams(solution.problem().flow());
            } else {
                new ShortSolutionSection(solution.problem(), lines, out).table();
            }
        } else {
            out.add(new DocumentTable(
                    DocumentTable.Kind.EQUATIONS,
                    List.of(),
                    SolutionStep.of(variant).stream().map(this::line).toList()));
        }
        solution.diagnostics().forEach(finding -> out.paragraph(DocumentElement.Role.NOTE, finding.message()));
    }

    private Phrase speciesKey() {
        return Phrase.of("paper.species")
                .with(
                        "species",
                        variant.lesson().problem().flowsheet().species().stream()
                                .map(species -> {
                                    String name = out.words().plain(new Mention.OfSpecies(species));
                                    return name.equals(species.id()) ? name : name + "\u00a0(" + species.id() + ")";
                                })
                                .collect(Collectors.joining(", ")));
    }

    private DocumentTable.Line line(SolutionStep step) {
        List<List<Inline>> parts = new ArrayList<>();
        Inline.Style style = step.chains().isEmpty() ? Inline.Style.PLAIN : Inline.Style.SOFT;
        step.words().forEach(words -> parts.add(out.runs(words, style)));
        step.chains()
                .forEach(
                        chain -> parts.add(out.runs(new Mention.OfEquation(new Equation(chain.get(0), chain.get(1))))));
        return new DocumentTable.Line(
                DocumentTable.Rule.LIGHT,
                List.of(out.runs(step.label(), Inline.Style.SOFT), DocumentBuilder.joined(parts, Inline.BREAK)));
    }

    /** Each question with its answer, and the sentence that sums them up. */
    public void answers() {
        for (PosedQuestion question : PosedQuestion.in(variant)) {
            out.add(new DocumentElement.Item(
                    question.marker(), out.answered(question.text(), List.of(), question.answer())));
        }
        ClosingSentence.of(variant.lesson(), variant.solved(), out.words())
                .ifPresent(text -> out.callout(List.of(out.runs(new Mention.Text(text)))));
    }
}
