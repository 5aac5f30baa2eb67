package balancetutor.report.plot;

import balancetutor.report.drawing.Box;
import balancetutor.report.drawing.Point;
import balancetutor.text.Figures;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Where each line and word of a plot goes in a box of a given size; y grows downwards. */
public final class PlotLayout {
    private final Plot plot;
    private final Figures figures;
    private final ToDoubleFunction<String> ruler;
    private final double size;
    private final PlotScale across;
    private final PlotScale up;
    private final Box area;
    private final List<Stroke> strokes = new ArrayList<>();
    private final List<Label> labels = new ArrayList<>();

    /** What a stroke shows, and how thick it is; one with no thickness is filled. */
    public enum Role {
        AREA(0),
        GRID(1),
        AXIS(1),
        GHOST(2),
        LIMIT(1.5),
        AVERAGE(1.2),
        STEADY(1.2),
        CURVE(2.4),
        DOT(0),
        STOP(2.4);

        private final double thickness;

        Role(double thickness) {
            this.thickness = thickness;
        }

        public double thickness() {
            return thickness;
        }
    }

    /** Later ones cover earlier ones. {@code curve} is the position of the curve that it belongs to. */
    public record Stroke(String path, Role role, int curve) {}

    /** Text that starts at a point of its baseline. */
    public record Label(String text, Point at, boolean soft) {}

    /** @param ruler the width of a text of this {@code size} */
    public PlotLayout(
            Plot plot, double width, double height, double size, Figures figures, ToDoubleFunction<String> ruler) {
        this.plot = plot;
        this.figures = figures;
        this.ruler = ruler;
        this.size = size;
        List<Plot.Curve> all = new ArrayList<>(plot.curves());
        all.addAll(plot.ghosts());
        double[] values = all.stream()
                .flatMapToDouble(curve -> Arrays.stream(curve.y()))
                .filter(Double::isFinite)
                .toArray();
        List<Plot.Level> levels = near(values);
        Legend legend = new Legend(keys(levels), width, height, size, ruler);
        double top = (plot.present().isPresent() ? 3.1 : 2.4) * size;
        double bottom = Math.max(top + 1, height - legend.height() - 3.3 * size);
        up = upOver(
                DoubleStream.concat(Arrays.stream(values), levels.stream().mapToDouble(Plot.Level::value))
                        .toArray(),
                (int) Math.max(2, (bottom - top) / (3.2 * size)));
        double left = 1.2 * size
                + up.ticks().stream().map(this::number).mapToDouble(ruler).max().orElse(0);
        area = new Box(left, top, Math.max(left + 1, width - Math.max(1.5 * size, legend.width())), bottom);
        across = PlotScale.tight(
                all.stream().flatMapToDouble(curve -> Arrays.stream(curve.x())).toArray(),
                (int) Math.max(2, area.width() / (6 * size)));
        levels.stream().filter(level -> level.kind() == Plot.Kind.AVERAGE).forEach(level -> shade(level.curve()));
        axes(width);
        lines(levels);
        for (Legend.Entry entry : legend.place(area, height, this::y)) {
            key(entry);
        }
    }

    /** The horizontal lines to draw. One far from the curves is left out, since it would flatten them. */
    private List<Plot.Level> near(double[] values) {
        double reach = 12 * Arrays.stream(values).map(Math::abs).max().orElse(0);
        return plot.levels().stream()
                .filter(level -> Double.isFinite(level.value()) && (reach == 0 || Math.abs(level.value()) <= reach))
                .toList();
    }

    /** The vertical axis. It starts from 0 unless that would leave more than half of it empty. */
    private PlotScale upOver(double[] values, int ticks) {
        var range = Arrays.stream(values).summaryStatistics();
        boolean fromZero = !plot.logarithmic() && range.getMin() > 0 && range.getMin() < range.getMax() / 2;
        return PlotScale.over(fromZero ? new double[] {0, range.getMax()} : values, plot.logarithmic(), ticks);
    }

    private List<Legend.Key> keys(List<Plot.Level> levels) {
        List<Legend.Key> keys = new ArrayList<>();
        for (int i = 0; i < plot.curves().size(); i++) {
            Plot.Curve curve = plot.curves().get(i);
            double last = Arrays.stream(curve.y()).filter(Double::isFinite).reduce(Double.NaN, (before, next) -> next);
            keys.add(new Legend.Key(curve.name(), "", last, Role.CURVE, i, CurvePaths.dashesOf(i)));
        }
        levels.forEach(level -> keys.add(new Legend.Key(
                level.name(),
                value(level.value()),
                level.value(),
                Role.valueOf(level.kind().name()),
                level.curve(),
                dashesOf(level))));
        return keys;
    }

    private static double[] dashesOf(Plot.Level level) {
        return switch (level.kind()) {
            case LIMIT -> new double[0];
            case AVERAGE -> new double[] {7, 4};
            case STEADY -> new double[] {2, 3};
        };
    }

