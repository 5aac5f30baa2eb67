package balancetutor.checking.time;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.checking.Cases;
import balancetutor.checking.Judgement;
import balancetutor.dynamics.TransientBalance;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Random tanks, whose balances are written here as text by the textbook's rule, with nothing taken from the engine. */
class TimePropertiesTest {
    private static final int TANKS = 40;

    /** A reaction {@code coefficient A -> B} of some order, in a tank that is steady or else fills or drains. */
    private record Tank(
            boolean steady, double in, double out, double fed, double volume, double k, int order, int coefficient) {
        static Tank of(Random random) {
            boolean steady = random.nextInt(3) == 0;
            double in = 2 + 3 * random.nextDouble();
            double out;
            if (steady) {
                out = in;
            } else {
                out = in * (random.nextBoolean() ? 0.6 : 1.3);
            }
            return new Tank(
                    steady,
                    in,
                    out,
                    1.5 + random.nextDouble(),
                    60 + 30 * random.nextDouble(),
                    0.02 + 0.05 * random.nextDouble(),
                    1 + random.nextInt(3),
                    2 + random.nextInt(2));
        }

        TimeChecker checker() {
            String json = """
                    {"format": 1, "id": "tank", "title": "Tank", "flowUnit": "mol/min", "parameters": {"k": %s},
                     "species": [{"id": "A"}, {"id": "B"}],
                     "units": [{"id": "u", %s, "reactions": [{"id": "1", "equation": "%d A -> B", "rate": "k*C[u,A]^%d"}]}],
                     "streams": [{"id": "1", "to": "u", "species": ["A"]}, {"id": "2", "from": "u", "species": ["A", "B"]}],
                     "given": {"q[1]": %s, "C[1,A]": %s, %s}, "time": {"duration": 20%s}}
                    """;
            return TimeCheckerTest.checkerOf(
                    String.format(
                            Locale.ROOT,
                            json,
                            k,
                            steady ? "\"type\": \"reactor\", \"model\": \"cstr\"" : "\"type\": \"vessel\"",
                            coefficient,
                            order,
                            in,
                            fed,
                            steady ? "\"V[u]\": " + volume : "\"q[2]\": " + out,
                            steady ? "" : ", \"initial\": {\"V[u]\": " + volume + ", \"C[u,A]\": 0.3}"),
                    "u");
        }
    }

    /** Spells one balance on A, with or without a mistake. */
    private record Typist(Tank tank, Random random) {
        String any(String... spellings) {
            return spellings[random.nextInt(spellings.length)];
        }

        String rounded(double value) {
            return new BigDecimal(value)
                    .round(new MathContext(3 + random.nextInt(3)))
                    .toPlainString();
        }

        String times(String... factors) {
            List<String> shuffled = new ArrayList<>(
                    Arrays.stream(factors).filter(factor -> !factor.isEmpty()).toList());
            Collections.shuffle(shuffled, random);
            return String.join(any("*", " * ", "·"), shuffled);
        }

        String balance(String mistake) {
            String inside = any("C", "CA", "C_A", "C[u,A]", "c_A", "[A]");
            String fed = any("C_in", "CAin", "C_{A,in}", "C[1,A]", rounded(tank.fed()));
            String volume = tank.steady() ? any("V", rounded(tank.volume())) : any("V", "V[u]", "(V0 + (q1 - q2) t)");
            String rate = any("r", times(any("k", rounded(tank.k())), inside + "^" + tank.order()));
            Map<String, Boolean> terms = new LinkedHashMap<>();
            terms.put(times(any("q1", "q_in", "Qin", "F_in", rounded(tank.in())), fed), true);
            terms.put(
                    times(
                                    any("q2", "q_out", rounded(tank.out())),
                                    mistake.equals("inlet-concentration") ? "Cin" : inside)
                            + " ",
                    mistake.equals("outflow-sign"));
            terms.put(
                    times(
                            mistake.equals("missing-coefficient") ? "" : String.valueOf(tank.coefficient()),
                            rate,
                            mistake.equals("rate-without-volume") ? "" : volume),
                    mistake.equals("generation-sign"));
            List<String> order = new ArrayList<>(terms.keySet());
            if (mistake.equals("missing-stream") || mistake.equals("missing-generation")) {
                order.remove(mistake.equals("missing-stream") ? 1 : 2);
            }
            if (!tank.steady() && !mistake.equals("missing-accumulation")) {
                order.add(
                        mistake.equals("volume-outside-derivative")
                                ? volume + " dC/dt"
                                : any(
                                        "dN_A/dt",
                                        "d(V*" + inside + ")/dt",
                                        "d/dt(VC)",
                                        "(V C)'",
                                        "(" + volume + " dCA/dt + C dV/dt)",
                                        "(V C' + (q1 - q2) C)"));
            }
            Collections.shuffle(order, random);
            StringBuilder[] sides = {new StringBuilder("0"), new StringBuilder("0")};
            for (String term : order) {
                int side = random.nextInt(2);
                sides[side]
                        .append(terms.getOrDefault(term, false) == (side == 0) ? " + " : " - ")
                        .append(term);
            }
            String scale = any("%s", "%s", "(%s)/V", "2 (%s)", "(%s)/q1");
            return String.format(Locale.ROOT, scale + " = " + scale, sides[0], sides[1]);
        }
    }

    @Test
    void everyRightFormIsTheBalanceOnA() {
        Random random = new Random(1);
        for (int i = 0; i < TANKS; i++) {
            Tank tank = Tank.of(random);
            TimeChecker checker = tank.checker();
            for (int form = 0; form < 10; form++) {
                String text = new Typist(tank, random).balance("");
                Judgement judgement = checker.judge(text, List.of());
                assertThat(Cases.outcome(judgement)).as("%s in %s", text, tank).isEqualTo("correct");
                assertThat(checker.holdupsIn(judgement))
                        .as("%s in %s", text, tank)
                        .extracting(TransientBalance::key)
                        .containsExactly("species:u:A");
            }
        }
    }

    @Test
    void everyMistakeIsNamedInAnyForm() {
        Random random = new Random(2);
        List<String> mistakes = List.of(
                "outflow-sign",
                "generation-sign",
                "inlet-concentration",
                "missing-coefficient",
                "rate-without-volume",
                "missing-stream",
                "missing-generation",
                "missing-accumulation",
                "volume-outside-derivative");
        for (int i = 0; i < TANKS; i++) {
            Tank tank = Tank.of(random);
            TimeChecker checker = tank.checker();
            for (String mistake : mistakes.subList(0, mistakes.size() - (tank.steady() ? 2 : 0))) {
                String text = new Typist(tank, random).balance(mistake);
                assertThat(Cases.outcome(checker.judge(text, List.of())))
                        .as("%s in %s", text, tank)
                        .isEqualTo(mistake);
            }
        }
    }
}
