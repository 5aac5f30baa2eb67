package balancetutor.report.export.outline;

import balancetutor.dynamics.Simulation;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.SolvedLesson;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.message.Status;
import balancetutor.method.Formulation;
import balancetutor.method.FreedomColumn;
import balancetutor.report.Table;
import balancetutor.report.answers.FoundResult;
import balancetutor.report.answers.SolvedVariant;
import balancetutor.report.export.document.Document;
import balancetutor.report.export.document.DocumentBuilder;
import balancetutor.report.export.document.DocumentElement;
import balancetutor.report.export.document.Section;
import balancetutor.report.export.outline.steady.ClosingCheckSection;
import balancetutor.report.export.outline.steady.CountSection;
import balancetutor.report.export.outline.steady.DataSection;
import balancetutor.report.export.outline.steady.DiagnosisSection;
import balancetutor.report.export.outline.steady.EnthalpyPathSection;
import balancetutor.report.export.outline.steady.EquationsSection;
import balancetutor.report.export.outline.steady.FreedomSection;
import balancetutor.report.export.outline.steady.ItinerarySection;
import balancetutor.report.export.outline.steady.PassesSection;
import balancetutor.report.export.outline.steady.ResultsSection;
import balancetutor.report.export.outline.steady.ShortSolutionSection;
import balancetutor.report.export.outline.steady.VariablesSection;
import balancetutor.report.export.outline.time.BalancesSection;
import balancetutor.report.export.outline.time.ClosedFormsSection;
import balancetutor.report.export.outline.time.CurveTablesSection;
import balancetutor.report.export.outline.time.InitialConditionsSection;
import balancetutor.report.export.outline.time.LawsSection;
import balancetutor.report.export.outline.time.PlotsSection;
import balancetutor.report.export.outline.time.RunCheckSection;
import balancetutor.report.export.outline.time.RunResultsSection;
import balancetutor.report.export.outline.time.SteadyStateSection;
import balancetutor.report.export.outline.time.TermsSection;
import balancetutor.report.time.TimeFacts;
import balancetutor.report.time.TimeTables;
import balancetutor.solver.Solution;
import balancetutor.solver.count.FullCount;
import balancetutor.solver.itinerary.Itinerary;
import balancetutor.solver.itinerary.Step;
import balancetutor.solver.route.Routes;
import balancetutor.solver.route.ShortSolution;
import balancetutor.solver.sequential.SequentialRun;
import balancetutor.text.Words;
import balancetutor.tutor.teaching.TeachingMethods;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** The sections of a lesson's solution, in order. A handout, a worksheet and {@code solve}'s text all follow it. */
public final class Outline {
    private enum Edition {
        HANDOUT,
        WORKSHEET,
        BRIEF
    }

    private final SolvedVariant variant;
    private final Lesson lesson;
    private final Edition edition;
    private final DocumentBuilder out;

    private Outline(SolvedVariant variant, Edition edition, Words words) {
        this.variant = variant;
        this.edition = edition;
        lesson = variant.lesson();
        out = edition == Edition.BRIEF ? DocumentBuilder.brief(words) : new DocumentBuilder(words);
    }

    /** The whole method carried out, or as far as the diagnosis where there is no solution. */
    public static Document handout(SolvedVariant variant, Words words) {
        Outline outline = new Outline(variant, Edition.HANDOUT, words);
        outline.sections();
        String credit = variant.lesson().credit();
        if (!credit.isBlank()) {
            outline.out.paragraph(
                    DocumentElement.Role.NOTE, Phrase.of("export.credit").with("source", credit));
        }
        return outline.out.document(variant.title(), variant.label("export.solution"));
    }

    /** The same sections with room to write. */
    public static Document worksheet(SolvedVariant variant, Words words) {
        Outline outline = new Outline(variant, Edition.WORKSHEET, words);
        outline.out.add(outline.out.form(new Table(
                List.of(),
                List.of(
                        List.of(Phrase.of("export.name"), Table.BLANK),
                        List.of(Phrase.of("export.date"), Table.BLANK)))));
        outline.sections();
        return outline.out.document(variant.title(), variant.label("export.worksheet"));
    }

    /** For a terminal: the working and the results as far as they go, without the problem, drawings or explanations. */
    public static Document brief(SolvedVariant variant, Words words) {
        Outline outline = new Outline(variant, Edition.BRIEF, words);
        outline.sections();
        return outline.briefDocument();
    }

    /** The same, with the passes of the sequential method in place of the itinerary and what leads up to it. */
    public static Document brief(Lesson lesson, SequentialRun run, Words words) {
        Outline outline = new Outline(
                new SolvedVariant(0, 0, lesson, new SolvedLesson.Steady(run.solution())), Edition.BRIEF, words);
        outline.sequential(run);
        return outline.briefDocument();
    }

