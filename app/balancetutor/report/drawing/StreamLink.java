package balancetutor.report.drawing;

import balancetutor.process.Stream;
import java.util.List;

/** A stream, or the part of it in one row, while it is being laid out. Places -1 and n are the ends of a row of n units. */
final class StreamLink {
    enum Kind {
        /** To the next unit, along the row's centre line. */
        STRAIGHT,
        /** A recycle or a bypass, above or below the row. */
        ARC,
        /** Back into the unit that it left. */
        LOOP,
        FEED,
        PRODUCT,
        /** The arrow of a unit's heat or work, which stays inside any arc. */
        ENERGY
    }

    /** The side of the row, or {@code AXIS} for its centre line. */
    enum Side {
        TOP,
        BOTTOM,
        AXIS;

        Side opposite() {
            return this == TOP ? BOTTOM : TOP;
        }

        double y(double depth) {
            return this == TOP ? -depth : depth;
        }
    }

    /** Where the label of an upright feed or product goes: past its end, beside it, or past a turn away from the row. */
    enum LabelPlace {
        END,
        LEFT,
        RIGHT,
        TURNED
    }

    final Stream stream;
    final Kind kind;
    final int from;
    final int to;
    final TextSize size;
    Side side = Side.AXIS;
    LabelPlace labelAt = LabelPlace.END;

    /** Whether an arc comes back to the centre line to enter from the left. */
    boolean elbow;

    /** Where the ends meet their units, from the units' middles. */
    double fromOffset;

    double toOffset;
    List<Point> points = List.of();
    Box label = new Box(0, 0, 0, 0);
    Point anchor = new Point(0, 0);

    StreamLink(Stream stream, Kind kind, int from, int to, TextSize size) {
        this.stream = stream;
        this.kind = kind;
        this.from = from;
        this.to = to;
        this.size = size;
    }

    int low() {
        return Math.min(from, to);
    }

    int high() {
        return Math.max(from, to);
    }

    boolean isStub() {
        return kind == Kind.FEED || kind == Kind.PRODUCT;
    }

    boolean passes(int place) {
        return low() < place && place < high();
    }
}
