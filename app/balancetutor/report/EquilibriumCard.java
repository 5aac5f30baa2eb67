package balancetutor.report;

import balancetutor.algebra.Expr;
import balancetutor.algebra.NamedFunction;
import balancetutor.algebra.Symbol;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.Model;
import balancetutor.model.equilibrium.Equilibria;
import balancetutor.process.Datum;
import balancetutor.process.Flowsheet;
import balancetutor.process.MassAction;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.ReactingSystem;
import balancetutor.process.relation.Equilibrium;
import balancetutor.solver.ChemicalPotentials;
import balancetutor.solver.Solution;
import balancetutor.solver.diagnosis.DoubtfulConditions;
import balancetutor.solver.flows.SolvedValues;
import balancetutor.thermo.Phase;
import balancetutor.thermo.Species;
import balancetutor.units.Constants;
import balancetutor.units.QuantityKind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One table about an equilibrium, with its title and a sentence on how to read it. */
public record EquilibriumCard(Phrase title, Phrase lead, Table table) {
    private static final int FIGURES = 5;
    private static final List<Double> ROUND_KELVINS =
            List.of(300.0, 350.0, 400.0, 500.0, 600.0, 700.0, 800.0, 1000.0, 1200.0, 1500.0, 2000.0, 2500.0, 3000.0);
    private static final Mention NONE = new Mention.Text("–");

    /** The constants and the potentials of each equilibrium of a solution. */
    public static List<EquilibriumCard> results(Solution solution) {
        List<EquilibriumCard> cards = new ArrayList<>();
        if (solution.isSolved()) {
            for (Equilibrium rule : solution.model().equilibria().rules().values()) {
                cards.add(constants(solution, rule));
                ChemicalPotentials.of(solution, rule).ifPresent(potentials -> {
                    if (!potentials.elements().isEmpty()) {
                        cards.add(elements(potentials));
                    }
                    cards.add(species(solution, rule, potentials));
                });
            }
        }
        return cards;
    }

    private static EquilibriumCard constants(Solution solution, Equilibrium rule) {
        Equilibria equilibria = solution.model().equilibria();
        SolvedValues values = solution.values();
        Symbol kelvin = Quantity.TEMPERATURE.at(rule.system().stream());
        boolean hasEnergy = values.of(kelvin).isPresent()
                && (rule.standardBar() > 0 || !rule.system().isGas());
        boolean hasConcentrations = equilibria.stated(rule).stream()
                .anyMatch(law -> values.of(inConcentrations(law)).isPresent());
        List<Mention> header = new ArrayList<>(List.of(say("reaction"), say("constant")));
        header.addAll(hasEnergy ? List.of(say("gibbs")) : List.of());
        header.addAll(hasConcentrations ? List.of(say("concentrations")) : List.of());
        List<List<Mention>> rows = new ArrayList<>();
        for (MassAction law : equilibria.stated(rule)) {
            List<Mention> row =
                    new ArrayList<>(List.of(nameOf(law, solution.flowsheet()), constant(values.of(law.logarithm()))));
            if (hasEnergy) {
                row.add(cell(values.of(Expr.product(List.of(Expr.of(-Constants.R / 1e3), kelvin, law.logarithm())))));
            }
            if (hasConcentrations) {
                row.add(cell(values.of(inConcentrations(law))));
            }
            rows.add(row);
        }
        return new EquilibriumCard(
                titleOf(rule, values.of(kelvin), solution.problem()), leadOf(rule), new Table(header, rows));
    }

    /** What a learner may look up: each K at the given temperature, or else at round ones. It gives no unknown away. */
    public static List<EquilibriumCard> data(Model model) {
        List<EquilibriumCard> cards = new ArrayList<>();
        for (Equilibrium rule : model.equilibria().rules().values()) {
            Symbol kelvin = Quantity.TEMPERATURE.at(rule.system().stream());
            OptionalDouble given = model.data().stream()
                    .filter(datum -> datum.symbol().equals(kelvin))
                    .mapToDouble(Datum::value)
                    .findFirst();
            cards.add(
                    given.isEmpty() && rule.symbols().contains(kelvin)
                            ? byTemperature(model, rule)
                            : atTemperature(model, rule, given));
        }
        return cards;
    }

    private static EquilibriumCard atTemperature(Model model, Equilibrium rule, OptionalDouble kelvin) {
        List<List<Mention>> rows = model.equilibria().stated(rule).stream()
                .map(law -> List.of(
                        new Mention.OfExpr(law.constant()),
                        new Mention.Text(law.text(model.flowsheet())),
                        constant(law, kelvin.orElse(Double.NaN))))
                .toList();
        return new EquilibriumCard(
                titleOf(rule, kelvin, model.problem()),
                leadOf(rule),
                new Table(List.of(Table.BLANK, say("reaction"), say("value")), rows));
    }

