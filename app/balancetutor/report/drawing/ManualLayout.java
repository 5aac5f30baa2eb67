package balancetutor.report.drawing;

import static java.util.Objects.requireNonNull;

import balancetutor.process.Flowsheet;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Stream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Draws a flowsheet, which may be unfinished, with its units where the author has put them. */
public final class ManualLayout {
    /** The distance between neighbours that are placed automatically, which leaves room for a label. */
    public static final double PITCH = 220;

    private static final double LABEL_ROOM = 120;

    private static final int ONE_ROW = 6;

    private final OrthogonalRouter.RouteCache memory = new OrthogonalRouter.RouteCache();

    /** The middle of every unit: those that are {@code placed} as they are, and the rest in the order of flow below them. */
    public static Map<String, Point> centres(Flowsheet flowsheet, Map<String, Point> placed) {
        Map<String, Point> centres = new HashMap<>(placed);
        if (placed.size() < flowsheet.units().size()) {
            double top = placed.values().stream()
                    .mapToDouble(point -> point.y() + PITCH)
                    .max()
                    .orElse(0);
            int perRow =
                    Math.max(ONE_ROW, (int) Math.sqrt(2.0 * flowsheet.units().size()));
            // A reactor with a long equation on it still leaves room for a label beside it.
            double pitch = flowsheet.units().stream()
                    .mapToDouble(unit -> 20
                            * Math.ceil(
                                    (LabelDetail.COMPACT.body(unit, flowsheet).width() + LABEL_ROOM) / 20))
                    .reduce(PITCH, Math::max);
            int count = 0;
            for (ProcessUnit unit : FlowOrder.of(flowsheet)) {
                if (!centres.containsKey(unit.id())) {
                    int row = count / perRow;
                    int column = row % 2 == 0 ? count % perRow : perRow - 1 - count % perRow;
                    centres.put(unit.id(), new Point(column * pitch, top + row * (PITCH + 60)));
                    count++;
                }
            }
        }
        return centres;
    }

    /** A unit with nothing written on it, for a palette. */
    public static UnitShape sample(ProcessUnit.Type type) {
        return body(
                new ProcessUnit("", type, "", List.of()),
                new Flowsheet(List.of(), List.of(), List.of()),
                new Point(0, 0));
    }

    public static UnitShape body(ProcessUnit unit, Flowsheet flowsheet, Point centre) {
        TextSize size = LabelDetail.COMPACT.body(unit, flowsheet);
        double across = Math.ceil(size.width() / 2) + 2;
        double down = Math.ceil(size.height() / 2) + 2;
        return new UnitShape(
                unit, new Box(centre.x() - across, centre.y() - down, centre.x() + across, centre.y() + down), false);
    }

    /** A label has the stream's id and name, and below them its {@link #contents} and a line for each of its data. */
    private static TextSize label(Stream stream, List<String> data) {
        double width = LabelDetail.badgeWidth(stream)
                + 4
                + LabelDetail.width(LabelDetail.BRIEF.name(stream), LabelDetail.SMALL_TEXT);
        width = Math.max(width, LabelDetail.width(contents(stream), LabelDetail.SMALL_TEXT));
        for (String datum : data) {
            // Data are in bold, which is wider.
            width = Math.max(width, 1.06 * LabelDetail.width(datum, LabelDetail.SMALL_TEXT));
        }
        return new TextSize(Math.ceil(width + 2 * LabelDetail.PADDING + 2), (2 + data.size()) * LabelDetail.LINE + 8);
    }

    public static String contents(Stream stream) {
        return stream.species().isEmpty() ? "?" : LabelDetail.shortened(String.join(" ", stream.species()), 16);
    }

    public static Drawing of(Flowsheet flowsheet, Map<String, Point> centres) {
        return new ManualLayout().redraw(flowsheet, centres);
    }

    /** The same as {@link #of}, but faster when little has changed since the last drawing. */
    public Drawing redraw(Flowsheet flowsheet, Map<String, Point> centres) {
        return redraw(flowsheet, centres, Map.of());
    }

    /** With room in the labels for lines of data, by the stream's id. */
    public Drawing redraw(Flowsheet flowsheet, Map<String, Point> centres, Map<String, List<String>> data) {
        Map<String, UnitShape> bodies = new LinkedHashMap<>();
        flowsheet
                .units()
                .forEach(unit -> bodies.put(unit.id(), body(unit, flowsheet, requireNonNull(centres.get(unit.id())))));
        List<StreamRoute> routes = StreamCrossings.addTo(new OrthogonalRouter(
                        bodies, stream -> label(stream, data.getOrDefault(stream.id(), List.of())), memory)
                .route(flowsheet.streams()));
        List<Box> extents = new ArrayList<>();
        bodies.values().forEach(body -> extents.add(body.box()));
        routes.forEach(route -> extents.add(route.label().union(Box.around(route.segments()))));
        return new Drawing(
                LabelDetail.COMPACT,
                List.copyOf(bodies.values()),
                routes,
                List.of(),
                Box.around(extents).grown(14));
    }
}
