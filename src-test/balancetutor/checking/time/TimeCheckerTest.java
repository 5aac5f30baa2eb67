package balancetutor.checking.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import balancetutor.algebra.Printer;
import balancetutor.algebra.Symbol;
import balancetutor.checking.Cases;
import balancetutor.checking.Judgement;
import balancetutor.checking.Verdict;
import balancetutor.dynamics.Simulation;
import balancetutor.dynamics.TimeSymbols;
import balancetutor.dynamics.TransientBalance;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.read.LessonReader;
import balancetutor.notation.Notation;
import balancetutor.notation.UnreadableException;
import balancetutor.process.Quantity;
import balancetutor.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class TimeCheckerTest {
    private static final Map<String, Simulation> RUNS = new ConcurrentHashMap<>();

    private static String resource(String name) {
        return Cases.resource(TimeCheckerTest.class, name);
    }

    private static Simulation simulate(String json) {
        try {
            return LessonReader.read(new LessonSource("lesson.json", json))
                    .solve()
                    .simulation();
        } catch (InvalidLessonException fault) {
            throw new AssertionError(fault);
        }
    }

    static TimeChecker checkerOf(String json, String unit) {
        Simulation run = simulate(json);
        return new TimeChecker(run, run.dynamics().flowsheet().unit(unit));
    }

    static TimeChecker checker(String lesson, String unit) {
        Simulation run = RUNS.computeIfAbsent(lesson, key -> simulate(resource(lesson + ".json")));
        return new TimeChecker(run, run.dynamics().flowsheet().unit(unit));
    }

    static List<Arguments> blocks() {
        return Cases.blocks(TimeCheckerTest.class, "verdicts.txt");
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("blocks")
    void eachEquationGetsItsVerdictAndWordsForIt(String heading, String cases) {
        String[] place = heading.split(" ", -1);
        Cases.check(checker(place[0], place[1]), cases);
    }

    @Test
    void aFactorOfOneThatIsLeftOutIsPointedOut() {
        TimeChecker checker = checker("spill", "room");
        Function<String, String> reply =
                text -> Words.english().plain(checker.judge(text, List.of()).message());
        assertThat(reply.apply("V dC/dt = km (Csat - C) - Q C")).contains("That is the", "area is 1");
        for (String whole : List.of(
                "V dC/dt = km A (Csat - C) - Q C",
                "V dC/dt = km*1*(Csat - C) - Q C",
                "dN/dt = n1 - q C",
                "100 dC/dt = 0.00482 (1.53 - C) - 0.5 C")) {
            assertThat(reply.apply(whole)).contains("That is the").doesNotContain("is 1");
        }
    }

    @Test
    void inEqualsOutIsTheTotalBalanceOfAVolumeThatStandsStill() {
        TimeChecker checker = checker("flushed", "tank");
        List<Judgement> written = new ArrayList<>(List.of(checker.judge("q1 = q3", List.of())));
        assertThat(checker.open(written)).extracting(TransientBalance::key).containsExactly("species:tank:salt");
        assertThat(checker.judge("dV/dt = 0", written).verdict()).isEqualTo(Verdict.REDUNDANT);
        written.add(checker.judge("dC/dt = -C/20", written));
        assertThat(checker.missing(written)).isZero();
    }

    @Test
    void theOpenBalancesCompleteWhatWasWritten() {
        TimeChecker checker = checker("orifice", "room");
        List<Judgement> written = new ArrayList<>(List.of(checker.judge("N dy/dt = n2 - (n1 + n2) y", List.of())));
        assertThat(checker.open(written))
                .extracting(TransientBalance::key)
                .containsExactly("species:room:A", "energy:room");
        assertThat(checker.missing(written)).isEqualTo(2);
        for (TransientBalance transientBalance : checker.open(written)) {
            written.add(checker.judge(checker.spell(transientBalance), written));
            assertThat(checker.holdupsIn(written.get(written.size() - 1))).containsExactly(transientBalance);
        }
        assertThat(checker.missing(written)).isZero();
        assertThat(checker.judge("dN/dt = n1 + n2 - n3", written).verdict()).isEqualTo(Verdict.REDUNDANT);
    }

    @Test
    void anotherFormOfOneBalanceAddsNothing() {
        TimeChecker checker = checker("draining", "tank");
        List<Judgement> first = List.of(checker.judge("d(VC)/dt = -q2 C", List.of()));
        assertThat(checker.judge("V dC/dt + C dV/dt = -8 C", first).verdict()).isEqualTo(Verdict.REDUNDANT);
        assertThat(checker.judge("V dC/dt = -q1 C", first).verdict()).isEqualTo(Verdict.REDUNDANT);
        assertThat(checker.judge("dV/dt = -3", first).verdict()).isEqualTo(Verdict.CORRECT);
    }

    @Test
    void theTermAtFaultIsMarkedAndItsStreamLit() {
        Judgement judgement = checker("two-tanks", "a").judge("V dCB/dt = q CBin + q CB - r V", List.of());
        assertThat(judgement.marked()).extracting(Printer::print).containsExactly("q[1]*C[a,B]");
        assertThat(judgement.focus().streams()).containsExactly("2");
    }

    @Test
    void valuesAreConvertedToTheUnitWanted() throws UnreadableException {
        Notation notation = checker("spill", "room").notation();
        assertThat(notation.number("25 °C", "K", false).value()).isCloseTo(298.15, within(1e-9));
        assertThat(notation.number("263.15 K", "°C", false).value()).isCloseTo(-10, within(1e-9));
        assertThat(notation.number("15 min", TimeSymbols.TIME).value()).isCloseTo(900, within(1e-9));
        assertThat(notation.number("0,015 %", "ppm", false).value()).isCloseTo(150, within(1e-9));
        assertThat(notation.number("357 ppm", "ppm", false).lastDigit()).isCloseTo(1, within(1e-9));
        assertThat(notation.number("2 mmol/L", Quantity.CONCENTRATION.at("room", "T"))
                        .value())
                .isCloseTo(2, within(1e-9));
        assertThat(notation.number("28.4 mmHg", "Pa", false).value()).isCloseTo(3786.4, within(0.1));
        assertThat(notation.number("3 furlongs", "furlongs", false).value()).isEqualTo(3);
        assertThatThrownBy(() -> notation.number("3 kg", "s", false)).isInstanceOf(UnreadableException.class);
        assertThatThrownBy(() -> notation.number("2 V", "m3", false)).isInstanceOf(UnreadableException.class);
    }

    @Test
    void everySymbolOfferedReadsBack() throws UnreadableException {
        for (TimeChecker checker :
                List.of(checker("reactors", "PFR"), checker("orifice", "room"), checker("two-tanks", "b"))) {
            Notation notation = checker.notation();
            assertThat(notation.completions("C"))
                    .isNotEmpty()
                    .allMatch(symbol -> symbol.name().matches("(?i)c.*"));
            for (Symbol symbol : notation.completions("")) {
                assertThat(notation.symbols(notation.spell(symbol))).containsExactly(symbol);
            }
        }
    }

    @Test
    void whatHasTwoMeaningsOffersBoth() {
        assertThat(checker("draining", "tank").judge("dV/dt = 5 - q", List.of()).readings())
                .containsExactly("dV/dt = 5 - q1", "dV/dt = 5 - q2");
    }

    @Test
    void garbledTextAlwaysGetsAnAnswer() {
        Random random = new Random(3);
        List<String> texts = resource("verdicts.txt")
                .lines()
                .filter(line -> line.contains(": "))
                .map(line -> line.split(": | \\| ", -1)[1])
                .toList();
        List<TimeChecker> checkers = List.of(
                checker("reactors", "PFR"),
                checker("reactors", "CSTR"),
                checker("draining", "tank"),
                checker("heated", "tank"));
        String noise = "d/()[]{}'^=,_ 0.CVtH%°-";
        for (int i = 0; i < 500; i++) {
            StringBuilder text = new StringBuilder(texts.get(random.nextInt(texts.size())));
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int at = random.nextInt(text.length() + 1);
                text.replace(
                        at,
                        Math.min(text.length(), at + random.nextInt(2)),
                        String.valueOf(noise.charAt(random.nextInt(noise.length()))));
            }
            Judgement judgement = checkers.get(i % 4).judge(text.toString(), List.of());
            assertThat(Words.english().plain(judgement.message()))
                    .as(text.toString())
                    .isNotBlank();
        }
    }
}
