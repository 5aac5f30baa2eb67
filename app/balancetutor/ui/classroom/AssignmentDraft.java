package balancetutor.ui.classroom;

import balancetutor.algebra.Printer;
import balancetutor.assignments.Assignment;
import balancetutor.assignments.AssignmentReader;
import balancetutor.assignments.AssignmentTerms;
import balancetutor.assignments.MarkingScheme;
import balancetutor.authoring.AssignmentWriter;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonQuestion;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.Limits;
import balancetutor.lesson.course.Course;
import balancetutor.lesson.read.LessonReader;
import balancetutor.message.Phrase;
import balancetutor.tutor.Aid;
import balancetutor.tutor.Mode;
import balancetutor.tutor.Stage;
import balancetutor.tutor.TeachingMethod;
import balancetutor.tutor.teaching.TeachingMethods;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The assignment that an instructor is editing, as typed so far. It is a view model, and needs no window. */
final class AssignmentDraft {
    private static final Pattern DUE =
            Pattern.compile("(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)(?:[ T,]+(\\d\\d?)[:.](\\d\\d))?");

    String title = "";
    String instructions = "";
    Mode mode = Mode.GUIDED;
    boolean byQuestions = true;

    /** The method whose stages are marked, where the questions are not. */
    TeachingMethod way = TeachingMethods.CURRENT;

    String due = "";
    AssignmentTerms.StudentId studentId = AssignmentTerms.USUAL.studentId();
    String workingShare = Printer.number(AssignmentTerms.USUAL.workingShare());
    final Set<Aid> allowed = EnumSet.noneOf(Aid.class);

    /** By lesson, where one has been typed. */
    final Map<String, String> lessonWeights = new HashMap<>();

    /** By the ids of the lesson and the question, where they have been typed. */
    final Map<List<String>, String> points = new HashMap<>();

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

    private void take(AssignmentTerms terms) {
        OffsetDateTime time = terms.due();
        due = time == null
                ? ""
                : time.atZoneSameInstant(ZoneId.systemDefault())
                        .format(DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT));
        studentId = terms.studentId();
        workingShare = Printer.number(terms.workingShare());
        allowed.clear();
        allowed.addAll(terms.allowed());
        terms.lessonWeights().forEach((lesson, weight) -> lessonWeights.put(lesson, Printer.number(weight)));
        terms.points()
                .forEach((lesson, own) ->
                        own.forEach((question, worth) -> points.put(List.of(lesson, question), Printer.number(worth))));
    }

    /** In this computer's time zone. A day alone lasts until its last minute. Empty if none or no date is typed. */
    Optional<OffsetDateTime> dueTime() {
        Matcher parts = DUE.matcher(due.strip());
        if (!parts.matches()) {
            return Optional.empty();
        }
        IntUnaryOperator part = group -> Integer.parseInt(parts.group(group));
        try {
            LocalTime time = parts.group(4) == null
                    ? LocalTime.of(23, 59)
                    : LocalTime.of(part.applyAsInt(4), part.applyAsInt(5));
            return Optional.of(LocalDate.of(part.applyAsInt(1), part.applyAsInt(2), part.applyAsInt(3))
                    .atTime(time)
                    .atZone(ZoneId.systemDefault())
                    .toOffsetDateTime());
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }

    /** Sliders and exports go when the solutions do. */
    void allow(Aid aid, boolean allows) {
        if (allows) {
            allowed.add(aid);
            allowed.add(Aid.SOLUTIONS);
        } else if (aid == Aid.SOLUTIONS) {
            allowed.clear();
        } else {
            allowed.remove(aid);
        }
    }

    /** An assignment of an earlier format, which asks for no id, goes on asking for none. */
    void requireId(boolean required) {
        boolean askedNone = opened != null && opened.terms().studentId() == AssignmentTerms.StudentId.NONE;
        AssignmentTerms.StudentId otherwise =
                askedNone ? AssignmentTerms.StudentId.NONE : AssignmentTerms.StudentId.OPTIONAL;
        studentId = required ? AssignmentTerms.StudentId.REQUIRED : otherwise;
    }

    String weightOf(Lesson lesson) {
        return lessonWeights.getOrDefault(lesson.id(), "1");
    }

    String pointsOf(Lesson lesson, LessonQuestion question) {
        return points.getOrDefault(List.of(lesson.id(), question.id()), Printer.number(question.points()));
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
            byQuestions = assignment.method().marksQuestions();
            take(assignment.terms());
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
        if (byQuestions) {
            return TeachingMethods.QUESTIONS;
        }
        TeachingMethod latest = stages.contains(Stage.DRAW) ? TeachingMethods.drawingFirst(way) : way;
        return opened != null
                        && opened.title().equals(title.strip())
                        && opened.method().name().equals(latest.name())
                ? opened.method()
                : latest;
    }

    boolean counts(Stage stage) {
        return !byQuestions
                && stages.contains(stage.countsAs())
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
        Optional<Phrase> inTerms = troubleInTerms();
        if (inTerms.isPresent()) {
            return inTerms;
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

    private Optional<Phrase> troubleInTerms() {
        if (!due.isBlank() && dueTime().isEmpty()) {
            return Optional.of(Phrase.of("assignment.due-how"));
        } else if (byQuestions && AssignmentReader.number(workingShare, 100).isEmpty()) {
            return notANumber(Phrase.of("assignment.working-share"), 100);
        }
        for (Lesson lesson : chosen.values()) {
            if (amount(weightOf(lesson)).isEmpty()) {
                return notANumber(
                        Phrase.of("assignment.weight-of").with("stage", lesson.title()), MarkingScheme.MOST_WEIGHT);
            }
            for (LessonQuestion question : lesson.questions()) {
                String typed = points.get(List.of(lesson.id(), question.id()));
                if (byQuestions && typed != null && amount(typed).isEmpty()) {
                    return notANumber(
                            Phrase.of("assignment.points-of").with("text", question.wording()),
                            MarkingScheme.MOST_WEIGHT);
                }
            }
        }
        return Optional.empty();
    }

    private static OptionalDouble amount(String typed) {
        return AssignmentReader.number(typed, MarkingScheme.MOST_WEIGHT);
    }

    /** Only what differs from the usual is kept, so that a lesson's own points go on counting. */
    private AssignmentTerms terms() {
        Map<String, Double> byLesson = new TreeMap<>();
        Map<String, Map<String, Double>> byQuestion = new TreeMap<>();
        for (Lesson lesson : chosen.values()) {
            byLesson.put(lesson.id(), amount(weightOf(lesson)).orElse(1));
            for (LessonQuestion question : lesson.questions()) {
                double worth = amount(points.getOrDefault(List.of(lesson.id(), question.id()), ""))
                        .orElse(question.points());
                if (byQuestions && worth != question.points()) {
                    byQuestion
                            .computeIfAbsent(lesson.id(), id -> new TreeMap<>())
                            .put(question.id(), worth);
                }
            }
        }
        byLesson.values().removeIf(weight -> weight == 1);
        double usual = AssignmentTerms.USUAL.workingShare();
        return new AssignmentTerms(
                dueTime().orElse(null),
                studentId,
                Set.copyOf(allowed),
                byLesson,
                byQuestion,
                byQuestions ? AssignmentReader.number(workingShare, 100).orElse(usual) : usual);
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
                method().mainStages().stream()
                        .filter(stage -> byQuestions || stages.contains(stage))
                        .collect(Collectors.toUnmodifiableSet()),
                new MarkingScheme(numbers, shares),
                List.copyOf(chosen.values()),
                terms());
    }
}
