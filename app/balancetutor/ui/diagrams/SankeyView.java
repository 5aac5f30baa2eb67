package balancetutor.ui.diagrams;

import balancetutor.message.Mention;
import balancetutor.process.Flowsheet;
import balancetutor.process.Focus;
import balancetutor.process.Stream;
import balancetutor.report.drawing.Box;
import balancetutor.report.drawing.LabelDetail;
import balancetutor.report.drawing.Point;
import balancetutor.report.drawing.Sankey;
import balancetutor.text.Words;
import balancetutor.thermo.Species;
import balancetutor.ui.kit.Fonts;
import balancetutor.ui.kit.Highlighting;
import balancetutor.ui.kit.Theme;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import javafx.scene.AccessibleRole;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.SVGPath;
import javafx.scene.text.Text;
import javafx.scene.transform.Affine;

/**
 * A solved flowsheet as bands, as wide as the flows and striped by species, over a legend. Bands and units are linked, and
 * pointing at a band reads out its species' flows. It fits the space that it is given.
 */
public final class SankeyView extends Region {
    /** Room at each side for the labels of feeds and products, in ems. */
    private static final double SIDE = 6.5;

    private final Flowsheet flowsheet;
    private final Words words;
    private final Highlighting highlighting;
    private final Text probe = Fonts.probe();
    private final Group picture = new Group();
    private final Affine transform = new Affine();
    private final FlowPane legend = new FlowPane();
    private final VBox readout = new VBox();
    private ToDoubleBiFunction<Stream, String> flows = (stream, species) -> 0;
    private String unit = "";
    private List<Double> drawnFor = List.of();

    public SankeyView(Flowsheet flowsheet, Words words, Highlighting highlighting) {
        this.flowsheet = flowsheet;
        this.words = words;
        this.highlighting = highlighting;
        getStyleClass().add("sankey");
        legend.getStyleClass().add("legend");
        readout.getStyleClass().add("readout");
        readout.setVisible(false);
        readout.setMouseTransparent(true);
        for (Species species : flowsheet.species()) {
            legend.getChildren()
                    .add(Shapes.key(species.name(), legend.getChildren().size()));
        }
        picture.getTransforms().add(transform);
        picture.setManaged(false);
        readout.setManaged(false);
        getChildren().addAll(probe, picture, legend, readout);
        setAccessibleText(words.plain("kit.sankey"));
        setMinSize(0, 0);
    }

