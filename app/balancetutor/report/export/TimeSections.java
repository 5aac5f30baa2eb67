package balancetutor.report.export;

import balancetutor.algebra.Derivative;
import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.dynamics.DynamicNames;
import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.Letter;
import balancetutor.dynamics.Simulation;
import balancetutor.dynamics.TransientBalance;
import balancetutor.dynamics.TransientProblem;
import balancetutor.dynamics.Vessels;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.message.Status;
import balancetutor.process.ProcessUnit;
import balancetutor.report.Table;
import balancetutor.report.export.document.DocumentElement;
import balancetutor.report.export.document.DocumentTable;
import balancetutor.report.export.document.Inline;
import balancetutor.report.export.picture.GraphPaper;
import balancetutor.report.export.picture.PlotPicture;
import balancetutor.report.plot.Plot;
import balancetutor.report.time.Fact;
import balancetutor.report.time.TimeClosure;
import balancetutor.report.time.TimeFacts;
import balancetutor.report.time.TimeTables;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A lesson in time as a handout: worked, or with room to write. */
final class TimeSections {
    /** Three such plots fit on a page. */
    private static final double PLOT_WIDTH = 680;

    private static final double PLOT_HEIGHT = 255;

    private final SolvedVariant variant;
    private final Simulation run;
    private final Dynamics dynamics;
    private final TimeFacts facts;
    private final TimeTables tables;
    private final DocumentBuilder out;

    TimeSections(SolvedVariant variant, Simulation run, DocumentBuilder out) {
        this.variant = variant;
        this.run = run;
        this.out = out;
        dynamics = run.dynamics();
        facts = new TimeFacts(variant.lesson(), dynamics);
        tables = new TimeTables(run);
    }

    /** The data and laws with nothing worked out, since a definition may be one of the results. */
    void data() {
        out.lead(facts.assumptions());
        list(facts.data().stream().map(Fact::withoutValue).toList());
        if (variant.lesson().statement().isBlank() && !facts.statedStart().isEmpty()) {
            out.lead(Phrase.of("transient.stated-start"));
            list(facts.statedStart());
        }
    }

    void worked() {
        out.section("transient.data");
        out.lead(facts.assumptions());
        list(facts.data());
        out.section("transient.terms");
        out.lead(Phrase.of("transient.terms-lead"));
        out.add(out.grid(
                tables.terms(),
                DocumentTable.Kind.TEXT,
                cell -> out.runs(
                        cell, cell.equals(Phrase.of("transient.yes")) ? Inline.Style.RESULT : Inline.Style.SOFT)));
        balances();
        conditions();
        boolean solved = run.status() == Status.SOLVED;
        if (solved && tables.hasVessels()) {
            out.section("transient.steady");
            out.lead(Phrase.of(tables.steady().isPresent() ? "transient.steady-lead" : "transient.no-steady"));
            tables.steady().ifPresent(this::quantities);
        }
        results(solved);
        plots();
        if (solved) {
            out.section("export.check");
            out.lead(Phrase.of("transient.check-lead"));
            figures(new TimeClosure(tables.run()).table());
        }
    }

    private void balances() {
        out.section("transient.balances");
        for (ProcessUnit unit : dynamics.flowsheet().units()) {
            out.subsection(MethodSections.titleOf(unit));
            out.lead(Phrase.of("transient.model."
                            + (Vessels.isVessel(unit)
                                    ? "vessel"
                                    : unit.model().name().toLowerCase(Locale.ROOT)))
                    .with("along", Vessels.along(unit))
                    .with("distribution", Letter.DISTRIBUTION.at(unit.id())));
            out.add(new DocumentTable(
                    DocumentTable.Kind.EQUATIONS,
                    List.of(),
                    dynamics.holdupsOf(unit).stream()
                            .map(transientBalance -> new DocumentTable.Line(
                                    DocumentTable.Rule.LIGHT,
                                    List.of(
                                            out.runs(DynamicNames.of(transientBalance, dynamics), Inline.Style.SOFT),
                                            written(transientBalance),
                                            List.of())))
                            .toList()));
        }
        if (!facts.meanings().isEmpty()) {
            out.subsection(Phrase.of("transient.where"));
            list(facts.meanings());
        }
        if (dynamics.flowsheet().units().stream().anyMatch(dynamics.vessels()::hasEnergyBalance)) {
            out.paragraph(
                    DocumentElement.Role.NOTE, Phrase.of("transient.enthalpy").with("symbol", Letter.ENTHALPY.at("A")));
        }
    }

