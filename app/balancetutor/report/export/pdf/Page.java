package balancetutor.report.export.pdf;

import balancetutor.report.drawing.Detail;
import balancetutor.report.export.document.Document;
import balancetutor.report.export.plate.Colours;
import balancetutor.report.export.plate.Face;
import balancetutor.report.export.plate.Plate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A finished page, and the sections that start on it with their distances from its top. */
record Page(Plate plate, Map<String, Double> bookmarks) {
    private static final double SIDE = 54;
    private static final double TOP = 52;
    private static final double BOTTOM = 62;

    static List<Page> of(Document document, Paper paper) {
        double width = paper.width - 2 * SIDE;
        double height = paper.height - TOP - BOTTOM;
        List<List<Strip>> columns = divide(Galley.of(document, width, height), height);
        List<Page> pages = new ArrayList<>();
        for (List<Strip> column : columns) {
            Plate.Builder plate = new Plate.Builder();
            Map<String, Double> bookmarks = new LinkedHashMap<>();
            double y = TOP - column.get(0).gap();
            for (Strip strip : column) {
                y += strip.gap();
                plate.add(strip.plate(), SIDE, y);
                if (!strip.bookmark().isEmpty()) {
                    bookmarks.put(strip.bookmark(), y);
                }
                y += strip.plate().height();
            }
            Plate number = Plate.text((pages.size() + 1) + " / " + columns.size(), Face.SANS, 8, Colours.SOFT);
            Plate name = Plate.text(
                    Detail.shortened(document.title(), 70) + " · " + document.label(), Face.SANS, 8, Colours.SOFT);
            double foot = paper.height - 34;
            plate.add(name.within(width - 60), SIDE, foot).add(number, SIDE + width - number.width(), foot);
            pages.add(new Page(plate.build(paper.width, 0, paper.height), bookmarks));
        }
        return pages;
    }

    /** Strips that hold on to each other move to the next page together, unless that would leave most of this one empty. */
    private static List<List<Strip>> divide(List<Strip> strips, double height) {
        List<List<Strip>> columns = new ArrayList<>();
        for (int start = 0; start < strips.size(); ) {
            List<Strip> column = new ArrayList<>();
            Plate header = strips.get(start).header();
            double used = -strips.get(start).gap();
            if (header != null) {
                column.add(new Strip(header, 0, true));
                used += header.height();
            }
            int end = start;
            int goodEnd = start;
            for (; end < strips.size(); end++) {
                Strip strip = strips.get(end);
                used += strip.gap() + strip.plate().height();
                if (used > height && end > start) {
                    break;
                }
                goodEnd = !strip.held() && used > height / 8 ? end + 1 : goodEnd;
            }
            end = end < strips.size() && goodEnd > start ? goodEnd : end;
            column.addAll(strips.subList(start, end));
            columns.add(column);
            start = end;
        }
        return columns;
    }
}
