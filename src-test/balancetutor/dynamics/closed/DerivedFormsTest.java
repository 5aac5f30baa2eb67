package balancetutor.dynamics.closed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import balancetutor.algebra.BracketNotation;
import balancetutor.algebra.DefiniteIntegral;
import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.algebra.SyntaxException;
import balancetutor.dynamics.Runs;
import balancetutor.dynamics.Simulation;
import balancetutor.dynamics.StatePoint;
import balancetutor.dynamics.TransientProblem;
import balancetutor.lesson.LessonSource;
import balancetutor.message.Mention;
import balancetutor.text.Words;
import balancetutor.tutor.Learner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected forms were integrated by hand. */
class DerivedFormsTest {
    private static Simulation run(String name) throws IOException {
        if (name.equals(name.toUpperCase(Locale.ROOT))) {
            return HandCase.valueOf(name).run();
        }
        Path file = Path.of("src-test/balancetutor/tutor", name);
        return Runs.simulate(
                name.endsWith(".json") ? new LessonSource(name, Files.readString(file)) : Learner.source(name),
                Map.of());
    }

    private static List<ClosedForm> formsOf(String lesson, String variable) throws IOException {
        return new ClosedForms(run(lesson))
                .all().stream()
                        .filter(form -> form.variable().equals(Runs.symbol(variable)))
                        .toList();
    }

