package balancetutor.report.drawing;

import balancetutor.process.ProcessUnit;
import balancetutor.report.drawing.StreamLink.Kind;
import balancetutor.report.drawing.StreamLink.LabelPlace;
import balancetutor.report.drawing.StreamLink.Side;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The horizontal positions in a row: where pipes meet their units, and gaps wide enough for every label. */
final class Spacing {
    static final double STUB = 34;
    static final double ELBOW = 26;
    static final double CLEAR = 6;
    private static final double PORT = 20;
    private static final double MARGIN = 16;

    final List<UnitShape> bodies = new ArrayList<>();
    final double length;

    // Indexed by gap: gap g lies before unit g. An overhang is how far upright streams' labels reach into it, by side.
    private final double[] gaps;
    private final double[][] overhangFromLeft;
    private final double[][] overhangFromRight;

    /**
     * How much the first feed and the last product on the centre line are lengthened, to reach past the labels of
     * turned ones.
     */
    private double leadIn;

    private double leadOut;

    /**
     * With {@code turning}, the first unit's feeds and the last unit's products bend sideways, which makes the row
     * lower and wider.
     */
    Spacing(List<ProcessUnit> units, List<StreamLink> links, LabelSpace space, boolean low, boolean turning) {
        int count = units.size();
        gaps = new double[count + 1];
        overhangFromLeft = new double[2][count + 1];
        overhangFromRight = new double[2][count + 1];
        List<TextSize> sizes = new ArrayList<>();
        for (int place = 0; place < count; place++) {
            TextSize size = space.body(units.get(place));
            List<StreamLink> top = legs(links, place, Side.TOP);
            List<StreamLink> bottom = legs(links, place, Side.BOTTOM);
            double width =
                    2 * Math.ceil(Math.max(size.width(), (Math.max(top.size(), bottom.size()) - 1) * PORT + 26) / 2);
            if (turning) {
                turn(top, place, count);
                turn(bottom, place, count);
            }
            spread(top, place, width, hasElbow(links, place, Side.TOP));
            spread(bottom, place, width, hasElbow(links, place, Side.BOTTOM));
            sizes.add(new TextSize(width, size.height()));
        }
        widen(links, low);
        double x = 0;
        for (int place = 0; place < count; place++) {
            TextSize size = sizes.get(place);
            x += Math.ceil(gaps[place]);
            bodies.add(new UnitShape(
                    units.get(place),
                    new Box(x, -size.height() / 2, x + size.width(), size.height() / 2),
                    false,
                    space.isGas()));
            x += size.width();
        }
        length = x + Math.ceil(gaps[count]);
    }

    /** The length of a feed or a product on the centre line. */
    double stub(StreamLink link) {
        if (link.kind == Kind.FEED) {
            return link.to == 0 ? STUB + leadIn : STUB;
        }
        return link.from == gaps.length - 2 ? STUB + leadOut : STUB;
    }

    /** Only the outermost pipe on a side can turn without crossing another. */
    private void turn(List<StreamLink> legs, int place, int count) {
        if (place == 0 && !legs.isEmpty() && legs.get(0).kind == Kind.FEED) {
            StreamLink feed = legs.get(0);
            feed.labelAt = LabelPlace.TURNED;
            leadIn = Math.max(leadIn, feed.size.width() + 2 * CLEAR);
            overhangFromRight[feed.side.ordinal()][0] = STUB + feed.size.width();
        }
        if (place == count - 1 && !legs.isEmpty() && legs.get(legs.size() - 1).kind == Kind.PRODUCT) {
            StreamLink product = legs.get(legs.size() - 1);
            product.labelAt = LabelPlace.TURNED;
            leadOut = Math.max(leadOut, product.size.width() + 2 * CLEAR);
        }
    }

    /** The room that a straight stream's label leaves after the unit before it. */
    double marginBefore(StreamLink straight) {
        return margin(overhangFromLeft[straight.side.ordinal()][straight.to]);
    }

    double marginAfter(StreamLink straight) {
        return margin(overhangFromRight[straight.side.ordinal()][straight.to]);
    }

    /**
     * The margin that clears an overhanging label. One that overhangs far is not cleared: it is stacked beyond the
     * straight stream's label.
     */
    private static double margin(double overhang) {
        return overhang > 48 ? MARGIN : Math.max(MARGIN, overhang + 2 * CLEAR + 1);
    }

