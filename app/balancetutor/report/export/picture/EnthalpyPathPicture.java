package balancetutor.report.export.picture;

import balancetutor.report.drawing.EnthalpyPathDiagram;
import balancetutor.report.energy.EnthalpyPath;
import balancetutor.text.Words;

/** An enthalpy path as a picture. */
public final class EnthalpyPathPicture {
    private static final double WIDTH = 680;
    private static final double HEIGHT = 230;

    private EnthalpyPathPicture() {}

    public static Picture of(EnthalpyPath path, Words words) {
        double width = Math.max(WIDTH, EnthalpyPathDiagram.leastWidth(path));
        EnthalpyPathDiagram diagram = new EnthalpyPathDiagram(path, width, HEIGHT);
        Picture.Builder picture = new Picture.Builder();
        for (EnthalpyPathDiagram.Stroke stroke : diagram.strokes()) {
            int colour = colourOf(stroke.tone());
            picture.shape(
                    PathData.read(stroke.path()),
                    stroke.filled() ? colour : Colours.NONE,
                    stroke.filled() ? Colours.NONE : colour,
                    stroke.tone() == EnthalpyPathDiagram.Tone.GUIDE ? 0.6 : 1.8);
        }
        for (EnthalpyPathDiagram.Label label : diagram.labels()) {
            Picture text = Picture.text(
                            words.plain(label.text()),
                            label.tone() == EnthalpyPathDiagram.Tone.GUIDE ? Typeface.SANS : Typeface.BOLD,
                            EnthalpyPathDiagram.TEXT,
                            colourOf(label.tone()))
                    .within(label.room());
            picture.add(text, label.at().x() - text.width() / 2, label.at().y());
        }
        return picture.build(width, 0, HEIGHT);
    }

    private static int colourOf(EnthalpyPathDiagram.Tone tone) {
        return switch (tone) {
            case GUIDE -> Colours.SOFT;
            case LEVEL, SUPPLIED -> Colours.INK;
            case RISE -> Colours.WARM;
            case FALL -> Colours.ACCENT;
        };
    }
}
