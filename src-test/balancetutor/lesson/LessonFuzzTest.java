package balancetutor.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.algebra.Symbol;
import balancetutor.lesson.read.LessonReader;
import balancetutor.message.Diagnostic;
import balancetutor.process.Datum;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Whatever is done to a file, it is read as a sound lesson or refused in words. */
class LessonFuzzTest {
    private static final Pattern TOKEN =
            Pattern.compile("\"[^\"]*\"|[\\d.]+|\\[[^\\[\\]{}\"]*]|\\{[^{}]*}|\\[\"[^\\[\\]]*]");
    private static final Pattern OPEN_SLOT =
            Pattern.compile("(?<!“)\\{(name|names|id|key|text|value|species|stream|unit|over|limit)}");
    private static final List<String> ODD = List.of(
            "null",
            "true",
            "[]",
            "{}",
            "[[]]",
            "0",
            "-1",
            "1e308",
            "1e-320",
            "NaN",
            "\"\"",
            "\" \"",
            "\"%\"",
            "\"m[]\"",
            "\"x[1,]\"",
            "\"G[r1,E]\"",
            "\"extent[r1]\"",
            "\"V[3]\"",
            "\"n[2]\"",
            "\"y[3,A]\"",
            "\"M[I]\"",
            "\"Global\"",
            "\"mol\"",
            "\"1e308 t/s\"",
            "\"0/0\"",
            "\"share*2\"",
            "\"1,2,3\"",
            "\"\\ud83d\"",
            "\"E -> I\"",
            "\"reactor\"");
    private static final String FULL = Samples.plant(
            "'relations': [", """
            'basis': { 'm[2]': 5 }, 'reactionVariables': 'extents', 'level': 2, 'tolerance': '2 %', 'expectedStatus': 'solved',
            'notes': { 'data': 'a' }, 'hints': { 'data': ['b'] },
            'translations': { 'es': { 'title': 'c', 'hints': { 'data': ['d'] }, 'species': { 'E': 'e' } } },
            'relations': [
              { 'type': 'yield', 'over': 'Rx', 'product': 'A', 'reactant': 'E', 'per': 'fed', 'value': 0.2, 'ideal': 1 },
              { 'type': 'excess', 'over': 'Global', 'species': 'W', 'value': 0.1, 'reactions': ['r1'], 'stream': '1' },
              { 'type': 'excess', 'over': 'Rx', 'species': 'W', 'value': 0.1 },
              { 'type': 'selectivity', 'over': 'Global', 'product': 'A', 'byproduct': 'W', 'value': 2, 'id': 's' },
              { 'type': 'recovery', 'species': 'A', 'from': '2', 'to': '3', 'value': 1, 'text': 'f' },
              { 'type': 'analysis', 'stream': '2', 'by': 'mole', 'without': ['I'], 'shares': { 'E': 0.3 }, 'total': 3 },
              { 'type': 'sameComposition', 'streams': ['5', '6'] },
              { 'type': 'equation', 'equation': 'm[1] = feed*x[2,A]' },""",
            "E + W -> A", "E + W <=> A");

    @Test
    void onlyARefusalEscapes() throws InvalidLessonException {
        assertThat(Samples.read(FULL).problem().relations()).hasSize(10);
        List<MatchResult> tokens = new ArrayList<>(TOKEN.matcher(FULL).results().toList());
        tokens.addAll(
                Pattern.compile("\"[^\"]*\"|[\\d.]+").matcher(FULL).results().toList());
        Random random = new Random(20);
        int read = 0;
        int rounds = Integer.getInteger("fuzz.rounds", 2000);
        for (int round = 0; round < rounds; round++) {
            String text = mutated(tokens, random);
            try {
                assertSound(LessonReader.read(new LessonSource("f", text), Map.of(), round % 2 == 0 ? "es" : "en"));
                read++;
            } catch (InvalidLessonException e) {
                assertThat(e.diagnostics()).anyMatch(Diagnostic::isError);
                e.diagnostics().forEach(LessonFuzzTest::assertWorded);
            } catch (RuntimeException e) {
                throw new AssertionError(text, e);
            }
        }
        assertThat(read).isBetween(rounds / 100, rounds / 2);
    }

    private static String mutated(List<MatchResult> tokens, Random random) {
        List<MatchResult> chosen = new ArrayList<>();
        for (int count = 1 + random.nextInt(3); count > 0; count--) {
            chosen.add(tokens.get(random.nextInt(tokens.size())));
        }
        chosen.sort(Comparator.comparingInt(token -> -token.start()));
        StringBuilder text = new StringBuilder(FULL);
        int untouched = FULL.length();
        for (MatchResult token : chosen) {
            if (token.end() > untouched) {
                continue;
            }
            untouched = token.start();
            int at = token.start() + random.nextInt(token.group().length());
            switch (random.nextInt(6)) {
                case 0 -> text.deleteCharAt(at);
                case 1 -> text.insert(at, "\"\\,.[](){}%-^/ e0é".charAt(random.nextInt(18)));
                case 2, 3 -> text.replace(token.start(), token.end(), ODD.get(random.nextInt(ODD.size())));
                default ->
                    text.replace(
                            token.start(),
                            token.end(),
                            tokens.get(random.nextInt(tokens.size())).group());
            }
        }
        return text.toString();
    }

    static void assertWorded(Diagnostic diagnostic) {
        Diagnostic.Place place = diagnostic.place();
        assertThat(Samples.wordsOf(diagnostic)).doesNotContainPattern(OPEN_SLOT);
        assertThat(Math.min(place.line(), place.column())).isPositive();
        assertThat(place.caret()).isBetween(0, place.excerpt().length());
    }

    private static void assertSound(Lesson lesson) {
        Problem problem = lesson.problem();
        Flowsheet flowsheet = problem.flowsheet();
        lesson.warnings().forEach(LessonFuzzTest::assertWorded);
        // Nothing is dropped in silence.
        assertThat(lesson.source().text().split("\"type\"\\s*:\\s*\"", -1))
                .hasSize(1 + flowsheet.units().size() + problem.relations().size());
        List<Symbol> symbols = new ArrayList<>(List.of(problem.basis().symbol()));
        for (Datum datum : problem.given()) {
            assertThat(datum.value()).isFinite();
            symbols.add(datum.symbol());
        }
        problem.finds().forEach(find -> symbols.addAll(find.expression().symbols()));
        lesson.answers().forEach(answer -> symbols.addAll(answer.expression().symbols()));
        for (Symbol symbol : symbols) {
            String stream = Quantity.streamOf(symbol);
            String species = Quantity.speciesOf(symbol);
            assertThat(Quantity.of(symbol)).isNotNull();
            assertThat(stream == null
                            || species == null
                            || flowsheet.stream(stream).carries(species))
                    .isTrue();
        }
        for (Stream stream : flowsheet.streams()) {
            assertThat(stream.species()).isNotEmpty().allMatch(flowsheet::hasSpecies);
            assertThat(Arrays.asList(stream.from(), stream.to()))
                    .anyMatch(Objects::nonNull)
                    .allMatch(end -> end == null || flowsheet.hasUnit(end));
        }
    }
}
