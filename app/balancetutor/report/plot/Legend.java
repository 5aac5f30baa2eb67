package balancetutor.report.plot;

import balancetutor.report.drawing.Box;
import balancetutor.report.drawing.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The names of a plot's lines: each beside the end of its line where there is room, and else in rows underneath. None touches another. */
final class Legend {
    /** The length of the sample before a name, and the height of a line of text, in sizes of the text. */
    static final double SAMPLE = 1.9;

    static final double LINE = 1.25;

    private final List<Key> keys;
    private final ToDoubleFunction<String> ruler;
    private final double size;
    private final boolean beside;
    private final List<List<String>> lines = new ArrayList<>();
    private final List<Point> rows = new ArrayList<>();

    /**
     * One legend item. {@code figure} follows the name and is never cut short; {@code value} is the y at which the line
     * ends.
     */
    record Key(String name, String figure, double value, PlotLayout.Role role, int curve, double[] dashes) {}

    /** A key in its place. {@code at} is the middle of the left edge of its first line. */
    record Entry(Key key, List<String> lines, Point at) {}

    Legend(List<Key> keys, double width, double height, double size, ToDoubleFunction<String> ruler) {
        this.keys = keys;
        this.ruler = ruler;
        this.size = size;
        keys.forEach(key -> lines.add(wrapped(key, Math.min(12 * size, 0.2 * width))));
        beside =
                width >= 40 * size && lines.stream().mapToDouble(this::heightOf).sum() <= height - 4 * size;
        double x = 0;
        double y = 0;
        for (int i = 0; i < keys.size() && !beside; i++) {
            Key key = keys.get(i);
            String figure = key.figure().isEmpty() ? "" : " " + key.figure();
            lines.set(
                    i,
                    List.of(cut(key.name(), width - (SAMPLE + 1.5) * size - ruler.applyAsDouble(figure), ruler)
                            + figure));
            if (x > 0 && x + widthOf(lines.get(i)) > width - size) {
                x = 0;
                y += 1.15 * LINE * size;
            }
            rows.add(new Point(x, y));
            x += widthOf(lines.get(i)) + size;
        }
    }

    /** The width that the legend takes at the right of the plot. */
    double width() {
        return beside
                ? 0.8 * size + lines.stream().mapToDouble(this::widthOf).max().orElse(0)
                : 0;
    }

    /** The height that the legend takes under the plot. */
    double height() {
        return rows.isEmpty() ? 0 : rows.get(rows.size() - 1).y() + 1.3 * LINE * size;
    }

    List<Entry> place(Box area, double bottom, DoubleUnaryOperator yOf) {
        List<Entry> entries = new ArrayList<>();
        if (!beside) {
            for (int i = 0; i < keys.size(); i++) {
                entries.add(new Entry(
                        keys.get(i),
                        lines.get(i),
                        new Point(
                                0.5 * size + rows.get(i).x(),
                                bottom - height() + rows.get(i).y() + 0.7 * LINE * size)));
            }
            return entries;
        }
        double[] wanted = keys.stream()
                .mapToDouble(key -> yOf.applyAsDouble(key.value()))
                .map(y -> Double.isFinite(y) ? y : area.bottom())
                .toArray();
        int[] order = IntStream.range(0, keys.size())
                .boxed()
                .sorted(Comparator.comparingLong(i -> Math.round(wanted[i])))
                .mapToInt(i -> i)
                .toArray();
        double[] places = spread(
                Arrays.stream(order).mapToDouble(i -> wanted[i]).toArray(),
                Arrays.stream(order).mapToDouble(i -> heightOf(lines.get(i))).toArray(),
                area.top(),
                area.bottom() + 2 * size);
        for (int k = 0; k < order.length; k++) {
            entries.add(new Entry(
                    keys.get(order[k]), lines.get(order[k]), new Point(area.right() + 0.8 * size, places[k])));
        }
        return entries;
    }

    /**
     * Positions as near to the wanted ones as the heights allow, in the same order. Labels that would overlap move as
     * one block.
     */
    private static double[] spread(double[] wanted, double[] heights, double top, double bottom) {
        double[] above = new double[wanted.length + 1];
        double[] shift = new double[wanted.length];
        for (int i = 0; i < wanted.length; i++) {
            above[i + 1] = above[i] + heights[i];
            double sum = wanted[i] - above[i];
            int first = i;
            while (first > 0 && shift[first - 1] > sum / (i + 1 - first)) {
                sum += shift[--first];
            }
            Arrays.fill(shift, first, i + 1, sum / (i + 1 - first));
        }
        return IntStream.range(0, wanted.length)
                .mapToDouble(i -> above[i] + Math.max(top, Math.min(bottom - above[wanted.length], shift[i])))
                .toArray();
    }

    private List<String> wrapped(Key key, double room) {
        List<String> made = new ArrayList<>();
        for (String word : key.name().strip().split("\\s+", -1)) {
            int last = made.size() - 1;
            if (last >= 0 && (last == 2 || ruler.applyAsDouble(made.get(last) + " " + word) <= room)) {
                made.set(last, made.get(last) + " " + word);
            } else {
                made.add(word);
            }
        }
        made.replaceAll(line -> cut(line, room, ruler));
        if (!key.figure().isEmpty()) {
            made.add(key.figure());
        }
        return made;
    }

    /** The text, or as much of it as fits before an ellipsis. */
    static String cut(String text, double room, ToDoubleFunction<String> ruler) {
        if (ruler.applyAsDouble(text) <= room) {
            return text;
        }
        int[] letters = text.codePoints().limit(160).toArray();
        int kept = letters.length;
        while (kept > 0 && ruler.applyAsDouble(new String(letters, 0, kept) + "…") > room) {
            kept--;
        }
        return new String(letters, 0, kept).stripTrailing() + "…";
    }

    private double widthOf(List<String> text) {
        return (SAMPLE + 0.6) * size + text.stream().mapToDouble(ruler).max().orElse(0);
    }

    private double heightOf(List<String> text) {
        return (text.size() * LINE + 0.3) * size;
    }
}
