package balancetutor.report.drawing;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Symbol;
import balancetutor.process.Flowsheet;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Stream;
import balancetutor.report.drawing.StreamLink.Kind;
import balancetutor.report.drawing.StreamLink.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Lays a flowsheet out as one {@link LayoutRow} in the order of flow, which suits a wide, low pane. A large plant is folded into
 * rows that run to and fro, cut where few streams pass; streams between rows run down the margins.
 */
final class AutomaticLayout {
    private static final int ONE_ROW = 10;
    private static final double ROW_GAP = 30;
    private static final double TRACK = 18;
    private static final TextSize NO_LABEL = new TextSize(0, 0);

    private final Flowsheet flowsheet;
    private final LabelDetail detail;
    private final LabelSpace space;
    private final boolean low;
    private final List<ProcessUnit> order;
    private final Map<String, Integer> places = new HashMap<>();
    private final List<Integer> starts = new ArrayList<>();
    private final int[] rowOf;
    private final List<List<StreamLink>> links = new ArrayList<>();

    AutomaticLayout(Flowsheet flowsheet, LabelSpace space, boolean low) {
        this.space = space;
        this.low = low;
        this.flowsheet = flowsheet;
        detail = space.detail();
        boolean sideBySide = space.cards() != null
                && flowsheet.streams().stream().allMatch(stream -> stream.from() == null || stream.to() == null);
        order = sideBySide ? flowsheet.units() : FlowOrder.of(flowsheet);
        rowOf = new int[order.size()];
        for (int i = 0; i < order.size(); i++) {
            places.put(order.get(i).id(), i);
        }
    }

    Drawing draw() {
        fold();
        List<List<StreamLink>> parts = new ArrayList<>();
        boolean[] joined = new boolean[order.size()];
        for (Stream stream : flowsheet.streams()) {
            if (stream.from() != null || stream.to() != null) {
                parts.add(parts(stream, joined));
            }
        }
        Map<Symbol, StreamLink> exchanges = exchanges();
        List<LayoutRow> rows = new ArrayList<>();
        double width = 0;
        for (int i = 0; i < links.size(); i++) {
            rows.add(new LayoutRow(
                    order.subList(starts.get(i), starts.get(i + 1)), links.get(i), space, low, links.size() == 1));
            width = Math.max(width, rows.get(i).length);
        }
        List<UnitShape> bodies = new ArrayList<>();
        double y = 0;
        for (int i = 0; i < rows.size(); i++) {
            y += Math.ceil(rows.get(i).depth(Side.TOP));
            move(rows.get(i), new Shift(i % 2 == 1, width, y), bodies);
            y += Math.ceil(rows.get(i).depth(Side.BOTTOM)) + ROW_GAP;
        }
        joinRows(parts, width);
        List<StreamRoute> routes = new ArrayList<>();
        List<Box> extents = new ArrayList<>();
        for (List<StreamLink> part : parts) {
            StreamLink link = part.get(0);
            StreamRoute route = new StreamRoute(link.stream, link.points, link.label, link.anchor, List.of());
            routes.add(route);
            extents.add(route.label().grown(5));
            extents.add(Box.around(route.segments()).grown(10));
        }
        List<EnergyArrow> arrows = new ArrayList<>();
        exchanges.forEach((symbol, link) -> {
            arrows.add(new EnergyArrow(
                    symbol, new StreamRoute(link.stream, link.points, link.label, link.anchor, List.of())));
            extents.add(link.label
                    .union(Box.between(link.points.get(0), link.points.get(1)))
                    .grown(5));
        });
        for (UnitShape body : bodies) {
            extents.add(body.box().grown(13));
        }
        return new Drawing(
                detail,
                List.copyOf(bodies),
                StreamCrossings.addTo(routes),
                List.copyOf(arrows),
                Box.around(extents).grown(1));
    }

    private Map<Symbol, StreamLink> exchanges() {
        Map<Symbol, StreamLink> exchanges = new LinkedHashMap<>();
        for (int i = 0; i < order.size() && detail != LabelDetail.BARE; i++) {
            int place = i - starts.get(rowOf[i]);
            for (Symbol symbol : order.get(i).exchanges()) {
                exchanges.put(
                        symbol,
                        add(
                                rowOf[i],
                                new StreamLink(
                                        EnergyArrow.asFeed(symbol), Kind.ENERGY, place, place, space.label(symbol))));
            }
        }
        return exchanges;
    }

