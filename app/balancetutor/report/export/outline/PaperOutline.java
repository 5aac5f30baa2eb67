package balancetutor.report.export.outline;

import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.report.answers.PosedQuestion;
import balancetutor.report.answers.SolvedVariant;
import balancetutor.report.export.document.Document;
import balancetutor.report.export.document.DocumentBuilder;
import balancetutor.report.export.document.DocumentElement;
import balancetutor.report.export.document.DocumentTable;
import balancetutor.report.export.document.Inline;
import balancetutor.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A problem sheet or an exam: each student's copy, the key to all of them, and their solutions.
 *
 * @param heading names the course, above the title; may be empty
 * @param exam whether each problem has its own page, with the rest of it ruled
 * @param weights by lesson id, of those that come from an assignment
 */
public record PaperOutline(
        String heading, String title, String instructions, boolean exam, Map<String, Double> weights, Words words) {
    public PaperOutline {
        words = words.withTrueMinus();
    }

    /** What a student is handed. The problems are one variant of each lesson, all with the same number. */
    public Document copy(List<SolvedVariant> problems) {
        DocumentBuilder out = new DocumentBuilder(words);
        List<Inline> box = List.of();
        out.add(new DocumentTable(
                DocumentTable.Kind.FORM,
                List.of(),
                List.of(
                        new DocumentTable.Line(DocumentTable.Rule.LIGHT, List.of(out.runs("export.name"), box)),
                        new DocumentTable.Line(
                                DocumentTable.Rule.LIGHT, List.of(out.runs("paper.student-number"), box)))));
        if (!instructions.isBlank()) {
            out.paragraph(DocumentElement.Role.BODY, new Mention.Text(instructions));
        }
        PaperMarks marks = PaperMarks.of(problems, weights);
        if (problems.size() > 1) {
            out.paragraph(DocumentElement.Role.NOTE, marks.inAll());
        }
        for (int i = 0; i < problems.size(); i++) {
            SolvedVariant problem = problems.get(i);
            DocumentBuilder part = about(problem);
            title(i, problem, marks, part);
            new ProblemSection(problem.lesson(), part).writeShort(false);
            PosedProblem posed = new PosedProblem(problem, part);
            posed.data();
            part.subsection(Phrase.of("export.questions"));
            posed.questions(PosedQuestion.in(problem));
            posed.tables();
            part.elements().forEach(out::add);
            if (exam) {
                out.add(new DocumentElement.PageEnd(true));
            }
        }
        return document(out, List.of(), problems.get(0).number());
    }

    /** The solutions of one copy, each from the top of a page. */
    public Document solutions(List<SolvedVariant> problems, boolean stages) {
        DocumentBuilder out = new DocumentBuilder(words);
        PaperMarks marks = PaperMarks.of(problems, weights);
        for (int i = 0; i < problems.size(); i++) {
            SolvedVariant problem = problems.get(i);
            DocumentBuilder part = about(problem);
            title(i, problem, marks, part);
            if (stages) {
                Outline.handout(problem, part.words()).elements().forEach(part::add);
            } else {
                new ShortOutline(problem, part).write();
            }
            part.elements().forEach(out::add);
            out.add(new DocumentElement.PageEnd(false));
        }
        return document(
                out, List.of(Phrase.of("paper.solutions")), problems.get(0).number());
    }

    /** The answers to what is asked, problem by problem, for all the copies. */
    public Document key(List<List<SolvedVariant>> copies) {
        DocumentBuilder out = new DocumentBuilder(words);
        out.paragraph(DocumentElement.Role.BODY, Phrase.of("paper.key.margins"));
        PaperMarks marks = PaperMarks.of(copies.get(0), weights);
        marks.formula(words).ifPresent(formula -> out.callout(List.of(out.runs(formula))));
        for (int i = 0; i < copies.get(0).size(); i++) {
            int position = i;
            List<SolvedVariant> variants =
                    copies.stream().map(copy -> copy.get(position)).toList();
            DocumentBuilder part = about(variants.get(0));
            title(i, variants.get(0), marks, part);
            new KeySection(variants, part).write();
            part.elements().forEach(out::add);
        }
        return document(out, List.of(Phrase.of("export.key")), 0);
    }

    private DocumentBuilder about(SolvedVariant problem) {
        return new DocumentBuilder(words.about(problem.lesson().problem()));
    }

    private static void title(int position, SolvedVariant problem, PaperMarks marks, DocumentBuilder out) {
        List<Inline> runs = new ArrayList<>(
                out.runs(Phrase.of("paper.problem").with("number", position + 1).with("title", problem.title())));
        runs.add(new PosedProblem(problem, out).bracketed(marks.worth(position)));
        out.add(new DocumentElement.Heading(1, runs));
    }

    private Document document(DocumentBuilder out, List<Phrase> kind, int variant) {
        List<String> label = new ArrayList<>(List.of(heading.strip()));
        kind.forEach(each -> label.add(words.plain(each)));
        label.add(variant == 0 ? "" : words.plain(Phrase.of("paper.variant").with("number", variant)));
        label.removeIf(String::isEmpty);
        String usual = words.plain(exam ? "paper.exam" : "paper.sheet");
        return out.document(title.isBlank() ? usual : title.strip(), new Mention.Text(String.join(" · ", label)));
    }
}
