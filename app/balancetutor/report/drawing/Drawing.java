package balancetutor.report.drawing;

import balancetutor.algebra.Symbol;
import balancetutor.process.Flowsheet;
import balancetutor.process.Stream;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** A flowsheet laid out: its units in the order of flow, its streams in the lesson's order, and a box that holds it all. */
public record Drawing(
        LabelDetail detail, List<UnitShape> bodies, List<StreamRoute> routes, List<EnergyArrow> arrows, Box bounds) {
    public static Drawing of(Flowsheet flowsheet, LabelDetail detail) {
        return of(flowsheet, detail, stream -> List.of());
    }

    /** With room in each stream's label for its {@code conditions}: its temperature and pressure, where it has them. */
    public static Drawing of(Flowsheet flowsheet, LabelDetail detail, Function<Stream, List<Symbol>> conditions) {
        return new AutomaticLayout(flowsheet, new LabelSpace(flowsheet, detail, conditions, null), false).draw();
    }

    /** The drawing of a lesson in time, with room for its {@link TimeCards}. */
    public static Drawing inTime(Flowsheet flowsheet, LabelDetail detail, TimeCards cards) {
        return new AutomaticLayout(flowsheet, new LabelSpace(flowsheet, detail, stream -> List.of(), cards), false)
                .draw();
    }

    /**
     * As {@link #of}, but with labels outside recycle loops and beside the ends of a short row. The result is often
     * lower, but wider and harder to read.
     */
    public static Drawing low(Flowsheet flowsheet, LabelDetail detail, Function<Stream, List<Symbol>> conditions) {
        return new AutomaticLayout(flowsheet, new LabelSpace(flowsheet, detail, conditions, null), true).draw();
    }

    /** The routes of all streams and energy arrows, which a boundary may have to cross. */
    public List<StreamRoute> lines() {
        List<StreamRoute> lines = new ArrayList<>(routes);
        arrows.forEach(arrow -> lines.add(arrow.route()));
        return lines;
    }

    /** The scale at which the drawing just fits a space. */
    public double scaleToFit(double width, double height) {
        return Math.min(width / bounds.width(), height / bounds.height());
    }

    /** The ids of the units whose middle is in an area. */
    public Set<String> unitsIn(Box area) {
        Set<String> ids = new LinkedHashSet<>();
        for (UnitShape body : bodies) {
            if (area.contains(body.box().centre())) {
                ids.add(body.unit().id());
            }
        }
        return ids;
    }
}