    private static String written(Equation equation) {
        return Words.english().plain(new Mention.OfEquation(equation));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            draining-tank; V[tank]; 1000 - 10*t; 0; 60; END
            draining-tank; C[tank,S]; 0.08*(1 - t/100)^2; 0; 60; END
            series-reactions; C[batch,B]; 3*(exp(-0.1*t) - exp(-0.3*t)); 0; 30; END
            series-reactions; C[batch,D]; 2 - 3*exp(-0.1*t) + exp(-0.3*t); 0; 30; END
            ideal-reactors; C[BR,A]; 1/(0.5 + 0.5*t); 0; 3; END
            ideal-reactors; C[PFR,B]; 2 - 1/(0.5 + 0.05*t); 0; 30; END
            ideal-reactors; C[Seg,A]; 1/(0.5 + 0.5*t); 0; 15; END
            ventilation; y[room,NH3]; 0.002/20.002*(1 - exp(-20.002*t/10000)); 0; 3000; END
            american-tank.json; T[tank]; 150 - 80*exp(-t/10); 0; 20; END
            american-tank.json; C[tank,S]; 0.5*exp(-t/20); 0; 20; END
            FED; C[T,A]; 3 - 2.5*exp(-t/20); 0; 600; END
            TORRICELLI; V[T]; (20 - t)^2; 0; 20; EMPTY
            LEVEL; V[T]; (20 - t)^2; 0; 20; EMPTY
            WEIR; V[T]; 50 + (0.1 + 0.05*t)^(-2); 0; 30; END
            ZERO_ORDER; C[T,A]; 1 - 0.4*t; 0; 2.5; USED_UP
            HALF_ORDER; C[T,A]; (2 - t/4)^2; 0; 8; USED_UP
            HALF_ORDER; C[T,B]; t - t^2/16; 0; 8; USED_UP
            THIRD_ORDER; C[T,A]; 1/sqrt(0.25 + t); 0; 20; END
            REVERSIBLE; C[T,B]; 1.5*(1 - exp(-0.4*t)); 0; 20; END
            UNEQUAL; C[T,A]; 1/(2*exp(0.5*t) - 1); 0; 10; END
            EQUAL; C[T,B]; 2/(1 + t); 0; 10; END
            EQUAL_RATES; C[T,B]; 0.2*t*exp(-0.2*t); 0; 30; END
            TWO_TANKS; C[U,A]; (1 - exp(-t/10))^2; 0; 60; END
            THREE_TANKS; C[X,A]; (t/10)^2/2*exp(-t/10); 0; 60; END
            FILLING; C[T,A]; 1 - (50/(50 + t))^3; 0; 50; END
            SEMIBATCH; C[T,A]; 10*(1 - exp(-t/10))/(50 + t); 0; 50; END
            FROM_EMPTY; V[T]; 5*t; 0; 20; END
            RUNS_DRY; C[T,A]; 2 - t/10; 0; 20; EMPTY
            PULSE; C[T,A]; 2*(1 - exp(-t/10)); 0; 10; SWITCH
            PULSE; C[T,A]; 2*(exp(1) - 1)*exp(-t/10); 10; 40; END
            LATE_DOSE; V[T]; 100 + 2*t; 0; 40; END
            LATE_DOSE; C[T,A]; (t - 10)/(t + 50); 10; 40; END
            SINE; C[T,A]; 1 + (sin(t) - cos(t) - exp(-t))/2; 0; 20; END
            RISING_FEED; C[T,A]; t/2 - 1 + exp(-t/2); 0; 20; END
            FADING; C[T,A]; exp(4*exp(-t/10) - 4); 0; 30; END
            TUBE; C[P,B]; 3*(exp(-0.01*t) - exp(-0.03*t)); 0; 50; END
            CYLINDER; N[T]; 5 + 2*t; 0; 10; END
            CYLINDER; y[T,A]; 2*t/(5 + 2*t); 0; 10; END
            """)
    void aFormIsTheOneFoundByHandAndSaysWhereItHolds(
            String lesson, String variable, String byHand, double from, double to, Stretch.Ending ending)
            throws IOException, SyntaxException {
        List<ClosedForm> forms = formsOf(lesson, variable).stream()
                .filter(form -> Math.abs(form.stretch().from() - from) < 1e-6)
                .toList();

        assertThat(forms).hasSize(1);
        ClosedForm form = forms.get(0);
        assertThat(form.stretch().to()).isCloseTo(to, within(1e-4 * to));
        assertThat(form.stretch().ending()).isEqualTo(ending);
        for (double share : List.of(0.02, 0.3, 0.9)) {
            double place = from + share * (to - from);
            double expected = BracketNotation.expression(byHand).evaluate(symbol -> place);
            assertThat(form.exact().right().evaluate(symbol -> place)).isCloseTo(expected, within(1e-6 * expected));
            assertThat(form.result().equation().right().evaluate(symbol -> place))
                    .isCloseTo(expected, within(2e-3 * expected));
        }
    }

    /** With 2·ln(4/1) + 3 = 0.5·t, and with t = (20 − 10) + 5·ln((10 − 40)/(10 − 20)). */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"SATURATION; C[T,A]; 1; 11.545177", "FED_TORRICELLI; V[T]; 100; 15.493061"})
    void whatCannotBeSolvedForItsVariableStaysImplicit(String lesson, String variable, double value, double time)
            throws IOException {
        ClosedForm form = formsOf(lesson, variable).get(0);

        assertThat(form.isExplicit()).isFalse();
        assertThat(form.exact().holds(symbol -> symbol.equals(form.variable()) ? value : time, 1e-6))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"methane-room", "catalyst-batch", "BLIP"})
    void nothingIsShownWhereNoFormHolds(String lesson) throws IOException {
        assertThat(new ClosedForms(run(lesson)).all()).isEmpty();
    }

    @Test
    void whatCancelsIsNotWritten() throws IOException {
        assertThat(written(formsOf("BLOWDOWN", "N[T]").get(0).lines().get(1).equation()))
                .isEqualTo("V[T]*d(N[T])/dt = -q[2]*N[T]");
    }

    @Test
    void theDrainingTankIsIntegratedAsOnABoard() throws IOException {
        ClosedForm form = formsOf("draining-tank", "C[tank,S]").get(0);

        assertThat(form.lines().stream()
                        .map(line -> written(line.equation())
                                .replaceAll("\\[tank(,S)?]", "")
                                .replaceAll("\\[tank(,S)?,0]", "0")))
                .containsExactly(
                        "d(N)/dt = -q[2]*C",
                        "V*d(C)/dt = -q[1]*C",
                        "∫{C0 → C} 1/C dC = -q[1]*∫{0 → t} 1/(V0 - (q[2] - q[1])*t) dt",
                        "ln(C/C0) = q[1]/(q[2] - q[1])*ln(V/V0)",
                        "C = C0*(V/V0)^(q[1]/(q[2] - q[1]))");
        assertThat(written(form.result().equation())).isEqualTo("C[tank,S] = 0.08*(1 - 0.01*t)^2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            draining-tank; saltLeft; 5.12
            series-reactions; bestTime; 5.493
            series-reactions; mostProduct; 1.1547
            toluene-spill; twaPpm; 279.4
            ideal-reactors; pfr; 0.5
            american-tank.json; rise; 89.173
            LEVEL; empty; 20
            EQUAL_RATES; most; 0.36788
            PULSE; late; 0.46509
            TUBE; out; 1.1502
            BLOWDOWN; left; 0.24894
            """)
    void theLastLineOfAWorkingIsTheResult(String lesson, String id, double value) throws IOException {
        Simulation run = run(lesson);
        TransientProblem.Sought sought = run.dynamics().description().sought().stream()
                .filter(each -> each.find().id().equals(id))
                .findFirst()
                .orElseThrow();
        List<IntegrationLine> lines =
                new ClosedForms(run).workingOf(sought).orElseThrow().lines();
        Equation last = lines.get(lines.size() - 1).equation();

        assertThat(List.of(last.left(), last.right()))
                .allSatisfy(side -> assertThat(side.evaluate(symbol -> value)).isCloseTo(value, within(5e-4 * value)));
    }

