package balancetutor.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Held against the dense decompositions of Commons Math. */
class SparseLuTest {
    private final Random random = new Random(7);

    @Test
    void findsTheRankTheFreedomsAndTheDependences() {
        for (int trial = 0; trial < 300; trial++) {
            int inner = 1 + random.nextInt(12);
            RealMatrix matrix = sparse(1 + random.nextInt(14), inner).multiply(sparse(inner, 1 + random.nextInt(14)));
            SparseLu factors = factor(matrix);
            long rank = Arrays.stream(new SingularValueDecomposition(matrix).getSingularValues())
                    .filter(value -> value > 1e-10)
                    .count();

            assertThat(factors.rank()).as("trial %d", trial).isEqualTo(rank);
            double[] free = random.doubles(matrix.getColumnDimension(), 1, 2).toArray();
            double[] freedom = factors.nullVector(free);
            assertThat(new ArrayRealVector(matrix.operate(freedom)).getNorm()).isLessThan(1e-8);
            Arrays.stream(factors.freeColumns())
                    .forEach(j -> assertThat(freedom[j]).isEqualTo(free[j]));
            for (int row : factors.dependentRows()) {
                assertThat(factors.dependence(row)[row]).isOne();
                assertThat(new ArrayRealVector(matrix.preMultiply(factors.dependence(row))).getNorm())
                        .isLessThan(1e-8);
            }
        }
    }

    @Test
    void anOrderedRowSpaceHasTheSameRank() {
        for (int trial = 0; trial < 100; trial++) {
            RealMatrix matrix = sparse(10, 6).multiply(sparse(6, 9));
            RowSpace<Integer, Integer> space = new RowSpace<>();
            for (int i = 0; i < 10; i++) {
                double[] row = matrix.getRow(i);
                Map<Integer, Double> vector =
                        IntStream.range(0, 9).boxed().collect(Collectors.toMap(j -> j, j -> row[j]));
                if (!space.add(i, vector)) {
                    double[] weights = new double[10];
                    space.combination(vector).orElseThrow().forEach((label, weight) -> weights[label] = weight);
                    assertThat(matrix.preMultiply(weights)).containsExactly(row, within(1e-8));
                }
            }
            assertThat(space.rank()).isEqualTo(factor(matrix).rank());
        }
    }

    @Test
    void solvesAsDenseEliminationDoes() {
        for (int size = 1; size <= 60; size++) {
            RealMatrix matrix = sparse(size, size)
                    .add(MatrixUtils.createRealDiagonalMatrix(
                            random.doubles(size, 0.1, 1).toArray()));
            ArrayRealVector side = new ArrayRealVector(random.doubles(size).toArray());
            var dense = new LUDecomposition(matrix).getSolver().solve(side);

            assertThat(factor(matrix).solve(side.toArray()))
                    .containsExactly(dense.toArray(), within(1e-9 * dense.getNorm()));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-12, 1, 1e12})
    void whatCancelsIsExactlyZeroAtAnyScale(double size) {
        // The last row is a third of the two before it, and only the middle columns are free.
        double[][] rows = {
            {0.3, 0.7, 0.1, 0},
            {0.3, 0.1 * 7, 0.1 * 3 - 0.2, 0.9},
            {0.1, 0.7, 0.1, 0.3},
            {0.4 / 3, 1.4 / 3, 0.2 / 3, 0.4}
        };
        RealMatrix matrix = MatrixUtils.createRealMatrix(rows).scalarMultiply(size);
        SparseLu factors = factor(matrix);
        assertThat(factors.rank()).isEqualTo(3);
        assertThat(factors.dependence(factors.dependentRows()[0])[0]).isZero();
        double[] freedom = factors.nullVector(new double[] {size, size, size, size});
        assertThat(new double[] {freedom[0], freedom[3]}).containsOnly(0);
        RowSpace<Integer, Integer> space = new RowSpace<>();
        assertThat(IntStream.range(0, 4)
                        .mapToObj(i -> space.add(
                                i,
                                IntStream.range(0, 4)
                                        .boxed()
                                        .collect(Collectors.toMap(j -> j, j -> matrix.getEntry(i, j))))))
                .containsExactly(true, true, true, false);
    }

    @Test
    void rowsOfVeryDifferentSizesAreWeighedAlike() {
        // Unscaled, the first row would win the first column with an entry that is tiny beside its other.
        SparseLu factors = factor(MatrixUtils.createRealMatrix(new double[][] {{1e3, 1e20}, {1, 1}}));
        assertThat(factors.solve(new double[] {1e20, 2})).containsExactly(new double[] {1, 1}, within(1e-12));
    }

    @Test
    void aRowTakesOnlyTheKeysThatHaveAColumn() {
        SparseRow row = SparseRow.of(new TreeMap<>(Map.of("a", 2.0, "b", 3.0, "c", -5.0)), Map.of("a", 4, "c", 1));
        assertThat(row.columns).containsExactly(4, 1);
        assertThat(row.values).containsExactly(2, -5);
        assertThat(row.largest()).isEqualTo(5);
    }

    @Test
    void aTraceKeepsItsPivot() {
        SparseLu factors = factor(MatrixUtils.createRealMatrix(new double[][] {{1, 1e-12}, {1, 3e-12}}));

        assertThat(factors.solve(new double[] {1e-12, 3e-12})).containsExactly(new double[] {0, 1}, within(1e-9));
    }

    private RealMatrix sparse(int height, int width) {
        double[][] entries = new double[height][width];
        for (double[] row : entries) {
            Arrays.setAll(row, j -> {
                if (random.nextInt(4) == 0) {
                    return random.nextDouble(0.2, 2) * (random.nextBoolean() ? 1 : -1);
                }
                return 0;
            });
        }
        return MatrixUtils.createRealMatrix(entries);
    }

    private static SparseLu factor(RealMatrix matrix) {
        int width = matrix.getColumnDimension();
        return new SparseLu(
                Arrays.stream(matrix.getData())
                        .map(row -> new SparseRow(IntStream.range(0, width).toArray(), row))
                        .toList(),
                width);
    }
}
