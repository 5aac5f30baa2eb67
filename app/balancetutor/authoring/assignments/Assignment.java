package balancetutor.authoring.assignments;

import balancetutor.authoring.editing.Draft;
import balancetutor.authoring.editing.TimeSwitch;
import balancetutor.lesson.Course;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.Variants;
import balancetutor.lesson.json.JsonNode;
import balancetutor.tutor.Header;
import balancetutor.tutor.Mode;
import balancetutor.tutor.Stage;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * What an instructor hands out. Its title is its identity: hand-ins name it, and it goes into each student's seed.
 *
 * @param stages those that the student does; the tutor fills in the others
 */
public record Assignment(
        String title, String instructions, Mode mode, Set<Stage> stages, Scheme scheme, List<Lesson> lessons) {
    public static final int FORMAT = 1;
    public static final List<Mode> MODES = List.of(Mode.GUIDED, Mode.TEST);

    public long seed(Student student) {
        return Fingerprint.hash(title + "\n" + student.key());
    }

    public Set<Stage> filledIn() {
        Set<Stage> others = EnumSet.copyOf(Stage.METHOD);
        others.removeAll(stages);
        return others;
    }

    /** The stages that earn marks, in order. */
    public List<Stage> marked() {
        return stages.stream()
                .filter(stage -> Scheme.marks(stage, mode))
                .sorted()
                .toList();
    }

    /** The lesson's own stages that earn marks, in order. */
    public List<Stage> marked(Lesson lesson) {
        return Scheme.stagesOf(lesson, marked());
    }

    /** A lesson with none of the stages that were set, such as a count where only equations are asked, is in nobody's mark. */
    public boolean earnsMarks(Lesson lesson) {
        return marked(lesson).stream().anyMatch(stage -> scheme.weight(Scheme.weighedAs(stage)) > 0);
    }

    /** The start of this student's attempt, for the student and the marker alike. */
    public Header header(Lesson lesson, Student student) throws InvalidLessonException {
        return new Header(lesson.source(), Variants.draw(lesson.source(), seed(student), Map.of()), mode, filledIn());
    }

    /** Whether students get different numbers in this lesson. */
    public static boolean varies(Lesson lesson) {
        return !Variants.pick(lesson, Variants.generator(lesson, 0)).isEmpty();
    }

    /** The file. A bundled lesson is named, and any other is put in whole, as its author wrote it. */
    public String text() {
        JsonArray codes = new JsonArray();
        JsonObject weights = new JsonObject();
        for (Stage stage : new TreeSet<>(stages)) {
            codes.add(stage.code());
            weights.addProperty(stage.code(), plain(scheme.weight(stage)));
        }
        if (lessons.stream().anyMatch(lesson -> marked(lesson).contains(Stage.NETWORK))) {
            weights.addProperty(Stage.NETWORK.code(), plain(scheme.weight(Stage.NETWORK)));
        }
        JsonObject costs = new JsonObject();
        for (Scheme.Cost cost : Scheme.Cost.values()) {
            costs.addProperty(cost.code(), plain(scheme.cost(cost)));
        }
        return String.join(
                "\n",
                "{",
                "  \"kind\": \"assignment\",",
                "  \"format\": " + FORMAT + ",",
                "  \"title\": " + new JsonPrimitive(title) + ",",
                "  \"instructions\": " + new JsonPrimitive(instructions) + ",",
                "  \"mode\": \"" + mode.code() + "\",",
                "  \"stages\": " + codes + ",",
                "  \"weights\": " + weights + ",",
                "  \"costs\": " + costs + ",",
                "  \"lessons\": [",
                lessons.stream().map(lesson -> "    " + embedded(lesson)).collect(Collectors.joining(",\n")),
                "  ]",
                "}\n");
    }

    private static BigDecimal plain(double value) {
        return new BigDecimal(BigDecimal.valueOf(value).stripTrailingZeros().toPlainString());
    }

    private static String embedded(Lesson lesson) {
        String text = lesson.source().text();
        if (Course.bundled(lesson.id()).filter(own -> own.text().equals(text)).isPresent()) {
            return new JsonPrimitive(lesson.id()).toString();
        }
        JsonNode root = Fingerprint.tree(lesson);
        return TimeSwitch.withoutAside(new Draft(text.substring(root.start(), root.end())))
                .text();
    }
}
