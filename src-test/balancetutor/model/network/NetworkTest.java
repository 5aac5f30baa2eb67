package balancetutor.model.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import balancetutor.chemistry.ChemicalNotationException;
import balancetutor.chemistry.Formula;
import balancetutor.chemistry.LinearCombination;
import balancetutor.chemistry.Reaction;
import balancetutor.message.Mention;
import balancetutor.report.NetworkTables;
import balancetutor.text.Words;
import balancetutor.thermo.Species;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Test;

public class NetworkTest {
    /** Species as {@code id:formula} or a bare id, with spaces between; reactions are numbered from 1. */
    public static Network network(String species, String... equations) throws ChemicalNotationException {
        Map<String, Species> all = new LinkedHashMap<>();
        for (String each : species.split(" ")) {
            String[] parts = each.split(":", -1);
            Formula formula;
            if (parts.length == 1) {
                formula = null;
            } else {
                formula = Formula.parse(parts[1].isEmpty() ? parts[0] : parts[1]);
            }
            all.put(parts[0], new Species(parts[0], parts[0], formula, null));
        }
        List<Reaction> reactions = new ArrayList<>();
        for (String equation : equations) {
            reactions.add(Reaction.parse(Integer.toString(reactions.size() + 1), equation, all::containsKey));
        }
        return Network.of(List.copyOf(all.values()), reactions);
    }

    public static Network surface() throws ChemicalNotationException {
        return network(
                "CO: O2: CO2: S:* CO_S:CO* O_S:O*", "CO + S ⇌ CO_S", "O2 + 2 S <=> 2 O_S", "CO_S + O_S → CO2 + 2 S");
    }

    private static List<String> said(List<? extends Mention> mentions) {
        return mentions.stream().map(Words.english()::plain).toList();
    }

    private static NetworkTables tables(Network network) {
        return new NetworkTables(network, new NetworkNames(network, true));
    }

    @Test
    void aSurfaceConservesCarbonOxygenAndSites() throws ChemicalNotationException {
        Network surface = surface();
        assertThat(surface.rank()).isEqualTo(3);
        assertThat(surface.reactions()).extracting(Reaction::reversible).containsExactly(true, true, false);
        assertThat(said(tables(surface).conserved()))
                .containsExactly(
                        "CO + CO2 + CO_S (carbon)",
                        "CO + 2 O2 + 2 CO2 + CO_S + O_S (oxygen)",
                        "S + CO_S + O_S (sites)");
    }

    @Test
    void theCheckNamesTheElementThatFails() throws ChemicalNotationException {
        assertThat(said(tables(network("CH4: O2: CO: H2O:", "CH4 + 2 O2 -> CO + 2 H2O"))
                        .names()
                        .balance()))
                .containsExactly("CH4 + 2 O2 -> CO + 2 H2O fails on oxygen (4 on the left, 3 on the right).");
        assertThat(said(tables(network("O2: S:* O_S:O*", "O2 + S -> 2 O_S"))
                                .names()
                                .balance())
                        .get(0))
                .contains("sites (1 on the left, 2 on the right)");
    }

    @Test
    void fractionsAndDecimalsAreExact() throws ChemicalNotationException {
        assertThat(said(tables(network("O2: O3:", "3 O2 -> 2 O3", "1/3 O3 -> 0.5 O2"))
                        .dependent()))
                .containsExactly("r2 = -1/6 r1");
        assertThat(network("A B", "A -> 1/3 B", "A -> 0.3333333 B").rank()).isEqualTo(2);
        assertThat(said(tables(network("X:CH1.8O0.5 O2: CO2: H2O:", "X + 1.2 O2 -> CO2 + 0.9 H2O"))
                        .conserved()))
                .containsExactly("X + CO2 (carbon)", "9 X + 10 H2O (hydrogen)", "X + 4 O2 + 4 CO2 + 2 H2O (oxygen)");
    }

