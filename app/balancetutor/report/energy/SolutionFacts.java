package balancetutor.report.energy;

import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.process.EnergyOptions;
import balancetutor.process.Problem;
import balancetutor.process.Stream;
import balancetutor.thermo.HeatOfSolution;
import balancetutor.thermo.Species;
import balancetutor.units.FlowUnit;
import balancetutor.units.QuantityKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What the thermal data say of heats of solution, of streams with their own heat capacity, and of what is held. */
record SolutionFacts(Problem problem) {

    private static final int FIGURES = 5;

    List<Phrase> all() {
        EnergyOptions options = problem.conditions().energy();
        List<Phrase> facts = new ArrayList<>();
        for (Species species : problem.flowsheet().species()) {
            HeatOfSolution table = options.solutions().get(species.id());
            if (table != null) {
                facts.add(Phrase.of("thermal.solution")
                        .with("species", species)
                        .with("solvent", problem.flowsheet().species(table.solvent()))
                        .with("phase", Phrase.of("thermal.phase." + table.from().code()))
                        .withAll("rows", table.joules().entrySet(), this::row));
            }
        }
        for (Stream stream : problem.flowsheet().streams()) {
            EnergyOptions.OwnCapacity own = options.capacities().get(stream.id());
            if (own != null) {
                FlowUnit matter = problem.flowUnit().partner(own.perMass() ? FlowUnit.Kind.MASS : FlowUnit.Kind.AMOUNT);
                double kilojoules = own.joules() * matter.size() / (own.perMass() ? 1e6 : 1e3);
                String unit = own.perMass() ? "J/(kg K)" : "J/(mol K)";
                Mention value = own.perMass() == problem.isByMass()
                        ? problem.amount(QuantityKind.HEAT_CAPACITY, kilojoules).withFigures(FIGURES)
                        : new Mention.Amount(own.joules(), unit, FIGURES);
                facts.add(Phrase.of("thermal.own-capacity")
                        .withStream("stream", stream.id())
                        .with("value", value));
            }
        }
        if (!options.held().isEmpty()) {
            facts.add(Phrase.of("thermal.held"));
        }
        return facts;
    }

    private Mention row(Map.Entry<Double, Double> point) {
        double kilojoules = point.getValue()
                * problem.flowUnit().partner(FlowUnit.Kind.AMOUNT).size()
                / 1e3;
        return Phrase.of("thermal.solution-row")
                .with(
                        "ratio",
                        point.getKey().isInfinite() ? new Mention.Text("∞") : new Mention.Amount(point.getKey(), ""))
                .with(
                        "value",
                        problem.amount(QuantityKind.MOLAR_ENERGY, kilojoules).withFigures(FIGURES));
    }
}
