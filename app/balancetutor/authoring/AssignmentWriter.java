package balancetutor.authoring;

import balancetutor.assignments.Assignment;
import balancetutor.assignments.LessonFingerprint;
import balancetutor.assignments.MarkingScheme;
import balancetutor.authoring.document.Draft;
import balancetutor.authoring.edits.TimeSwitch;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.course.Course;
import balancetutor.lesson.json.JsonNode;
import balancetutor.tutor.Stage;
import balancetutor.tutor.TeachingMethod;
import balancetutor.tutor.teaching.TeachingMethods;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Writes an assignment's file. A bundled lesson is named, and any other is put in whole, as its author wrote it. */
public final class AssignmentWriter {
    private AssignmentWriter() {}

    public static String write(Assignment assignment) {
        MarkingScheme scheme = assignment.scheme();
        List<Lesson> lessons = assignment.lessons();
        JsonArray codes = new JsonArray();
        JsonObject weights = new JsonObject();
        for (Stage stage : new TreeSet<>(assignment.stages())) {
            codes.add(stage.code());
            weights.addProperty(stage.code(), plain(scheme.weight(stage)));
        }
        if (lessons.stream().anyMatch(lesson -> assignment.marked(lesson).contains(Stage.NETWORK))) {
            weights.addProperty(Stage.NETWORK.code(), plain(scheme.weight(Stage.NETWORK)));
        }
        JsonObject costs = new JsonObject();
        for (MarkingScheme.Cost cost : MarkingScheme.Cost.values()) {
            costs.addProperty(cost.code(), plain(scheme.cost(cost)));
        }
        return String.join(
                "\n",
                "{",
                "  \"kind\": \"assignment\",",
                format(assignment.method()),
                "  \"title\": " + new JsonPrimitive(assignment.title()) + ",",
                "  \"instructions\": " + new JsonPrimitive(assignment.instructions()) + ",",
                "  \"mode\": \"" + assignment.mode().code() + "\",",
                "  \"stages\": " + codes + ",",
                "  \"weights\": " + weights + ",",
                "  \"costs\": " + costs + ",",
                "  \"lessons\": [",
                lessons.stream().map(lesson -> "    " + embedded(lesson)).collect(Collectors.joining(",\n")),
                "  ]",
                "}\n");
    }

    private static String format(TeachingMethod method) {
        return TeachingMethods.needsNaming(method)
                ? "  \"format\": " + Assignment.FORMAT + ",\n  \"method\": \"" + method.id() + "\","
                : "  \"format\": 1,";
    }

    private static BigDecimal plain(double value) {
        return new BigDecimal(BigDecimal.valueOf(value).stripTrailingZeros().toPlainString());
    }

    private static String embedded(Lesson lesson) {
        String text = lesson.source().text();
        if (Course.bundled(lesson.id()).filter(own -> own.text().equals(text)).isPresent()) {
            return new JsonPrimitive(lesson.id()).toString();
        }
        JsonNode root = LessonFingerprint.tree(lesson);
        return TimeSwitch.withoutAside(new Draft(text.substring(root.start(), root.end())))
                .text();
    }
}
