package balancetutor.report.drawing;

import balancetutor.algebra.Symbol;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import java.util.List;

/** The arrow for a unit's heat or work. It points into the unit, since energy that enters counts as positive. */
public record EnergyArrow(Symbol symbol, StreamRoute route) {
    private static final double WAVE = 3.5;
    private static final double NECK = 9;

    /** A dummy feed stream that reserves the arrow's room while a row is laid out. */
    static Stream asFeed(Symbol symbol) {
        return new Stream(symbol.toString(), "", null, symbol.index(0), List.of(), null);
    }

    public boolean isHeat() {
        return Quantity.HEAT.names(symbol);
    }

    /** SVG path data as far as the arrowhead: a wave for heat, and a shaft of two lines for work. */
    public String path() {
        Point tail = route.points().get(0);
        Point tip = route.points().get(1);
        Point neck = tip.step(tail, NECK);
        PathBuilder pen = new PathBuilder();
        if (!isHeat()) {
            return pen.move(tail.x() - 1.7, tail.y())
                    .line(neck.x() - 1.7, neck.y())
                    .move(tail.x() + 1.7, tail.y())
                    .line(neck.x() + 1.7, neck.y())
                    .toString();
        }
        Point end = neck.step(tail, 2);
        int bends = (int) Math.max(2, tail.distanceTo(end) / 6);
        double radius = Math.max(WAVE, tail.distanceTo(end) / bends / 2);
        pen.move(tail);
        for (int i = 1; i <= bends; i++) {
            pen.arc(
                    radius,
                    radius,
                    i % 2 == 0,
                    tail.x(),
                    tail.towards(end, (double) i / bends).y());
        }
        return pen.line(neck).toString();
    }

    /** Where a label of this width starts: within its room, and near the arrow. */
    public Point labelStart(double width) {
        Box room = route.label();
        return new Point(
                Math.max(
                        room.left(),
                        Math.min(room.right() - width, route.anchor().x() - width / 2)),
                room.bottom() - 4.5);
    }
}
