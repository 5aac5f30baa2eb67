package balancetutor.solver.sequential;

import balancetutor.algebra.Symbol;
import balancetutor.model.Model;
import balancetutor.model.balance.ControlVolume;
import balancetutor.process.Flowsheet;
import balancetutor.process.Stream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Iterates one recycle loop, from empty tear streams, until their calculated values match the guessed ones. The gap is
 * judged against the flow through the loop, not the flow circulating in it, so that 99.99 % recycle cannot hide a
 * balance that does not close.
 */
final class LoopIteration {
    private static final double TOLERANCE = 1e-10;
    private static final double ROUND_OFF = 1e-14;
    private static final double RUNAWAY = 1e9;
    private static final int MOST_PASSES = 2000;
    /** Units times passes, so that a very large loop gives up in seconds. */
    private static final int MOST_WORK = 60_000;

    private final FlowState state;
    private final List<ForwardPlan.Module> modules;
    private final int mostPasses;
    private final List<Symbol> flows = new ArrayList<>();
    private final List<String> species = new ArrayList<>();
    private final Map<String, List<Symbol>> inside = new HashMap<>();
    private final Map<String, List<Symbol>> crossing = new HashMap<>();

    LoopIteration(
            Model model,
            FlowVariables variables,
            CalculationSection loop,
            List<ForwardPlan.Module> modules,
            FlowState state) {
        this.state = state;
        this.modules = modules;
        mostPasses = Math.min(MOST_PASSES, MOST_WORK / loop.units().size());
        Flowsheet flowsheet = model.flowsheet();
        for (String tear : loop.tears()) {
            flows.addAll(variables.of(flowsheet.stream(tear)));
            species.addAll(flowsheet.stream(tear).species());
            // Each temperature and pressure is judged against its own size, under a key that no species has.
            variables.conditionsOf(flowsheet.stream(tear)).forEach(condition -> species.add(condition.toString()));
        }
        loop.units().forEach(unit -> file(flowsheet.outlets(unit), variables, inside));
        file(ControlVolume.around(flowsheet, loop.units()).streams(), variables, crossing);
    }

    private static void file(List<Stream> streams, FlowVariables variables, Map<String, List<Symbol>> bySpecies) {
        for (Stream stream : streams) {
            for (String each : stream.species()) {
                bySpecies.computeIfAbsent(each, key -> new ArrayList<>()).add(variables.of(stream, each));
            }
        }
    }

    /** Reports each pass, and says whether the loop closed. */
    boolean converge(int loop, Acceleration acceleration, Consumer<Pass> passes) {
        TearUpdate tearUpdate = acceleration.start();
        double[] guessed = flows.stream().mapToDouble(state::firstGuess).toArray();
        double[] plain = guessed;
        double[] sizes = {};
        for (int number = 1; number <= mostPasses; number++) {
            if (!goRound(guessed)) {
                // An extrapolated guess may be one that a unit cannot take.
                tearUpdate = acceleration.start();
                guessed = plain;
                if (!goRound(guessed)) {
                    return false;
                }
            }
            double[] calculated = flows.stream().mapToDouble(state::get).toArray();
            Map<String, Double> largest = largest(inside);
            double error = error(guessed, calculated, largest);
            passes.accept(new Pass(loop, number, flows, boxed(guessed), boxed(calculated), error));
            if (Arrays.stream(calculated).anyMatch(flow -> !(Math.abs(flow) < RUNAWAY * state.usualFlow()))) {
                return false;
            } else if (error <= TOLERANCE) {
                clearNoise(largest);
                return true;
            }
            sizes = number == 1 ? sizes(largest) : sizes;
            plain = calculated;
            guessed = scaled(tearUpdate.next(scaled(guessed, sizes, -1), scaled(calculated, sizes, -1)), sizes, 1);
        }
        return false;
    }

    private boolean goRound(double[] guessed) {
        for (int i = 0; i < guessed.length; i++) {
            state.set(flows.get(i), guessed[i]);
        }
        return state.calculate(modules).isEmpty();
    }

    private double error(double[] guessed, double[] calculated, Map<String, Double> largest) {
        Map<String, Double> through = largest(crossing);
        double worst = 0;
        for (int i = 0; i < guessed.length; i++) {
            double yardstick = Math.max(Math.abs(guessed[i]), Math.abs(calculated[i]));
            double passing = through.getOrDefault(species.get(i), 0.0);
            yardstick = Math.max(
                    passing > 0 ? Math.min(yardstick, passing) : yardstick,
                    ROUND_OFF / TOLERANCE * Math.max(passing, largest.getOrDefault(species.get(i), 0.0)));
            worst = Math.max(worst, yardstick == 0 ? 0 : Math.abs(calculated[i] - guessed[i]) / yardstick);
        }
        return worst;
    }

    /** Sets to 0 the flows that the iteration has left very near it. */
    private void clearNoise(Map<String, Double> largest) {
        inside.forEach((each, symbols) -> symbols.forEach(flow -> {
            double share = state.get(flow) / largest.getOrDefault(each, 1.0);
            if (share < 0 && share > -10 * TOLERANCE) {
                state.set(flow, 0);
            }
        }));
    }

    private Map<String, Double> largest(Map<String, List<Symbol>> bySpecies) {
        Map<String, Double> largest = new HashMap<>();
        bySpecies.forEach(
                (each, symbols) -> symbols.forEach(flow -> largest.merge(each, Math.abs(state.get(flow)), Math::max)));
        return largest;
    }

    /**
     * Scale factors: powers of two near each species' flows, so that a trace weighs as much as the rest and scaling
     * loses no digit.
     */
    private double[] sizes(Map<String, Double> largest) {
        Map<String, Double> through = largest(crossing);
        return species.stream()
                .mapToDouble(each -> Math.max(largest.getOrDefault(each, 0.0), through.getOrDefault(each, 0.0)))
                .map(size -> Math.scalb(1.0, Math.getExponent(size > 0 ? size : state.usualFlow())))
                .toArray();
    }

    private static double[] scaled(double[] values, double[] sizes, int power) {
        double[] scaled = new double[values.length];
        Arrays.setAll(scaled, i -> power > 0 ? values[i] * sizes[i] : values[i] / sizes[i]);
        return scaled;
    }

    private static List<Double> boxed(double[] values) {
        return Arrays.stream(values).boxed().toList();
    }
}
