package balancetutor.report.export;

import balancetutor.algebra.Symbol;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.Model;
import balancetutor.process.Quantity;
import balancetutor.report.EquilibriumCard;
import balancetutor.report.ReactorTables;
import balancetutor.report.Table;
import balancetutor.report.energy.EnergyTables;
import balancetutor.report.energy.EnthalpyPath;
import balancetutor.report.energy.ThermalData;
import balancetutor.report.export.document.DocumentElement;
import balancetutor.report.export.document.DocumentTable;
import balancetutor.report.export.document.Inline;
import balancetutor.report.export.picture.EnthalpyPathPicture;
import balancetutor.solver.Solution;
import balancetutor.solver.flows.SolvedValues;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;

/** What a lesson with temperatures, heat or work adds to a document. For any other lesson it writes nothing. */
record EnergySections(Model model, DocumentBuilder out) {
    /** A larger plant has only its overall path drawn. */
    private static final int MOST_PATHS = 6;

    /** The tables that the problem is worked from. They give away no unknown. */
    void data() {
        if (!model.problem().hasEnergyBalances()) {
            return;
        }
        ThermalData data = new ThermalData(model);
        out.subsection(Phrase.of("thermal.data"));
        out.lead(data.referenceState().then(data.units()).then(Phrase.of("thermal.standard-lead")));
        out.add(figures(data.constants()));
        data.facts().forEach(fact -> out.bullet(out.runs(fact)));
        out.lead(Phrase.of("thermal.enthalpies")
                .with("symbol", Symbol.of(Quantity.ENTHALPY_CHANGE.letter()))
                .with("unit", data.unitOf(Quantity.ENTHALPY)));
        out.add(out.figures(data.enthalpies(), 6));
        if (data.hasRealGases()) {
            out.add(figures(data.criticalPoints()));
        }
        data.sources().forEach(source -> out.paragraph(DocumentElement.Role.NOTE, source));
    }

    void equilibria(List<EquilibriumCard> cards) {
        for (EquilibriumCard card : cards) {
            out.subsection(card.title());
            out.lead(card.lead());
            out.add(figures(card.table()));
        }
    }

    /** The streams' states, and the units' heat and work. */
    void results(SolvedValues values) {
        write(values::of, this::figures);
    }

    /** The same tables with boxes to write in. */
    void forms() {
        write(symbol -> OptionalDouble.empty(), out::form);
    }

    private void write(Function<Symbol, OptionalDouble> values, Function<Table, DocumentTable> set) {
        Table conditions = EnergyTables.conditions(model.problem(), values);
        if (!conditions.rows().isEmpty()) {
            out.subsection(Phrase.of("thermal.conditions"));
            out.addTurnable(set.apply(conditions));
        }
        if (model.flowsheet().hasVolumes()) {
            out.subsection(Phrase.of("design.reactors"));
            ReactorTables.laws(model.problem()).forEach(out::lead);
            out.add(set.apply(ReactorTables.results(model.problem(), values)));
        }
        if (model.flowsheet().exchangesEnergy()) {
            out.subsection(Phrase.of("thermal.exchanges"));
            out.lead(Phrase.of("thermal.signs"));
            out.add(set.apply(EnergyTables.exchanges(model.problem(), values)));
        }
    }

    void paths(Solution solution) {
        List<EnthalpyPath> all = EnthalpyPath.allOf(solution);
        List<EnthalpyPath> paths = all.size() <= MOST_PATHS
                ? all
                : all.stream().filter(path -> path.volume().isGlobal()).toList();
        if (!paths.isEmpty()) {
            out.section("thermal.path");
            out.lead(Phrase.of("thermal.path-about"));
        }
        for (EnthalpyPath path : paths) {
            out.subsection(MethodSections.titleOf(path.volume()));
            Phrase title = Phrase.of("thermal.path-of")
                    .withVolume("volume", path.volume().id());
            out.add(new DocumentElement.Figure(
                    EnthalpyPathPicture.of(path, out.words()), out.words().plain(title), out.runs(title)));
            out.add(DocumentBuilder.withTotalLast(out.figures(path.table())));
            path.note().ifPresent(note -> out.paragraph(DocumentElement.Role.NOTE, note));
        }
    }

    void askForPath() {
        if (model.problem().hasEnergyBalances()) {
            out.section("thermal.path");
            out.lead(Phrase.of("thermal.ask-path"));
            out.add(new DocumentElement.Room(8));
        }
    }

    /** For tables whose cells are of different sizes and units, and so cannot share their decimals. */
    private DocumentTable figures(Table table) {
        return out.grid(
                table,
                DocumentTable.Kind.FIGURES,
                cell -> cell instanceof Mention.Amount
                        ? DocumentBuilder.figure(out.words().plain(cell), Inline.Style.PLAIN)
                        : out.cell(cell, 0));
    }
}
