package balancetutor.report.export.plate;

import balancetutor.report.energy.EnthalpyPath;
import balancetutor.report.energy.PathDiagram;
import balancetutor.text.Words;

/** An enthalpy path as a picture. */
public final class PathPlate {
    private static final double WIDTH = 680;
    private static final double HEIGHT = 230;

    private PathPlate() {}

    public static Plate of(EnthalpyPath path, Words words) {
        double width = Math.max(WIDTH, PathDiagram.leastWidth(path));
        PathDiagram diagram = new PathDiagram(path, width, HEIGHT);
        Plate.Builder picture = new Plate.Builder();
        for (PathDiagram.Stroke stroke : diagram.strokes()) {
            int colour = colourOf(stroke.tone());
            picture.shape(
                    PathData.read(stroke.path()),
                    stroke.filled() ? colour : Colours.NONE,
                    stroke.filled() ? Colours.NONE : colour,
                    stroke.tone() == PathDiagram.Tone.GUIDE ? 0.6 : 1.8);
        }
        for (PathDiagram.Label label : diagram.labels()) {
            Plate text = Plate.text(
                            words.plain(label.text()),
                            label.tone() == PathDiagram.Tone.GUIDE ? Face.SANS : Face.BOLD,
                            PathDiagram.TEXT,
                            colourOf(label.tone()))
                    .within(label.room());
            picture.add(text, label.at().x() - text.width() / 2, label.at().y());
        }
        return picture.build(width, 0, HEIGHT);
    }

    private static int colourOf(PathDiagram.Tone tone) {
        return switch (tone) {
            case GUIDE -> Colours.SOFT;
            case LEVEL, SUPPLIED -> Colours.INK;
            case RISE -> Colours.WARM;
            case FALL -> Colours.ACCENT;
        };
    }
}
