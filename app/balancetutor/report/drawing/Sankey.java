package balancetutor.report.drawing;

import balancetutor.process.Flowsheet;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Stream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A flowsheet as bands whose widths are in proportion to the flows. Recycles return underneath. */
public record Sankey(List<Bar> bars, List<Band> bands, Box bounds) {
    /** Fills about the space given; a long plant comes out wider. A flow that is not a positive number gets no width. */
    public static Sankey of(Flowsheet flowsheet, ToDoubleFunction<Stream> flow, double width, double height) {
        return new SankeyLayout(flowsheet, flow).draw(width, height);
    }

    /** A unit, as tall as the larger of what enters and what leaves. */
    public record Bar(ProcessUnit unit, Box box) {}

    /**
     * A stream between two edges with as many points each, in the direction of flow.
     *
     * @param label the middle of a free end for a feed or a product, else of the band
     */
    public record Band(Stream stream, double width, List<Point> upper, List<Point> lower, Point label) {
        /** SVG path data for the strip between two shares of the width, such as one species' part. */
        public String strip(double fromShare, double toShare) {
            List<Point> outline = new ArrayList<>();
            for (int i = 0; i < upper.size(); i++) {
                outline.add(upper.get(i).towards(lower.get(i), fromShare));
            }
            for (int i = upper.size() - 1; i >= 0; i--) {
                outline.add(upper.get(i).towards(lower.get(i), toShare));
            }
            return PathBuilder.polygon(outline);
        }
    }
}