    private void sections() {
        onPaper(new ProblemSection(lesson, out));
        everywhere(new NetworkSection(lesson, out));
        variant.solved()
                .<Runnable>match(
                        solution -> () -> steady(solution), count -> () -> counting(count), run -> () -> inTime(run))
                .run();
    }

    private void steady(Solution solution) {
        Optional<Routes> routes = lesson.routesOf(solution);
        Formulation formulation = TeachingMethods.of(lesson).formulation(solution.model(), routes);
        // In a large plant the itinerary takes longest, so the count is worked out beside it.
        CompletableFuture<List<FreedomColumn>> columns =
                CompletableFuture.supplyAsync(() -> FreedomColumn.table(formulation));
        List<Step> steps = List.of();
        if (edition != Edition.WORKSHEET && showsWorking()) {
            steps = Itinerary.of(formulation, solution);
        }
        Section freedom = new FreedomSection(solution.model(), columns.join(), out);
        onPaper(new ShortSolutionSection(
                solution.problem(), routes.map(ShortSolution::of).orElse(List.of()), out));
        onPaper(new AnswersSection(variant, out));
        onPaper(new DataSection(lesson, solution, out));
        everywhere(new VariablesSection(formulation, out));
        onPaper(new EquationsSection(formulation, out));
        everywhere(freedom);
        onPaper(new DiagnosisSection(solution, out));
        if (showsWorking()) {
            everywhere(new ItinerarySection(solution, steps, out));
            results(solution);
            onPaper(new ClosingCheckSection(solution, out));
        }
        verdict(() -> FoundResult.in(solution), status());
    }

    private void sequential(SequentialRun run) {
        if (run.hasStarted()) {
            everywhere(new PassesSection(run, out));
            results(run.solution());
            verdict(() -> FoundResult.in(run.solution()), status());
        } else {
            verdict(List::of, Phrase.of("sequential.not-started"));
        }
    }

    private void counting(FullCount count) {
        Solution material = count.material();
        boolean hasValues = material.isSolved() && material.basis() == null;
        onPaper(new DataSection(lesson, variant.solution(), out));
        everywhere(new CountSection(count, out));
        onPaper(new AnswersSection(variant, out));
        if (hasValues && edition == Edition.BRIEF) {
            results(material);
        }
        verdict(
                () -> hasValues ? FoundResult.in(material) : List.of(),
                count.status() == Status.SOLVED ? Phrase.of("export.verdict.counted") : status());
    }

    private void inTime(Simulation run) {
        TimeFacts facts = new TimeFacts(lesson, run.dynamics());
        TimeTables tables = new TimeTables(run);
        boolean solved = run.status() == Status.SOLVED;
        everywhere(new LawsSection(lesson, facts, out));
        onPaper(new TermsSection(tables, out));
        everywhere(new BalancesSection(run.dynamics(), facts, out));
        everywhere(new InitialConditionsSection(run.dynamics(), facts, tables, out));
        // A worksheet must not show whether the run stops.
        if (solved || edition == Edition.WORKSHEET) {
            everywhere(new SteadyStateSection(tables, out));
        }
        everywhere(new ClosedFormsSection(run, out));
        everywhere(new RunResultsSection(tables, out));
        onPaper(new PlotsSection(lesson, run, out));
        inBrief(new CurveTablesSection(lesson, tables, out));
        if (solved) {
            onPaper(new RunCheckSection(run, out));
        }
        onPaper(new AnswersSection(variant, out));
        verdict(() -> FoundResult.in(run), Phrase.of(solved ? "transient.status.solved" : "transient.status.stopped"));
    }

    /** In a handout with no solution, the diagnosis takes the place of the working. */
    private boolean showsWorking() {
        return edition != Edition.HANDOUT || variant.solution().isSolved();
    }

    private void results(Solution solution) {
        everywhere(new ResultsSection(solution, out));
        everywhere(new EnthalpyPathSection(solution, out));
    }

    private Phrase status() {
        return Phrase.of("export.verdict." + variant.solution().status().code());
    }

    private void verdict(Supplier<List<FoundResult>> results, Phrase status) {
        inBrief(new VerdictSection(lesson, variant.solution(), results, status, out));
    }

    private void everywhere(Section section) {
        if (edition == Edition.WORKSHEET) {
            section.writeBlank();
        } else {
            section.write();
        }
    }

    private void onPaper(Section section) {
        if (edition != Edition.BRIEF) {
            everywhere(section);
        }
    }

    private void inBrief(Section section) {
        if (edition == Edition.BRIEF) {
            section.write();
        }
    }

    /** Its label gives the parameters. */
    private Document briefDocument() {
        Mention parameters = Phrase.of("export.parameters")
                .withAll(
                        "values",
                        lesson.parameters(),
                        parameter -> new Mention.Text(parameter.name() + " = " + out.exactly(parameter.value())));
        return out.document(variant.title(), lesson.parameters().isEmpty() ? Table.BLANK : parameters);
    }
}
