package balancetutor.authoring.edits;

import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.JsonPath;
import balancetutor.lesson.implied.SteamReader;
import balancetutor.process.Quantity;
import balancetutor.process.Saturation;
import balancetutor.process.Stream;

/** What a lesson says about water from the steam tables. */
public final class SteamEdits {
    private SteamEdits() {}

    /** The model that a species names; nothing if it has heat capacities. */
    public static String propertiesOf(Draft draft, JsonPath species) {
        return draft.text(species.then("properties")).strip();
    }

    /** A model of its own takes the place of the species' {@code thermo}. */
    public static Draft withProperties(Draft draft, JsonPath species, String model) {
        return (model.isEmpty()
                        ? draft
                        : draft.without(species.then("thermo"))
                                .without(species.then("enthalpyTable"))
                                .without(species.then("heatOfSolution")))
                .withText(species.then("properties"), model);
    }

    public static boolean isSteam(Draft draft, Stream stream) {
        return stream.isPure()
                && propertiesOf(draft, draft.outline().species(stream.species().get(0)))
                        .equals(SteamReader.TABLES);
    }

    public static boolean isWet(Draft draft, Stream stream) {
        return EnergyEdits.phaseOf(draft, stream.id()).equals(Saturation.WET.code())
                || DataTable.given(draft).containsKey(Quantity.QUALITY.at(stream.id()));
    }
}
