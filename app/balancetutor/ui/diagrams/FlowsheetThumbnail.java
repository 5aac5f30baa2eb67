package balancetutor.ui.diagrams;

import balancetutor.report.drawing.Box;
import balancetutor.report.drawing.Silhouette;
import javafx.scene.AccessibleRole;
import javafx.scene.Group;
import javafx.scene.layout.Region;
import javafx.scene.transform.Affine;

/** A flowsheet's shapes with no text, fitted to its space inside its padding, for a card in the course. It ignores the mouse. */
public final class FlowsheetThumbnail extends Region {
    private final Box bounds;
    private final Affine transform = new Affine();

    public FlowsheetThumbnail(Silhouette silhouette) {
        bounds = silhouette.bounds();
        Group picture =
                new Group(Shapes.path(silhouette.pipes(), "pipe"), Shapes.path(silhouette.arrowheads(), "arrowhead"));
        silhouette.equipment().forEach(body -> picture.getChildren().add(Shapes.equipment(body)));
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
        double scale = Math.min(0.8, Math.min(width / bounds.width(), height / bounds.height()));
        transform.setToTransform(
                scale,
                0,
                snappedLeftInset() + width / 2 - bounds.centre().x() * scale,
                0,
                scale,
                snappedTopInset() + height / 2 - bounds.centre().y() * scale);
    }
}
