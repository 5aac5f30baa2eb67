package balancetutor.report.drawing;

import balancetutor.process.ProcessUnit;
import java.util.List;

/**
 * A unit as it is drawn, with the outline of its kind of equipment. Paths are SVG path data.
 *
 * @param leftwards whether it is in a row of a folded plant that flows from right to left
 * @param gas whether a vessel holds a gas, or else a liquid
 */
public record UnitShape(ProcessUnit unit, Box box, boolean leftwards, boolean gas) {
    private static final double CHAMFER = 11;

    public UnitShape(ProcessUnit unit, Box box, boolean leftwards) {
        this(unit, box, leftwards, false);
    }

    /** The liquid in a tank, to be filled; empty for any other unit. */
    public String liquid() {
        return VesselInterior.liquid(this, cornerWidth(), cornerHeight());
    }

    public UnitAppearance appearance() {
        return UnitAppearance.of(unit);
    }

    /** What gives it its colours in the window's style sheet. */
    public List<String> styleClasses() {
        return List.of("unit", "type-" + unit.type().key(), appearance().tint().styleClass());
    }

    public String outline() {
        if (appearance().body() == UnitAppearance.Body.HEXAGON) {
            double middle = box.centre().y();
            return new PathBuilder()
                    .move(box.left(), middle)
                    .line(box.left() + CHAMFER, box.top())
                    .line(box.right() - CHAMFER, box.top())
                    .line(box.right(), middle)
                    .line(box.right() - CHAMFER, box.bottom())
                    .line(box.left() + CHAMFER, box.bottom())
                    .close()
                    .toString();
        }
        double rx = cornerWidth();
        double ry = cornerHeight();
        return new PathBuilder()
                .move(box.left(), box.top() + ry)
                .arc(rx, ry, true, box.left() + rx, box.top())
                .line(box.right() - rx, box.top())
                .arc(rx, ry, true, box.right(), box.top() + ry)
                .line(box.right(), box.bottom() - ry)
                .arc(rx, ry, true, box.right() - rx, box.bottom())
                .line(box.left() + rx, box.bottom())
                .arc(rx, ry, true, box.left(), box.bottom() - ry)
                .close()
                .toString();
    }

    /** Thin lines inside the outline, such as a column's trays or a heater's coil. */
    public String fittings() {
        return VesselInterior.isTank(unit) || VesselInterior.isTube(unit)
                ? VesselInterior.fittings(this)
                : appearance().fittings(this);
    }

    /** The middle of the room that the fittings leave for the caption. */
    public Point captionCentre() {
        if (VesselInterior.isTank(unit) || VesselInterior.isTube(unit)) {
            return new Point(
                    box.centre().x(),
                    box.centre().y() + (VesselInterior.isTube(unit) ? 4 : VesselInterior.BAND / 2 - 3));
        }
        Point shift = appearance().captionShift();
        return new Point(
                box.centre().x() + (leftwards ? -shift.x() : shift.x()),
                box.centre().y() + shift.y());
    }

    /** How far from the centre line a pipe at {@code x} meets the top or the bottom. */
    double reach(double x) {
        double half = box.height() / 2;
        if (appearance().body() == UnitAppearance.Body.HEXAGON) {
            return half;
        }
        double into = Math.max(0, Math.abs(x - box.centre().x()) - (box.width() / 2 - cornerWidth())) / cornerWidth();
        return half - cornerHeight() * (1 - Math.sqrt(Math.max(0, 1 - into * into)));
    }

    private double cornerWidth() {
        if (VesselInterior.isTube(unit) || (unit.isVessel() && unit.reactions().isEmpty())) {
            return VesselInterior.isTube(unit) || gas ? 3 : 9;
        }
        return appearance().body().cornerWidth(box);
    }

    private double cornerHeight() {
        if (VesselInterior.isTank(unit) || VesselInterior.isTube(unit)) {
            return Math.min(13, cornerWidth());
        }
        return appearance().body().cornerHeight(box);
    }
}
