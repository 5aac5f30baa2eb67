package balancetutor.tutor.stages.network;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.chemistry.ChemicalNotationException;
import balancetutor.model.network.Network;
import balancetutor.model.network.NetworkTest;
import balancetutor.notation.SumReader;
import balancetutor.text.Words;
import balancetutor.tutor.Feedback;
import balancetutor.tutor.Outcome;
import org.junit.jupiter.api.Test;

class NetworkCheckerTest {
    /** Six species of four elements, of which nitrogen does not react. The third reaction is the second less the first. */
    private static NetworkChecker reformer() throws ChemicalNotationException {
        return new NetworkChecker(NetworkTest.network(
                "CH4: H2O: CO: CO2: H2: N2:",
                "CH4 + H2O -> CO + 3 H2",
                "CH4 + 2 H2O -> CO2 + 4 H2",
                "CO + H2O -> CO2 + H2"));
    }

    private static String said(Feedback feedback) {
        return Words.english().plain(feedback.message());
    }

    @Test
    void aWrongRankIsToldWhichWayItIsOff() throws ChemicalNotationException {
        assertThat(reformer().rank(2).isRight()).isTrue();
        assertThat(said(reformer().rank(1))).startsWith("More are independent");
        assertThat(said(reformer().rank(4))).contains("number of reactions, which is 3");
        assertThat(said(new NetworkChecker(NetworkTest.surface()).rank(5))).contains("reversible one counts once");
        NetworkChecker thrice = new NetworkChecker(NetworkTest.network("A B", "A -> B", "B -> A", "2 A -> 2 B"));
        assertThat(said(thrice.rank(2))).startsWith("Fewer are independent");
    }

    @Test
    void aWrongCountOfConservedQuantitiesIsTracedToWhatWasCounted() throws ChemicalNotationException {
        assertThat(reformer().conservedCount(4).isRight()).isTrue();
        assertThat(said(reformer().conservedCount(5))).startsWith("Not that many");
        // Three species less one reaction leave 2, but the butenes hold carbon and hydrogen, and nitrogen makes 3.
        NetworkChecker butenes = new NetworkChecker(NetworkTest.network("A:C4H8 B:C4H8 N2:", "A -> B"));
        assertThat(said(butenes.conservedCount(3))).contains("number of elements, which need not");
        assertThat(said(butenes.conservedCount(1))).contains("species that do not react");
        assertThat(said(new NetworkChecker(NetworkTest.surface()).conservedCount(2)))
                .contains("Sites are neither");
        assertThat(said(new NetworkChecker(NetworkTest.network("A B", "A -> B")).conservedCount(0)))
                .startsWith("Not that many");
    }

    @Test
    void roundedMultiplesOfReactionsAreSentBackButWrongOnesAreWrong() throws Exception {
        Network ozone = NetworkTest.network("O2: O3:", "3 O2 -> 2 O3", "O2 -> 2/3 O3");
        NetworkChecker checker = new NetworkChecker(ozone);
        assertThat(checker.relation(SumReader.relation("r2 = r1/3", ozone)).isRight())
                .isTrue();
        assertThat(checker.relation(SumReader.relation("r2 = 0.333 r1", ozone)).outcome())
                .isEqualTo(Outcome.VOID);
        assertThat(checker.relation(SumReader.relation("r2 = 0.3 r1", ozone)).mistake())
                .isEqualTo("wrong-reaction-sum");
    }

    @Test
    void aTriedReactionIsReadByIdOrByTheOneFormulaThatFits() throws ChemicalNotationException {
        NetworkChecker checker = new NetworkChecker(NetworkTest.network("M:CH4 W:H2O CO: H2: X", "M + W -> CO + 3 H2"));
        assertThat(said(checker.reaction("CH4 + H2O -> CO + 3 H2", true))).contains("it is r1");
        assertThat(said(checker.reaction("2 H2 + O2 -> 2 W", true))).contains("balances", "not a sum");
        assertThat(checker.reaction("M -> X", true).outcome()).isEqualTo(Outcome.NEUTRAL);
        assertThat(said(checker.reaction("M -> CH4", true))).contains("says nothing");
        assertThat(said(checker.reaction("Xx -> CO", true))).contains("neither an element");
    }
}
