package balancetutor.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Formula;
import balancetutor.chemistry.Reaction;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonKind;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.course.Course;
import balancetutor.lesson.course.Variants;
import balancetutor.lesson.read.LessonReader;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.solver.Problems;
import balancetutor.solver.Solution;
import balancetutor.solver.Solver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The bundled lessons in time, with their own numbers and with seeded others. */
class BundledCurvesTest {
    private static final int VARIANTS = 3;

    static List<Arguments> runs() throws InvalidLessonException {
        List<Arguments> runs = new ArrayList<>();
        for (LessonSource source : Course.bundled()) {
            Lesson lesson = LessonReader.read(source);
            for (int seed = 0; seed <= VARIANTS && lesson.kind() instanceof LessonKind.InTime; seed++) {
                Map<String, Double> settings =
                        seed == 0 ? Map.of() : Variants.pick(lesson, Variants.generator(lesson, seed));
                runs.add(Arguments.of(lesson.id() + settings, Runs.simulate(source, settings)));
            }
        }
        return runs;
    }

    /** What a unit gains of each species is what its streams and reactions bring; of an element, what its streams do. */
    @ParameterizedTest(name = "{0}")
    @MethodSource("runs")
    void molesAndElementsAreConservedAlongEveryCurve(String name, Simulation run) {
        assertThat(run.diagnostics()).as(name).isEmpty();
        Dynamics dynamics = run.dynamics();
        for (ProcessUnit unit : dynamics.flowsheet().units()) {
            List<String> present = dynamics.vessels().speciesOf(unit);
            Map<String, Map<String, Double>> totals = new HashMap<>();
            for (String species : present) {
                assertConserved(run, unit, Map.of(species, 1.0), true);
                Formula formula = dynamics.flowsheet().species(species).formula();
                // The species with no formula react one for one, so their moles are conserved.
                Map<String, Double> atoms = formula == null ? Map.of("", 1.0) : formula.atoms();
                atoms.forEach((element, count) ->
                        totals.computeIfAbsent(element, any -> new HashMap<>()).put(species, count));
            }
            totals.values().forEach(weights -> assertConserved(run, unit, weights, false));
        }
    }

    private static void assertConserved(
            Simulation run, ProcessUnit unit, Map<String, Double> weights, boolean withReactions) {
        Dynamics dynamics = run.dynamics();
        Quantity flow = dynamics.description().flow();
        boolean mixed = Vessels.along(unit).equals(TimeSymbols.TIME);
        List<Expr> held = new ArrayList<>();
        List<Expr> gains = new ArrayList<>();
        weights.forEach((species, weight) -> {
            held.add(Expr.of(weight).times(dynamics.vessels().state(unit, species)));
            if (mixed) {
                for (balancetutor.process.Stream stream : dynamics.flowsheet().streams()) {
                    int sign =
                            (unit.id().equals(stream.to()) ? 1 : 0) - (unit.id().equals(stream.from()) ? 1 : 0);
                    gains.add(sign == 0 ? Expr.ZERO : Expr.of(sign * weight).times(flow.at(stream.id(), species)));
                }
            }
            if (withReactions) {
                for (Reaction reaction : unit.reactions()) {
                    Expr rate = Expr.of(weight * reaction.coefficient(species)).times(Quantity.RATE.at(reaction.id()));
                    gains.add(mixed ? rate.times(Quantity.VOLUME.at(unit.id())) : rate);
                }
            }
        });
        if (unit.model() == ProcessUnit.Model.CSTR) {
            double largest = gains.stream()
                    .mapToDouble(gain -> Math.abs(run.at(1).value(gain)))
                    .max()
                    .orElseThrow();
            assertThat(run.at(1).value(Expr.sum(gains))).isCloseTo(0, within(1e-6 * largest));
            return;
        }
        Profile profile = run.profile(Vessels.along(unit)).orElseThrow();
        DoubleUnaryOperator amount = profile.curve(Expr.sum(held));
        double largest = Arrays.stream(profile.knots()).map(amount).max().orElseThrow();
        for (int i = 1; i <= 7; i++) {
            double place = profile.end() * i / 7;
            assertThat(amount.applyAsDouble(place) - amount.applyAsDouble(0))
                    .as("%s in %s at %s", weights, unit.id(), place)
                    .isCloseTo(profile.integral(Expr.sum(gains), place), within(1e-6 * largest));
        }
    }

    @Test
    void theCoveragesAddUpToOneThroughout() {
        Profile profile =
                Runs.inTime(Runs.simulate(Course.bundled("catalyst-batch").orElseThrow(), Map.of()));
        DoubleUnaryOperator sum =
                profile.curve(Symbol.of("thetaS").plus(Symbol.of("thetaCO")).plus(Symbol.of("thetaO")));
        assertThat(Arrays.stream(profile.knots()).map(sum).boxed())
                .isNotEmpty()
                .allSatisfy(each -> assertThat(each).isCloseTo(1, within(1e-9)));
    }

    @Test
    void theRoomEndsAsTheAdiabaticMixerOfTheSteadyStateSolver() {
        Simulation run = Runs.simulate(Course.bundled("methane-room").orElseThrow(), Map.of("duration", 30_000.0));
        Solution mixer = Solver.solve(Problems.read(
                """
                {'format': 1, 'id': 'mixer', 'title': 'Mixer', 'flowUnit': 'mol/s', 'energy': 'ideal', 'species': [%s, %s],
                 'units': [{'id': 'M', 'type': 'mixer'}],
                 'streams': [{'id': '1', 'to': 'M', 'species': ['air']}, {'id': '2', 'to': 'M', 'species': ['CH4']},
                             {'id': '3', 'from': 'M', 'species': ['air', 'CH4']}],
                 'given': {'n[1]': 1, 'T[1]': 293.15, 'n[2]': '1/7', 'T[2]': 473.15}}""".formatted(Runs.heated("air", "gas", 37.314462618), Runs.heated("CH4", "gas", 35.314462618))
                        .replace('\'', '"')));
        for (String symbol : List.of("T[3]", "n[3,air]", "n[3,CH4]")) {
            double expected = mixer.values().of(Runs.symbol(symbol)).orElseThrow();
            Runs.assertClose(Runs.atEnd(run, symbol), expected);
            Runs.assertClose(run.steady().orElseThrow().value(Runs.symbol(symbol)), expected);
        }
    }
}
