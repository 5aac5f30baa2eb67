package balancetutor.report.drawing;

import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonKind;
import balancetutor.process.Flowsheet;
import java.util.ArrayList;
import java.util.List;

/** A flowsheet's shapes as SVG paths, with no text and nothing of the lesson, so that they can be kept without it. */
public record Silhouette(Box bounds, String pipes, String arrowheads, List<Equipment> equipment) {
    /** @param liquid empty unless it is a vessel that holds one */
    public record Equipment(String outline, String liquid, String fittings, List<String> styleClasses) {
        public static Equipment of(UnitShape body) {
            List<String> styleClasses = new ArrayList<>(body.styleClasses());
            if (!body.unit().reactions().isEmpty()) {
                styleClasses.add("reacting");
            }
            return new Equipment(body.outline(), body.liquid(), body.fittings(), List.copyOf(styleClasses));
        }
    }

    public static Silhouette of(Lesson lesson) {
        Flowsheet flowsheet = lesson.problem().flowsheet();
        return lesson.kind() instanceof LessonKind.InTime inTime
                ? of(Drawing.inTime(flowsheet, LabelDetail.BARE, TimeCards.of(inTime.dynamics())))
                : of(flowsheet);
    }

    public static Silhouette of(Flowsheet flowsheet) {
        return of(Drawing.of(flowsheet, LabelDetail.BARE));
    }

    private static Silhouette of(Drawing drawing) {
        StringBuilder pipes = new StringBuilder();
        StringBuilder arrowheads = new StringBuilder();
        for (StreamRoute route : drawing.routes()) {
            pipes.append(route.path());
            arrowheads.append(route.arrowhead());
        }
        return new Silhouette(
                drawing.bounds(),
                pipes.toString(),
                arrowheads.toString(),
                drawing.bodies().stream().map(Equipment::of).toList());
    }
}
