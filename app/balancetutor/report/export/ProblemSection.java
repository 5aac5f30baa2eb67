package balancetutor.report.export;

import balancetutor.algebra.Symbol;
import balancetutor.chemistry.FlowUnit;
import balancetutor.chemistry.Formula;
import balancetutor.chemistry.Reaction;
import balancetutor.dynamics.Dynamics;
import balancetutor.lesson.Lesson;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.EquationNames;
import balancetutor.model.Model;
import balancetutor.model.ProcessEquation;
import balancetutor.process.Datum;
import balancetutor.process.Problem;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Relation;
import balancetutor.process.Stream;
import balancetutor.report.Table;
import balancetutor.report.drawing.TimeCards;
import balancetutor.report.export.document.DocumentElement;
import balancetutor.report.export.document.DocumentTable;
import balancetutor.report.export.document.Inline;
import balancetutor.report.export.picture.FlowsheetPicture;
import balancetutor.report.export.picture.Picture;
import balancetutor.text.MathBox;
import balancetutor.text.Typesetter;
import balancetutor.thermo.Species;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** The problem as it is set: its statement, drawing, species and reactions. */
record ProblemSection(Lesson lesson, DocumentBuilder out) {
    /** The room for a drawing in its own units, at which its labels can still be read on paper. */
    private static final double WIDTH = 860;

    private static final double HEIGHT = 760;

    /** Without a statement, the data cannot be left for the learner to find in it. */
    boolean needsData() {
        return lesson.statement().isBlank();
    }

    /** With no values and no species on its streams, unless {@code labelled}; then it shows what is given. */
    FlowsheetPicture drawing(boolean labelled) {
        Dynamics dynamics = lesson.dynamics();
        if (dynamics != null) {
            return new FlowsheetPicture(
                    lesson.problem(), labelled ? TimeCards.of(dynamics) : TimeCards.blank(dynamics), out.words());
        }
        Map<Symbol, Double> given = new HashMap<>();
        lesson.problem().given().forEach(datum -> given.put(datum.symbol(), datum.value()));
        return new FlowsheetPicture(
                lesson.problem(),
                out.words(),
                !labelled && !needsData()
                        ? null
                        : symbol -> given.containsKey(symbol)
                                ? OptionalDouble.of(given.get(symbol))
                                : OptionalDouble.empty());
    }

    Picture picture(boolean labelled) {
        return drawing(labelled).fitting(WIDTH, HEIGHT);
    }

    void write(boolean labelled) {
        out.section("export.problem");
        out.markdown(lesson.statement());
        String unit = lesson.problem().flowUnit().toString();
        out.add(new DocumentElement.Figure(
                picture(labelled),
                out.words().plain("export.flowsheet"),
                out.runs(Phrase.of(
                                lesson.dynamics() == null && (labelled || needsData())
                                        ? "export.flowsheet-given"
                                        : "export.flowsheet-blank")
                        .with("unit", unit))));
        species();
        reactions();
    }

    void species() {
        List<Species> all = lesson.problem().flowsheet().species();
        boolean formulas = all.stream().anyMatch(species -> species.formula() != null);
        boolean masses = all.stream().anyMatch(species -> species.molarMass() != null);
        if (!formulas
                && !masses
                && all.stream().allMatch(species -> species.name().equals(species.id()))) {
            return;
        }
        List<List<Inline>> header = new ArrayList<>(List.of(out.runs("export.species"), out.runs("export.symbol")));
        header.addAll(formulas ? List.of(out.runs("export.formula")) : List.of());
        header.addAll(masses ? List.of(out.runs("export.molar-mass")) : List.of());
        List<DocumentTable.Line> lines = new ArrayList<>();
        for (Species species : all) {
            List<List<Inline>> cells = new ArrayList<>(
                    List.of(out.runs(new Mention.OfSpecies(species)), maths(new MathBox.Glyphs(species.id(), false))));
            if (formulas) {
                cells.add(
                        species.formula() == null
                                ? out.cell(Table.BLANK, 0)
                                : maths(Typesetter.formula(species.formula().text())));
            }
            if (masses) {
                cells.add(
                        species.molarMass() == null
                                ? out.cell(Table.BLANK, 0)
                                : DocumentBuilder.figure(out.exactly(species.molarMass()), Inline.Style.PLAIN));
            }
            lines.add(new DocumentTable.Line(DocumentTable.Rule.LIGHT, cells));
        }
        out.add(new DocumentTable(DocumentTable.Kind.TEXT, header, lines));
    }

    void reactions() {
        for (ProcessUnit unit : lesson.problem().flowsheet().units()) {
            for (Reaction reaction : unit.reactions()) {
                List<MathBox> pieces = side(reaction, reaction.reactants());
                pieces.add(new MathBox.Sign(reaction.reversible() ? "⇌" : "→", 0.3));
                pieces.addAll(side(reaction, reaction.products()));
                List<Inline> runs = new ArrayList<>(out.runs(Phrase.of("export.reaction-in")
                        .with("id", reaction.id())
                        .withVolume("unit", unit.id())));
                runs.add(new Inline.Text(" ", Inline.Style.PLAIN));
                runs.add(new Inline.Maths(pieces, Inline.Style.PLAIN));
                out.add(new DocumentElement.Paragraph(DocumentElement.Role.BODY, runs));
            }
        }
    }

