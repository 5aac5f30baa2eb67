package balancetutor.solver;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonKind;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.course.Course;
import balancetutor.lesson.read.LessonReader;
import balancetutor.process.Problem;
import balancetutor.text.Words;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Problems for tests, written briefly and read as any lesson is. */
public final class Problems {
    private Problems() {}

    public static Problem read(String text) {
        try {
            return LessonReader.read(new LessonSource("test.json", text)).problem();
        } catch (InvalidLessonException e) {
            throw new AssertionError(
                    e.diagnostics().stream()
                            .map(each -> Words.english().plain(each.message()))
                            .toList()
                            .toString(),
                    e);
        }
    }

    /** The bundled lessons that are not in time. */
    public static List<Lesson> steadyLessons() throws InvalidLessonException {
        List<Lesson> lessons = new ArrayList<>();
        for (LessonSource source : Course.bundled()) {
            lessons.add(LessonReader.read(source));
        }
        return lessons.stream()
                .filter(lesson -> !(lesson.kind() instanceof LessonKind.InTime))
                .toList();
    }

    public static Problem bundled(String id) {
        return read(Course.bundled(id).orElseThrow().text());
    }

    public static String ratio(String of, String to, double value) {
        return "{'type': 'ratio', 'of': '" + of + "', 'to': '" + to + "', 'value': " + value + "}";
    }

    public static String equation(String equation) {
        return "{'type': 'equation', 'equation': '" + equation + "'}";
    }

    /** As {@link #text}, read. */
    public static Problem of(String flowUnit, String units, String streams, String keys) {
        return read(text(flowUnit, units, streams, keys));
    }

    /**
     * A lesson file.
     *
     * @param units such as {@code M mixer; R reactor A -> B, B -> C}; reactions are numbered from 1
     * @param streams such as {@code 1 >M A B; 2 M>R A B; 3 R> B}; a species id that is a formula gets it
     * @param keys further JSON members, with ' for "
     */
    public static String text(String flowUnit, String units, String streams, String keys) {
        StringJoiner unitList = new StringJoiner(", ");
        int reactions = 0;
        for (String unit : units.split(";\\s*")) {
            String[] words = unit.strip().split(" ", 3);
            StringJoiner equations = new StringJoiner(", ", ", 'reactions': [", "]").setEmptyValue("");
            if (words.length > 2) {
                for (String equation : words[2].split(", ")) {
                    equations.add("{'id': '" + ++reactions + "', 'equation': '" + equation + "'}");
                }
            }
            unitList.add("{'id': '" + words[0] + "', 'type': '" + words[1] + "'" + equations + "}");
        }
        StringJoiner streamList = new StringJoiner(", ");
        Set<String> species = new LinkedHashSet<>();
        for (String stream : streams.split(";\\s*")) {
            List<String> words = List.of(stream.strip().split(" "));
            String[] ends = words.get(1).split(">", -1);
            species.addAll(words.subList(2, words.size()));
            streamList.add("{'id': '" + words.get(0) + "'" + (ends[0].isEmpty() ? "" : ", 'from': '" + ends[0] + "'")
                    + (ends[1].isEmpty() ? "" : ", 'to': '" + ends[1] + "'") + ", 'species': ['"
                    + String.join("', '", words.subList(2, words.size())) + "']}");
        }
        String speciesList = species.stream()
                .map(id ->
                        "{'id': '" + id + "'" + (id.matches("[CHON][CHON\\d]+") ? ", 'formula': '" + id + "'}" : "}"))
                .collect(Collectors.joining(", "));
        return "{'format': 1, 'id': 'test', 'title': 'Test', 'flowUnit': '%s',\n'species': [%s],\n'units': [%s],\n'streams': [%s],\n%s}"
                .formatted(flowUnit, speciesList, unitList, streamList, keys)
                .replace('\'', '"');
    }
}
