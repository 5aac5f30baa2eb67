package balancetutor.report.export.outline;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Symbol;
import balancetutor.authoring.UnstatedData;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonKind;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.EquationNames;
import balancetutor.process.Datum;
import balancetutor.process.Problem;
import balancetutor.report.ReactorTables;
import balancetutor.report.answers.AskedResult;
import balancetutor.report.answers.PosedQuestion;
import balancetutor.report.answers.SolvedVariant;
import balancetutor.report.export.document.DocumentBuilder;
import balancetutor.report.export.document.DocumentElement;
import balancetutor.report.export.document.Inline;
import balancetutor.report.export.outline.steady.DataSection;
import balancetutor.report.export.outline.time.LawsSection;
import balancetutor.report.time.TimeFacts;
import balancetutor.report.vapour.VapourTables;
import balancetutor.thermo.Species;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A problem as a student gets it on a sheet or in Moodle: all that is needed to solve it, and nothing of the method. */
public record PosedProblem(SolvedVariant variant, DocumentBuilder out) {
    /** What the statement leaves unsaid: molar masses, reactions, further values and the basis. */
    public void data() {
        Lesson lesson = variant.lesson();
        Problem problem = lesson.problem();
        if (needsMolarMasses()) {
            molarMasses();
        }
        new ProblemSection(lesson, out).reactions();
        if (lesson.kind() instanceof LessonKind.InTime inTime) {
            new LawsSection(lesson, new TimeFacts(lesson, inTime.dynamics()), out).writeGiven();
            return;
        }
        ReactorTables.laws(problem).forEach(law -> out.paragraph(DocumentElement.Role.BODY, law));

        new DataSection(lesson, variant.solution(), out).writeUnstated();
        Datum basis = variant.solution().basis();
        if (basis != null && lesson.kind() instanceof LessonKind.Steady) {
            out.paragraph(
                    DocumentElement.Role.BODY,
                    Phrase.of("paper.basis")
                            .with("name", EquationNames.of(basis.symbol(), problem.flowsheet()))
                            .with("value", problem.amount(basis.symbol(), basis.value())));
        }
    }

    /** The tables and charts of properties that it is worked from. */
    public void tables() {
        if (variant.lesson().kind() instanceof LessonKind.Steady) {
            new DataSection(variant.lesson(), variant.solution(), out).writeProperties();
        }
    }

    /** A lesson in time has its own among its data, and one that is all in masses has no use for them. */
    private boolean needsMolarMasses() {
        Problem problem = variant.lesson().problem();
        if (!(variant.lesson().kind() instanceof LessonKind.Steady) || UnstatedData.hasMolarMasses(variant.lesson())) {
            return false;
        }
        Set<Symbol> used = new HashSet<>();
        problem.given().forEach(datum -> used.add(datum.symbol()));
        variant.lesson()
                .askedOf(variant.solution())
                .forEach(asked -> used.addAll(asked.expression().symbols()));
        variant.solution()
                .model()
                .relations()
                .forEach(relation -> used.addAll(relation.equation().symbols()));
        boolean byMassAlone = problem.isByMass()
                && problem.flowsheet().reactions().isEmpty()
                && new VapourTables(problem).isEmpty()
                && used.stream()
                        .allMatch(symbol -> problem.flow().names(symbol)
                                || problem.fraction().names(symbol));
        return !byMassAlone;
    }

    private void molarMasses() {
        List<Species> weighed = variant.lesson().problem().flowsheet().species().stream()
                .filter(species -> species.molarMass() != null)
                .toList();
        if (!weighed.isEmpty()) {
            String masses = weighed.stream()
                    .map(species -> out.words().plain(new Mention.OfSpecies(species)) + "\u00a0"
                            + out.exactly(requireNonNull(species.molarMass())))
                    .collect(Collectors.joining("; "));
            out.paragraph(
                    DocumentElement.Role.BODY, Phrase.of("paper.molar-masses").with("masses", masses));
        }
    }

    /** To follow a question: the unit that it is asked in, and what it is worth. */
    List<Inline> terms(PosedQuestion question) {
        List<Inline> runs = new ArrayList<>();
        AskedResult number = question.number();
        if (number != null && !number.unit().isEmpty()) {
            runs.add(new Inline.Text(" ", Inline.Style.PLAIN));
            runs.addAll(out.runs(Phrase.of("paper.in-unit").with("unit", number.unit()), Inline.Style.SOFT));
        }
        runs.add(worth(question.points()));
        return runs;
    }

    /** To follow a question or a heading. */
    public Inline worth(double points) {
        return bracketed(PosedQuestion.worth(points));
    }

    Inline bracketed(Phrase worth) {
        return new Inline.Text(" [" + out.words().plain(worth).replace(' ', '\u00a0') + "]", Inline.Style.SOFT);
    }

    public void questions(List<PosedQuestion> questions) {
        for (PosedQuestion question : questions) {
            List<DocumentElement> content = out.passage(
                    question.choices().isEmpty() ? DocumentElement.Role.BODY : DocumentElement.Role.LEAD,
                    question.text(),
                    terms(question));
            for (int i = 0; i < question.choices().size(); i++) {
                content.add(new DocumentElement.Item(
                        PosedQuestion.choiceLetter(i) + ".",
                        List.of(new DocumentElement.Paragraph(
                                i < question.choices().size() - 1
                                        ? DocumentElement.Role.LEAD
                                        : DocumentElement.Role.BODY,
                                out.runs(question.choices().get(i).wording())))));
            }
            out.add(new DocumentElement.Item(question.marker(), content));
        }
    }
}
