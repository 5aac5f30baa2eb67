package balancetutor.ui.diagrams;

import balancetutor.message.Phrase;
import balancetutor.report.drawing.Box;
import balancetutor.report.drawing.Point;
import balancetutor.report.plot.Plot;
import balancetutor.report.plot.PlotLayout;
import balancetutor.text.Words;
import balancetutor.ui.kit.Fonts;
import balancetutor.ui.kit.Theme;
import balancetutor.ui.kit.Widgets;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.AccessibleRole;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;

/** A {@link Plot} in the window. The pointer, or Left, Right, Home and End, read out its values. */
public final class LinePlot extends Region {
    private static final double TEXT = 0.88;

    private final Words words;
    private final Text probe = Fonts.probe();
    private final Group picture = new Group();
    private final Group marks = new Group();
    private final VBox readout = new VBox();
    private Plot plot = Plot.logarithmic("", "", List.of());
    private double[] stops = {};
    private @Nullable PlotLayout layout;
    private List<Double> drawnFor = List.of();
    private int cursor = -1;

    public LinePlot(Words words) {
        this.words = words;
        getStyleClass().add("plot");
        readout.getStyleClass().add("readout");
        readout.setVisible(false);
        for (Node layer : List.of(picture, marks, readout)) {
            layer.setManaged(false);
            layer.setMouseTransparent(true);
        }
        getChildren().addAll(probe, picture, marks, readout);
        probe.fontProperty().addListener((property, before, now) -> requestLayout());
        setMinSize(0, 0);
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setOnMouseMoved(event -> read(nearest(event.getX())));
        setOnMousePressed(event -> {
            requestFocus();
            read(nearest(event.getX()));
        });
        setOnMouseExited(event -> read(-1));
        focusedProperty().addListener((property, before, now) -> read(-1));
        setOnKeyPressed(this::step);
    }

    /** Shows this plot in place of the previous one. */
    public LinePlot show(Plot other) {
        plot = other;
        stops = other.stops();
        setAccessibleText(
                words.plain(Phrase.of("kit.plot").with("x", other.across()).with("y", other.up())));
        read(-1);
        drawnFor = List.of();
        requestLayout();
        return this;
    }

    public Plot plot() {
        return plot;
    }

    @Override
    protected void layoutChildren() {
        double size = TEXT * probe.getFont().getSize();
        List<Double> space = List.of(getWidth(), getHeight(), size);
        if (!space.equals(drawnFor) && !plot.curves().isEmpty()) {
            drawnFor = space;
            draw(size);
            read(-1);
        }
    }

    private void draw(double size) {
        Text ruler = Fonts.fixed("", Fonts.SANS, size, "ink");
        layout = new PlotLayout(plot, getWidth(), getHeight(), size, words.figures(), text -> {
            ruler.setText(text);
            return ruler.getLayoutBounds().getWidth();
        });
        picture.getChildren().setAll(Shapes.plotted(layout.strokes(), layout.labels(), size));
        picture.applyCss();
    }

    private void step(KeyEvent key) {
        int stride = key.isShiftDown() ? 10 : 1;
        int wanted;
        switch (key.getCode()) {
            case RIGHT -> wanted = cursor < 0 ? 0 : cursor + stride;
            case LEFT -> wanted = cursor < 0 ? stops.length : cursor - stride;
            case HOME -> wanted = 0;
            case END -> wanted = stops.length;
            default -> {
                return;
            }
        }
        read(Math.min(stops.length - 1, Math.max(0, wanted)));
        key.consume();
    }

    private int nearest(double x) {
        PlotLayout drawn = layout;
        if (drawn == null || x > drawn.area().right() + 8) {
            return -1;
        }
        return IntStream.range(0, stops.length)
                .boxed()
                .min(Comparator.comparingDouble(i -> Math.abs(drawn.x(stops[i]) - x)))
                .orElse(-1);
    }

    private void read(int stop) {
        cursor = stop;
        marks.getChildren().clear();
        readout.setVisible(stop >= 0);
        if (stop < 0 || layout == null) {
            return;
        }
        Box area = layout.area();
        double x = layout.x(stops[stop]);
        marks.getChildren().add(Widgets.styled(new Line(x, area.top(), x, area.bottom()), "plot-axis"));
        readout.getChildren()
                .setAll(Widgets.text(plot.across() + ": " + words.figures().of(stops[stop], 5), "soft"));
        double low = 0;
        for (int i = 0; i < plot.curves().size(); i++) {
            Plot.Curve curve = plot.curves().get(i);
            double value = curve.at(stops[stop]);
            if (Double.isFinite(layout.y(value))) {
                marks.getChildren()
                        .add(Widgets.styled(new Circle(x, layout.y(value), 4.5), "marker-dot", Theme.speciesClass(i)));
                String text = curve.name() + ": " + layout.value(value);
                double original =
                        i < plot.ghosts().size() ? plot.ghosts().get(i).at(stops[stop]) : value;
                String before = words.figures().of(original);
                boolean differs = Double.isFinite(original)
                        && !before.equals(words.figures().of(value));
                low += layout.y(value) - area.centre().y();
                readout.getChildren()
                        .add(Shapes.key(
                                differs
                                        ? words.plain(Phrase.of("plot.was")
                                                .with("now", text)
                                                .with("before", before))
                                        : text,
                                i));
            }
        }
        setAccessibleHelp(readout.getChildren().stream()
                .map(row -> ((Label) row).getText())
                .collect(Collectors.joining(". ")));
        readout.applyCss();
        readout.autosize();
        Point place =
                Shapes.beside(new Box(x - 4, 0, x + 4, getHeight()), readout.getWidth(), readout.getHeight(), this);
        // The read-out keeps to the half of the plot that the values are not in.
        readout.relocate(
                place.x(), Math.round(Math.max(0, low > 0 ? area.top() : area.bottom() - 4 - readout.getHeight())));
    }
}
