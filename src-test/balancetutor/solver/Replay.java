package balancetutor.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Gradient;
import balancetutor.algebra.Symbol;
import balancetutor.method.Formulation;
import balancetutor.model.Composition;
import balancetutor.process.Datum;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.solver.itinerary.Block;
import balancetutor.solver.itinerary.CalculationState;
import balancetutor.solver.itinerary.Itinerary;
import balancetutor.solver.itinerary.Step;
import balancetutor.solver.itinerary.WorkingEquations;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** Follows an itinerary as a reader would, and fails where a reader could not go on. */
public final class Replay {
    private final Solution solution;
    private final Set<Symbol> known = new HashSet<>();
    private final Map<Symbol, List<Symbol>> families = new LinkedHashMap<>();
    private final Set<Symbol> shelved = new HashSet<>();

    private Replay(Solution solution, Formulation formulation) {
        this.solution = solution;
        solution.problem().given().stream().map(Datum::symbol).forEach(known::add);
        known.removeIf(symbol -> solution.model().isDatum(symbol) && !solution.isGiven(symbol));
        for (Stream stream : solution.flowsheet().streams()) {
            List<Symbol> variables = formulation.definitions().variables(stream);
            if (formulation.composition() == Composition.FRACTIONS) {
                family(variables.subList(0, 1));
                family(solution.values().isEmpty(stream) ? List.of() : variables.subList(1, variables.size()));
            } else {
                family(variables);
            }
        }
        solution.flowsheet()
                .reactions()
                .forEach(reaction -> family(formulation.definitions().variables(reaction)));
    }

    public static void check(Solution solution) {
        check(solution, Formulation.inFractions(solution.model()));
    }

    public static void check(Solution solution, Formulation formulation) {
        Replay replay = new Replay(solution, formulation);
        Itinerary.from(new CalculationState(new WorkingEquations(formulation, solution)))
                .forEach(replay::follow);
        assertThat(replay.shelved).as("flows left on a trial basis").isEmpty();
        assertThat(replay.families.keySet().stream().filter(symbol -> !replay.isKnown(symbol)))
                .as("never found")
                .isEmpty();
    }

    private void family(List<Symbol> members) {
        members.forEach(member -> families.put(member, members));
    }

    /** The last fraction of a stream goes without saying, and so does the last of a sum that is otherwise given. */
    private boolean isKnown(Symbol symbol) {
        List<Symbol> family = families.get(symbol);
        return known.contains(symbol)
                || (family == null
                        ? !Quantity.isExtensive(symbol)
                        : (Quantity.isFraction(symbol) || family.size() > 1)
                                && family.stream()
                                        .allMatch(other -> other.equals(symbol)
                                                || (known.contains(other)
                                                        && (Quantity.isFraction(symbol) || solution.isGiven(other)))));
    }

    private void follow(Step step) {
        if (step.kind() == Step.Kind.RESCALE) {
            known.addAll(shelved);
            shelved.clear();
        } else if (step.kind() == Step.Kind.BASIS) {
            if (step.scale() != 1) {
                known.stream()
                        .filter(symbol -> Quantity.isExtensive(symbol)
                                && solution.values().at(symbol) != 0)
                        .forEach(shelved::add);
                known.removeAll(shelved);
            }
            Symbol flow = step.blocks().get(0).unknowns().get(0);
            assertThat(step.valueOf(flow, solution.values())).isCloseTo(step.figure(), withinPercentage(1e-7));
            known.add(flow);
        } else {
            step.blocks().forEach(block -> follow(block, symbol -> step.valueOf(symbol, solution.values())));
        }
    }

    private void follow(Block block, ToDoubleFunction<Symbol> values) {
        List<Symbol> unknowns = block.unknowns();
        assertThat(block.equations()).as("equations for %s", unknowns).hasSameSizeAs(unknowns);
        known.addAll(unknowns);
        double[][] slopes = new double[unknowns.size()][];
        for (int i = 0; i < slopes.length; i++) {
            Equation equation = block.equations().get(i).equation();
            assertThat(equation.symbols().stream().filter(symbol -> !isKnown(symbol)))
                    .as("used too early in %s", equation)
                    .isEmpty();
            assertThat(equation.holds(values, 1e-6)).as("%s holds", equation).isTrue();
            Map<Symbol, Double> gradient = Gradient.of(equation.residual(), values);
            double size = equation.residual().magnitude(values);
            slopes[i] = unknowns.stream()
                    .mapToDouble(unknown -> gradient.getOrDefault(unknown, 0.0)
                            * (values.applyAsDouble(unknown) == 0 ? 1 : values.applyAsDouble(unknown))
                            / (size == 0 ? 1 : size))
                    .toArray();
        }
        double[] singular = new SingularValueDecomposition(MatrixUtils.createRealMatrix(slopes)).getSingularValues();
        assertThat(singular[singular.length - 1])
                .as("how well the block fixes %s", unknowns)
                .isGreaterThan(1e-13);
    }
}
