package balancetutor.ui.classroom;

import balancetutor.algebra.Printer;
import balancetutor.assignments.Assignment;
import balancetutor.assignments.AssignmentReader;
import balancetutor.assignments.MarkingScheme;
import balancetutor.authoring.AssignmentWriter;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.Limits;
import balancetutor.lesson.course.Course;
import balancetutor.lesson.read.LessonReader;
import balancetutor.message.Phrase;
import balancetutor.tutor.Mode;
import balancetutor.tutor.Stage;
import balancetutor.tutor.TeachingMethod;
import balancetutor.tutor.teaching.TeachingMethods;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The assignment that an instructor is editing, as typed so far. It is a view model, and needs no window. */
final class AssignmentDraft {
    String title = "";
    String instructions = "";
    Mode mode = Mode.GUIDED;
    TeachingMethod way = TeachingMethods.CURRENT;
    final Set<Stage> stages = EnumSet.copyOf(TeachingMethods.CURRENT.mainStages());
    final Map<Stage, String> weights = new EnumMap<>(Stage.class);
    final Map<MarkingScheme.Cost, String> costs = new EnumMap<>(MarkingScheme.Cost.class);

    /** By id, in the order in which they were picked. */
    final Map<String, Lesson> chosen = new LinkedHashMap<>();

    /** The lessons that came from files, by id. */
    final Map<String, Lesson> own = new LinkedHashMap<>();

    /** The assignment that was opened to be changed, if one was. */
    private @Nullable Assignment opened;

    AssignmentDraft() {
        take(MarkingScheme.USUAL);
    }

    private void take(MarkingScheme scheme) {
        scheme.weights().forEach((stage, weight) -> weights.put(stage, Printer.number(weight)));
        scheme.costs().forEach((cost, share) -> costs.put(cost, Printer.number(share)));
    }

    /**
     * Adds a lesson and selects it, or adds the lessons of an assignment. An empty draft takes the assignment's
     * settings too.
     */
    void add(LessonSource source, String language) throws InvalidLessonException {
        if (!AssignmentReader.recognises(source)) {
            add(LessonReader.read(source, Map.of(), language));
            return;
        }
        Assignment assignment = new AssignmentReader(source, language).read();
        if (title.isBlank() && chosen.isEmpty()) {
            opened = assignment;
            title = assignment.title();
            instructions = assignment.instructions();
            mode = assignment.mode();
            way = TeachingMethods.OFFERED.stream()
                    .filter(each -> each.name()
                            .equals(TeachingMethods.withoutDrawing(assignment.method())
                                    .name()))
                    .findFirst()
                    .orElse(way);
            stages.clear();
            stages.addAll(assignment.stages());
            take(assignment.scheme());
        }
        assignment.lessons().forEach(this::add);
    }

    private void add(Lesson lesson) {
        chosen.put(lesson.id(), lesson);
        if (Course.bundled(lesson.id()).filter(lesson.source()::equals).isEmpty()) {
            own.put(lesson.id(), lesson);
        }
    }

    /** An assignment keeps its method while it keeps its title, so that work which was handed in can still be marked. */
    TeachingMethod method() {
        TeachingMethod latest = stages.contains(Stage.DRAW) ? TeachingMethods.drawingFirst(way) : way;
        return opened != null
                        && opened.title().equals(title.strip())
                        && opened.method().name().equals(latest.name())
                ? opened.method()
                : latest;
    }

    boolean counts(Stage stage) {
        return stages.contains(stage.countsAs())
                && method().mainStages().contains(stage.countsAs())
                && MarkingScheme.marks(stage, mode)
                && (stage != Stage.NETWORK || chosen.values().stream().anyMatch(Lesson::tutorsNetwork));
    }

    private OptionalDouble weight(Stage stage) {
        return AssignmentReader.number(weights.getOrDefault(stage, ""), MarkingScheme.MOST_WEIGHT);
    }

    private OptionalDouble cost(MarkingScheme.Cost cost) {
        return AssignmentReader.number(costs.getOrDefault(cost, ""), MarkingScheme.MOST_COST);
    }

    /** The stage's share of a lesson's mark, from 0 to 1. */
    double share(Stage stage) {
        double all = stages.stream()
                .filter(this::counts)
                .mapToDouble(each -> weight(each).orElse(0))
                .sum();
        return counts(stage) && all > 0 ? weight(stage).orElse(0) / all : 0;
    }

    /** The first problem that prevents saving, if any. */
    Optional<Phrase> trouble() {
        if (title.isBlank()) {
            return Optional.of(Phrase.of("assignment.needs-title"));
        }
        for (Stage stage : MarkingScheme.WEIGHED) {
            if (counts(stage) && weight(stage).isEmpty()) {
                return notANumber(
                        Phrase.of("assignment.weight-of").with("stage", Phrase.of("stage." + stage.code())),
                        MarkingScheme.MOST_WEIGHT);
            }
        }
        for (MarkingScheme.Cost cost : MarkingScheme.Cost.values()) {
            if (mode != Mode.TEST && cost(cost).isEmpty()) {
                return notANumber(Phrase.of("assignment.cost." + cost.code()), MarkingScheme.MOST_COST);
            }
        }
        // The file is read back, so that nothing is saved that a student could not open.
        String text = AssignmentWriter.write(assignment());
        if (text.getBytes(StandardCharsets.UTF_8).length > Limits.BYTES) {
            return Optional.of(Phrase.of("assignment.too-large").with("most", Limits.MEGABYTES));
        }
        try {
            Assignment read = new AssignmentReader(new LessonSource("", text), "en").read();
            return chosen.values().stream()
                    .filter(lesson -> !read.earnsMarks(lesson))
                    .findFirst()
                    .map(lesson -> Phrase.of("assignment.idle-lesson").with("text", lesson.title()));
        } catch (InvalidLessonException e) {
            return Optional.of(e.diagnostics().get(0).message());
        }
    }

    private static Optional<Phrase> notANumber(Phrase field, int most) {
        return Optional.of(Phrase.of("assignment.bad-number").with("key", field).with("most", most));
    }

    Assignment assignment() {
        Map<Stage, Double> numbers = new EnumMap<>(MarkingScheme.USUAL.weights());
        numbers.replaceAll((stage, usual) -> weight(stage).orElse(usual));
        Map<MarkingScheme.Cost, Double> shares = new EnumMap<>(MarkingScheme.USUAL.costs());
        shares.replaceAll((cost, usual) -> cost(cost).orElse(usual));
        return new Assignment(
                title.strip(),
                instructions.strip(),
                method(),
                mode,
                stages.stream().filter(method().mainStages()::contains).collect(Collectors.toUnmodifiableSet()),
                new MarkingScheme(numbers, shares),
                List.copyOf(chosen.values()));
    }
}