    /** Draws these flows, by stream and species id, in place of any before. */
    public SankeyView show(ToDoubleBiFunction<Stream, String> speciesFlows, String flowUnit) {
        flows = speciesFlows;
        unit = flowUnit;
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
            draw(Math.max(1, getWidth() - 8), Math.max(1, getHeight() - legendHeight - 8), em / Theme.EM);
        }
    }

    private void draw(double width, double height, double zoom) {
        Sankey sankey = Sankey.of(
                flowsheet,
                this::total,
                width / zoom - 2 * SIDE * Theme.EM,
                Math.min(height / zoom - 30, width / zoom * 0.45));
        List<Node> bands = new ArrayList<>();
        List<Node> above = new ArrayList<>();
        List<Box> taken = new ArrayList<>(List.of(sankey.bounds()));
        for (Sankey.Bar bar : sankey.bars()) {
            Box box = bar.box();
            Rectangle shape = new Rectangle(box.left(), box.top(), box.width(), box.height());
            shape.getStyleClass().add("post");
            above.add(highlighting.link(shape, Focus.onUnit(bar.unit().id())));
            label(
                    List.of(Fonts.fixed(bar.unit().id(), Fonts.BOLD, LabelDetail.TEXT, "ink")),
                    new Point(box.centre().x(), box.top() - 10),
                    0.5,
                    taken,
                    above);
        }
        for (Sankey.Band band : sankey.bands()) {
            bands.add(band(band));
            Stream stream = band.stream();
            double align;
            if (stream.from() == null) {
                align = 1;
            } else if (stream.to() == null) {
                align = 0;
            } else {
                align = 0.5;
            }
            Text name = Fonts.fixed(
                    LabelDetail.shortened(stream.name().isEmpty() ? stream.id() : stream.name(), 16),
                    Fonts.SANS,
                    LabelDetail.SMALL_TEXT,
                    "ink");
            Text amount = Fonts.fixed(
                    amount(total(stream)), Fonts.SANS, LabelDetail.SMALL_TEXT, align == 0.5 ? "ink" : "soft-ink");
            // A label that would hide a thin band goes under it.
            double drop = align == 0.5 && band.width() < 36 ? band.width() / 2 + 18 : 0;
            label(
                    List.of(name, amount),
                    new Point(
                            band.label().x() + (0.5 - align) * 12, band.label().y() + drop),
                    align,
                    taken,
                    above);
        }
        bands.addAll(above);
        picture.getChildren().setAll(bands);
        readout.setVisible(false);
        Box bounds = Box.around(taken).grown(1);
        double scale = Math.min(zoom, Math.min(width / bounds.width(), height / bounds.height()));
        transform.setToTransform(
                scale,
                0,
                4 + width / 2 - bounds.centre().x() * scale,
                0,
                scale,
                4 + height / 2 - bounds.centre().y() * scale);
    }

    /** Adds lines of text at a point, unless they would lie on others; {@code taken} starts with the diagram's bounds. */
    private static void label(List<Text> lines, Point at, double align, List<Box> taken, List<Node> nodes) {
        double width = lines.stream()
                .mapToDouble(line -> line.getLayoutBounds().getWidth())
                .max()
                .orElse(0);
        double top = at.y() - lines.size() * 6.5;
        Box box = new Box(at.x() - align * width, top, at.x() + (1 - align) * width, top + lines.size() * 13);
        if (taken.size() > 300 || taken.stream().skip(1).anyMatch(box::overlaps)) {
            return;
        }
        taken.add(box);
        if (align == 0.5 && lines.size() > 1) {
            Rectangle background = new Rectangle(box.left() - 4, box.top() - 2, box.width() + 8, box.height() + 4);
            background.getStyleClass().add("band-plate");
            background.setMouseTransparent(true);
            nodes.add(background);
        }
        for (int i = 0; i < lines.size(); i++) {
            Text line = lines.get(i);
            line.setX(at.x() - align * line.getLayoutBounds().getWidth());
            line.setY(top + 10.5 + i * 13);
            line.setMouseTransparent(true);
            nodes.add(line);
        }
    }

    private Node band(Sankey.Band band) {
        Stream stream = band.stream();
        Group group = new Group();
        group.getStyleClass().add("band");
        double total = total(stream);
        double share = 0;
        Map<Integer, String> lines = new LinkedHashMap<>();
        for (int i = 0; i < flowsheet.species().size(); i++) {
            Species species = flowsheet.species().get(i);
            double flow = stream.carries(species.id()) ? flow(stream, species.id()) : 0;
            if (flow > 0) {
                SVGPath strip = Shapes.path(band.strip(share, share + flow / total), "strip");
                strip.getStyleClass().add(Theme.speciesClass(i));
                group.getChildren().add(strip);
                share += flow / total;
                lines.put(i, species.name() + ": " + amount(flow));
            }
        }
        group.getChildren().add(Shapes.path(band.strip(0, 1), "edge"));
        String title = (stream.id() + " " + stream.name()).strip() + ": " + amount(total);
        group.setAccessibleRole(AccessibleRole.TEXT);
        group.setAccessibleText(title + ". " + String.join(". ", lines.values()));
        group.setOnMouseEntered(event -> {
            readout.getChildren().setAll(new Label(title));
            lines.forEach((position, line) -> readout.getChildren().add(Shapes.key(line, position)));
            readout.applyCss();
            readout.autosize();
        });
        group.setOnMouseMoved(event -> {
            var at = sceneToLocal(event.getSceneX(), event.getSceneY());
            Point place = Shapes.beside(
                    new Box(at.getX(), at.getY(), at.getX(), at.getY()).grown(10),
                    readout.getWidth(),
                    readout.getHeight(),
                    this);
            readout.relocate(place.x(), place.y());
            readout.setVisible(true);
        });
        group.setOnMouseExited(event -> readout.setVisible(false));
        return highlighting.link(group, Focus.onStream(stream.id()));
    }

    private double total(Stream stream) {
        return stream.species().stream()
                .mapToDouble(species -> flow(stream, species))
                .sum();
    }

    private double flow(Stream stream, String species) {
        double flow = flows.applyAsDouble(stream, species);
        return Double.isFinite(flow) ? Math.max(0, flow) : 0;
    }

    private String amount(double flow) {
        return words.plain(new Mention.Amount(flow, unit));
    }
}