    /** At constant density, a vessel's species balance also with the concentration, as textbooks have it. */
    private List<Inline> written(TransientBalance transientBalance) {
        List<Inline> runs = new ArrayList<>(out.runs(new Mention.OfEquation(transientBalance.equation())));
        ProcessUnit unit = transientBalance.unit();
        if (transientBalance.subject() == TransientBalance.Subject.SPECIES
                && Vessels.isVessel(unit)
                && !dynamics.description().isGas()) {
            Symbol volume = Letter.VOLUME.at(unit.id());
            Symbol concentration = Letter.CONCENTRATION.at(unit.id(), transientBalance.species());
            Expr accumulation = dynamics.basesOf(volume).isEmpty()
                    ? volume.times(new Derivative(concentration, Letter.TIME).expr())
                    : new Derivative(volume.times(concentration), Letter.TIME).expr();
            runs.add(Inline.BREAK);
            runs.addAll(out.runs(
                    Phrase.of("transient.that-is").with("equation", new Equation(accumulation, transientBalance.net())),
                    Inline.Style.SOFT));
        }
        return runs;
    }

    private void conditions() {
        List<ProcessUnit> started = dynamics.flowsheet().units().stream()
                .filter(unit -> !tables.conditions(unit).isEmpty())
                .toList();
        if (!started.isEmpty()) {
            out.section("transient.initial");
        }
        if (!started.isEmpty()
                && !dynamics.initial()
                        .keySet()
                        .containsAll(dynamics.description().initial().keySet())) {
            out.lead(Phrase.of("transient.stated-start"));
            list(facts.statedStart());
        }
        for (ProcessUnit unit : started) {
            out.lead(Phrase.of("transient.initial-lead")
                    .withVolume("unit", unit.id())
                    .with("place", new Equation(Vessels.along(unit), Expr.ZERO)));
            list(tables.conditions(unit));
        }
    }

    private void results(boolean solved) {
        out.section(solved ? "export.results" : "export.diagnosis");
        out.lead(Phrase.of(solved ? "transient.results-lead" : "transient.stopped"));
        run.diagnostics().forEach(finding -> out.paragraph(DocumentElement.Role.CALLOUT, finding.message()));
        List<List<Inline>> found = new ArrayList<>();
        for (TransientProblem.Sought sought : dynamics.description().sought()) {
            run.valueOf(sought).ifPresent(value -> {
                List<Inline> line = new ArrayList<>(out.runs(Phrase.of("export.found")
                        .with("label", TimeTables.labelOf(sought.find()))
                        .with("value", "")));
                line.addAll(DocumentBuilder.amount(
                        out.words().figures().of(value), TimeTables.unitOf(sought, dynamics), Inline.Style.RESULT));
                found.add(line);
            });
        }
        out.callout(found);
        if (!tables.ends().rows().isEmpty()) {
            out.subsection(Phrase.of("transient.ends"));
            quantities(tables.ends());
        }
        if (solved && !tables.outlets().rows().isEmpty()) {
            out.subsection(Phrase.of("transient.outlets"));
            quantities(tables.outlets());
        }
    }

    private void plots() {
        List<Plot> plots = variant.plots(out.words());
        if (!plots.isEmpty()) {
            out.section("transient.curves");
        }
        for (Plot plot : plots) {
            out.subsection(new Mention.Text(plot.title()));
            out.add(new DocumentElement.Figure(
                    PlotPicture.of(plot, out.words(), PLOT_WIDTH, PLOT_HEIGHT), plot.title(), List.of()));
            // The diagnosis has said why a run stopped.
            out.callout(plot.notes().stream()
                    .filter(note -> run.status() == Status.SOLVED || note.tone() != Plot.Tone.NOTICE)
                    .map(note -> out.runs(new Mention.Text(note.text())))
                    .toList());
        }
    }

