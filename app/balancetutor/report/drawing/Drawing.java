package balancetutor.report.drawing;

import balancetutor.process.Flowsheet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A flowsheet laid out: its units in the order of flow, its streams in the lesson's order, and a box that holds it all. */
public record Drawing(Detail detail, List<Body> bodies, List<Route> routes, Box bounds) {
    public static Drawing of(Flowsheet flowsheet, Detail detail) {
        return new Layout(flowsheet, detail, false).draw();
    }

    /** As {@link #of}, but with labels kept out of recycle loops: often lower, at the price of a less plain boundary. */
    public static Drawing low(Flowsheet flowsheet, Detail detail) {
        return new Layout(flowsheet, detail, true).draw();
    }

    /** The scale at which the drawing just fits a space. */
    public double scaleToFit(double width, double height) {
        return Math.min(width / bounds.width(), height / bounds.height());
    }

    /** The ids of the units whose middle is in an area. */
    public Set<String> unitsIn(Box area) {
        Set<String> ids = new LinkedHashSet<>();
        for (Body body : bodies) {
            if (area.contains(body.box().centre())) {
                ids.add(body.unit().id());
            }
        }
        return ids;
    }
}
