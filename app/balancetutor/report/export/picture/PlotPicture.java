package balancetutor.report.export.picture;

import balancetutor.report.plot.Chart;
import balancetutor.report.plot.ChartLayout;
import balancetutor.report.plot.Plot;
import balancetutor.report.plot.PlotLayout;
import balancetutor.text.Words;
import java.util.List;

/** A plot as a picture, with its legend but without its title and notes. */
public final class PlotPicture {
    private static final double WIDTH = 680;
    private static final double HEIGHT = 320;
    private static final double CHART_HEIGHT = 440;
    private static final double TEXT = 12;
    /** After Okabe and Ito's colours for readers who are colour-blind; the window has the same. */
    private static final List<Integer> CURVES =
            List.of(0x0072b2, 0xd98200, 0x009e73, 0xc2639a, 0x4b5563, 0x3fa7e0, 0xb34700, 0x9a8c00);

    private static final int LIMIT = 0xbd3330;
    private static final int GRID = 0xe3e7ec;

    private PlotPicture() {}

    public static Picture of(Plot plot, Words words) {
        return of(plot, words, WIDTH, HEIGHT);
    }

    public static Picture of(Plot plot, Words words, double width, double height) {
        PlotLayout layout =
                new PlotLayout(plot, width, height, TEXT, words.figures(), text -> Typeface.SANS.width(text, TEXT));
        return drawn(layout.strokes(), layout.labels(), width, height);
    }

    /** Taller than a plot, since values are read from it with a ruler. */
    public static Picture of(Chart chart, Words words) {
        ChartLayout layout =
                new ChartLayout(chart, WIDTH, CHART_HEIGHT, TEXT, words, text -> Typeface.SANS.width(text, TEXT));
        return drawn(layout.strokes(), layout.labels(), WIDTH, CHART_HEIGHT);
    }

    private static Picture drawn(
            List<PlotLayout.Stroke> strokes, List<PlotLayout.Label> labels, double width, double height) {
        Picture.Builder picture = new Picture.Builder();
        for (PlotLayout.Stroke stroke : strokes) {
            double thickness = stroke.role().thickness();
            int colour = colourOf(stroke);
            if (!stroke.path().isEmpty()) {
                picture.shape(
                        PathData.read(stroke.path()),
                        thickness == 0 ? colour : Colours.NONE,
                        thickness == 0 ? Colours.NONE : colour,
                        0.85 * thickness);
            }
        }
        for (PlotLayout.Label label : labels) {
            picture.add(
                    Picture.text(label.text(), Typeface.SANS, TEXT, label.soft() ? Colours.SOFT : Colours.INK),
                    label.at().x(),
                    label.at().y());
        }
        return picture.build(width, 0, height);
    }

    private static int colourOf(PlotLayout.Stroke stroke) {
        return switch (stroke.role()) {
            case AREA -> Colours.TINT;
            case GRID -> GRID;
            case GHOST -> Colours.RULE;
            case AXIS -> Colours.SOFT;
            case AVERAGE -> Colours.INK;
            case LIMIT, STOP -> LIMIT;
            case CURVE, DOT, STEADY -> CURVES.get(stroke.curve() % CURVES.size());
        };
    }
}
