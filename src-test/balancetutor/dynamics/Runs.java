package balancetutor.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import balancetutor.algebra.Symbol;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.read.LessonReader;
import balancetutor.message.Diagnostic;
import balancetutor.message.Status;
import balancetutor.tutor.Learner;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lessons in time for tests, written briefly and read as any lesson is. */
public final class Runs {
    private Runs() {}

    /**
     * A lesson file in moles, litres and minutes, with ' for " throughout.
     *
     * @param species ids with spaces between, or whole JSON objects
     * @param units such as {@code T vessel; R cstr A -> B @ 2*C[R,A] & B -> C @ C[R,B]}; reactions are numbered from 1
     * @param streams such as {@code 1 >T A; 2 T>R A; 3 R> A B}
     * @param given the members of {@code given}, and {@code time} those of {@code time}
     * @param keys further members of the lesson
     */
    static String text(String species, String units, String streams, String given, String time, String... keys) {
        StringJoiner unitList = new StringJoiner(", ");
        int reactions = 0;
        for (String unit : units.split(";\\s*")) {
            List<String> words = List.of(unit.split(" ", 3));
            StringJoiner list = new StringJoiner(", ", ", 'reactions': [", "]").setEmptyValue("");
            if (words.size() > 2) {
                for (String reaction : List.of(words.get(2).split(" & "))) {
                    list.add("{'id': '" + ++reactions + "', 'equation': '" + reaction.replace(" @ ", "', 'rate': '")
                            + "'}");
                }
            }
            String type = switch (words.get(1)) {
                case "vessel", "mixer" -> "'" + words.get(1) + "'";
                case "heated" -> "'vessel', 'heat': true";
                default -> "'reactor', 'model': '" + words.get(1) + "'";
            };
            unitList.add("{'id': '" + words.get(0) + "', 'type': " + type + list + "}");
        }
        StringJoiner streamList = new StringJoiner(", ");
        if (!streams.isEmpty()) {
            for (String stream : List.of(streams.split(";\\s*"))) {
                List<String> words = List.of(stream.split(" "));
                String[] ends = words.get(1).split(">", -1);
                streamList.add(
                        "{'id': '" + words.get(0) + "'" + (ends[0].isEmpty() ? "" : ", 'from': '" + ends[0] + "'")
                                + (ends[1].isEmpty() ? "" : ", 'to': '" + ends[1] + "'") + ", 'species': ['"
                                + String.join("', '", words.subList(2, words.size())) + "']}");
            }
        }
        String speciesList =
                species.startsWith("{") ? species : "{'id': '" + species.replace(" ", "'}, {'id': '") + "'}";
        return ("{'format': 1, 'id': 'test', 'title': 'Test', 'flowUnit': 'mol/min',\n'species': [" + speciesList
                        + "],\n'units': [" + unitList
                        + "],\n'streams': [" + streamList + "],\n'given': {" + given + "},\n'time': {" + time + "}"
                        + Arrays.stream(keys).map(key -> ",\n" + key).collect(Collectors.joining()) + "}")
                .replace('\'', '"');
    }

    /** As {@link #text}, simulated. */
    public static Simulation of(
            String species, String units, String streams, String given, String time, String... keys) {
        return simulate(text(species, units, streams, given, time, keys));
    }

    static Simulation simulate(String text) {
        return simulate(new LessonSource("test.json", text), Map.of());
    }

    static Simulation simulate(Lesson lesson) {
        return lesson.solve().simulation();
    }

    public static Simulation simulate(LessonSource source, Map<String, Double> settings) {
        try {
            return simulate(LessonReader.read(source, settings, "en"));
        } catch (InvalidLessonException e) {
            throw new AssertionError(said(e.diagnostics()), e);
        }
    }

    /** A species with a constant heat capacity in J/(mol K). */
    static String heated(String id, String phase, double capacity) {
        return "{'id': '%s', 'thermo': {'substance': 'none', '%s': {'cp': '%s J/(mol K)'}}}"
                .formatted(id, phase, capacity);
    }

    static String said(List<Diagnostic> diagnostics) {
        return diagnostics.stream().map(each -> Learner.say(each.message())).collect(Collectors.joining("\n"));
    }

    public static Symbol symbol(String text) {
        String[] parts = text.split("[\\[,\\]]", 0);
        return Symbol.of(parts[0], Arrays.copyOfRange(parts, 1, parts.length));
    }

    static Profile inTime(Simulation run) {
        return run.profile(TimeSymbols.TIME).orElseThrow();
    }

    static double atEnd(Simulation run, String symbol) {
        assertThat(run.status()).as(said(run.diagnostics())).isEqualTo(Status.SOLVED);
        return run.at(1).value(symbol(symbol));
    }

    static void assertClose(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(1e-6 * Math.abs(expected) + 1e-12));
    }

    /** At points that mostly lie between the integrator's steps, to a millionth of the largest value. */
    static void assertFollows(Simulation run, String symbol, DoubleUnaryOperator exact) {
        assertThat(run.status()).as(said(run.diagnostics())).isEqualTo(Status.SOLVED);
        Profile profile = run.profile(
                        run.dynamics().alongOf(symbol(symbol)).iterator().next())
                .orElseThrow();
        double[] places = IntStream.rangeClosed(0, 37)
                .mapToDouble(i -> profile.span() * i / 37)
                .toArray();
        double largest = Arrays.stream(places).map(exact).map(Math::abs).max().orElseThrow();
        DoubleUnaryOperator curve = profile.curve(symbol(symbol));
        for (double place : places) {
            assertThat(curve.applyAsDouble(place))
                    .as("%s at %s", symbol, place)
                    .isCloseTo(exact.applyAsDouble(place), within(1e-6 * largest));
        }
    }
}
