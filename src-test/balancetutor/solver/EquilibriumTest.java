package balancetutor.solver;

import static balancetutor.solver.EquilibriumLessons.adiabatic;
import static balancetutor.solver.EquilibriumLessons.loop;
import static balancetutor.solver.EquilibriumLessons.reactor;
import static balancetutor.solver.EquilibriumLessons.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import balancetutor.algebra.BracketNotation;
import balancetutor.algebra.SyntaxException;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.message.Diagnostic;
import balancetutor.message.Status;
import balancetutor.method.Formulation;
import balancetutor.method.FreedomColumn;
import balancetutor.process.Problem;
import balancetutor.process.relation.Equilibrium;
import balancetutor.solver.itinerary.CalculationState;
import balancetutor.solver.itinerary.Itinerary;
import balancetutor.solver.itinerary.WorkingEquations;
import balancetutor.solver.sequential.Acceleration;
import balancetutor.solver.sequential.SequentialMethod;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class EquilibriumTest {
    private static final String SHIFT = "CO + H2O <=> CO2 + H2";
    private static final String SYNGAS = "CH4 H2O CO CO2 H2";
    private static final String FLAME = "CH4 O2 N2 CO2 H2O CO H2 NO";

    private static double value(Solution solution, String expression) {
        assertThat(solution.status()).as(solution.diagnostics().toString()).isEqualTo(Status.SOLVED);
        try {
            return solution.values().of(BracketNotation.expression(expression)).orElseThrow();
        } catch (SyntaxException e) {
            throw new AssertionError(e);
        }
    }

    private static void near(Solution solution, String expression, double expected, double percent) {
        assertThat(value(solution, expression)).as(expression).isCloseTo(expected, withinPercentage(percent));
    }

    private static void hasAWholeItinerary(Solution solution) {
        CalculationState route =
                new CalculationState(new WorkingEquations(Formulation.inFractions(solution.model()), solution));
        Itinerary.from(route).forEach(step -> step.blocks().forEach(route::learn));
        assertThat(route.isFinished()).isTrue();
        assertThat(FreedomColumn.of(
                                Formulation.inFractions(solution.model()),
                                solution.model().volume(Problem.PROCESS))
                        .count(FreedomColumn.Row.DOF))
                .isZero();
    }

    /** With equal feeds, ξ/(1 − ξ) is the root of K. */
    @Test
    void thePhysicalRootKeepsItsDigitsForAnyConstant() {
        for (int exponent = -60; exponent <= 60; exponent += 10) {
            Solution solution =
                    solve(reactor("CO H2O CO2 H2", SHIFT, Map.of("CO", 1.0, "H2O", 1.0), "", "'K': 1e" + exponent));
            double root = Math.pow(10, exponent / 2.0);
            near(solution, "extent[1]", root / (1 + root), 1e-7);
            near(solution, "n[2,CO]", 1 / (1 + root), 1e-7);
            near(solution, "n[2,H2O]", 1 / (1 + root), 1e-7);
            hasAWholeItinerary(solution);
        }
    }

    /** N2O4 ⇌ 2 NO2 from pure N2O4: α² = K/(K + 4P). */
    @Test
    void aConstantMayBeInAnyPressureOrInFractions() {
        Map<String, Double> pressures = Map.of("bar", 2.0, "atm", 2 / 1.01325, "kPa", 200.0, "fractions", 1.0);
        pressures.forEach((unit, pressure) -> {
            Solution solution = solve(reactor(
                    "N2O4 NO2",
                    "N2O4 <=> 2 NO2",
                    Map.of("N2O4", 1.0),
                    "'P[2]': '2 bar', 'T[2]': 320",
                    "'K': 'exp(21 - 6880/T[2])', 'in': '" + unit + "'"));
            double constant = Math.exp(21 - 6880.0 / 320);
            double alpha = Math.sqrt(constant / (constant + 4 * pressure));
            near(solution, "extent[1]", alpha, 1e-7);
            // Detailed balance: Kc is the quotient of the concentrations themselves.
            near(solution, "Kc[1]", 4 * alpha * alpha / (1 - alpha * alpha) * 2 / (0.08314462618 * 320), 1e-7);
        });
    }

    @Test
    @Tag("slow")
    void theMinimumAgreesWithTheConstantsAndConservesEveryElement() {
        Random random = new Random(7);
        for (int trial = 0; trial < 40; trial++) {
            Map<String, Double> feed = new TreeMap<>();
            for (String species : (SYNGAS + " O2 N2").split(" ")) {
                feed.put(
                        species,
                        random.nextInt(3) == 0 && !species.equals("H2O") ? 0 : Math.pow(10, random.nextDouble(-3, 2)));
            }
            String given = "'T[2]': %s, 'P[2]': %s"
                    .formatted(random.nextDouble(300, 3000), Math.pow(10, random.nextDouble(-2, 2.5)));
            Solution minimum = solve(reactor(SYNGAS + " O2 N2", "", feed, given, ""));
            Solution byConstants = solve(reactor(
                    SYNGAS + " O2 N2", SHIFT + "; CH4 + CO2 <=> 2 CO + 2 H2; 2 CO + O2 <=> 2 CO2", feed, given, ""));
            feed.keySet()
                    .forEach(species ->
                            near(minimum, "n[2," + species + "]", value(byConstants, "n[2," + species + "]"), 1e-6));
            for (String atoms : List.of(
                    "n[#,CH4] + n[#,CO] + n[#,CO2]",
                    "2*n[#,CH4] + n[#,H2O] + n[#,H2]",
                    "n[#,H2O] + n[#,CO] + 2*n[#,CO2] + 2*n[#,O2]",
                    "n[#,N2]")) {
                near(minimum, atoms.replace('#', '2'), value(minimum, atoms.replace('#', '1')), 1e-9);
            }
            near(byConstants, "y[2,CO2]*y[2,H2]", value(byConstants, "K[1]*y[2,CO]*y[2,H2O]"), 1e-6);
            hasAWholeItinerary(minimum);
        }
    }

    @Test
    void aSpeciesMayAllButVanishOrHaveNothingToFormFrom() {
        Solution cold = solve(reactor(FLAME, "", Map.of("CH4", 1.0, "O2", 3.0), "'T[2]': 400, 'P[2]': 1", ""));
        // From Cantera, with the same polynomials.
        near(cold, "y[2,CH4]", 2.8285e-105, 0.2);
        near(cold, "y[2,CO]", 1.8751e-33, 0.2);
        assertThat(value(cold, "n[2,N2] + n[2,NO]")).isZero();
        near(cold, "n[2,O2]", 1, 1e-9);
        hasAWholeItinerary(cold);
        Solution dry = solve(reactor("CO H2O CO2 H2", SHIFT, Map.of("CO", 1.0, "H2O", 0.0), "'T[2]': 700", ""));
        assertThat(value(dry, "extent[1]")).isZero();
        hasAWholeItinerary(dry);
    }

    /** Figures from Cantera, with the same polynomials. */
    @Test
    void graphiteFormsOnlyWhereItsPotentialAllows() {
        Solution wet =
                solve(reactor(SYNGAS + " C", "", Map.of("CH4", 1.0, "H2O", 3.0), "'T[2]': 1000, 'P[2]': 10", ""));
        near(wet, "y[2,H2]", 0.4527043, 0.01);
        assertThat(value(wet, "n[2,C]")).isZero();
        ChemicalPotentials potentials = ChemicalPotentials.of(
                        wet, (Equilibrium) wet.model().relation("equilibrium").rule())
                .orElseThrow();
        Map<String, Double> atoms = potentials.elements();
        assertThat(potentials.species().get("C")).isGreaterThan(atoms.get("C") + 1);
        assertThat(potentials.species().get("CO2")).isCloseTo(atoms.get("C") + 2 * atoms.get("O"), within(1e-7));
        assertThat(potentials.species().get("CH4")).isCloseTo(atoms.get("C") + 4 * atoms.get("H"), within(1e-7));
        hasAWholeItinerary(wet);

        Map<String, Double> lean = Map.of("CH4", 1.0, "H2O", 0.5);
        Solution sooty = solve(reactor(SYNGAS + " C", "", lean, "'T[2]': 1000, 'P[2]': 1", ""));
        Solution stated = solve(reactor(
                SYNGAS + " C", SHIFT + "; CH4 <=> C + 2 H2; 2 CO <=> C + CO2", lean, "'T[2]': 1000, 'P[2]': 1", ""));
        assertThat(value(sooty, "n[2,C]")).isGreaterThan(0.1);
        near(stated, "n[2,C]", value(sooty, "n[2,C]"), 1e-7);
        near(stated, "n[2,H2]^2/(n[2,CH4]*(n[2] - n[2,C]))", value(stated, "K[2]"), 1e-7);
        hasAWholeItinerary(sooty);
        hasAWholeItinerary(solve(reactor(
                SYNGAS + " C",
                SHIFT + "; CH4 <=> C + 2 H2; 2 CO <=> C + CO2",
                Map.of("CH4", 1.0, "H2O", 3.0),
                "'T[2]': 1000, 'P[2]': 10",
                "")));
    }

    /** The gas takes up CO2 to the pressure K, until the limestone runs out. */
    @Test
    void aSolidDecomposesUntilItsPressureIsReachedOrItIsGone() {
        for (double nitrogen : new double[] {1, 10}) {
            Solution kiln = solve(reactor(
                    "CaCO3 CaO CO2 N2",
                    "CaCO3 <=> CaO + CO2",
                    Map.of("CaCO3", 1.0, "N2", nitrogen),
                    "'P[2]': 1",
                    "'K': 0.2"));
            near(kiln, "n[2,CO2]", Math.min(1, nitrogen / 4), 1e-7);
            hasAWholeItinerary(kiln);
        }
    }

    @Test
    void anAdiabaticFlameDissociates() {
        Solution flame = solve(adiabatic(
                reactor(FLAME, "", Map.of("CH4", 1.0, "O2", 2.0, "N2", 7.52), "'T[1]': 298.15, 'P[2]': '1 atm'", "")));
        // From Cantera, with these species alone.
        near(flame, "T[2]", 2239.30, 0.01);
        near(flame, "y[2,NO]", 2.0858e-3, 0.1);
        near(flame, "y[2,CH4]", 3.0044e-17, 0.2);
        hasAWholeItinerary(flame);
        near(SequentialMethod.run(flame.model(), Acceleration.WEGSTEIN).solution(), "T[2]", value(flame, "T[2]"), 1e-6);
    }

    @Test
    void anyDatumMayBeTheUnknown() {
        Map<String, Double> feed = Map.of("CO", 1.0, "H2O", 2.0);
        near(solve(reactor("CO H2O CO2 H2", SHIFT, feed, "'n[2,H2]': 0.9174244", "")), "T[2]", 700, 0.01);
        Map<String, Double> reformer = Map.of("CH4", 1.0, "H2O", 3.0);
        near(solve(reactor(SYNGAS, "", reformer, "'y[2,CH4]': 0.05784777, 'P[2]': 10", "")), "T[2]", 1000, 0.01);
        near(solve(reactor(SYNGAS, "", reformer, "'y[2,CH4]': 0.05784777, 'T[2]': 1000", "")), "P[2]", 10, 0.05);
        near(
                solve(reactor("CO H2O CO2 H2", SHIFT, feed, "'n[2,H2]': 0.9174244, 'T[2]': 700", "")
                        .replace("'n[1,H2O]': 2.0, ", "")
                        .replace("'n[1,H2O]': 2.0,", "")),
                "n[1,H2O]",
                2,
                0.05);
    }

    @Test
    void dataThatAreTooFewOrTooManyAreDiagnosed() {
        Map<String, Double> feed = Map.of("CO", 1.0, "H2O", 2.0);
        assertThat(solve(reactor("CO H2O CO2 H2", SHIFT, feed, "", "")).status())
                .isEqualTo(Status.UNDERSPECIFIED);
        assertThat(solve(reactor(SYNGAS, "", feed, "'T[2]': 900", "")).status()).isEqualTo(Status.UNDERSPECIFIED);
        assertThat(solve(reactor("CO H2O CO2 H2", SHIFT, feed, "'n[2,H2]': 0.5", "'K': 9.4"))
                        .status())
                .isEqualTo(Status.INCONSISTENT);
        Solution repeated = solve(reactor("CO H2O CO2 H2", SHIFT, feed, "'n[2,H2]': 0.9174, 'T[2]': 700", ""));
        assertThat(repeated.diagnostics()).extracting(Diagnostic::printedCode).containsExactly("redundant-data");
        assertThat(repeated.status()).isEqualTo(Status.SOLVED);
    }

    @Test
    void bothMethodsCloseARecycleAroundAnEquilibrium() {
        for (String constant : List.of("1e-60", "1e-30", "1e-4", "10", "1e30", "1e90")) {
            Solution solution = solve(loop(constant));
            near(solution, "y[3,NH3]^2/(y[3,N2]*y[3,H2]^3*P[3]^2)", Double.parseDouble(constant), 1e-5);
            near(solution, "2*n[6,N2] + n[4]", 50, 1e-7);
            hasAWholeItinerary(solution);
        }
        Solution usual = solve(loop("1e-4"));
        near(SequentialMethod.run(usual.model(), Acceleration.BROYDEN).solution(), "n[4]", value(usual, "n[4]"), 1e-4);
    }

    @Test
    void aLessonByMassComesToTheSameEquilibrium() {
        String byMoles = reactor(
                SYNGAS,
                "CH4 + H2O <=> CO + 3 H2; " + SHIFT,
                Map.of("CH4", 1.0, "H2O", 3.0),
                "'T[2]': 1000, 'P[2]': 10",
                "");
        Solution solution = solve(byMoles.replace("mol/s", "kg/h"));
        near(solution, "y[2,H2]", 0.4527043, 0.01);
        hasAWholeItinerary(solution);
    }

    /** K = 4 takes equal moles of acid and alcohol to two thirds. */
    @Test
    void aLiquidIsAnIdealSolution() {
        String lesson = reactor(
                "C2H4O2 C2H6O C4H8O2 H2O",
                "C2H4O2 + C2H6O <=> C4H8O2 + H2O",
                Map.of("C2H4O2", 1.0, "C2H6O", 1.0),
                "",
                "'K': 4");
        near(solve(lesson.replace("'gas'", "'liquid'")), "extent[1]", 2.0 / 3, 1e-7);
    }

    @Test
    void aReactorMayHaveOtherOutletsAndOtherReactions() {
        String twoOutlets = """
            'units': [{'id': 'R', 'type': 'reactor', 'reactions': [%s]}],
            'streams': [{'id': '1', 'to': 'R', 'species': [%s]}, {'id': '2', 'from': 'R', 'species': [%s]}, {'id': '3', 'from': 'R', %s}],
            'given': {%s}, 'relations': [{'type': 'equilibrium', 'over': 'R', 'stream': '2', 'reactions': ['1'], 'K': %s}]""";
        Solution kiln = solve(EquilibriumLessons.lesson(
                "CaCO3 CaO CO2 N2",
                twoOutlets.formatted(
                        "{'id': '1', 'equation': 'CaCO3 <=> CaO + CO2'}",
                        "'CaCO3', 'N2'",
                        "'CO2', 'N2'",
                        "'species': ['CaCO3', 'CaO'], 'phase': 'solid'",
                        "'n[1,CaCO3]': 1, 'n[1,N2]': 2, 'P[2]': 1",
                        0.2)));
        near(kiln, "n[3,CaO]", 0.5, 1e-7);
        hasAWholeItinerary(kiln);
        // A membrane draws off more hydrogen than is fed or reformed: ξ(ξ − 0.5) = (1 − ξ)(2 − ξ) gives ξ = 0.8.
        Solution membrane = solve(EquilibriumLessons.lesson(
                SYNGAS,
                twoOutlets.formatted(
                        "{'id': '1', 'equation': 'CO + H2O <=> CO2 + H2'}, {'id': '2', 'equation': 'CH4 + H2O -> CO + 3 H2'}",
                        "'CH4', 'H2O'",
                        "'CH4', 'H2O', 'CO', 'CO2', 'H2'",
                        "'species': ['H2']",
                        "'n[1,CH4]': 2, 'n[1,H2O]': 3, 'n[2,CH4]': 1, 'n[3]': 3.5",
                        1)));
        near(membrane, "extent[1]", 0.8, 1e-7);
        hasAWholeItinerary(membrane);
    }

    @Test
    void theReaderSaysWhatAnEquilibriumLacks() {
        Map<String, Double> feed = Map.of("CO", 1.0, "H2O", 2.0);
        Map<String, String> faults = Map.of(
                "not-carried", reactor("CO H2O CO2", SHIFT, Map.of("H2", 1.0), "", "'K': 2"),
                "dependent", reactor("CO H2O CO2 H2", SHIFT + "; 2 CO2 + 2 H2 <=> 2 CO + 2 H2O", feed, "", ""),
                "constant-not-positive", reactor("CO H2O CO2 H2", SHIFT, feed, "", "'K': -2"),
                "constant-varies", reactor("CO H2O CO2 H2", SHIFT, feed, "", "'K': 'n[2]'"),
                "constant-for-each", reactor(SYNGAS, SHIFT + "; CH4 + H2O <=> CO + 3 H2", feed, "", "'K': 2"),
                "no-reactions", reactor(SYNGAS, "", feed, "", "'K': 2"),
                "no-way-out", reactor(SYNGAS, "", Map.of("N2", 1.0), "", ""),
                "nothing-to-settle", reactor("CO H2O", "", feed, "", ""),
                "no-data", reactor("UF4 F2 UF6", "UF4 + F2 <=> UF6", Map.of("UF6", 1.0), "", ""),
                "undefined.Kc",
                        reactor("N2O4 NO2", "N2O4 <=> 2 NO2", Map.of("N2O4", 1.0), "", "'K': 2")
                                .replace("'given'", "'find': [{'id': 'f', 'expression': 'Kc[1]'}], 'given'"));
        faults.forEach((key, lesson) -> assertThatThrownBy(() -> EquilibriumLessons.read(lesson))
                .isInstanceOfSatisfying(
                        InvalidLessonException.class,
                        e -> assertThat(e.diagnostics())
                                .extracting(each -> each.message().key())
                                .containsOnly("equilibrium.lesson." + key)));
    }
}
