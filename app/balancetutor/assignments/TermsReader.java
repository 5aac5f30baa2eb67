package balancetutor.assignments;

import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonQuestion;
import balancetutor.lesson.json.JsonNode;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.tutor.Aid;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the keys that format 3 adds to an assignment. */
record TermsReader(AssignmentReader reader, JsonNode root) {
    static final List<String> KEYS = List.of("due", "studentId", "allow", "lessonWeights", "points", "workingShare");

    /** @param allRead whether every lesson could be read; what is said of one that could not is no further fault */
    AssignmentTerms read(List<Lesson> lessons, boolean allRead) {
        return new AssignmentTerms(
                due(),
                studentId(),
                allowed(),
                allRead ? weights(lessons) : Map.of(),
                allRead ? points(lessons) : Map.of(),
                workingShare());
    }

    private @Nullable OffsetDateTime due() {
        JsonNode node = root.member("due");
        if (node == null) {
            return null;
        }
        try {
            return timeIn(node);
        } catch (DateTimeParseException e) {
            invalid(node, AssignmentReader.about("bad-due", "text", node.text()));
            return null;
        }
    }

    static OffsetDateTime timeIn(JsonNode node) {
        return OffsetDateTime.parse(node.text().strip());
    }

    private AssignmentTerms.StudentId studentId() {
        JsonNode node = root.member("studentId");
        AssignmentTerms.StudentId usual = AssignmentTerms.USUAL.studentId();
        return node == null
                ? usual
                : oneOf(node, AssignmentTerms.StudentId.values(), AssignmentTerms.StudentId::code)
                        .orElse(usual);
    }

    private Set<Aid> allowed() {
        JsonNode list = root.member("allow");
        if (list == null || !reader.isList(list)) {
            return Set.of();
        }
        Set<Aid> aids = list.children().stream()
                .flatMap(item -> oneOf(item, Aid.values(), Aid::code).stream())
                .collect(Collectors.toUnmodifiableSet());
        if (!aids.isEmpty() && !aids.contains(Aid.SOLUTIONS)) {
            invalid(list, Phrase.of("assignment.needs-solutions"));
        }
        return aids;
    }

    private <E> Optional<E> oneOf(JsonNode node, E[] constants, Function<E, String> code) {
        Optional<E> found = Arrays.stream(constants)
                .filter(each -> code.apply(each).equalsIgnoreCase(node.text()))
                .findFirst();
        if (found.isEmpty()) {
            invalid(
                    node,
                    AssignmentReader.about("bad-word", "text", node.text())
                            .withAny("words", List.of(constants), each -> new Mention.Text(code.apply(each))));
        }
        return found;
    }

    private Map<String, Double> weights(List<Lesson> lessons) {
        JsonNode node = root.member("lessonWeights");
        Map<String, Double> usual = lessons.stream().collect(Collectors.toMap(Lesson::id, lesson -> 1.0));
        Map<String, Double> weights = reader.numbers(node, usual, id -> id, MarkingScheme.MOST_WEIGHT);
        if (node != null && !lessons.isEmpty() && weights.values().stream().allMatch(weight -> weight == 0)) {
            invalid(node, Phrase.of("assignment.no-weight"));
        }
        return changed(weights, usual);
    }

    private Map<String, Map<String, Double>> points(List<Lesson> lessons) {
        JsonNode node = root.member("points");
        if (node == null) {
            return Map.of();
        } else if (node.kind() != JsonNode.Kind.OBJECT) {
            reader.error(node, DiagnosticCode.WRONG_TYPE, AssignmentReader.about("needs-object", "key", node.key()));
            return Map.of();
        }
        reader.checkKeys(node, lessons.stream().map(Lesson::id).toList());
        Map<String, Map<String, Double>> points = new TreeMap<>();
        for (Lesson lesson : lessons) {
            Map<String, Double> own =
                    lesson.questions().stream().collect(Collectors.toMap(LessonQuestion::id, LessonQuestion::points));
            points.put(
                    lesson.id(),
                    changed(reader.numbers(node.member(lesson.id()), own, id -> id, MarkingScheme.MOST_WEIGHT), own));
        }
        points.values().removeIf(Map::isEmpty);
        return points;
    }

    private static Map<String, Double> changed(Map<String, Double> numbers, Map<String, Double> usual) {
        Map<String, Double> changed = new TreeMap<>(numbers);
        changed.entrySet().removeAll(usual.entrySet());
        return changed;
    }

    private double workingShare() {
        JsonNode node = root.member("workingShare");
        OptionalDouble share = node == null ? OptionalDouble.empty() : AssignmentReader.number(node.text(), 100);
        if (node != null && share.isEmpty()) {
            invalid(
                    node,
                    AssignmentReader.about("bad-number", "key", node.key()).with("most", 100));
        }
        return share.orElse(AssignmentTerms.USUAL.workingShare());
    }

    private void invalid(JsonNode node, Phrase message) {
        reader.error(node, DiagnosticCode.INVALID_VALUE, message);
    }
}
