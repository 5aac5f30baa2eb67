package balancetutor.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.authoring.Validation;
import balancetutor.lesson.read.LessonReader;
import balancetutor.message.Diagnostic;
import balancetutor.tutor.Learner;
import balancetutor.tutor.Mode;
import balancetutor.tutor.StuckException;
import balancetutor.tutor.attempt.Attempt;
import balancetutor.tutor.attempt.AttemptHeader;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A bundled lesson of each kind, with parts dropped, swapped or made extreme, is refused in words or is solved, diagnosed and
 * tutored. {@code -Dfuzz.rounds} and {@code -Dfuzz.seed} make a longer run.
 */
class DamagedLessonsTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 10);
    private static final long SEED = Long.getLong("fuzz.seed", 0);

    /** Only there so that a hang fails instead of stopping the build. */
    private static final Duration FOR_EVER = Duration.ofSeconds(Long.getLong("fuzz.patience", 120));

    private static final Set<String> PROSE =
            Set.of("translations", "notes", "hints", "answers", "source", "goal", "label", "name", "text");
    private static final Set<String> FIXED =
            Set.of("format", "title", "statement", "topic", "level", "order", "min", "max", "step");
    private static final List<String> NUMBERS = List.of(
            "0", "-1", "1", "0.5", "1e-300", "1e-29", "1e-12", "9e4", "1e15", "1e29", "1e308", "-1e15", "-273.15",
            "5000");
    private static final List<String> ODD = List.of(
            "null",
            "true",
            "[]",
            "{}",
            "[[]]",
            "[0]",
            "[2,1]",
            "''",
            "'t'",
            "'1/t'",
            "'1/0'",
            "'exp(t^2)'",
            "'sqrt(-t)'",
            "'ln(0)'",
            "'T[1]'",
            "'Q[]'",
            "'C[,]'",
            "'0 K'",
            "'1e308 bar'",
            "'-5 L'",
            "'gas'",
            "'liquid'",
            "'vessel'",
            "'heater'",
            "'reactor'",
            "'splitter'");

    private record Spot(JsonElement parent, String key, JsonElement value) {
        void set(@Nullable JsonElement other) {
            if (parent instanceof JsonObject object) {
                object.asMap().compute(key, (name, old) -> other);
            } else if (other == null) {
                parent.getAsJsonArray().remove(Integer.parseInt(key));
            } else {
                parent.getAsJsonArray().set(Integer.parseInt(key), other);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "methane-furnace",
                "methane-departure",
                "steam-boiler",
                "adiabatic-loop",
                "shift-equilibrium",
                "steam-reformer",
                "catalyst-surface",
                "pump-count",
                "methane-count",
                "draining-tank",
                "toluene-spill",
                "ventilation",
                "catalyst-batch",
                "ideal-reactors",
                "tank-with-recycle"
            })
    void giveAPlacedErrorOrADiagnosis(String id) {
        Random random = new Random(31 * SEED + id.hashCode());
        JsonElement whole = JsonParser.parseString(Learner.source(id).text());
        spots(whole).stream().filter(spot -> PROSE.contains(spot.key())).forEach(spot -> {
            if (!spot.value().isJsonPrimitive()) {
                spot.set(null);
            }
        });
        List<String> faults = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            JsonElement lesson = whole.deepCopy();
            String changes = damage(lesson, random) + (random.nextInt(3) == 0 ? damage(lesson, random) : "");
            try {
                Assertions.assertTimeoutPreemptively(
                        FOR_EVER, () -> use(new LessonSource(id + ".json", lesson.toString())));
            } catch (RuntimeException | Error failure) {
                Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
                faults.add(changes + cause
                        + Arrays.stream(cause.getStackTrace())
                                .filter(frame -> frame.getClassName().startsWith("balancetutor"))
                                .limit(7)
                                .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
                                .toList()
                        + "\n");
            }
        }
        assertThat(faults).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "methane-departure, T[1], 1e15",
        "adiabatic-loop, n[1], 1e308",
        "catalyst-batch, V[B], 1e308",
        "ideal-reactors, value, 1e308"
    })
    void aFigureTooLargeToReckonWithIsRefusedAtItsPlace(String id, String key, double figure) {
        JsonElement lesson = JsonParser.parseString(Learner.source(id).text());
        spots(lesson).stream()
                .filter(spot -> spot.key().equals(key))
                .findFirst()
                .orElseThrow()
                .set(new JsonPrimitive(figure));
        List<Diagnostic> found =
                Validation.of(new LessonSource(id, lesson.toString())).diagnostics();
        assertThat(found).noneMatch(each -> each.printedCode().equals("unknown-placeholder"));
        Diagnostic first = found.get(0);
        assertThat(first.printedCode()).isEqualTo("out-of-range");
        assertThat(Samples.wordsOf(first)).contains("the most that");
        LessonFuzzTest.assertWorded(first);
    }

    @Test
    void oneTooSmallIsRefusedAndOneThatTheTutorCannotTellFromNothingIsReported() {
        JsonObject lesson =
                JsonParser.parseString(Learner.source("steam-reformer").text()).getAsJsonObject();
        lesson.remove("answers");
        lesson.getAsJsonObject("given").addProperty("n[1]", 1e-300);
        assertThat(Samples.wordsOf(Validation.of(new LessonSource("f", lesson.toString()))
                        .diagnostics()
                        .get(0)))
                .contains("n[1]", "too small");
        lesson.getAsJsonObject("given").addProperty("n[1]", 1e-12);
        assertThat(Validation.of(new LessonSource("f", lesson.toString())).diagnostics())
                .filteredOn(each -> each.printedCode().equals("cannot-be-tutored"))
                .singleElement()
                .satisfies(each -> assertThat(Learner.say(each.message())).contains("worked example"));
    }

    private static void use(LessonSource source) {
        try {
            Lesson lesson = LessonReader.read(source);
            lesson.warnings().forEach(LessonFuzzTest::assertWorded);
            lesson.solution().diagnostics().forEach(diagnostic -> Learner.say(diagnostic.message()));
            Attempt attempt = new Attempt(AttemptHeader.plain(source, Mode.WORKED), "en");
            for (int move = 0; move < 2000 && !attempt.isFinished(); move++) {
                attempt.demonstrate("");
            }
            assertThat(attempt.isFinished())
                    .as("finished, from %s", attempt.sheet().stage())
                    .isTrue();
        } catch (StuckException stuck) {
            assertThat(Validation.of(source).diagnostics())
                    .anyMatch(each -> each.isError() || each.printedCode().equals("cannot-be-tutored"));
        } catch (InvalidLessonException refused) {
            assertThat(refused.diagnostics()).anyMatch(Diagnostic::isError).allSatisfy(LessonFuzzTest::assertWorded);
        }
    }

    /** Says what it did. */
    private static String damage(JsonElement lesson, Random random) {
        List<Spot> spots = spots(lesson).stream()
                .filter(spot -> !PROSE.contains(spot.key()) && !FIXED.contains(spot.key()))
                .toList();
        List<Spot> numbers = spots.stream()
                .filter(spot -> spot.value() instanceof JsonPrimitive value
                        && (value.isNumber() || spot.key().contains("[")))
                .toList();
        int kind = random.nextInt(numbers.isEmpty() ? 3 : 5);
        Spot spot = any(kind < 3 ? spots : numbers, random);
        JsonElement other = switch (kind) {
            case 0 -> null;
            case 1 -> JsonParser.parseString(any(ODD, random));
            case 2 ->
                any(spots.stream().filter(each -> each.key().equals(spot.key())).toList(), random)
                        .value()
                        .deepCopy();
            default -> JsonParser.parseString(any(NUMBERS, random));
        };
        spot.set(other);
        return "%s: %.70s -> %.70s; ".formatted(spot.key(), spot.value(), other == null ? "dropped" : other);
    }

    private static List<Spot> spots(JsonElement element) {
        List<Spot> own = new ArrayList<>();
        if (element instanceof JsonObject object) {
            object.asMap().forEach((key, value) -> own.add(new Spot(object, key, value)));
        } else if (element instanceof JsonArray array) {
            IntStream.range(0, array.size()).forEach(i -> own.add(new Spot(array, Integer.toString(i), array.get(i))));
        }
        List<Spot> all = new ArrayList<>(own);
        own.forEach(spot -> all.addAll(spots(spot.value())));
        return all;
    }

    private static <T> T any(List<T> options, Random random) {
        return options.get(random.nextInt(options.size()));
    }
}
