package balancetutor.authoring.edits;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.JsonPath;
import balancetutor.process.ProcessUnit;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A reaction is written anew with every key, so what it says on the way must leave no trace. */
class TypedReactionTest {
    private static final JsonPath REACTION = JsonPath.of("units", 0, "reactions", 0);

    private static Draft typed(String equation) {
        Draft draft = Drafts.withSpecies("CH4", "O2", "CO", "CO2", "H2", "H2O");
        draft = FlowsheetEdits.addUnit(draft, "R", ProcessUnit.Type.REACTOR);
        draft = FlowsheetEdits.addUnit(draft, "M", ProcessUnit.Type.MIXER);
        draft = FlowsheetEdits.connect(draft, "1", null, "R");
        draft = FlowsheetEdits.connect(draft, "2", "R", "M");
        draft = FlowsheetEdits.connect(draft, "3", "M", null);
        draft = FlowsheetEdits.spread(draft, "1", List.of("CH4", "O2"));
        draft = ChemistryEdits.addReaction(draft, "R", "");
        for (int end = 1; end <= equation.length(); end++) {
            draft = ChemistryEdits.write(draft, REACTION, equation.substring(0, end));
        }
        return draft;
    }

    @Test
    void aProductThatWasOnlyTheStartOfAnotherDoesNotStayInTheStreams() {
        Draft draft = typed("CH4 + 2 O2 -> CO2 + 2 H2O");

        for (String stream : List.of("2", "3")) {
            assertThat(draft.flowsheet().stream(stream).species()).containsExactly("CH4", "O2", "CO2", "H2O");
        }
    }

    @Test
    void aProductWithADatumStaysWhileTheReactionIsRetyped() {
        Draft draft = typed("CH4 + 2 O2 -> CO2 + 2 H2O").withEntry(JsonPath.of("given", "m[2,CO2]"), "5");

        draft = ChemistryEdits.write(draft, REACTION, "C");

        assertThat(draft.flowsheet().stream("2").species()).containsExactly("CH4", "O2", "CO2");
        assertThat(draft.text(JsonPath.of("given", "m[2,CO2]"))).isEqualTo("5");
    }
}
