package balancetutor.solver;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.read.LessonReader;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Small lessons around one reactor, R, that is fed stream 1 and gives stream 2. Each species is named by its formula. */
public final class EquilibriumLessons {
    private EquilibriumLessons() {}

    /** @param relation further keys of the equilibrium; in all the texts, single quotes stand for double ones */
    public static String reactor(
            String species, String reactions, Map<String, Double> feed, String given, String relation) {
        List<String> all = List.of(species.split(" "));
        String flows = feed.entrySet().stream()
                .map(each -> (feed.size() == 1 ? "'n[1]': " : "'n[1," + each.getKey() + "]': ") + each.getValue())
                .collect(Collectors.joining(", "));
        List<String> equations = reactions.isEmpty() ? List.of() : List.of(reactions.split("; "));
        return lesson(species + " " + String.join(" ", feed.keySet()), """
                'units': [{'id': 'R', 'type': 'reactor', 'reactions': [%s]}],
                'streams': [{'id': '1', 'to': 'R', 'species': %s, 'phase': %s}, {'id': '2', 'from': 'R', 'species': %s, 'phase': %s}],
                'given': {%s}, 'relations': [{'type': 'equilibrium', 'over': 'R'%s}]""".formatted(
                        IntStream.range(0, equations.size())
                                .mapToObj(r -> "{'id': '%d', 'equation': '%s'}".formatted(r + 1, equations.get(r)))
                                .collect(Collectors.joining(", ")),
                        list(new TreeSet<>(feed.keySet())),
                        phases(feed.keySet()),
                        list(all),
                        phases(all),
                        flows + (given.isEmpty() ? "" : ", " + given),
                        relation.isEmpty() ? "" : ", " + relation));
    }

    public static String lesson(String species, String rest) {
        String declared = Arrays.stream(species.split(" "))
                .distinct()
                .map(id -> "{'id': '%s', 'formula': '%s'%s}"
                        .formatted(id, id, id.equals("C") ? ", 'name': 'graphite', 'thermo': 'graphite'" : ""))
                .collect(Collectors.joining(", "));
        return "{'format': 1, 'id': 'e', 'title': 'e', 'flowUnit': 'mol/s', 'species': [%s], %s}"
                .formatted(declared, rest);
    }

    private static String list(Collection<String> ids) {
        return ids.stream().map(id -> "'" + id + "'").collect(Collectors.joining(", ", "[", "]"));
    }

    private static String phases(Collection<String> ids) {
        return ids.stream()
                .map(id -> "'%s': '%s'".formatted(id, id.equals("C") || id.startsWith("Ca") ? "solid" : "gas"))
                .collect(Collectors.joining(", ", "{", "}"));
    }

    /** Ammonia from a feed with argon, with a perfect condenser, a recycle and a purge. */
    public static String loop(String constant) {
        return lesson("N2 H2 NH3 Ar", """
                'units': [{'id': 'M', 'type': 'mixer'}, {'id': 'R', 'type': 'reactor', 'reactions': [{'id': '1', 'equation': 'N2 + 3 H2 <=> 2 NH3'}]},
                  {'id': 'S', 'type': 'separator'}, {'id': 'B', 'type': 'splitter'}],
                'streams': [{'id': '1', 'to': 'M', 'species': ['N2', 'H2', 'Ar']}, {'id': '2', 'from': 'M', 'to': 'R', 'species': ['N2', 'H2', 'Ar']},
                  {'id': '3', 'from': 'R', 'to': 'S', 'species': ['N2', 'H2', 'NH3', 'Ar']}, {'id': '4', 'from': 'S', 'species': ['NH3']},
                  {'id': '5', 'from': 'S', 'to': 'B', 'species': ['N2', 'H2', 'Ar']}, {'id': '6', 'from': 'B', 'species': ['N2', 'H2', 'Ar']},
                  {'id': '7', 'from': 'B', 'to': 'M', 'species': ['N2', 'H2', 'Ar']}],
                'given': {'n[1,N2]': 25, 'n[1,H2]': 74, 'n[1,Ar]': 1, 'P[3]': '200 bar'},
                'relations': [{'type': 'equilibrium', 'over': 'R', 'K': %s}, {'type': 'ratio', 'of': 'n[6]', 'to': 'n[5]', 'value': 0.05}]""".formatted(constant));
    }

    public static String adiabatic(String lesson) {
        return lesson.replace("'format': 1,", "'format': 1, 'energy': 'ideal',");
    }

    public static Lesson read(String text) throws InvalidLessonException {
        return LessonReader.read(new LessonSource("e.json", text.replace('\'', '"')));
    }

    public static Solution solve(String text) {
        try {
            return Solver.solve(read(text).problem());
        } catch (InvalidLessonException e) {
            throw new AssertionError(e.diagnostics().toString(), e);
        }
    }
}
