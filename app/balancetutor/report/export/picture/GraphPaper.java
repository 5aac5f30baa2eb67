package balancetutor.report.export.picture;

/** Squared paper with two bare axes, to sketch on. */
public final class GraphPaper {
    private static final int SQUARE = 20;
    private static final int COLUMNS = 31;
    private static final int ROWS = 14;

    private GraphPaper() {}

    public static Picture picture() {
        double width = SQUARE * COLUMNS;
        double height = SQUARE * ROWS;
        Picture.Builder paper = new Picture.Builder();
        for (int x = 0; x <= width; x += SQUARE) {
            paper.line(x, 0, x, height, Colours.RULE, 0.4);
        }
        for (int y = 0; y <= height; y += SQUARE) {
            paper.line(0, y, width, y, Colours.RULE, 0.4);
        }
        double left = 2 * SQUARE;
        double floor = height - 2 * SQUARE;
        return paper.line(left, SQUARE, left, floor, Colours.SOFT, 1.2)
                .line(left, floor, width - SQUARE, floor, Colours.SOFT, 1.2)
                .build(width, 0, height);
    }
}