    static Stream<String> lessons() {
        return Stream.concat(
                Arrays.stream(HandCase.values()).map(HandCase::name),
                Stream.of(
                        "draining-tank",
                        "series-reactions",
                        "ideal-reactors",
                        "ventilation",
                        "toluene-spill",
                        "american-tank.json"));
    }

    /** The product verifies only the last line. This puts the simulation into each of those before it. */
    @ParameterizedTest
    @MethodSource("lessons")
    void everyLineOfTheBoardIsTrueAndHasWords(String lesson) throws IOException {
        Simulation run = run(lesson);
        for (ClosedForm form : new ClosedForms(run).all()) {
            BoardValues values = new BoardValues(run, form);
            Learner.say(form.title()
                    .then(form.method())
                    .then(form.result().caption())
                    .then(form.validity(run.dynamics())));
            for (IntegrationLine line : form.lines().subList(1, form.lines().size())) {
                double left = values.of(line.equation().left(), form.stretch().at(0.07));
                double right = values.of(line.equation().right(), form.stretch().at(0.07));
                assertThat(left)
                        .as("%s: %s", Learner.say(line.caption()), written(line.equation()))
                        .isCloseTo(right, within(1e-3 * Math.abs(right)));
            }
        }
    }

    /** Evaluates the lines of one board along the simulation, with derivatives by differences and integrals by the midpoint rule. */
    private record BoardValues(Simulation run, ClosedForm form) {
        double of(Expr expr, double place) {
            return expr.rewrite(node -> node instanceof Expr.Apply ? Expr.of(ofCalculus(node, place)) : node)
                    .evaluate(symbol -> figure(symbol, place));
        }

        private double ofCalculus(Expr node, double place) {
            DefiniteIntegral integral = DefiniteIntegral.in(node);
            if (integral == null) {
                Expr of = node.operands().get(0);
                return (of(of, place + 1e-3) - of(of, place - 1e-3)) / 2e-3;
            }
            double from = of(integral.from(), place);
            double step = (of(integral.to(), place) - from) / 200;
            return step
                    * IntStream.range(0, 200)
                            .mapToDouble(i -> of(
                                    integral.integrand()
                                            .substitute(symbol -> symbol.equals(integral.variable())
                                                    ? Expr.of(from + (i + 0.5) * step)
                                                    : symbol),
                                    place))
                            .sum();
        }

        private double figure(Symbol symbol, double place) {
            for (IntegrationLine line : form.lines()) {
                if (line.caption().key().matches(".*(level|time-constant)")
                        && line.equation().left().equals(symbol)) {
                    return of(line.equation().right(), place);
                }
            }
            List<String> indices = symbol.indices();
            if (indices.size() > 1 && indices.get(indices.size() - 1).equals("0")) {
                return figure(new Symbol(symbol.name(), indices.subList(0, indices.size() - 1)), 0);
            }
            StatePoint point = run.at(0)
                    .with(run.profile(form.stretch().along()).orElseThrow().at(place));
            return run.dynamics().shown().figure(symbol, point.value(symbol));
        }
    }
}
