package balancetutor.report.drawing;

import balancetutor.process.Flowsheet;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Stream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;

/**
 * Puts units in a line so that only recycles run backwards. One depth-first search from the feeds finds the recycles; a
 * second, upstream from the last units, keeps each branch together. Linear in the size of the flowsheet.
 */
final class FlowOrder {
    private FlowOrder() {}

    static List<ProcessUnit> of(Flowsheet flowsheet) {
        int count = flowsheet.units().size();
        List<List<Integer>> downstream = new ArrayList<>();
        List<List<Integer>> upstream = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            downstream.add(new ArrayList<>());
            upstream.add(new ArrayList<>());
        }
        List<Integer> roots = new ArrayList<>();
        for (Stream stream : flowsheet.streams()) {
            if (stream.to() != null) {
                (stream.from() == null ? roots : downstream.get(flowsheet.positionOfUnit(stream.from())))
                        .add(flowsheet.positionOfUnit(stream.to()));
            }
        }
        for (int i = 0; i < count; i++) {
            roots.add(i);
            // The branch that is searched last ends up first.
            Collections.reverse(downstream.get(i));
        }
        int[] finish = new int[count];
        int clock = 0;
        List<Integer> found = new ArrayList<>();
        boolean[] seen = new boolean[count];
        for (int root : roots) {
            List<Integer> tree = postorder(root, downstream, seen);
            for (int unit : tree) {
                finish[unit] = clock++;
            }
            Collections.reverse(tree);
            found.addAll(tree);
        }
        for (int from : found) {
            for (int to : downstream.get(from)) {
                if (finish[to] < finish[from]) {
                    upstream.get(to).add(from);
                }
            }
        }
        List<ProcessUnit> order = new ArrayList<>();
        seen = new boolean[count];
        for (int next : found) {
            for (int unit : postorder(next, upstream, seen)) {
                order.add(flowsheet.units().get(unit));
            }
        }
        return order;
    }

    private static List<Integer> postorder(int root, List<List<Integer>> neighbours, boolean[] seen) {
        List<Integer> finished = new ArrayList<>();
        Deque<int[]> path = new ArrayDeque<>();
        if (!seen[root]) {
            seen[root] = true;
            path.push(new int[] {root, 0});
        }
        while (!path.isEmpty()) {
            int[] top = path.element();
            if (top[1] == neighbours.get(top[0]).size()) {
                finished.add(path.pop()[0]);
            } else {
                int next = neighbours.get(top[0]).get(top[1]++);
                if (!seen[next]) {
                    seen[next] = true;
                    path.push(new int[] {next, 0});
                }
            }
        }
        return finished;
    }
}
