package balancetutor.ui.diagrams;

import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonKind;
import balancetutor.process.Flowsheet;
import balancetutor.report.drawing.Box;
import balancetutor.report.drawing.Drawing;
import balancetutor.report.drawing.LabelDetail;
import balancetutor.report.drawing.StreamRoute;
import balancetutor.report.drawing.TimeCards;
import javafx.scene.AccessibleRole;
import javafx.scene.Group;
import javafx.scene.layout.Region;
import javafx.scene.transform.Affine;

/** A flowsheet's shapes with no text, fitted to its space inside its padding, for a card in the course. It ignores the mouse. */
public final class FlowsheetThumbnail extends Region {
    private final Drawing drawing;
    private final Affine transform = new Affine();

    public FlowsheetThumbnail(Lesson lesson) {
        this(
                lesson.kind() instanceof LessonKind.InTime inTime
                        ? Drawing.inTime(
                                lesson.problem().flowsheet(), LabelDetail.BARE, TimeCards.of(inTime.dynamics()))
                        : Drawing.of(lesson.problem().flowsheet(), LabelDetail.BARE));
    }

    public FlowsheetThumbnail(Flowsheet flowsheet) {
        this(Drawing.of(flowsheet, LabelDetail.BARE));
    }

    private FlowsheetThumbnail(Drawing drawing) {
        this.drawing = drawing;
        StringBuilder pipes = new StringBuilder();
        StringBuilder heads = new StringBuilder();
        for (StreamRoute route : drawing.routes()) {
            pipes.append(route.path());
            heads.append(route.arrowhead());
        }
        Group picture = new Group(Shapes.path(pipes.toString(), "pipe"), Shapes.path(heads.toString(), "arrowhead"));
        drawing.bodies().forEach(body -> picture.getChildren().add(Shapes.equipment(body)));
        picture.setManaged(false);
        picture.getTransforms().add(transform);
        getChildren().add(picture);
        getStyleClass().add("thumbnail");
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setMouseTransparent(true);
    }

    @Override
    protected void layoutChildren() {
        double width = Math.max(1, getWidth() - snappedLeftInset() - snappedRightInset());
        double height = Math.max(1, getHeight() - snappedTopInset() - snappedBottomInset());
        double scale = Math.min(0.8, drawing.scaleToFit(width, height));
        Box bounds = drawing.bounds();
        transform.setToTransform(
                scale,
                0,
                snappedLeftInset() + width / 2 - bounds.centre().x() * scale,
                0,
                scale,
                snappedTopInset() + height / 2 - bounds.centre().y() * scale);
    }
}
