package balancetutor.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** The reference problem from statement to results, by real clicks and keys, with a wrong entry and a hint in each stage. */
class ParacetamolWindowTest extends WindowTestBase {
    @Test
    void allEightStages() {
        click("#search");
        write("paracetamol");
        click(card("paracetamol"));
        find("#tutor");
        data();
        variables();
        discard();
        equations();
        freedom();
        itinerary();
        calculate();
        results();
        click("#leave-lesson");
        assertThat(textOfCard("paracetamol")).contains("Done");
    }

    private void isToldWhyAndGetsAHint(String reason, String hint) {
        assertThat(textOf("#feedback")).contains("Not yet", reason);
        press(KeyCode.F2);
        assertThat(textOf("#tutor .hint")).contains(hint);
    }

    private void goOn(String next) {
        assertThat(textOf("#tutor")).contains("complete");
        click("#go-on");
        assertThat(textOf(".desk-head")).startsWith(next);
    }

    private void data() {
        String share = "x 1,N";
        assertThat(textOf(".flowsheet")).doesNotContain(share);
        click("#cell-2-N");
        enter("9 %");
        assertThat(textOf("#feedback")).contains("Not yet", "no number");
        click("#hint");
        assertThat(textOf("#tutor .hint")).contains("stream");
        click("#cell-1-");
        enter("100");
        enter("92 %");
        write("?");
        for (String cell : "2-N 2-W 2-AP 3-W 3-P 4-W 5-H 6-AHA 7-N 7-AA 8-W".split(" ")) {
            click("#cell-" + cell);
            write("?");
        }
        click("#cell-4-P");
        enter("0.98");
        assertThat(textOf(".flowsheet")).contains(share);
        goOn("Variables");
    }

    private void variables() {
        enter("G1N G1P");
        isToldWhyAndGetsAHint("paracetamol", "reaction 1");
        enter("G1N G1H G1AP G1W G2AP G2AHA G2P G2AA");
        goOn("Discard");
    }

    private void discard() {
        click("#discard-stream-5-H");
        isToldWhyAndGetsAHint("pure", "stream 1");
        List.of(
                        "stream-1-W",
                        "stream-2-W",
                        "stream-3-W",
                        "stream-4-W",
                        "stream-7-AA",
                        "reaction-1-W",
                        "reaction-2-AA",
                        "balances-R1-W",
                        "balances-R2-W",
                        "balances-D-W",
                        "balances-Global-W")
                .forEach(choice -> click("#discard-" + choice));
        goOn("Equations");
    }

    private void equations() {
        enter("m1*x1N = m2*x2N");
        isToldWhyAndGetsAHint("nitrobenzene", "total balance on R1");
        List.of("92-GN=m2 x2N", "m1+m5=m2", "m5=GH", "GAP=m2 x2AP", "GN=0.9*92", "GH/4=GN/123", "GAP=0.886GN")
                .forEach(this::enter);
        assertThat(textOf("#equations")).contains("conversion of nitrobenzene");
        click("#next-volume");
        List.of(
                        "m2+m6=m3+m7",
                        "m2N=m7N",
                        "m2AP=GAP",
                        "m6=GAHA",
                        "GP=m3P",
                        "GAA=m7AA",
                        "GP/151=GAP/109",
                        "GAHA/102=GAP/109")
                .forEach(this::enter);
        click("#volume-D");
        enter("m3=m4+m8");
        click("#symbol-m-3");
        click("#symbol-x-3-P");
        write("=.98m4");
        click("#check");
        goOn("Freedom");
    }

    private void freedom() {
        enter("25");
        isToldWhyAndGetsAHint("too many", "Variables");
        Arrays.stream("10 4 1 2 3 0 12 6 0 1 2 3 6 2 0 2 0 2 18 7 1 5 5 0 23 12 1 5 5 0".split(" "))
                .forEach(this::enter);
        click("#count-R1-relations");
        assertThat(textOf("#counted")).contains("conversion of nitrobenzene");
        click("#exact");
        goOn("Itinerary");
    }

    private void itinerary() {
        solve("D");
        isToldWhyAndGetsAHint("4 unknowns", "units");
        solve("R1");
        take(
                "relation-converted G-1-N",
                "stoichiometry-1-H G-1-H",
                "stoichiometry-1-AP G-1-AP",
                "species-balance-R1-H m-5",
                "total-balance-R1 m-2",
                "species-balance-R1-N x-2-N",
                "species-balance-R1-AP x-2-AP");
        solve("R2");
        take(
                "species-balance-R2-AP G-2-AP",
                "stoichiometry-2-AHA G-2-AHA",
                "stoichiometry-2-P G-2-P",
                "species-balance-R2-AHA m-6");
        click("#use-species-balance-R2-N");
        click("#use-species-balance-R2-AA");
        click("#take");
        take("total-balance-R2 m-3", "species-balance-R2-P x-3-P");
        solve("D");
        take("species-balance-D-P m-4", "total-balance-D m-8");
        goOn("Calculate");
    }

    private void solve(String volume) {
        click("#pick-" + volume);
        click("#solve");
    }

    private void take(String... steps) {
        for (String step : steps) {
            click("#use-" + step.split(" ")[0]);
            click("#gives-" + step.split(" ")[1]);
            click("#take");
        }
    }

    private void calculate() {
        enter("8280");
        isToldWhyAndGetsAHint("factor of 100", "comes from");
        Arrays.stream("0.9*92 2.69 73.4 2.69 102.7 0.09 71.5% 73.4 68.7 101.6 68.7 49.6 0.186 121.8 0.835 103.7 18"
                        .split(" "))
                .forEach(this::enter);
        goOn("Questions");
        answerByHints();
    }

    private void results() {
        assertThat(textOf("#stream-table")).contains("102.7", "121.8", "103.7");
        enter("100+2.69");
        isToldWhyAndGetsAHint("stream 6", "Global");
        enter("171.4");
        enter("103.7+49.6+18");
        assertThat(textOf("#tutor")).contains("closes", "finished");
    }
}