    private void axes(double width) {
        for (double tick : up.ticks()) {
            double y = crisp(y(tick));
            strokes.add(new Stroke(
                    CurvePaths.line(area.left(), y, area.right(), y),
                    y > area.bottom() - 1 || tick == 0 ? Role.AXIS : Role.GRID,
                    0));
            labels.add(new Label(
                    number(tick),
                    new Point(area.left() - 0.6 * size - ruler.applyAsDouble(number(tick)), y + 0.35 * size),
                    true));
        }
        double free = 0;
        for (double tick : across.ticks()) {
            double x = crisp(x(tick));
            double half = ruler.applyAsDouble(number(tick)) / 2;
            strokes.add(new Stroke(CurvePaths.line(x, crisp(area.bottom()), x, area.bottom() + 5), Role.AXIS, 0));
            if (x - half >= free && x + half <= Math.min(width, area.right() + 3 * size)) {
                labels.add(new Label(number(tick), new Point(x - half, area.bottom() + 1.5 * size), true));
                free = x + half + 0.5 * size;
            }
        }
        String under = Legend.cut(plot.across(), area.width(), ruler);
        labels.add(new Label(
                under,
                new Point(area.centre().x() - ruler.applyAsDouble(under) / 2, area.bottom() + 2.9 * size),
                false));
        labels.add(new Label(
                Legend.cut(plot.up(), area.right() - size, ruler), new Point(0.6 * size, 1.15 * size), false));
    }

    /** Shades the area under a curve, to show what its average means. */
    private void shade(int curve) {
        List<Point> points = new ArrayList<>(points(plot.curves().get(curve)));
        if (!points.isEmpty() && points.stream().allMatch(point -> Double.isFinite(point.y()))) {
            double floor = Math.min(area.bottom(), Math.max(area.top(), y(0)));
            points.add(new Point(points.get(points.size() - 1).x(), floor));
            points.add(new Point(points.get(0).x(), floor));
            strokes.add(new Stroke(CurvePaths.line(points) + "Z", Role.AREA, curve));
        }
    }

    private void lines(List<Plot.Level> levels) {
        for (int i = 0; i < plot.ghosts().size(); i++) {
            strokes.add(new Stroke(CurvePaths.line(points(plot.ghosts().get(i))), Role.GHOST, i));
        }
        for (Plot.Level level : levels) {
            double y = crisp(y(level.value()));
            strokes.add(new Stroke(
                    CurvePaths.line(area.left(), y, area.right(), y, dashesOf(level)),
                    Role.valueOf(level.kind().name()),
                    level.curve()));
        }
        plot.present().ifPresent(place -> {
            String text = figures.of(place);
            strokes.add(new Stroke(
                    CurvePaths.line(crisp(x(place)), area.top(), crisp(x(place)), area.bottom(), 4, 3), Role.AXIS, 0));
            double start = Math.min(
                    area.right() - ruler.applyAsDouble(text),
                    Math.max(area.left(), x(place) - ruler.applyAsDouble(text) / 2));
            labels.add(new Label(text, new Point(start, area.top() - 0.35 * size), true));
        });
        for (int i = 0; i < plot.curves().size(); i++) {
            Plot.Curve curve = plot.curves().get(i);
            List<Point> points = points(curve);
            strokes.add(new Stroke(CurvePaths.line(points, CurvePaths.dashesOf(i)), Role.CURVE, i));
            List<Point> shown = points.stream()
                    .filter(point -> Double.isFinite(point.x() + point.y()))
                    .toList();
            double place = plot.present().orElse(Double.NaN);
            if (curve.stopped() && !shown.isEmpty()) {
                strokes.add(new Stroke(CurvePaths.cross(shown.get(shown.size() - 1), 5), Role.STOP, i));
            } else if (shown.size() == 1 || Double.isFinite(y(curve.at(place)))) {
                strokes.add(new Stroke(
                        CurvePaths.dot(shown.size() == 1 ? shown.get(0) : new Point(x(place), y(curve.at(place))), 4.5),
                        Role.DOT,
                        i));
            }
        }
    }

    private void key(Legend.Entry entry) {
        Legend.Key key = entry.key();
        Point at = entry.at();
        strokes.add(new Stroke(
                CurvePaths.line(at.x(), crisp(at.y()), at.x() + Legend.SAMPLE * size, crisp(at.y()), key.dashes()),
                key.role(),
                key.curve()));
        for (int i = 0; i < entry.lines().size(); i++) {
            String line = entry.lines().get(i);
            labels.add(new Label(
                    line,
                    new Point(at.x() + (Legend.SAMPLE + 0.4) * size, at.y() + (0.37 + i * Legend.LINE) * size),
                    line.equals(key.figure())));
        }
    }

    private List<Point> points(Plot.Curve curve) {
        return IntStream.range(0, curve.x().length)
                .mapToObj(i -> new Point(x(curve.x()[i]), y(curve.y()[i])))
                .toList();
    }

    /** In the middle of a pixel, where a thin line is sharp. */
    private static double crisp(double place) {
        return Math.floor(place) + 0.5;
    }

    private String number(double tick) {
        return raised(figures.of(tick, 10));
    }

    /** A value of the curves, with its unit. */
    public String value(double value) {
        return (raised(figures.of(value)) + " " + plot.unit()).strip();
    }

    /** The number with a true minus sign, and with an exponent written as a power of ten. */
    private static String raised(String number) {
        String[] parts = number.split("e", 2);
        StringBuilder text = new StringBuilder(parts[0].replace('-', '−'));
        if (parts.length == 2) {
            text.append(parts[0].equals("1") ? "0" : "×10");
            parts[1].chars().forEach(digit -> text.append(digit == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(digit - '0')));
        }
        return text.toString();
    }

    public List<Stroke> strokes() {
        return strokes;
    }

    public List<Label> labels() {
        return labels;
    }

    /** The part between the axes. */
    public Box area() {
        return area;
    }

    public double x(double value) {
        return area.left() + across.share(value) * area.width();
    }

    /** Not finite for a value that the axis cannot show. */
    public double y(double value) {
        return area.bottom() - up.share(value) * area.height();
    }
}
