package balancetutor.authoring.edits;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.EditResult;
import balancetutor.authoring.document.JsonPath;
import balancetutor.process.Quantity;
import balancetutor.text.Words;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PastedCellsTest {
    /** In a block, a bar stands for a tab and a backslash for the end of a line. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            false # 0 # 500|20\\\\80                                   # m[1]=500 m[1,salt]=20 m[3]=80
            true  # 0 # 0,04|0,96\\0|\\0,25|                           # x[1,salt]=0.04 % x[1,H2O]=0.96 % x[3,salt]=0.25 %
            true  # 0 # 4|96\\-|-\\0.5|                                # x[1,salt]=4 % x[1,H2O]=96 % x[3,salt]=0.5 %
            true  # 2 # 25,5%                                          # x[3,salt]=25.5 %
            false # 2 # Stream|Total (t/h)|Salt (%)\\feed|1,5|4\\3||25 # m[1]=1.5 t/h x[1,salt]=4 % x[3,salt]=25 %
            false # 0 # |1|Stream 3\\Total, kg/h|1 500|240\\water||180 # m[1]=1500 m[3]=240 m[3,H2O]=180
            false # 0 # 1,500|2.5                                      # m[1]=1500 m[1,salt]=2.5
            false # 0 # 1,500|2,5                                      # m[1]=1.500 m[1,salt]=2.5
            false # 0 # 1,500|2                                        # m[1]=1,500 m[1,salt]=2
            false # 0 # water;total\\7;9                               # m[1,H2O]=7 m[1]=9
            false # 1 # kg/h\\420                                      # m[2]=420
            """)
    void aBlockLandsWhereItsHeadingsOrTheChosenCellSay(boolean fractions, int row, String block, String expected) {
        Draft draft = paste(fractions, row, block.replace('|', '\t').replace("\\", "\r\n") + "\r\n")
                .draft();
        assertThat(draft.members(JsonPath.of("given")).stream()
                        .map(slot -> slot.last() + "=" + draft.text(slot))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(expected);
    }

    @Test
    void sharesThatAreAllBelowOneCanBeTakenAsFractionsOnRequest() {
        PastedCells cells = new PastedCells(Drafts.evaporator(), new DataTable(Quantity.MASS_FLOW, true), "Total");
        cells.at(0, 0, "0.04\t0.96");
        assertThat(cells.mayBeFractions()).isTrue();
        assertThat(cells.at(0, 0, "0.04\t0.96", false).draft().text(JsonPath.of("given", "x[1,salt]")))
                .isEqualTo("0.04");
    }

    @Test
    void whatHasNoPlaceIsNamed() {
        EditResult outcome = paste(false, 0, "Stream\tTotal\tT\n1\t500\t25\n9\t1\t\n");
        assertThat(Words.english().plain(outcome.message()))
                .isEqualTo("One value was pasted. There was no place for T and 9.");
        assertThat(paste(false, 0, " \n").trouble()).isTrue();
    }

    @Test
    void aFigureForASpeciesPutsItInTheStream() {
        assertThat(paste(true, 1, "0.01").draft().flowsheet().stream("2").species())
                .containsExactly("salt", "H2O");
    }

    private static EditResult paste(boolean fractions, int row, String block) {
        return new PastedCells(Drafts.evaporator(), new DataTable(Quantity.MASS_FLOW, fractions), "Total")
                .at(row, 0, block);
    }
}
