package balancetutor.ui.kit;

import balancetutor.process.Phrase;
import balancetutor.report.drawing.Box;
import balancetutor.report.drawing.Point;
import balancetutor.text.Figures;
import balancetutor.text.Typesetter;
import balancetutor.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import javafx.scene.shape.SVGPath;
import javafx.scene.text.Text;
import javafx.scene.transform.Rotate;

/**
 * A chart of a few named lines, in the species' colours and told apart by their dashes too. The pointer, or Left and Right,
 * reads out the nearest values. A point that is not finite, or not positive on a logarithmic axis, leaves a gap.
 */
public final class LinePlot extends Region {
    /** One line: a y for each x. */
    public record Series(String name, double[] x, double[] y) {
        public Series {
            if (x.length != y.length) {
                throw new IllegalArgumentException("A series needs as many y values as x values");
            }
        }
    }

    private final String xTitle;
    private final String yTitle;
    private final Figures figures;
    private final Text probe = Fonts.probe();
    private final Group picture = new Group();
    private final Group marks = new Group();
    private final FlowPane legend = new FlowPane();
    private final VBox readout = new VBox();
    private List<Series> series = List.of();
    private double[] stops = {};
    private boolean logarithmic;
    private PlotScale across = PlotScale.over(new double[0], false, 1);
    private PlotScale up = across;
    private Box area = new Box(0, 0, 1, 1);
    private List<Double> drawnFor = List.of();
    private int cursor = -1;

    public LinePlot(String xTitle, String yTitle, Words words) {
        this.xTitle = xTitle;
        this.yTitle = yTitle;
        figures = words.figures();
        getStyleClass().add("plot");
        legend.getStyleClass().add("legend");
        readout.getStyleClass().add("readout");
        readout.setVisible(false);
        for (Node layer : List.of(picture, marks, readout)) {
            layer.setManaged(false);
            layer.setMouseTransparent(true);
        }
        getChildren().addAll(probe, picture, marks, legend, readout);
        setMinSize(0, 0);
        setFocusTraversable(true);
        setAccessibleText(words.plain(Phrase.of("kit.plot").with("x", xTitle).with("y", yTitle)));
        setOnMouseMoved(event -> read(nearest(
                stops, across.low() + (event.getX() - area.left()) / area.width() * (across.high() - across.low()))));
        setOnMouseExited(event -> read(-1));
        focusedProperty().addListener((property, before, now) -> read(-1));
        setOnKeyPressed(event -> {
            int step = event.getCode() == KeyCode.RIGHT ? 1 : event.getCode() == KeyCode.LEFT ? -1 : 0;
            if (step != 0 && stops.length > 0) {
                read(
                        cursor < 0
                                ? 0
                                : Math.max(
                                        0, Math.min(stops.length - 1, cursor + step * Math.max(1, stops.length / 50))));
                event.consume();
            }
        });
    }

    /** Draws these lines in place of any before. */
    public LinePlot show(List<Series> lines) {
        series = List.copyOf(lines);
        stops = series.stream()
                .flatMapToDouble(line -> Arrays.stream(line.x()))
                .filter(Double::isFinite)
                .sorted()
                .distinct()
                .toArray();
        legend.getChildren().clear();
        for (int i = 0; i < series.size(); i++) {
            Line sample = new Line(0, 0, 20, 0);
            sample.getStyleClass().addAll("curve", Theme.speciesClass(i), "dashes-" + i % 4);
            legend.getChildren().add(new Label(series.get(i).name(), sample));
        }
        return logarithmic(logarithmic);
    }

    /** Chooses the kind of y axis. */
    public LinePlot logarithmic(boolean on) {
        logarithmic = on;
        drawnFor = List.of();
        requestLayout();
        return this;
    }

    @Override
    protected void layoutChildren() {
        double em = probe.getFont().getSize();
        double legendHeight = legend.prefHeight(getWidth());
        legend.resizeRelocate(0, getHeight() - legendHeight, getWidth(), legendHeight);
        List<Double> space = List.of(getWidth(), getHeight() - legendHeight, em);
        if (!space.equals(drawnFor)) {
            drawnFor = space;
            draw(getHeight() - legendHeight, em);
            read(-1);
        }
    }

