package balancetutor.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import balancetutor.algebra.Symbol;
import balancetutor.message.Status;
import balancetutor.method.Formulation;
import balancetutor.process.Datum;
import balancetutor.process.Problem;
import balancetutor.solver.flows.SolvedValues;
import balancetutor.solver.itinerary.CalculationState;
import balancetutor.solver.itinerary.Itinerary;
import balancetutor.solver.itinerary.WorkingEquations;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A plant is solved forwards; then other values of that solution are given in place of some data, and must lead back to it. */
@Tag("slow")
class EnergySpecificationsTest {
    private static final String ALL = " CO H2O CO2 H2";
    private static final int SEEDS = Integer.getInteger("seeds", 25);

    private static Problem plant(Random random) {
        return Problems.read(EnergyLessons.text(
                random.nextBoolean() ? "mol/s" : "kg/h",
                "B heater; M mixer; R reactor CO + H2O -> CO2 + H2; C heater; S splitter",
                "1L >B H2O; 2 B>M H2O; 3 >M CO H2; 4 M>R" + ALL + "; 5 R>C" + ALL + "; 6 C>S" + ALL + "; 7 S>" + ALL
                        + "; 8 S>M" + ALL,
                String.format(
                        Locale.ROOT,
                        "'given': {'n[1L]': %f, 'n[3]': 1, 'y[3,CO]': %f, 'T[1L]': %f, 'T[2]': %f, 'T[3]': %f, 'T[6]': %f, 'extent[1]': %f, 'n[8]': %f}",
                        random.nextDouble(1, 3),
                        random.nextDouble(0.5, 0.9),
                        random.nextDouble(280, 350),
                        random.nextDouble(400, 600),
                        random.nextDouble(300, 700),
                        random.nextDouble(380, 450),
                        random.nextDouble(0.1, 0.45),
                        random.nextDouble(0.5, 20))));
    }

    @Test
    void anyOtherChoiceOfDataLeadsBackToTheSameSolutionByAnItinerary() {
        int solved = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed * 7919L);
            Problem forwards = plant(random);
            SolvedValues truth = Solver.solve(forwards).values();
            List<Datum> data = new ArrayList<>(forwards.given());
            List<Symbol> others = new ArrayList<>(List.of(
                    Symbol.of("Q", "B"),
                    Symbol.of("Q", "C"),
                    Symbol.of("T", "4"),
                    Symbol.of("T", "5"),
                    Symbol.of("y", "7", "CO2")));
            Collections.shuffle(data, random);
            Collections.shuffle(others, random);
            for (int i = 0; i <= seed % 3; i++) {
                data.set(i, new Datum(others.get(i), truth.of(others.get(i)).orElseThrow()));
            }
            Solution solution = Solver.solve(forwards.with(data, List.of()));

            // The new data may repeat each other or allow a second root, but they cannot conflict.
            assertThat(solution.status()).as("seed %d: %s", seed, data).isIn(Status.SOLVED, Status.UNDERSPECIFIED);
            if (solution.isSolved()) {
                solved++;
                for (Datum datum : forwards.given()) {
                    assertThat(solution.values().at(datum.symbol()))
                            .as("seed %d: %s", seed, datum)
                            .isCloseTo(datum.value(), withinPercentage(1e-4));
                }
                CalculationState route =
                        new CalculationState(new WorkingEquations(Formulation.inFractions(solution.model()), solution));
                List<Symbol> found = Itinerary.of(Formulation.inFractions(solution.model()), solution).stream()
                        .flatMap(step -> step.blocks().stream())
                        .flatMap(block -> block.unknowns().stream())
                        .toList();
                assertThat(found)
                        .as("seed %d", seed)
                        .containsAll(route.unknowns(solution.model().volume(Problem.PROCESS)));
            }
        }
        assertThat(solved).isGreaterThan(SEEDS / 3);
    }
}
