package balancetutor.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Tarjan's strongly connected components (1972), in linear time and with no recursion. */
public final class StrongComponents {
    private StrongComponents() {}

    /** The components of the graph, each sorted, and each after all those that it has an edge to. */
    public static List<int[]> of(int[][] edges) {
        int count = edges.length;
        int[] number = new int[count];
        int[] low = new int[count];
        int[] tried = new int[count];
        boolean[] placed = new boolean[count];
        IntList open = new IntList();
        IntList path = new IntList();
        List<int[]> components = new ArrayList<>();
        int clock = 0;
        for (int root = 0; root < count; root++) {
            if (number[root] == 0) {
                path.add(root);
            }
            while (path.size() > 0) {
                int node = path.get(path.size() - 1);
                if (number[node] == 0) {
                    number[node] = ++clock;
                    low[node] = clock;
                    open.add(node);
                }
                if (tried[node] < edges[node].length) {
                    int next = edges[node][tried[node]];
                    if (number[next] == 0) {
                        path.add(next);
                    } else {
                        low[node] = placed[next] ? low[node] : Math.min(low[node], low[next]);
                        tried[node]++;
                    }
                } else if (low[path.pop()] == number[node]) {
                    IntList members = new IntList();
                    while (!placed[node]) {
                        int member = open.pop();
                        placed[member] = true;
                        members.add(member);
                    }
                    int[] sorted = members.toArray();
                    Arrays.sort(sorted);
                    components.add(sorted);
                }
            }
        }
        return components;
    }
}
