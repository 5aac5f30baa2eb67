package balancetutor.ui.diagrams;

import balancetutor.message.Phrase;
import balancetutor.report.drawing.EnthalpyPathDiagram;
import balancetutor.report.energy.EnthalpyPath;
import balancetutor.text.Words;
import balancetutor.ui.kit.Fonts;
import balancetutor.ui.kit.Theme;
import balancetutor.ui.kit.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javafx.scene.AccessibleRole;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;
import javafx.scene.transform.Scale;
import javafx.scene.transform.Translate;
import org.jspecify.annotations.Nullable;

/** The diagram of an enthalpy path, fitted to its space. */
public final class EnthalpyPathView extends Region {
    /** In heights of the text: a path of few steps is not stretched beyond this for each. */
    private static final double WIDEST = 1.7;

    private final Words words;
    private final Text probe = Fonts.probe();
    private final Group picture = new Group();
    private @Nullable EnthalpyPath path;
    private List<Object> drawnFor = List.of();

    public EnthalpyPathView(Words words) {
        this.words = words;
        getStyleClass().add("enthalpy-path");
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setMinSize(0, 0);
        picture.setManaged(false);
        getChildren().addAll(probe, picture);
        probe.fontProperty().addListener((property, before, now) -> requestLayout());
    }

    public void show(EnthalpyPath other) {
        path = other;
        setAccessibleText(words.plain(
                Phrase.of("thermal.path-of").withVolume("volume", other.volume().id())));
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        if (path == null) {
            return;
        }
        double least = EnthalpyPathDiagram.leastWidth(path);
        double scale = Math.max(
                0.01,
                Math.min(
                        1.1 * probe.getFont().getSize() / Theme.EM,
                        Math.min((getWidth() - 16) / least, getHeight() / 150)));
        List<Object> wanted = List.of(path, getWidth(), getHeight(), scale);
        if (wanted.equals(drawnFor)) {
            return;
        }
        drawnFor = wanted;
        double width = Math.min((getWidth() - 16) / scale, WIDEST * least);
        EnthalpyPathDiagram diagram = new EnthalpyPathDiagram(path, width, (getHeight() - 8) / scale);
        List<Node> nodes = new ArrayList<>();
        diagram.strokes()
                .forEach(stroke -> nodes.add(
                        toned(Shapes.path(stroke.path(), stroke.filled() ? "head" : "stroke"), stroke.tone())));
        for (EnthalpyPathDiagram.Label label : diagram.labels()) {
            Text text = Fonts.fixed(
                    words.plain(label.text()),
                    label.tone() == EnthalpyPathDiagram.Tone.GUIDE ? Fonts.SANS : Fonts.BOLD,
                    EnthalpyPathDiagram.TEXT,
                    "ink");
            text.setLayoutX(
                    label.at().x() - Shapes.squeeze(text, text.getLayoutBounds().getWidth(), label.room()) / 2);
            text.setLayoutY(label.at().y());
            nodes.add(toned(text, label.tone()));
        }
        picture.getChildren().setAll(nodes);
        picture.getTransforms().setAll(new Translate((getWidth() - width * scale) / 2, 4), new Scale(scale, scale));
        picture.applyCss();
    }

    private static Node toned(Node node, EnthalpyPathDiagram.Tone tone) {
        return Widgets.styled(node, tone.name().toLowerCase(Locale.ROOT));
    }
}
