package balancetutor.solver;

import balancetutor.chemistry.Formula;
import balancetutor.numerics.RowSpace;
import balancetutor.process.Flowsheet;
import balancetutor.process.Quantity;
import balancetutor.process.ReactingSystem;
import balancetutor.process.relation.Equilibrium;
import balancetutor.solver.flows.SolvedValues;
import balancetutor.thermo.Substance;
import balancetutor.units.Constants;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The chemical potentials at an equilibrium, in kJ/mol, and the element potentials where those explain them. At the
 * minimum of Gibbs energy, the potential of a species that is present is the sum over its atoms, and that of an absent
 * pure phase is higher.
 *
 * @param species of those that are present, and of pure phases
 * @param elements of an independent set of those that are present; empty if the stated reactions leave some change out
 * @param sums for the species whose atoms those that are present could supply
 */
public record ChemicalPotentials(Map<String, Double> species, Map<String, Double> elements, Map<String, Double> sums) {
    private static final double AGREEMENT = 1e-5;

    /** The potentials of each equilibrium that has them, by the id of its stream. */
    public static Map<String, ChemicalPotentials> byStream(Solution solution) {
        Map<String, ChemicalPotentials> all = new LinkedHashMap<>();
        if (solution.isSolved()) {
            for (Equilibrium rule : solution.model().equilibria().rules().values()) {
                of(solution, rule).ifPresent(potentials -> all.put(rule.system().stream(), potentials));
            }
        }
        return all;
    }

    /** Empty unless the equilibrium comes from the species' data, and the values fix all that they depend on. */
    public static Optional<ChemicalPotentials> of(Solution solution, Equilibrium rule) {
        ReactingSystem system = rule.system();
        SolvedValues values = solution.values();
        OptionalDouble kelvin = values.of(Quantity.TEMPERATURE.at(system.stream()));
        if (!rule.constants().isEmpty() || !solution.isSolved() || kelvin.isEmpty()) {
            return Optional.empty();
        }
        // Where no pressure is stated, none changes the equilibrium.
        double bar = system.isGas()
                ? values.of(Quantity.PRESSURE.at(system.stream())).orElse(1)
                : 1;
        Map<String, Double> potentials = new LinkedHashMap<>();
        for (String id : system.species()) {
            Substance substance = solution.flowsheet().species(id).thermo();
            double activity = system.isPure(id)
                    ? 1
                    : bar
                            * values.of(Quantity.MOLE_FRACTION
                                            .at(system.stream(), id)
                                            .over(system.share()))
                                    .orElse(0);
            if (substance != null && substance.hasEntropy(system.phaseOf(id)) && activity > 0) {
                double standard = substance.gibbs(system.phaseOf(id), kelvin.getAsDouble());
                potentials.put(id, (standard + Constants.R * kelvin.getAsDouble() * Math.log(activity)) / 1e3);
            }
        }
        return Optional.of(withElements(potentials, rule.absent(), solution.flowsheet()));
    }

    private static ChemicalPotentials withElements(
            Map<String, Double> potentials, List<String> absent, Flowsheet flowsheet) {
        Map<String, Map<String, Double>> atoms = new LinkedHashMap<>();
        RowSpace<String, String> keys = new RowSpace<>();
        for (String id : potentials.keySet()) {
            Formula formula = flowsheet.species(id).formula();
            atoms.put(id, formula == null ? Map.of() : formula.atoms());
        }
        Map<String, Map<String, Double>> columns = new LinkedHashMap<>();
        Map<String, Double> ofKeys = new LinkedHashMap<>();
        atoms.forEach((id, own) -> {
            if (!absent.contains(id) && keys.add(id, own)) {
                ofKeys.put(id, potentials.getOrDefault(id, 0.0));
                own.forEach((element, count) -> columns.computeIfAbsent(element, key -> new LinkedHashMap<>())
                        .put(id, count));
            }
        });
        RowSpace<String, String> byElement = new RowSpace<>();
        columns.forEach(byElement::add);
        Map<String, Double> solved = byElement.combination(ofKeys).orElse(Map.of());
        Map<String, Double> elements = new LinkedHashMap<>(solved);
        Map<String, Double> sums = new LinkedHashMap<>();
        atoms.forEach((id, own) -> keys.combination(own)
                .ifPresent(any -> sums.put(
                        id,
                        own.entrySet().stream()
                                .mapToDouble(atom -> atom.getValue() * elements.getOrDefault(atom.getKey(), 0.0))
                                .sum())));
        boolean accounted = potentials.keySet().stream()
                .allMatch(id -> absent.contains(id)
                        || Math.abs(potentials.getOrDefault(id, 0.0) - sums.getOrDefault(id, Double.NaN)) <= AGREEMENT);
        return accounted
                ? new ChemicalPotentials(potentials, elements, sums)
                : new ChemicalPotentials(potentials, Map.of(), Map.of());
    }
}
