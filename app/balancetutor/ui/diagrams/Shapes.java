package balancetutor.ui.diagrams;

import balancetutor.message.Phrase;
import balancetutor.process.Flowsheet;
import balancetutor.process.Stream;
import balancetutor.report.drawing.Box;
import balancetutor.report.drawing.LabelDetail;
import balancetutor.report.drawing.Point;
import balancetutor.report.drawing.Silhouette;
import balancetutor.report.drawing.UnitShape;
import balancetutor.report.plot.PlotLayout;
import balancetutor.ui.kit.Fonts;
import balancetutor.ui.kit.Theme;
import balancetutor.ui.kit.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.shape.SVGPath;
import javafx.scene.text.Text;
import javafx.scene.transform.Scale;

/** The nodes that the flowsheet, its thumbnail, Studio's board and the charts have in common. */
public final class Shapes {
    private Shapes() {}

    /** A stream for a screen reader, under this name, with where it comes from and where it goes. */
    public static Phrase spoken(Stream stream, String name) {
        String kind;
        if (stream.from() == null) {
            kind = "kit.feed";
        } else if (stream.to() == null) {
            kind = "kit.product";
        } else {
            kind = "kit.stream";
        }
        return Phrase.of(kind)
                .with("stream", name)
                .with("from", String.valueOf(stream.from()))
                .with("to", String.valueOf(stream.to()));
    }

    public static SVGPath path(String data, String styleClass) {
        SVGPath path = new SVGPath();
        path.setContent(data);
        path.getStyleClass().add(styleClass);
        return path;
    }

    static Group equipment(Silhouette.Equipment body) {
        Group group = new Group(path(body.outline(), "shell"), path(body.fittings(), "fittings"));
        if (!body.liquid().isEmpty()) {
            group.getChildren().add(1, path(body.liquid(), "liquid"));
        }
        group.getStyleClass().addAll(body.styleClasses());
        return group;
    }

    /** A unit's caption, raised to leave room below for a {@code card} of that height. */
    static Group caption(UnitShape body, LabelDetail detail, Flowsheet flowsheet, double card) {
        List<String> lines = detail.caption(body.unit(), flowsheet);
        int firstReaction =
                lines.size() - detail.reactions(body.unit(), flowsheet).size();
        Group group = new Group();
        Point centre = body.captionCentre();
        for (int i = 0; i < lines.size(); i++) {
            String ink = i < firstReaction ? "soft-ink" : "reaction";
            Text text = i == 0
                    ? Fonts.fixed(lines.get(i), Fonts.BOLD, LabelDetail.TEXT, "ink")
                    : Fonts.fixed(lines.get(i), Fonts.SANS, LabelDetail.SMALL_TEXT - 0.5, ink);
            double width =
                    squeeze(text, text.getLayoutBounds().getWidth(), body.box().width() - 8);
            text.setLayoutX(centre.x() - width / 2);
            text.setLayoutY(centre.y() + (i - (lines.size() - 1) / 2.0) * (LabelDetail.LINE - 2) + 4 - card / 2);
            group.getChildren().add(text);
        }
        return group;
    }

    /** Shrinks a node whose text came out wider than the layout's estimate, and returns its width. */
    static double squeeze(Node node, double width, double room) {
        if (width > room) {
            node.getTransforms().add(new Scale(room / width, Math.sqrt(room / width)));
        }
        return Math.min(width, room);
    }

    /** The lines and words of a plot or a chart. */
    static List<Node> plotted(List<PlotLayout.Stroke> strokes, List<PlotLayout.Label> labels, double size) {
        List<Node> nodes = new ArrayList<>();
        for (PlotLayout.Stroke stroke : strokes) {
            SVGPath path = path(stroke.path(), "plot-" + stroke.role().name().toLowerCase(Locale.ROOT));
            path.setStrokeWidth(stroke.role().thickness());
            nodes.add(Widgets.styled(
                    path, stroke.role().thickness() == 0 ? "filled" : "drawn", Theme.speciesClass(stroke.curve())));
        }
        for (PlotLayout.Label label : labels) {
            Text text = Fonts.fixed(label.text(), Fonts.SANS, size, label.soft() ? "soft-ink" : "ink");
            text.setLayoutX(Math.round(label.at().x()));
            text.setLayoutY(Math.round(label.at().y()));
            nodes.add(text);
        }
        return nodes;
    }

    /** One entry of a legend. */
    static Label key(String name, int position) {
        Region swatch = new Region();
        swatch.getStyleClass().addAll("swatch", Theme.speciesClass(position));
        Label label = new Label(name, swatch);
        label.setMinWidth(Region.USE_PREF_SIZE);
        return label;
    }

    /** Puts a read-out beside a box: below or above it if there is room, else to one side, and always inside the pane. */
    static Point beside(Box target, double width, double height, Region pane) {
        double x = target.centre().x() - width / 2;
        double y = target.bottom() + 8 + height <= pane.getHeight() ? target.bottom() + 8 : target.top() - 8 - height;
        if (y < 0) {
            x = target.right() + 8 + width <= pane.getWidth() ? target.right() + 8 : target.left() - 8 - width;
            y = target.centre().y() - height / 2;
        }
        return new Point(
                Math.round(Math.max(2, Math.min(pane.getWidth() - width - 2, x))),
                Math.round(Math.max(2, Math.min(pane.getHeight() - height - 2, y))));
    }
}
