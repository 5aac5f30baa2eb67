package balancetutor.report.export.picture;

import balancetutor.report.plot.Plot;
import balancetutor.text.Words;
import java.util.ArrayList;
import java.util.List;

/** A drawing with its plots below it, as one picture. */
public final class DrawingWithPlots {
    private static final double GAP = 22;
    private static final double TITLE = 14;
    private static final double NOTE = 11.5;
    private static final double MARGIN = 8;

    private DrawingWithPlots() {}

    public static Picture of(Picture drawing, List<Plot> plots, Words words) {
        List<Picture> pictures =
                plots.stream().map(plot -> PlotPicture.of(plot, words)).toList();
        double width = Math.max(
                        drawing.width(),
                        pictures.stream().mapToDouble(Picture::width).max().orElse(0))
                + 2 * MARGIN;
        Picture.Builder poster = new Picture.Builder().add(drawing, (width - drawing.width()) / 2, MARGIN);
        double y = MARGIN + drawing.height();
        for (int i = 0; i < plots.size(); i++) {
            Picture picture = pictures.get(i);
            double left = (width - picture.width()) / 2;
            y += GAP + TITLE;
            poster.add(
                            Picture.text(plots.get(i).title(), Typeface.BOLD, TITLE, Colours.INK)
                                    .within(picture.width()),
                            left,
                            y)
                    .add(picture, left, y + MARGIN);
            y += MARGIN + picture.height();
            for (Plot.Note note : plots.get(i).notes()) {
                for (String line : wrapped(note.text(), picture.width())) {
                    y += 1.5 * NOTE;
                    poster.add(
                            Picture.text(line, Typeface.SANS, NOTE, Colours.INK).within(picture.width()), left, y);
                }
            }
        }
        return poster.build(width, 0, y + MARGIN);
    }

    private static List<String> wrapped(String text, double width) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : text.split(" ", -1)) {
            if (!line.isEmpty()
                    && Picture.text(line + " " + word, Typeface.SANS, NOTE, Colours.INK)
                                    .width()
                            > width) {
                lines.add(line);
                line = "";
            }
            line = line.isEmpty() ? word : line + " " + word;
        }
        lines.add(line);
        return lines;
    }
}
