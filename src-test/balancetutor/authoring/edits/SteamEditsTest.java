package balancetutor.authoring.edits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import balancetutor.authoring.document.Draft;
import balancetutor.lesson.implied.SteamReader;
import java.util.List;
import org.junit.jupiter.api.Test;

class SteamEditsTest {
    @Test
    void anExchangersSidesFollowARenamedStreamAndCanBeChosenAgain() {
        Draft draft = Renaming.rename(Drafts.bundled("laundry-heater"), IdKind.STREAM, "3", "S");
        assertThat(Drafts.values(draft).get("m[S]")).isCloseTo(2162.3, within(0.1));
        for (String stream : List.of("1", "2", "S", "4")) {
            draft = ExchangerSides.put(draft, "E", stream, stream.equals("S") || stream.equals("4"));
        }
        assertThat(ExchangerSides.isOnFirst(draft, "E", "S")).isTrue();
        assertThat(Drafts.values(draft).get("m[4]")).isCloseTo(2162.3, within(0.1));
    }

    @Test
    void theSteamTablesTakeThePlaceOfASpeciesOwnData() {
        Draft draft = Drafts.bundled("steam-boiler");
        Draft steam = SteamEdits.withProperties(draft, draft.outline().species("W"), SteamReader.TABLES);
        assertThat(SteamEdits.isSteam(steam, steam.flowsheet().stream("3"))).isTrue();
        assertThat(steam.text(steam.outline().species("W").then("thermo").then("latentHeat")))
                .isEmpty();
    }
}