    @Test
    void speciesNeedNoFormulas() throws ChemicalNotationException {
        assertThat(said(tables(network("E A EA P I", "E + A <=> EA", "EA -> E + P"))
                        .conserved()))
                .containsExactly("I (does not react)", "E + EA", "A + EA + P");
    }

    @Test
    void elementsInFixedProportionCountOnce() throws ChemicalNotationException {
        assertThat(said(tables(network("N:C4H10 I:C4H10", "N -> I")).conserved()))
                .containsExactly("4 N + 4 I (carbon and hydrogen)");
    }

    /** The second method is a singular value decomposition in floating point. */
    @Test
    void randomNetworksAgreeWithTheirSingularValues() {
        Random random = new Random(7);
        int dependent = 0;
        for (int trial = 0; trial < 400; trial++) {
            double[][] nu = randomCoefficients(random);
            List<Species> species = IntStream.range(0, nu[0].length)
                    .mapToObj(i -> new Species("X" + i, "", null, null))
                    .toList();
            List<Reaction> reactions = new ArrayList<>();
            for (double[] row : nu) {
                Map<String, Double> coefficients = new LinkedHashMap<>();
                IntStream.range(0, row.length).filter(i -> row[i] != 0).forEach(i -> coefficients.put("X" + i, row[i]));
                reactions.add(new Reaction(Integer.toString(reactions.size()), coefficients, false));
            }
            Network network = Network.of(species, reactions);
            assertThat(network.rank()).isEqualTo(rank(nu));
            double[][] laws = network.conserved().stream()
                    .map(law -> dense(law.weights(), "X", species.size()))
                    .toArray(double[][]::new);
            assertThat(rank(laws)).isEqualTo(laws.length).isEqualTo(species.size() - rank(nu));
            assertThat(network.conserved()).allMatch(law -> law.weights().isWhole());
            for (double[] law : laws) {
                assertThat(new Array2DRowRealMatrix(nu).operate(law))
                        .containsExactly(new double[nu.length], within(1e-6));
            }
            for (Network.Dependent each : network.dependent()) {
                assertThat(new Array2DRowRealMatrix(nu).preMultiply(dense(each.multipliers(), "", nu.length)))
                        .containsExactly(nu[Integer.parseInt(each.reaction())], within(1e-9));
                dependent++;
            }
        }
        assertThat(dependent).isGreaterThan(200);
    }

    /** Sixths, of which some rows are sums of earlier ones. */
    private static double[][] randomCoefficients(Random random) {
        int species = 2 + random.nextInt(7);
        int[][] sixths = new int[1 + random.nextInt(7)][species];
        for (int r = 0; r < sixths.length; r++) {
            int[] first = sixths[random.nextInt(r + 1)];
            int[] second = sixths[random.nextInt(r + 1)];
            boolean sum = random.nextInt(3) == 0;
            Arrays.setAll(
                    sixths[r], i -> sum ? 2 * first[i] - second[i] : random.nextInt(2) * (random.nextInt(25) - 12));
            if (Arrays.stream(sixths[r]).allMatch(value -> value == 0)) {
                sixths[r][0] = 6;
            }
        }
        return Arrays.stream(sixths)
                .map(row -> Arrays.stream(row).mapToDouble(value -> value / 6.0).toArray())
                .toArray(double[][]::new);
    }

    private static double[] dense(LinearCombination sum, String prefix, int size) {
        return IntStream.range(0, size)
                .mapToObj(i -> sum.get(prefix + i))
                .mapToDouble(BigFraction::doubleValue)
                .toArray();
    }

    private static int rank(double[][] rows) {
        if (rows.length == 0) {
            return 0;
        }
        double[] values = new SingularValueDecomposition(new Array2DRowRealMatrix(rows)).getSingularValues();
        return (int)
                Arrays.stream(values).filter(value -> value > 1e-11 * values[0]).count();
    }
}