    private void draw(double height, double em) {
        across = PlotScale.over(stops, false, (int) (getWidth() / (7 * em)));
        up = PlotScale.over(
                series.stream().flatMapToDouble(line -> Arrays.stream(line.y())).toArray(), logarithmic, (int)
                        (height / (3.5 * em)));
        List<Node> nodes = new ArrayList<>();
        List<Double> levels = up.ticks();
        List<Ink> numbers = levels.stream().map(tick -> number(tick, em)).toList();
        double left = 2.3 * em + numbers.stream().mapToDouble(Ink::width).max().orElse(0);
        area = new Box(left, em, Math.max(left + 1, getWidth() - 1.5 * em), Math.max(em + 1, height - 3.2 * em));
        for (int i = 0; i < levels.size(); i++) {
            double y = Math.round(y(levels.get(i))) + 0.5;
            nodes.add(line(area.left(), y, area.right(), y, i == 0 ? "axis-line" : "grid-line"));
            nodes.add(numbers.get(i).at(left - 0.5 * em - numbers.get(i).width(), y + 0.3 * em));
        }
        for (double tick : across.ticks()) {
            Ink number = number(tick, em);
            double x = Math.round(x(tick)) + 0.5;
            nodes.add(line(x, area.bottom(), x, area.bottom() + 4, "axis-line"));
            nodes.add(number.at(x - number.width() / 2, area.bottom() + 1.3 * em));
        }
        nodes.add(title(xTitle, new Point(area.centre().x(), area.bottom() + 2.7 * em), 0, area.width(), em));
        nodes.add(title(yTitle, new Point(1.1 * em, area.centre().y()), -90, area.height() + 2 * em, em));
        for (int i = 0; i < series.size(); i++) {
            SVGPath curve = Shapes.path(path(series.get(i)), "curve");
            curve.getStyleClass().addAll(Theme.speciesClass(i), "dashes-" + i % 4);
            nodes.add(curve);
        }
        picture.getChildren().setAll(nodes);
    }

    private String path(Series line) {
        StringBuilder path = new StringBuilder();
        boolean joined = false;
        for (int i = 0; i < line.x().length; i++) {
            double x = x(line.x()[i]);
            double y = y(line.y()[i]);
            boolean shown = Double.isFinite(x + y);
            if (shown) {
                // A line to the same place makes a lone point show as a dot.
                String place = (float) x + " " + (float) y + " ";
                path.append(joined ? "" : "M" + place).append('L').append(place);
            }
            joined = shown;
        }
        return path.toString();
    }

    private void read(int stop) {
        cursor = stop;
        marks.getChildren().clear();
        readout.setVisible(stop >= 0);
        if (stop < 0) {
            return;
        }
        double x = x(stops[stop]);
        marks.getChildren().add(line(x, area.top(), x, area.bottom(), "axis-line"));
        readout.getChildren().setAll(new Label(xTitle + ": " + figures.of(stops[stop], 6)));
        for (int i = 0; i < series.size(); i++) {
            Series line = series.get(i);
            int at = nearest(line.x(), stops[stop]);
            if (at >= 0 && Double.isFinite(y(line.y()[at]))) {
                Circle dot = new Circle(x(line.x()[at]), y(line.y()[at]), 4);
                dot.getStyleClass().addAll("marker-dot", Theme.speciesClass(i));
                marks.getChildren().add(dot);
                String elsewhere = line.x()[at] == stops[stop] ? "" : " (" + figures.of(line.x()[at]) + ")";
                readout.getChildren().add(Shapes.key(line.name() + elsewhere + ": " + figures.of(line.y()[at]), i));
            }
        }
        setAccessibleHelp(readout.getChildren().stream()
                .map(row -> ((Label) row).getText())
                .collect(Collectors.joining(". ")));
        readout.applyCss();
        readout.autosize();
        Point place =
                Shapes.beside(new Box(x - 4, 0, x + 4, getHeight()), readout.getWidth(), readout.getHeight(), this);
        readout.relocate(place.x(), area.top());
    }

    private static int nearest(double[] values, double wanted) {
        int best = -1;
        for (int i = 0; i < values.length; i++) {
            if (Double.isFinite(values[i])
                    && (best < 0 || Math.abs(values[i] - wanted) < Math.abs(values[best] - wanted))) {
                best = i;
            }
        }
        return best;
    }

    private Ink number(double value, double em) {
        Ink ink = new Inker(true, (expr, part) -> {}).draw(Typesetter.number(figures.of(value, 10)), 0.82 * em);
        ink.node().getStyleClass().add("soft");
        return ink;
    }

    private static Node title(String words, Point middle, double angle, double room, double em) {
        Text text = Fonts.fixed(words, Fonts.SANS, 0.9 * em, "ink");
        text.getTransforms().add(new Rotate(angle));
        text.setX(-text.getLayoutBounds().getWidth() / 2);
        Shapes.squeeze(text, text.getLayoutBounds().getWidth(), room);
        text.setLayoutX(middle.x());
        text.setLayoutY(middle.y());
        return text;
    }

    private static Line line(double x, double y, double toX, double toY, String styleClass) {
        Line line = new Line(x, y, toX, toY);
        line.getStyleClass().add(styleClass);
        return line;
    }

    private double x(double value) {
        return area.left() + across.share(value) * area.width();
    }

    private double y(double value) {
        return area.bottom() - up.share(value) * area.height();
    }
}
