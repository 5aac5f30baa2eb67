package balancetutor.authoring.edits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.JsonPath;
import balancetutor.authoring.heat.HeatEdits;
import org.junit.jupiter.api.Test;

class SolubilityEditsTest {
    private static final JsonPath OF_THE_FEED = JsonPath.of("relations").then(0).then("value");

    /** 60 g in 100 g of water is 60/160 of the solution. */
    @Test
    void aFigureTakesThePlaceOfATableAndATableOfAFigure() {
        Draft figure = HeatEdits.withFigureOrRows(Drafts.bundled("cooling-crystalliser"), OF_THE_FEED, "60 g/100 g");
        assertThat(Drafts.values(figure).get("x[1,S]")).isCloseTo(0.375, within(1e-9));

        Draft table = HeatEdits.withFigureOrRows(figure, OF_THE_FEED, "0 C: 60 g/100 g; 100 C: 60 g/100 g");
        assertThat(HeatEdits.rows(table, OF_THE_FEED)).isEqualTo("0 °C: 60 g/100 g; 100 °C: 60 g/100 g");
        assertThat(Drafts.values(table).get("x[1,S]")).isCloseTo(0.375, within(1e-9));
    }
}
