package balancetutor.solver;

import static balancetutor.solver.ReactorLessons.GAS;
import static balancetutor.solver.ReactorLessons.LIQUID;
import static balancetutor.solver.ReactorLessons.SIZED;
import static balancetutor.solver.ReactorLessons.adiabatic;
import static balancetutor.solver.ReactorLessons.conversion;
import static balancetutor.solver.ReactorLessons.lesson;
import static balancetutor.solver.ReactorLessons.loop;
import static balancetutor.solver.ReactorLessons.reactor;
import static balancetutor.solver.ReactorLessons.read;
import static balancetutor.solver.ReactorLessons.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import balancetutor.dynamics.Simulation;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.message.Diagnostic;
import balancetutor.message.Status;
import balancetutor.solver.sequential.Acceleration;
import balancetutor.solver.sequential.SequentialMethod;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The liquid is fed at 2 L/min and 10 mol/L, so that 16 L make a space time of 8 min. */
class IdealReactorTest {
    private static final String FIRST_ORDER = "A -> B: k*C[R,A]";

    private static void gives(String lesson, String symbol, double expected) throws InvalidLessonException {
        Solution solution = solve(lesson);
        assertThat(solution.status()).as(solution.diagnostics().toString()).isEqualTo(Status.SOLVED);
        assertThat(solution.values().all().get(symbol)).as(symbol).isCloseTo(expected, within(1e-6 * expected + 1e-10));
    }

    @Test
    void liquidsFollowTheClosedForms() throws InvalidLessonException {
        gives(reactor("cstr", LIQUID, "A B", FIRST_ORDER, SIZED, ""), "C[2,A]", 10.0 / 3);
        gives(reactor("pfr", LIQUID, "A B", FIRST_ORDER, SIZED, ""), "C[2,A]", 10 * Math.exp(-2));
        gives(reactor("cstr", LIQUID, "A B", "A -> B: k*C[R,A]^2", SIZED, ""), "C[2,A]", 2);
        gives(reactor("pfr", LIQUID, "A B", "A -> B: k*C[R,A]^2", SIZED, ""), "C[2,A]", 10.0 / 21);
        gives(
                reactor("cstr", LIQUID, "A B", "A -> B: 3*sqrt(C[R,A])", SIZED, ""),
                "C[2,A]",
                Math.pow(Math.sqrt(154) - 12, 2));
    }

    @Test
    void reactionsInSeriesMayBeStiff() throws InvalidLessonException {
        for (double second : List.of(0.1, 1e6)) {
            String both = FIRST_ORDER + "; B -> C: " + second + "*C[R,B]";
            gives(reactor("cstr", LIQUID, "A B C", both, SIZED, ""), "C[2,B]", 20 / 3.0 / (1 + 8 * second));
            gives(
                    reactor("pfr", LIQUID, "A B C", both, SIZED, ""),
                    "C[2,B]",
                    2.5 / (second - 0.25) * (Math.exp(-2) - Math.exp(-8 * second)));
        }
    }

    @Test
    void aReactantMayRunOutInsideATube() throws InvalidLessonException {
        gives(reactor("pfr", LIQUID, "A B", "A -> B: 2", SIZED, ""), "n[2,B]", 20);
        gives(reactor("pfr", LIQUID, "A B", "A -> B: 3*sqrt(C[R,A])", SIZED, ""), "n[2,B]", 20);
    }

    @Test
    void theVolumeOrTheFeedFollowsFromAConversion() throws InvalidLessonException {
        for (double share : List.of(0.01, 0.9, 0.999)) {
            gives(
                    reactor("cstr", LIQUID, "A B", FIRST_ORDER, "'n[1]': 20", conversion(share)),
                    "Vol[R]",
                    8 * share / (1 - share));
            gives(
                    reactor("pfr", LIQUID, "A B", FIRST_ORDER, "'n[1]': 20", conversion(share)),
                    "Vol[R]",
                    -8 * Math.log(1 - share));
        }
        gives(
                reactor("pfr", LIQUID, "A B", FIRST_ORDER, "'V[R]': '0.016 m3'", conversion(0.5)),
                "V[1]",
                4 / Math.log(2));
        gives(reactor("cstr", LIQUID, "A B", FIRST_ORDER, "'n[1]': 20, 'C[2,A]': '2 kmol/m3'", ""), "tau[R]", 16);
    }

    @Test
    void aGasSwellsAsItReacts() throws InvalidLessonException {
        String cracking = "A -> 2 H: 1e7*exp(-60000/(R*T[R]))*C[R,A]";
        String given = "'n[1]': 20, 'T[2]': 500, 'P[2]': 2";
        double litres = 20 * 0.08314462618 * 500 / 2 / (1e7 * Math.exp(-60000 / (8.314462618 * 500)));
        gives(reactor("cstr", GAS, "A H", cracking, given, conversion(0.8)), "Vol[R]", litres * 0.8 * 1.8 / 0.2);
        gives(reactor("pfr", GAS, "A H", cracking, given, conversion(0.8)), "Vol[R]", litres * (2 * Math.log(5) - 0.8));
    }

    @Test
    @Tag("slow")
    void noReactorPassesEquilibrium() throws InvalidLessonException {
        for (String model : List.of("cstr", "pfr")) {
            assertThat(solve(reactor(
                                    model,
                                    LIQUID,
                                    "A B",
                                    "A <=> B: k*(C[R,A] - C[R,B])",
                                    "'n[1]': 20",
                                    conversion(0.7)))
                            .isSolved())
                    .isFalse();
        }
    }

