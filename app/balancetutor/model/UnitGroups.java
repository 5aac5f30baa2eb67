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
        for (int members = 3; unitIds.size() <= EXHAUSTIVE && members < 1 << unitIds.size(); members++) {
            List<String> group = new ArrayList<>();
            for (int i = 0; i < unitIds.size(); i++) {
                if ((members >> i & 1) == 1) {
                    group.add(unitIds.get(i));
                }
            }
            if (group.size() > 1 && group.size() < flowsheet.units().size() && isConnected(flowsheet, group)) {
                groups.add(group);
            }
        }
        groups.sort(Comparator.comparingInt(List::size));
        return groups;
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