    private static EquilibriumCard byTemperature(Model model, Equilibrium rule) {
        List<MassAction> laws = model.equilibria().stated(rule);
        List<Mention> header = new ArrayList<>(
                List.of(say("temperature").with("unit", model.problem().unitName(Quantity.TEMPERATURE))));
        Phrase lead = leadOf(rule);
        for (MassAction law : laws) {
            header.add(new Mention.OfExpr(law.constant()));
            lead = lead.then(say("is-of").with("symbol", law.constant()).with("reaction", law.text(model.flowsheet())));
        }
        List<List<Mention>> rows = new ArrayList<>();
        for (double kelvin : ROUND_KELVINS) {
            List<Mention> row = new ArrayList<>(List.of(
                    model.problem().amount(QuantityKind.TEMPERATURE, kelvin).bare()));
            laws.forEach(law -> row.add(isWithinData(model, rule, law, kelvin) ? constant(law, kelvin) : NONE));
            if (row.stream().skip(1).anyMatch(cell -> !cell.equals(NONE))) {
                rows.add(row);
            }
        }
        return new EquilibriumCard(
                titleOf(rule, OptionalDouble.empty(), model.problem()),
                lead.then(say("interpolate")),
                new Table(header, rows));
    }

    /** A table prints no K that would be extrapolated from the species' data. */
    private static boolean isWithinData(Model model, Equilibrium rule, MassAction law, double kelvin) {
        Map<Species, Phase> phases = new LinkedHashMap<>();
        law.reaction()
                .species()
                .forEach(id ->
                        phases.put(model.flowsheet().species(id), law.system().phaseOf(id)));
        return rule.constants().containsKey(law.reaction().id())
                || DoubtfulConditions.outsideRange(
                                Quantity.TEMPERATURE.at(law.system().stream()),
                                kelvin,
                                phases,
                                model.problem().units())
                        .isEmpty();
    }

    private static Mention constant(MassAction law, double kelvin) {
        return constant(OptionalDouble.of(law.logarithm().evaluate(temperature -> kelvin)));
    }

    private static EquilibriumCard elements(ChemicalPotentials potentials) {
        List<Mention> header = new ArrayList<>(List.of(say("element")));
        List<Mention> row = new ArrayList<>(List.of(say("element-potential")));
        new TreeMap<>(potentials.elements()).forEach((element, potential) -> {
            header.add(new Mention.Text(element));
            row.add(cell(OptionalDouble.of(potential)));
        });
        return new EquilibriumCard(say("elements"), say("elements-lead"), new Table(header, List.of(row)));
    }

    private static EquilibriumCard species(Solution solution, Equilibrium rule, ChemicalPotentials potentials) {
        ReactingSystem system = rule.system();
        boolean summed = !potentials.elements().isEmpty();
        List<Mention> header = new ArrayList<>(List.of(say("species"), say("fraction"), say("potential")));
        header.addAll(summed ? List.of(say("sum")) : List.of());
        List<List<Mention>> rows = new ArrayList<>();
        for (String id : system.species()) {
            List<Mention> row = new ArrayList<>(List.of(
                    new Mention.OfSpecies(solution.flowsheet().species(id)),
                    rule.absent().contains(id)
                            ? say("absent")
                            : cell(solution.values().of(Quantity.MOLE_FRACTION.at(system.outletOf(id), id))),
                    cell(potentials.species().get(id))));
            row.addAll(summed ? List.of(cell(potentials.sums().get(id))) : List.of());
            rows.add(row);
        }
        Phrase lead = say(summed ? "species-lead-sums" : "species-lead");
        boolean atOneBar = system.isGas()
                && solution.values().of(Quantity.PRESSURE.at(system.stream())).isEmpty();
        return new EquilibriumCard(
                say("potentials"), atOneBar ? lead.then(say("at-one-bar")) : lead, new Table(header, rows));
    }

    private static Symbol inConcentrations(MassAction law) {
        return Quantity.CONCENTRATION_CONSTANT.at(
                law.system().byElements() ? "" : law.reaction().id());
    }

    private static Mention nameOf(MassAction law, Flowsheet flowsheet) {
        return new Mention.Text((law.system().byElements() ? "" : law.reaction().id() + ": ") + law.text(flowsheet));
    }

    private static Phrase titleOf(Equilibrium rule, OptionalDouble kelvin, Problem problem) {
        return say(kelvin.isPresent() ? "title-at" : "title")
                .withStream("stream", rule.system().stream())
                .with("kelvin", problem.amount(QuantityKind.TEMPERATURE, kelvin.orElse(0)));
    }

    private static Phrase leadOf(Equilibrium rule) {
        Phrase lead = rule.standardBar() > 0
                ? say("in-pressures").with("standard", new Mention.Amount(rule.standardBar(), "bar", 6))
                : say("in-fractions");
        return rule.system().species().stream().anyMatch(rule.system()::isPure) ? lead.then(say("pure")) : lead;
    }

    /** One that no number can hold is shown by its logarithm. */
    private static Mention constant(OptionalDouble logarithm) {
        double value = logarithm.orElse(Double.NaN);
        return Math.abs(value) > Math.log(Double.MAX_VALUE) - 10
                ? new Mention.OfExpr(new Expr.Call(NamedFunction.EXP, Expr.of(value)))
                : cell(Math.exp(value));
    }

    private static Mention cell(OptionalDouble value) {
        return cell(value.orElse(Double.NaN));
    }

    private static Mention cell(@Nullable Double value) {
        return value == null || value.isNaN() ? NONE : new Mention.Amount(value, "", FIGURES);
    }

    private static Phrase say(String key) {
        return Phrase.of("equilibrium.card." + key);
    }
}
