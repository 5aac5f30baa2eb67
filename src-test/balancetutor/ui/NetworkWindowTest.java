package balancetutor.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class NetworkWindowTest extends WindowTestBase {
    @Test
    void theStageIsWorkedByKeyboardAndThenThePanelShowsItsResults() {
        open("catalyst-surface");
        click("#open-network");
        assertThat(textOf("#network")).contains("yours to find").doesNotContain("The rank is");
        click("#try");
        enter("CH4 + 2 O2 -> CO + 2 H2O");
        assertThat(textOf("#try-verdict")).contains("fails on oxygen");
        click("#back");
        click("#count-reactions");
        enter("3");
        enter("3");
        enter("S + CO_S + O_S");
        assertThat(textOf("#list-conserved")).contains("sites");
        enter("CO + CO2 + CO_S");
        enter("2 O2 + CO2 + O_S");
        click("#go-on");
        click("#open-network");
        assertThat(textOf("#network")).contains("The rank is 3", "oxygen");
        click("#propose");
        enter("CO + CO2");
        assertThat(textOf("#propose-verdict")).contains("Reaction r1");
    }

    @Test
    void reactorsThatAreComparedOnOneReactionHaveNoNetwork() {
        open("ideal-reactors");
        assertThat(shown("#open-network")).isEmpty();
        click("#back");
        open("series-reactions");
        assertThat(shown("#open-network")).isPresent();
    }

    @Test
    void inATestThePanelChecksNothing() {
        open("formaldehyde");
        click("#open-network");
        assertThat(textOf("#network")).contains("The rank is 2");
        click("#back");
        click("#mode");
        click("#mode-test");
        find("#tutor");
        click("#open-network");
        assertThat(textOf("#network")).contains("This is a test").doesNotContain("The rank is");
        assertThat(shown("#propose")).isEmpty();
        assertThat(shown("#try")).isEmpty();
    }
}
