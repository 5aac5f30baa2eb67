package balancetutor.model;

import balancetutor.model.balance.ControlVolume;
import balancetutor.process.Flowsheet;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Stream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Finds the groups of units that are connected by streams, which can be control volumes. */
public final class UnitGroups {
    /** Among more units than this, trying every group would take too long. */
    public static final int EXHAUSTIVE = 8;

    private UnitGroups() {}

    public static boolean isConnected(Flowsheet flowsheet, Collection<String> unitIds) {
        Set<String> left = new LinkedHashSet<>(unitIds);
        Deque<String> reached = new ArrayDeque<>(left.stream().limit(1).toList());
        left.removeAll(reached);
        while (!reached.isEmpty()) {
            String unit = reached.pop();
            for (List<Stream> streams : List.of(flowsheet.inlets(unit), flowsheet.outlets(unit))) {
                for (Stream stream : streams) {
                    String other = unit.equals(stream.to()) ? stream.from() : stream.to();
                    if (other != null && left.remove(other)) {
                        reached.push(other);
                    }
                }
            }
        }
        return left.isEmpty();
    }

    /** Every connected group of two or more of these units but the whole plant, smallest first; none if they are too many. */
    public static List<List<String>> among(Flowsheet flowsheet, List<String> unitIds) {
        List<List<String>> groups = new ArrayList<>();
        if (unitIds.size() > EXHAUSTIVE) {
            return groups;
        }
        int[] neighbours = neighbours(flowsheet, unitIds);
        for (int members = 3; members < 1 << unitIds.size(); members++) {
            int size = Integer.bitCount(members);
            if (size > 1 && size < flowsheet.units().size() && isConnected(members, neighbours)) {
                List<String> group = new ArrayList<>(size);
                for (int left = members; left != 0; left &= left - 1) {
                    group.add(unitIds.get(Integer.numberOfTrailingZeros(left)));
                }
                groups.add(group);
            }
        }
        groups.sort(Comparator.comparingInt(List::size));
        return groups;
    }

    /** For each of these units, a bit for every other that it shares a stream with. */
    private static int[] neighbours(Flowsheet flowsheet, List<String> unitIds) {
        int[] neighbours = new int[unitIds.size()];
        for (int i = 0; i < neighbours.length; i++) {
            for (Stream outlet : flowsheet.outlets(unitIds.get(i))) {
                int other = outlet.to() == null ? -1 : unitIds.indexOf(outlet.to());
                if (other >= 0) {
                    neighbours[i] |= 1 << other;
                    neighbours[other] |= 1 << i;
                }
            }
        }
        return neighbours;
    }

    private static boolean isConnected(int members, int[] neighbours) {
        int reached = Integer.lowestOneBit(members);
        for (int before = 0; before != reached; ) {
            before = reached;
            for (int left = before; left != 0; left &= left - 1) {
                reached |= neighbours[Integer.numberOfTrailingZeros(left)] & members;
            }
        }
        return reached == members;
    }

    /** The volumes around those groups of the whole plant. In a larger plant they are the pairs of neighbours. */
    public static List<ControlVolume> volumesOf(Model model) {
        Flowsheet flowsheet = model.flowsheet();
        List<List<String>> groups =
                among(flowsheet, flowsheet.units().stream().map(ProcessUnit::id).toList());
        for (Stream stream : flowsheet.streams()) {
            String from = stream.from();
            String to = stream.to();
            if (flowsheet.units().size() > EXHAUSTIVE && from != null && to != null && !from.equals(to)) {
                groups.add(List.of(from, to));
            }
        }
        return groups.stream()
                .map(ids -> ControlVolume.idOf(flowsheet, ids))
                .distinct()
                .map(model::volume)
                .toList();
    }
}