    private List<MathBox> side(Reaction reaction, List<String> species) {
        List<MathBox> pieces = new ArrayList<>();
        for (String id : species) {
            double count = Math.abs(reaction.coefficient(id));
            pieces.addAll(pieces.isEmpty() ? List.of() : List.of(new MathBox.Sign("+", 0.22)));
            Formula formula = lesson.problem().flowsheet().species(id).formula();
            MathBox name = formula != null && formula.text().equals(id)
                    ? Typesetter.formula(id)
                    : new MathBox.Glyphs(id, false);
            pieces.add(new MathBox.Row(
                    List.of(new MathBox.Glyphs(count == 1 ? "" : out.exactly(count) + "\u00a0", false), name)));
        }
        return pieces;
    }

    private static List<Inline> maths(MathBox box) {
        return List.of(new Inline.Maths(List.of(box), Inline.Style.PLAIN));
    }

    /** Each stream's total and species: a given value, a question mark, or a dash for what is absent. */
    Table data() {
        Problem problem = lesson.problem();
        Map<Symbol, Mention> given = new HashMap<>();
        problem.given().forEach(datum -> given.put(datum.symbol(), new Mention.Amount(datum.value(), "")));
        Mention unknown = new Mention.Text("?");
        List<Mention> header = new ArrayList<>(List.of(Phrase.of("table.stream")));
        List<Mention> totals = new ArrayList<>(
                List.of(Phrase.of("table.total").with("unit", problem.flowUnit().toString())));
        for (Stream stream : problem.flowsheet().streams()) {
            header.add(new Mention.OfStream(stream.id()));
            totals.add(given.getOrDefault(problem.flow().at(stream.id()), unknown));
        }
        List<List<Mention>> rows = new ArrayList<>(List.of(totals));
        for (Species species : problem.flowsheet().species()) {
            List<Mention> cells = new ArrayList<>(List.of(new Mention.OfSpecies(species)));
            for (Stream stream : problem.flowsheet().streams()) {
                cells.add(
                        !stream.carries(species.id())
                                ? Table.BLANK
                                : stream.isPure()
                                        ? new Mention.Amount(1, "")
                                        : given.getOrDefault(
                                                problem.fraction().at(stream.id(), species.id()), unknown));
            }
            rows.add(cells);
        }
        return new Table(header, rows);
    }

    /** The data table filled in, and the data that have no place in it. */
    void writeData(Model model) {
        Problem problem = lesson.problem();
        out.lead(Phrase.of(problem.isByMass() ? "export.data-by-mass" : "export.data-by-moles"));
        out.addTurnable(out.grid(
                data(),
                DocumentTable.Kind.FIGURES,
                cell -> cell instanceof Mention.Amount amount
                        ? DocumentBuilder.figure(out.exactly(amount.value()), Inline.Style.PLAIN)
                        : cell.equals(Table.BLANK) ? out.cell(cell, 0) : out.runs(cell, Inline.Style.RESULT)));
        List<List<Inline>> others = new ArrayList<>();
        for (Datum datum : problem.given()) {
            Symbol symbol = datum.symbol();
            if (!problem.fraction().names(symbol)
                    && !(problem.flow().names(symbol) && symbol.indices().size() == 1)) {
                others.add(named(out.datum(datum, problem), EquationNames.of(symbol, problem.flowsheet())));
            }
        }
        for (Stream stream : problem.flowsheet().streams()) {
            if (stream.density() != null) {
                others.add(out.runs(Phrase.of("export.density")
                        .withStream("stream", stream.id())
                        .with("value", out.exactly(stream.density()))
                        .with(
                                "unit",
                                problem.flowUnit()
                                        .partner(FlowUnit.Kind.MASS)
                                        .measure()
                                        .spelling())));
            }
        }
        problem.relations().stream()
                .filter(relation -> !relation.text().isBlank())
                .forEach(relation -> others.add(out.runs(new Mention.Text(relation.text()))));
        for (ProcessEquation relation : model.relations()) {
            Relation stated = model.relation(relation.origin().owner());
            if (stated.text().isBlank()) {
                List<Inline> equation = out.runs(new Mention.OfEquation(relation.equation()));
                // A bare equation has no name but its id, which says nothing to a reader.
                others.add(
                        stated.rule() instanceof Relation.Stated
                                ? equation
                                : named(equation, EquationNames.of(relation.origin(), model)));
            }
        }
        if (!others.isEmpty()) {
            out.lead(Phrase.of("export.also-given"));
            others.forEach(out::bullet);
        }
    }

    private List<Inline> named(List<Inline> fact, Phrase name) {
        return DocumentBuilder.joined(
                List.of(fact, out.runs(Phrase.of("export.aside").with("name", name), Inline.Style.SOFT)),
                new Inline.Text(" ", Inline.Style.PLAIN));
    }
}
