package balancetutor.ui.diagrams;

import balancetutor.message.Phrase;
import balancetutor.report.drawing.Point;
import balancetutor.report.plot.Chart;
import balancetutor.report.plot.ChartLayout;
import balancetutor.text.Words;
import balancetutor.ui.kit.Fonts;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Cursor;
import javafx.scene.Group;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;

/** A {@link Chart} in the window. It tells what it reads under the pointer. */
public final class ChartView extends Region {
    private static final double TEXT = 0.8;

    private final Words words;
    private final Chart chart;
    private final Text probe = Fonts.probe();
    private final Group picture = new Group();
    private @Nullable ChartLayout layout;
    private List<Double> drawnFor = List.of();

    public ChartView(Words words, Chart chart, Consumer<Optional<Phrase>> read) {
        this.words = words;
        this.chart = chart;
        getStyleClass().add("plot");
        picture.setManaged(false);
        getChildren().addAll(probe, picture);
        setAccessibleText(words.plain(chart.title()));
        setCursor(Cursor.CROSSHAIR);
        setOnMouseMoved(event -> read.accept(Optional.ofNullable(layout)
                .flatMap(drawn -> drawn.valueAt(new Point(event.getX(), event.getY())))
                .flatMap(value -> chart.reading().apply(value.x(), value.y()))));
    }

    public Chart chart() {
        return chart;
    }

    @Override
    protected double computePrefWidth(double height) {
        return 0;
    }

    @Override
    protected void layoutChildren() {
        double size = TEXT * probe.getFont().getSize();
        List<Double> space = List.of(getWidth(), getHeight(), size);
        if (space.equals(drawnFor)) {
            return;
        }
        drawnFor = space;
        Text ruler = Fonts.fixed("", Fonts.SANS, size, "ink");
        layout = new ChartLayout(chart, getWidth(), getHeight(), size, words, text -> {
            ruler.setText(text);
            return ruler.getLayoutBounds().getWidth();
        });
        picture.getChildren().setAll(Shapes.plotted(layout.strokes(), layout.labels(), size));
        picture.applyCss();
    }
}
