package balancetutor.report.drawing;

import balancetutor.process.ProcessUnit;

/** What shows inside a vessel or an ideal reactor, as SVG path data. It keeps to a band at the top, and leaves the rest to text. */
final class VesselInterior {
    /** The height of that band. */
    static final double BAND = 26;

    private static final double SURFACE = 13;
    private static final double FLANGE = 7;

    private VesselInterior() {}

    static boolean isTube(ProcessUnit unit) {
        return unit.model() == ProcessUnit.Model.PFR;
    }

    static boolean isTank(ProcessUnit unit) {
        return unit.isVessel()
                || unit.model() == ProcessUnit.Model.CSTR
                || unit.model() == ProcessUnit.Model.SEGREGATED;
    }

    static String fittings(UnitShape body) {
        PathBuilder pen = new PathBuilder();
        Box box = body.box();
        if (isTube(body.unit())) {
            tube(pen, box, body.leftwards());
        } else if (body.unit().model() == ProcessUnit.Model.SEGREGATED) {
            // Parcels that never mix.
            for (int i = -2; i <= 2; i++) {
                pen.circle(
                        box.centre().x() + i * Math.min(15, box.width() / 6.5),
                        box.top() + (i % 2 == 0 ? 18 : 12),
                        i % 2 == 0 ? 4 : 3);
            }
        } else if (body.gas()) {
            gas(pen, box);
        } else {
            surface(pen, box);
            stirrer(pen, box.centre().x(), box.top(), box.top() + BAND - 4);
        }
        return pen.toString();
    }

    /** The liquid, to be filled; empty where there is none to show. */
    static String liquid(UnitShape body, double rx, double ry) {
        if (body.gas() || !isTank(body.unit()) || body.unit().model() == ProcessUnit.Model.SEGREGATED) {
            return "";
        }
        Box box = body.box();
        return surface(new PathBuilder(), box)
                .line(box.right(), box.bottom() - ry)
                .arc(rx, ry, true, box.right() - rx, box.bottom())
                .line(box.left() + rx, box.bottom())
                .arc(rx, ry, true, box.left(), box.bottom() - ry)
                .close()
                .toString();
    }

    private static PathBuilder surface(PathBuilder pen, Box box) {
        int waves = 2 * (int) Math.max(2, box.width() / 26);
        double length = box.width() / waves;
        pen.move(box.left(), box.top() + SURFACE);
        for (int i = 1; i <= waves; i++) {
            pen.arc(length, length, i % 2 == 0, box.left() + i * length, box.top() + SURFACE);
        }
        return pen;
    }

    static void stirrer(PathBuilder pen, double x, double top, double y) {
        pen.move(x, top).line(x, y);
        pen.arc(6, 3, false, x - 12, y)
                .arc(6, 3, false, x, y)
                .arc(6, 3, true, x + 12, y)
                .arc(6, 3, true, x, y);
    }

    /** A fan, and molecules on both sides of it. */
    private static void gas(PathBuilder pen, Box box) {
        double x = box.centre().x();
        stirrer(pen, x, box.top(), box.top() + 12);
        double[] depths = {19, 8, 15, 21, 10};
        for (int i = 0; 20 + 8 * i < box.width() / 2 - 7; i++) {
            pen.circle(x + 20 + 8 * i, box.top() + depths[i % depths.length], 0.9);
            pen.circle(x - 20 - 8 * i, box.top() + depths[(i + 2) % depths.length], 0.9);
        }
    }

    /** A flange at each end, and plugs that move along in file. */
    private static void tube(PathBuilder pen, Box box, boolean leftwards) {
        pen.move(box.left() + FLANGE, box.top()).line(box.left() + FLANGE, box.bottom());
        pen.move(box.right() - FLANGE, box.top()).line(box.right() - FLANGE, box.bottom());
        double point = leftwards ? -2 : 2;
        int plugs = (int) ((box.width() - 4 * FLANGE) / 14);
        for (int i = 0; i <= plugs; i++) {
            double x = box.centre().x() + (i - plugs / 2.0) * 14;
            pen.move(x - point, box.top() + 4).line(x + point, box.top() + 7.5).line(x - point, box.top() + 11);
        }
    }
}