    /**
     * The vertical pipes on one side of a unit, left to right, in an order that lets arcs nest. A loop appears twice.
     */
    private static List<StreamLink> legs(List<StreamLink> links, int place, Side side) {
        List<StreamLink> legs = new ArrayList<>();
        for (StreamLink link : links) {
            if (link.side == side && (link.from == place || (link.to == place && !link.elbow))) {
                // Of arcs between the same two units, the earlier lies inside at both ends.
                legs.add(link.kind == Kind.ARC && link.low() == place ? 0 : legs.size(), link);
                if (link.kind == Kind.LOOP) {
                    legs.add(link);
                }
            }
        }
        legs.sort(Comparator.comparingDouble(link -> switch (link.kind) {
            case FEED -> 0;
            case PRODUCT -> 0.5;
            case LOOP -> 3;
            case ENERGY -> 4;
            default ->
                (link.high() == place ? -1.0 : 1.0) - (link.high() == place ? 1.0 : -1.0) / (link.high() - link.low());
        }));
        return legs;
    }

    private static boolean hasElbow(List<StreamLink> links, int place, Side side) {
        return links.stream().anyMatch(link -> link.elbow && link.to == place && link.side == side);
    }

    /**
     * Spaces the vertical pipes across a unit. An energy arrow lies inside the arcs, so its label stays right of an arc
     * that enters by an {@code elbow}.
     */
    private void spread(List<StreamLink> legs, int place, double width, boolean elbow) {
        for (int i = 0; i < legs.size(); i++) {
            StreamLink link = legs.get(i);
            double offset = (i - (legs.size() - 1) / 2.0) * PORT;
            if (link.from == place) {
                link.fromOffset = offset;
            }
            if (link.to == place && (link.kind != Kind.LOOP || i == legs.indexOf(link))) {
                link.toOffset = offset;
            }
            if (link.kind == Kind.ARC || link.labelAt == LabelPlace.TURNED) {
                continue;
            }
            if (legs.size() == 1 && !(elbow && link.kind == Kind.ENERGY)) {
                link.labelAt = LabelPlace.END;
            } else if (link.isStub() && offset < 0) {
                link.labelAt = LabelPlace.LEFT;
            } else {
                link.labelAt = LabelPlace.RIGHT;
            }
            double reach = link.labelAt == LabelPlace.END
                    ? link.size.width() / 2
                    : link.size.width() + CLEAR + Math.abs(offset);
            int side = link.side.ordinal();
            if (link.labelAt != LabelPlace.LEFT) {
                overhangFromLeft[side][place + 1] = Math.max(overhangFromLeft[side][place + 1], reach - width / 2);
            }
            if (link.labelAt != LabelPlace.RIGHT) {
                overhangFromRight[side][place] = Math.max(overhangFromRight[side][place], reach - width / 2);
            }
        }
    }

    private void widen(List<StreamLink> links, boolean low) {
        double[] elbows = new double[gaps.length];
        // Straight streams' labels keep away from feeds and products, so that a boundary can pass between them.
        double crowding = 0;
        for (int gap = 1; gap < gaps.length - 1; gap++) {
            gaps[gap] = 30;
        }
        for (StreamLink link : links) {
            if (link.elbow) {
                elbows[link.to] = ELBOW + CLEAR;
                gaps[link.to] += ELBOW;
            } else if (link.isStub() && link.side == Side.AXIS) {
                gaps[link.kind == Kind.FEED ? link.to : link.from + 1] += stub(link) + 3 + link.size.width();
            }
            if (link.side != Side.AXIS) {
                crowding -= link.side.y(link.isStub() ? 1 : -0.4);
            }
        }
        for (StreamLink link : links) {
            if (link.kind == Kind.STRAIGHT) {
                int gap = link.to;
                double above = overhangFromLeft[0][gap] + overhangFromRight[0][gap];
                double below = overhangFromLeft[1][gap] + overhangFromRight[1][gap];
                double covered = 0;
                if (low) {
                    for (StreamLink arc : links) {
                        covered -= arc.kind == Kind.ARC && arc.low() < gap && gap <= arc.high() ? arc.side.y(4) : 0;
                    }
                }
                link.side = (above - below) / 30 + crowding + covered > 0 ? Side.BOTTOM : Side.TOP;
                gaps[gap] = Math.max(44, marginBefore(link) + link.size.width() + marginAfter(link));
            }
        }
        for (int gap = 0; gap < gaps.length; gap++) {
            for (int side = 0; side < 2; side++) {
                gaps[gap] = Math.max(
                        gaps[gap],
                        overhangFromLeft[side][gap] + overhangFromRight[side][gap] + elbows[gap] + 2 * CLEAR + 1);
            }
        }
        for (StreamLink link : links) {
            if (link.kind == Kind.ARC) {
                int widest = link.high();
                for (int gap = link.low() + 1; gap < link.high(); gap++) {
                    widest = gaps[gap] - elbows[gap] > gaps[widest] - elbows[widest] ? gap : widest;
                }
                gaps[widest] = Math.max(gaps[widest], link.size.width() + elbows[widest] + 4 * CLEAR);
            }
        }
    }
}
