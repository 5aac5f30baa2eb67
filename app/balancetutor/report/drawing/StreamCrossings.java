package balancetutor.report.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.TreeMap;

/** Finds where streams cross, by a sweep from top to bottom. */
final class StreamCrossings {
    /** A stream with more crossings than this gets no hops, since they would not make it clearer. */
    private static final int MOST = 60;

    private StreamCrossings() {}

    static List<StreamRoute> addTo(List<StreamRoute> routes) {
        List<Stretch> stretches = new ArrayList<>();
        List<List<Point>> hops = new ArrayList<>();
        for (StreamRoute route : routes) {
            for (Box segment : route.segments()) {
                stretches.add(new Stretch(segment, hops.size()));
            }
            hops.add(new ArrayList<>());
        }
        stretches.sort(Comparator.comparingDouble(stretch -> stretch.box().top()));
        // Vertical segments at one x never overlap, so only the latest can still be open.
        TreeMap<Double, Box> open = new TreeMap<>();
        for (Stretch stretch : stretches) {
            Box box = stretch.box();
            if (box.height() > 0) {
                open.put(box.left(), box);
                continue;
            }
            List<Point> own = hops.get(stretch.route());
            Iterator<Box> uprights =
                    open.subMap(box.left(), false, box.right(), false).values().iterator();
            while (uprights.hasNext() && own.size() < MOST) {
                Box upright = uprights.next();
                if (upright.bottom() <= box.top()) {
                    uprights.remove();
                } else {
                    own.add(new Point(upright.left(), box.top()));
                }
            }
        }
        List<StreamRoute> hopping = new ArrayList<>();
        for (StreamRoute route : routes) {
            hopping.add(new StreamRoute(
                    route.stream(),
                    List.copyOf(route.points()),
                    route.label(),
                    route.anchor(),
                    List.copyOf(hops.get(hopping.size()))));
        }
        return List.copyOf(hopping);
    }

    private record Stretch(Box box, int route) {}
}
