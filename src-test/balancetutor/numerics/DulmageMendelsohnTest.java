package balancetutor.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.numerics.DulmageMendelsohn.Part;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DulmageMendelsohnTest {
    @Test
    void separatesTooManyEnoughAndTooFew() {
        DulmageMendelsohn parts = DulmageMendelsohn.of(new int[][] {{3, 4, 5}, {1, 2}, {0}, {0, 1, 2}, {0}, {2, 3}}, 6);

        assertThat(parts.overdetermined().rows()).containsExactly(2, 4);
        assertThat(parts.blocks().stream().map(block -> Arrays.toString(block.columns())))
                .containsExactly("[1, 2]", "[3]");
        assertThat(parts.underdetermined().columns()).containsExactly(4, 5);
    }

    @Test
    void shuffledRowsAndColumnsGiveTheSameBlocksInAWorkableOrder() {
        Random random = new Random(3);
        for (int trial = 0; trial < 200; trial++) {
            int width = 1 + random.nextInt(20);
            int[][] rows = new int[Math.max(1, width - 2 + random.nextInt(5))][];
            Arrays.setAll(
                    rows,
                    i -> random.ints(1 + random.nextInt(3), 0, width).distinct().toArray());
            List<Integer> rowOrder = shuffled(rows.length, random);
            List<Integer> columnOrder = shuffled(width, random);
            int[][] moved = rowOrder.stream()
                    .map(i -> Arrays.stream(rows[i]).map(columnOrder::indexOf).toArray())
                    .toArray(int[][]::new);
            DulmageMendelsohn parts = DulmageMendelsohn.of(rows, width);

            assertThat(described(DulmageMendelsohn.of(moved, width), rowOrder::get, columnOrder::get))
                    .isEqualTo(described(parts, i -> i, j -> j));
            Set<Integer> known = new HashSet<>(
                    Arrays.stream(parts.overdetermined().columns()).boxed().toList());
            for (Part block : parts.blocks()) {
                Arrays.stream(block.columns()).forEach(known::add);
                assertThat(Arrays.stream(block.rows()).flatMap(i -> Arrays.stream(rows[i])))
                        .isSubsetOf(known);
            }
        }
    }

    @Test
    void aVeryLongChainNeedsNoStack() {
        int size = 200_000;
        int[][] rows = new int[size][];
        Arrays.setAll(rows, i -> i == size - 1 ? new int[] {0} : new int[] {i, i + 1});

        assertThat(DulmageMendelsohn.of(rows, size).blocks().size()).isEqualTo(size);
    }

    private static List<Integer> shuffled(int size, Random random) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
        Collections.shuffle(order, random);
        return order;
    }

    private static List<Object> described(
            DulmageMendelsohn parts, IntFunction<Integer> row, IntFunction<Integer> column) {
        Function<Part, Object> sets = part -> List.of(
                Arrays.stream(part.rows()).mapToObj(row).collect(Collectors.toSet()),
                Arrays.stream(part.columns()).mapToObj(column).collect(Collectors.toSet()));
        return List.of(
                sets.apply(parts.overdetermined()),
                parts.blocks().stream().map(sets).collect(Collectors.toSet()),
                sets.apply(parts.underdetermined()));
    }
}
