package balancetutor.report.drawing;

import balancetutor.process.ProcessUnit;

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

    public String outline() {
        if (unit.isSplitter()) {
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

    /** Thin lines inside the outline: a column's trays, a reactor's lid and stirrer, a junction's fork, a heater's coil, a pump's wedge. */
    public String fittings() {
        if (VesselInterior.isTank(unit) || VesselInterior.isTube(unit)) {
            return VesselInterior.fittings(this);
        }
        PathBuilder pen = new PathBuilder();
        double x = box.centre().x();
        switch (unit.type()) {
            case SEPARATOR -> {
                double tray = box.width() * 0.62;
                pen.move(box.left(), box.top() + 13).line(box.right(), box.top() + 13);
                pen.move(box.left(), box.top() + 19).line(box.left() + tray, box.top() + 19);
                pen.move(box.right(), box.bottom() - 19).line(box.right() - tray, box.bottom() - 19);
                pen.move(box.left(), box.bottom() - 13).line(box.right(), box.bottom() - 13);
            }
            case REACTOR -> {
                VesselInterior.stirrer(pen, x, box.top(), box.top() + 13);
                pen.move(box.left() + 1, box.bottom() - 9).line(box.right() - 1, box.bottom() - 9);
            }
            case MIXER, SPLITTER -> {
                double y = box.height() < 36 ? box.centre().y() : box.top() + 12;
                double open = unit.isSplitter() != leftwards ? 7 : -7;
                pen.move(x + open, y - 4)
                        .line(x, y)
                        .line(x + open, y + 4)
                        .move(x, y)
                        .line(x - open, y);
            }
            case HEATER -> {
                double y = box.top() + 15;
                double half = box.width() / 2 - 5;
                double tooth = Math.min(6, half / 3.5);
                pen.move(x - half + 2, y)
                        .line(x - 2 * tooth, y)
                        .line(x - 1.5 * tooth, y - 5)
                        .line(x - 0.5 * tooth, y + 5)
                        .line(x + 0.5 * tooth, y - 5)
                        .line(x + 1.5 * tooth, y + 5)
                        .line(x + 2 * tooth, y)
                        .line(x + half - 2, y);
            }
            case PUMP -> {
                double tip = leftwards ? box.left() : box.right();
                double back = tip + (leftwards ? 1 : -1) * cornerWidth();
                pen.move(back, box.top()).line(tip, box.centre().y()).line(back, box.bottom());
            }
            case OTHER -> {}
        }
        return pen.toString();
    }

    /** The middle of the room that the fittings leave for the caption. */
    public Point captionCentre() {
        if (VesselInterior.isTank(unit) || VesselInterior.isTube(unit)) {
            return new Point(
                    box.centre().x(),
                    box.centre().y() + (VesselInterior.isTube(unit) ? 4 : VesselInterior.BAND / 2 - 3));
        }
        if (unit.type() == ProcessUnit.Type.PUMP) {
            return new Point(
                    box.centre().x() + (leftwards ? 3 : -3), box.centre().y());
        }
        double drop = switch (unit.type()) {
            case HEATER -> 7;
            case SEPARATOR, OTHER -> 0;
            default -> 4.5;
        };
        return new Point(box.centre().x(), box.centre().y() + drop);
    }

    /** How far from the centre line a pipe at {@code x} meets the top or the bottom. */
    double reach(double x) {
        double half = box.height() / 2;
        if (unit.isSplitter()) {
            return half;
        }
        double into = Math.max(0, Math.abs(x - box.centre().x()) - (box.width() / 2 - cornerWidth())) / cornerWidth();
        return half - cornerHeight() * (1 - Math.sqrt(Math.max(0, 1 - into * into)));
    }

    private double cornerWidth() {
        if (VesselInterior.isTube(unit)
                || (unit.type() == ProcessUnit.Type.VESSEL && unit.reactions().isEmpty())) {
            return VesselInterior.isTube(unit) || gas ? 3 : 9;
        } else if (unit.type() == ProcessUnit.Type.VESSEL) {
            return 20;
        }
        return switch (unit.type()) {
            case MIXER, SPLITTER, HEATER, PUMP -> Math.min(box.width(), box.height()) / 2;
            case SEPARATOR -> box.width() / 2;
            case REACTOR -> 20;
            case OTHER, VESSEL -> 5;
        };
    }

    private double cornerHeight() {
        if (VesselInterior.isTank(unit) || VesselInterior.isTube(unit)) {
            return Math.min(13, cornerWidth());
        }
        return unit.type() == ProcessUnit.Type.SEPARATOR || unit.type() == ProcessUnit.Type.REACTOR
                ? 13
                : cornerWidth();
    }
}