    private void fold() {
        int count = order.size();
        int[] passing = new int[count + 1];
        for (Stream stream : flowsheet.streams()) {
            if (stream.from() != null && stream.to() != null) {
                passing[Math.min(place(stream.from()), place(stream.to())) + 1]++;
                passing[Math.max(place(stream.from()), place(stream.to())) + 1]--;
            }
        }
        for (int i = 1; i <= count; i++) {
            passing[i] += passing[i - 1];
        }
        int most = Math.max(ONE_ROW, (int) Math.sqrt(4.0 * count));
        for (int start = 0; start < count; ) {
            int end = Math.min(count, start + most);
            for (int cut = end - 1; end < count && cut > start + most * 2 / 3; cut--) {
                end = passing[cut] < passing[end] ? cut : end;
            }
            Arrays.fill(rowOf, start, end, starts.size());
            starts.add(start);
            links.add(new ArrayList<>());
            start = end;
        }
        starts.add(count);
    }

    /** The stream as one link, or as two if it goes from one row to another. The first link has the label. */
    private List<StreamLink> parts(Stream stream, boolean[] joined) {
        int from = place(requireNonNull(stream.from() != null ? stream.from() : stream.to()));
        int to = stream.to() != null ? place(stream.to()) : from;
        Kind kind = kindOf(stream, from, to);
        if (to == from + 1 && !joined[from]) {
            joined[from] = true;
            kind = Kind.STRAIGHT;
        }
        int fromRow = rowOf[from];
        int toRow = rowOf[to];
        from -= starts.get(fromRow);
        to -= starts.get(toRow);
        TextSize label = space.label(stream);
        if (fromRow == toRow) {
            return List.of(add(fromRow, new StreamLink(stream, kind, from, to, label)));
        }
        int upper = Math.min(fromRow, toRow);
        return List.of(
                add(fromRow, new StreamLink(stream, kind, from, edge(fromRow, upper), label)),
                add(toRow, new StreamLink(stream, kind, edge(toRow, upper), to, NO_LABEL)));
    }

    private static Kind kindOf(Stream stream, int from, int to) {
        if (stream.from() == null) {
            return Kind.FEED;
        }
        if (stream.to() == null) {
            return Kind.PRODUCT;
        }
        return from == to ? Kind.LOOP : Kind.ARC;
    }

    /** The place (-1, or the number of units) of this row's end on the side where the {@code upper} row finishes. */
    private int edge(int row, int upper) {
        return (row - upper) % 2 == 0 ? starts.get(row + 1) - starts.get(row) : -1;
    }

    private StreamLink add(int row, StreamLink link) {
        links.get(row).add(link);
        return link;
    }

    private static void move(LayoutRow row, Shift shift, List<UnitShape> bodies) {
        for (UnitShape body : row.bodies) {
            bodies.add(new UnitShape(body.unit(), shift.of(body.box()), shift.mirrored(), body.gas()));
        }
        for (StreamLink link : row.links) {
            List<Point> points = new ArrayList<>();
            for (Point point : link.points) {
                points.add(shift.of(point));
            }
            link.points = points;
            link.label = shift.of(link.label);
            link.anchor = shift.of(link.anchor);
        }
    }

    private void joinRows(List<List<StreamLink>> parts, double width) {
        List<List<StreamLink>> split = new ArrayList<>();
        for (List<StreamLink> part : parts) {
            if (part.size() == 2) {
                split.add(part);
            }
        }
        split.sort(Comparator.comparingDouble(
                part -> Math.abs(part.get(0).anchor.y() - part.get(1).anchor.y())));
        List<Skyline> margins = List.of(new Skyline(), new Skyline());
        for (List<StreamLink> part : split) {
            StreamLink first = part.get(0);
            StreamLink second = part.get(1);
            int margin = Math.min(
                            rowOf[place(requireNonNull(first.stream.from()))],
                            rowOf[place(requireNonNull(first.stream.to()))])
                    % 2;
            double top = Math.min(first.anchor.y(), second.anchor.y()) - 4;
            double bottom = Math.max(first.anchor.y(), second.anchor.y()) + 4;
            double depth = margins.get(margin).over(top, bottom) + TRACK;
            margins.get(margin).raise(top, bottom, depth);
            double x = margin == 0 ? width + depth : -depth;
            List<Point> points = new ArrayList<>(first.points.subList(0, first.points.size() - 1));
            points.add(new Point(x, first.anchor.y()));
            points.add(new Point(x, second.anchor.y()));
            points.addAll(second.points.subList(1, second.points.size()));
            first.points = points;
        }
    }

    private int place(String unit) {
        return requireNonNull(places.get(unit));
    }

    private record Shift(boolean mirrored, double width, double down) {
        Point of(Point point) {
            return new Point(mirrored ? width - point.x() : point.x(), point.y() + down);
        }

        Box of(Box box) {
            return Box.between(of(new Point(box.left(), box.top())), of(new Point(box.right(), box.bottom())));
        }
    }
}