    @Test
    void recycleLeavesATankAloneAndMixesATube() throws InvalidLessonException {
        gives(loop("cstr"), "y[4,A]", 1.0 / 3);
        gives(loop("pfr"), "y[4,A]", 1 / (4 * Math.exp(0.5) - 3));
    }

    @Test
    void theSequentialMethodGoesRoundTheLoop() throws InvalidLessonException {
        for (String model : List.of("cstr", "pfr")) {
            Solution run = SequentialMethod.run(Solver.modelOf(read(loop(model)).problem()), Acceleration.WEGSTEIN)
                    .solution();
            assertThat(run.values().all().get("y[4,A]"))
                    .as(model)
                    .isCloseTo(model.equals("cstr") ? 1.0 / 3 : 1 / (4 * Math.exp(0.5) - 3), within(1e-5));
        }
    }

    @Test
    void manyTanksTendToATube() throws InvalidLessonException {
        double tube = solve(reactor("pfr", LIQUID, "A B", "A -> B: 0.02*C[R,A]^2", SIZED, ""))
                .values()
                .all()
                .getOrDefault("n[2,A]", 0.0);
        assertThat(tanks(10) - tube).isPositive();
        // The gap falls as one over the number of tanks.
        assertThat(2 * tanks(40) - tanks(20)).isCloseTo(tube, within(1e-3 * tube));
    }

    private static double tanks(int count) throws InvalidLessonException {
        StringJoiner units = new StringJoiner(", ");
        StringJoiner streams = new StringJoiner(", ").add("{'id': '0', 'to': 'R1', 'species': ['A']}");
        StringJoiner given = new StringJoiner(", ").add("'n[0]': 20");
        for (int i = 1; i <= count; i++) {
            units.add(
                    "{'id': 'R#', 'type': 'reactor', 'model': 'cstr', 'reactions': [{'id': '#', 'equation': 'A -> B', 'rate': '0.02*C[R#,A]^2'}]}"
                            .replace("#", "" + i));
            streams.add("{'id': '%d', 'from': 'R%d', %s 'species': ['A', 'B'], %s}"
                    .formatted(i, i, i < count ? "'to': 'R" + (i + 1) + "'," : "", LIQUID));
            given.add("'V[R%d]': %s".formatted(i, 16.0 / count));
        }
        return solve(lesson("'units': [%s], 'streams': [%s], 'given': {%s}".formatted(units, streams, given)))
                .values()
                .all()
                .getOrDefault("n[" + count + ",A]", Double.NaN);
    }

    @Test
    void aVesselSettlesAtTheStirredTanksOutlet() throws InvalidLessonException {
        Simulation run = read(lesson("""
                'time': {'duration': '300 min', 'initial': {'C[R,A]': 0, 'C[R,B]': 10}},
                'units': [{'id': 'R', 'type': 'vessel', 'reactions': [{'id': '1', 'equation': 'A -> B', 'rate': 'C[R,A]/(1 + k*C[R,A])'}]}],
                'streams': [{'id': '1', 'to': 'R', 'species': ['A']}, {'id': '2', 'from': 'R', 'species': ['A', 'B']}],
                'given': {'q[1]': 2, 'C[1,A]': 10, 'V[R]': 16}, 'find': [{'id': 'late', 'label': 'late', 'expression': 'C[R,A]'}]""")).solve().simulation();
        gives(
                reactor("cstr", LIQUID, "A B", "A -> B: C[R,A]/(1 + k*C[R,A])", SIZED, ""),
                "C[2,A]",
                run.values().getOrDefault("late", 0.0));
    }

    @Test
    void anAdiabaticTankHasOneSteadyStateOrSeveral() throws InvalidLessonException {
        for (double feed : List.of(360.0, 400.0)) {
            double kelvin = feed + 200;
            for (int i = 0; i < 50; i++) {
                kelvin = feed + 200 / (1 + 1 / (8e13 * Math.exp(-12000 / kelvin)));
            }
            gives(adiabatic("cstr", feed), "T[2]", kelvin);
        }
        for (double feed : List.of(260.0, 280.0, 300.0, 320.0)) {
            assertThat(solve(adiabatic("cstr", feed)).diagnostics())
                    .as("from " + feed)
                    .extracting(Diagnostic::printedCode)
                    .contains("multiple-solutions");
        }
    }

    @Test
    void faultsAreNamed() {
        String tank = reactor("cstr", LIQUID, "A B", FIRST_ORDER, SIZED, "");
        Map.of(
                        "design.read.isothermal", adiabatic("pfr", 300),
                        "design.read.needs-model", tank.replace("'model': 'cstr',", ""),
                        "design.read.needs-rate", tank.replace(", 'rate': 'k*C[R,A]'", ""),
                        "design.read.rate-symbol", tank.replace("C[R,A]", "C[1,A]"),
                        "design.read.no-volume", tank.replace(", " + LIQUID, ""),
                        "design.read.needs-time", tank.replace("mol/min", "mol"),
                        "design.read.as-relation", tank.replace("V[R]", "tau[R]"))
                .forEach((key, lesson) -> assertThatThrownBy(() -> read(lesson))
                        .as(key)
                        .isInstanceOfSatisfying(
                                InvalidLessonException.class,
                                e -> assertThat(e.diagnostics())
                                        .extracting(each -> each.message().key())
                                        .contains(key)));
    }
}
