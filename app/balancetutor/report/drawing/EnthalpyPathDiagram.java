package balancetutor.report.drawing;

import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.report.energy.EnthalpyPath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;

/** An enthalpy path drawn as levels with an arrow for each step, and a last one for the heat and work. Paths are SVG path data. */
public final class EnthalpyPathDiagram {
    public static final double TEXT = 11.5;
    /** The room that a column needs for its words. */
    private static final double COLUMN = 96;

    private static final double AXIS = 22;
    private static final double ENDS = 58;
    private static final double ABOVE = 40;
    private static final double BELOW = 42;
    private static final double HEAD = 8;

    private final List<Stroke> strokes = new ArrayList<>();
    private final List<Label> labels = new ArrayList<>();

    /** What a mark is for, which gives it its colour. */
    public enum Tone {
        GUIDE,
        LEVEL,
        RISE,
        FALL,
        SUPPLIED
    }

    /** A line, or a filled arrowhead. */
    public record Stroke(String path, Tone tone, boolean filled) {}

    /** Text with the middle of its baseline at a point, to be shrunk if it is wider than its room. */
    public record Label(Mention text, Point at, double room, Tone tone) {}

    /** The width below which the words of a path's columns would not fit. */
    public static double leastWidth(EnthalpyPath path) {
        return AXIS + 2 * ENDS + COLUMN * (path.legs().size() + 1);
    }

    public EnthalpyPathDiagram(EnthalpyPath path, double width, double height) {
        List<EnthalpyPath.Leg> legs = path.legs();
        double[] levels = new double[legs.size() + 1];
        for (int i = 0; i < legs.size(); i++) {
            levels[i + 1] = levels[i] + legs.get(i).change();
        }
        DoubleSummaryStatistics range = Arrays.stream(levels).summaryStatistics();
        double span = Math.max(range.getMax() - range.getMin(), Double.MIN_NORMAL);
        double[] y = Arrays.stream(levels)
                .map(level -> ABOVE + (range.getMax() - level) / span * (height - ABOVE - BELOW))
                .toArray();
        double left = AXIS + ENDS;
        double column = (width - left - ENDS) / levels.length;
        double last = left + (legs.size() + 0.5) * column;

        arrow(AXIS / 2, height - BELOW + 6, 6, Tone.GUIDE);
        labels.add(new Label(
                Phrase.of("thermal.axis").with("unit", path.unit()), new Point(AXIS + 46, 15), 110, Tone.GUIDE));
        line(left, y[0], last + 14, y[0], Tone.GUIDE);
        labels.add(
                new Label(Phrase.of("thermal.inlets"), new Point(AXIS + ENDS / 2 - 2, y[0] + 4), ENDS - 4, Tone.LEVEL));
        labels.add(new Label(
                Phrase.of("thermal.outlets"), new Point(width - ENDS / 2, y[legs.size()] + 4), ENDS - 4, Tone.LEVEL));
        for (int i = 0; i <= legs.size(); i++) {
            double x = left + (i + 0.5) * column;
            line(Math.max(left, x - column), y[i], i == legs.size() ? width - ENDS : x, y[i], Tone.LEVEL);
        }
        for (int i = 0; i <= legs.size(); i++) {
            boolean closing = i == legs.size();
            double x = left + (i + 0.5) * column;
            double change = closing ? path.supplied() : legs.get(i).change();
            Tone tone;
            if (closing) {
                tone = Tone.SUPPLIED;
            } else if (change > 0) {
                tone = Tone.RISE;
            } else {
                tone = Tone.FALL;
            }
            double from = closing ? y[0] : y[i];
            double to = closing ? y[i] : y[i + 1];
            arrow(x, from, to, tone);
            String key;
            if (change > 0) {
                key = "thermal.plus";
            } else if (change < 0) {
                key = "thermal.minus";
            } else {
                key = "thermal.nil";
            }
            labels.add(new Label(
                    Phrase.of(key).with("value", Math.abs(change)),
                    new Point(x, Math.min(from, to) - 6),
                    column - 4,
                    tone));
            labels.add(new Label(
                    closing ? closing(path) : new Mention.Text(EnthalpyPath.letter(i)),
                    new Point(x, height - 22),
                    column - 4,
                    tone));
            String outcome = path.exchanged().isEmpty() ? "thermal.adiabatic" : "thermal.supplied";
            labels.add(new Label(
                    closing ? Phrase.of(outcome) : legs.get(i).caption(),
                    new Point(x, height - 7),
                    column - 4,
                    Tone.GUIDE));
        }
    }

    private static Mention closing(EnthalpyPath path) {
        String letters = path.exchanged().stream()
                .map(each -> each.symbol().name())
                .distinct()
                .sorted()
                .collect(Collectors.joining(" + "));
        return new Mention.Text(letters.isEmpty() ? "Q + W" : letters);
    }

    public List<Stroke> strokes() {
        return strokes;
    }

    public List<Label> labels() {
        return labels;
    }

    private void arrow(double x, double from, double to, Tone tone) {
        double head = Math.copySign(Math.min(HEAD, Math.abs(to - from)), to - from);
        line(x, from, x, to - head, tone);
        if (Math.abs(head) > 1) {
            strokes.add(new Stroke(
                    PathBuilder.polygon(
                            List.of(new Point(x, to), new Point(x - 4.5, to - head), new Point(x + 4.5, to - head))),
                    tone,
                    true));
        }
    }

    private void line(double x, double y, double toX, double toY, Tone tone) {
        strokes.add(new Stroke(new PathBuilder().move(x, y).line(toX, toY).toString(), tone, false));
    }
}
