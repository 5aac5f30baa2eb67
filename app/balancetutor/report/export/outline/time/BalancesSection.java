package balancetutor.report.export.outline.time;

import balancetutor.algebra.Derivative;
import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.dynamics.DynamicNames;
import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.TimeSymbols;
import balancetutor.dynamics.TransientBalance;
import balancetutor.dynamics.Vessels;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.report.VolumeTitles;
import balancetutor.report.export.document.DocumentBuilder;
import balancetutor.report.export.document.DocumentElement;
import balancetutor.report.export.document.DocumentTable;
import balancetutor.report.export.document.Inline;
import balancetutor.report.export.document.Section;
import balancetutor.report.time.TimeFacts;
import balancetutor.thermo.Substance;
import balancetutor.units.LessonUnits;
import balancetutor.units.QuantityKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The differential balances of each unit, and what their other symbols stand for. */
public record BalancesSection(Dynamics dynamics, TimeFacts facts, DocumentBuilder out) implements Section {
    @Override
    public void write() {
        out.section("transient.balances");
        for (ProcessUnit unit : dynamics.flowsheet().units()) {
            out.subsection(VolumeTitles.of(unit));
            out.explain(Phrase.of("transient.model."
                            + (Vessels.isVessel(unit)
                                    ? "vessel"
                                    : unit.model().name().toLowerCase(Locale.ROOT)))
                    .with("along", Vessels.along(unit))
                    .with("distribution", Quantity.DISTRIBUTION.at(unit.id())));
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
            new FactTables(out).list(facts.meanings());
        }
        if (dynamics.flowsheet().units().stream().anyMatch(dynamics.vessels()::hasEnergyBalance)) {
            out.paragraph(
                    DocumentElement.Role.NOTE,
                    Phrase.of("transient.enthalpy")
                            .with("reference", reference())
                            .with("symbol", Quantity.ENTHALPY.at("A")));
        }
    }

    @Override
    public void writeBlank() {
        out.section("transient.balances");
        out.lead(Phrase.of("transient.ask-balances"));
        for (ProcessUnit unit : dynamics.flowsheet().units()) {
            out.subsection(VolumeTitles.of(unit));
            out.room(2 + 2 * dynamics.holdupsOf(unit).size());
        }
    }

    /** At constant density, a vessel's species balance also with the concentration, as textbooks have it. */
    private List<Inline> written(TransientBalance transientBalance) {
        List<Inline> runs = new ArrayList<>(
                out.runs(new Mention.OfEquation(dynamics.shown().equation(transientBalance.equation()))));
        ProcessUnit unit = transientBalance.unit();
        if (!out.isBrief()
                && transientBalance.subject() == TransientBalance.Subject.SPECIES
                && Vessels.isVessel(unit)
                && dynamics.hasVolume(unit)
                && !dynamics.description().isGas()) {
            Symbol volume = Quantity.VOLUME.at(unit.id());
            Symbol concentration = Quantity.CONCENTRATION.at(unit.id(), transientBalance.species());
            Expr accumulation = dynamics.basesOf(volume).isEmpty()
                    ? volume.times(new Derivative(concentration, TimeSymbols.TIME).expr())
                    : new Derivative(volume.times(concentration), TimeSymbols.TIME).expr();
            runs.add(Inline.BREAK);
            runs.addAll(out.runs(
                    Phrase.of("transient.that-is")
                            .with(
                                    "equation",
                                    dynamics.shown().equation(new Equation(accumulation, transientBalance.net()))),
                    Inline.Style.SOFT));
        }
        return runs;
    }

    /** Where enthalpies are counted from: 25 °C, as tables have it, unless the lesson's degrees are Fahrenheit's. */
    private Mention reference() {
        LessonUnits units = dynamics.units();
        return units.differ(QuantityKind.TEMPERATURE_DIFFERENCE)
                ? Mention.Amount.of(QuantityKind.TEMPERATURE, Substance.STANDARD_KELVIN, units)
                : new Mention.Text("25 °C");
    }
}