    /** It does not show which terms apply, or whether the run settles or stops. */
    void blank() {
        out.section("transient.data");
        data();
        out.section("transient.terms");
        out.lead(Phrase.of("transient.ask-terms"));
        out.add(out.form(tables.terms()));
        out.section("transient.balances");
        out.lead(Phrase.of("transient.ask-balances"));
        for (ProcessUnit unit : dynamics.flowsheet().units()) {
            out.subsection(MethodSections.titleOf(unit));
            out.add(new DocumentElement.Room(2 + 2 * dynamics.holdupsOf(unit).size()));
        }
        if (dynamics.flowsheet().units().stream().anyMatch(unit -> unit.model() != ProcessUnit.Model.CSTR)) {
            ask("initial", 3);
        }
        if (tables.hasVessels()) {
            ask("steady", 5);
        }
        out.section("export.results");
        out.lead(Phrase.of("transient.ask-results"));
        out.add(new DocumentElement.Room(10));
        out.add(out.form(TimeSheets.results(variant, true)));
        out.section("transient.curves");
        out.lead(Phrase.of("transient.ask-curves"));
        out.add(new DocumentElement.Figure(
                GraphPaper.picture(), out.words().plain("transient.graph-paper"), List.of()));
    }

    private void ask(String topic, int lines) {
        out.section("transient." + topic);
        out.lead(Phrase.of("transient.ask-" + topic));
        out.add(new DocumentElement.Room(lines));
    }

    private void list(List<Fact> lines) {
        if (!lines.isEmpty()) {
            out.add(new DocumentTable(
                    DocumentTable.Kind.EQUATIONS,
                    List.of(),
                    lines.stream()
                            .map(this::line)
                            .map(line -> lines.stream().anyMatch(fact -> fact.law() != null)
                                    ? line
                                    : new DocumentTable.Line(
                                            line.rule(), line.cells().subList(0, 2)))
                            .toList()));
        }
    }

    /** A law has its value beside it, or else its unit. */
    private DocumentTable.Line line(Fact fact) {
        List<Inline> name = out.runs(capitalised(fact.name()), Inline.Style.SOFT);
        Expr law = fact.law();
        if (law == null) {
            String figure = out.words().figures().of(fact.value().orElse(Double.NaN), 6);
            return new DocumentTable.Line(
                    DocumentTable.Rule.LIGHT,
                    List.of(
                            name,
                            out.valued(fact.symbol(), figure, new Mention.Amount(0, fact.unit()), Inline.Style.PLAIN),
                            List.of()));
        }
        List<Inline> beside = fact.value().isPresent()
                ? DocumentBuilder.amount(
                        out.words().figures().of(fact.value().getAsDouble(), 5), fact.unit(), Inline.Style.RESULT)
                : out.runs(new Mention.Text(fact.unit()), Inline.Style.SOFT);
        return new DocumentTable.Line(
                DocumentTable.Rule.LIGHT,
                List.of(name, out.runs(new Mention.OfEquation(new Equation(fact.symbol(), law))), beside));
    }

    /** The name of a quantity starts like the authors' labels that it stands among. */
    private Mention capitalised(Mention name) {
        String text = out.words().plain(name);
        return name instanceof Phrase
                ? new Mention.Text(Character.toUpperCase(text.charAt(0)) + text.substring(1))
                : name;
    }

    private void quantities(Table table) {
        List<List<Mention>> rows =
                table.rows().stream().<List<Mention>>map(ArrayList::new).toList();
        rows.forEach(row -> row.set(0, capitalised(row.get(0))));
        figures(new Table(table.header(), rows));
    }

    /** The cells are of different sizes and units, and so cannot share their decimals. */
    private void figures(Table table) {
        out.add(out.grid(
                table,
                DocumentTable.Kind.FIGURES,
                cell -> cell instanceof Mention.Amount amount
                        ? DocumentBuilder.figure(out.words().figures().of(amount.value(), 5), Inline.Style.PLAIN)
                        : out.cell(cell, 0)));
    }
}
