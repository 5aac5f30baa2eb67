package balancetutor.solver;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.read.LessonReader;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Small lessons around one reactor, R, that is fed stream 1 and gives stream 2. Single quotes stand for double ones. */
public final class ReactorLessons {
    /** With 100 g/mol for A, pure A is at 10 mol/L. */
    public static final String LIQUID = "'density': '1000 g/L'";

    public static final String GAS = "'phase': 'gas'";

    public static final String SIZED = "'n[1]': 20, 'V[R]': '16 L'";

    private ReactorLessons() {}

    /** A, B and C weigh the same, and H half as much. Each reaction is its equation, a colon and its rate. */
    public static String reactor(
            String model, String fluid, String leaving, String reactions, String given, String relations) {
        List<String> each = List.of(reactions.split("; "));
        return lesson("""
                'units': [{'id': 'R', 'type': 'reactor', 'model': '%s', 'reactions': [%s]}],
                'streams': [{'id': '1', 'to': 'R', 'species': ['A'], %s}, {'id': '2', 'from': 'R', 'species': ['%s'], %s}],
                'given': {%s}, 'relations': [%s]""".formatted(
                        model,
                        IntStream.range(0, each.size())
                                .mapToObj(r -> "{'id': '%d', 'equation': '%s'}"
                                        .formatted(r + 1, each.get(r).replace(": ", "', 'rate': '")))
                                .collect(Collectors.joining(", ")),
                        fluid,
                        leaving.replace(" ", "', '"),
                        fluid,
                        given,
                        relations));
    }

    public static String lesson(String rest) {
        return """
                {'format': 1, 'id': 'r', 'title': 'r', 'flowUnit': 'mol/min', 'parameters': {'k': 0.25},
                'species': [{'id': 'A', 'molarMass': 100}, {'id': 'B', 'molarMass': 100}, {'id': 'C', 'molarMass': 100}, {'id': 'H', 'molarMass': 50}], %s}""".formatted(rest);
    }

    public static String loop(String model) {
        return lesson("""
                'units': [{'id': 'M', 'type': 'mixer'}, {'id': 'P', 'type': 'splitter'},
                  {'id': 'R', 'type': 'reactor', 'model': '%s', 'reactions': [{'id': '1', 'equation': 'A -> B', 'rate': 'k*C[R,A]'}]}],
                'streams': [{'id': '1', 'to': 'M', 'species': ['A']}, {'id': '2', 'from': 'M', 'to': 'R', 'species': ['A', 'B']},
                  {'id': '3', 'from': 'R', 'to': 'P', 'species': ['A', 'B'], %s},
                  {'id': '4', 'from': 'P', 'species': ['A', 'B']}, {'id': '5', 'from': 'P', 'to': 'M', 'species': ['A', 'B']}],
                'given': {%s}, 'relations': [{'type': 'ratio', 'of': 'n[5]', 'to': 'n[4]', 'value': 3}]""".formatted(model, LIQUID, SIZED));
    }

    /** Full conversion heats the liquid by 200 K. */
    public static String adiabatic(String model, double feedKelvin) {
        return reactor(
                        model,
                        LIQUID,
                        "A B",
                        "A -> B: 1e13*exp(-12000/T[R])*C[R,A]",
                        SIZED + ", 'T[1]': " + feedKelvin,
                        "")
                .replace("'molarMass': 100", "'molarMass': 100, 'thermo': {'liquid': {'cp': '200 J/(mol K)'}}")
                .replace(", {'id': 'H', 'molarMass': 50}", "")
                .replace("'rate':", "'enthalpy': '-40 kJ/mol', 'rate':")
                .replace("'format': 1,", "'format': 1, 'energy': 'ideal',");
    }

    public static String conversion(double share) {
        return "{'type': 'conversion', 'over': 'R', 'species': 'A', 'value': %s}".formatted(share);
    }

    public static Lesson read(String lesson) throws InvalidLessonException {
        return LessonReader.read(new LessonSource("", lesson.replace('\'', '"')));
    }

    public static Solution solve(String lesson) throws InvalidLessonException {
        return Solver.solve(read(lesson).problem());
    }
}
