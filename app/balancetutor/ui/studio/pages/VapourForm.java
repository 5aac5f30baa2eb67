package balancetutor.ui.studio.pages;

import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.DraftRelation;
import balancetutor.authoring.document.JsonPath;
import balancetutor.authoring.edits.DataTable;
import balancetutor.message.Phrase;
import balancetutor.process.ProcessUnit;
import balancetutor.process.SymbolFamily;
import balancetutor.process.relation.BubblePoint;
import balancetutor.process.relation.DewPoint;
import balancetutor.process.relation.Raoult;
import balancetutor.process.relation.Saturated;
import balancetutor.ui.studio.forms.Form;
import balancetutor.ui.studio.forms.FormPage;
import balancetutor.ui.studio.forms.StudioControls;
import balancetutor.ui.studio.model.StudioModel;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.layout.VBox;

/** The vapour pressure of each species: bundled, from Antoine's constants, or from a table. */
final class VapourForm {
    private static final String ANTOINE = "antoine";
    private static final String TABLE = "vapourPressure";

    private final StudioModel model;
    private final Form form;

    VapourForm(FormPage page) {
        model = page.model;
        form = page.form;
    }

    /** What the choice of controls depends on. It is empty in a lesson that has no use for vapour pressures. */
    static List<Object> shape(Draft draft) {
        List<JsonPath> species = draft.items(JsonPath.of("species"));
        boolean wanted = species.stream().anyMatch(path -> !kindOf(draft, path).isEmpty())
                || draft.flowsheet().units().stream()
                        .anyMatch(unit -> unit.type().has(ProcessUnit.Trait.FLASHES))
                || DataTable.given(draft).keySet().stream().anyMatch(SymbolFamily.VAPOUR::has)
                || DraftRelation.allIn(draft.tree()).stream()
                        .anyMatch(relation -> List.of(Saturated.TYPE, Raoult.TYPE, BubblePoint.TYPE, DewPoint.TYPE)
                                .contains(relation.type()));
        return species.stream()
                .filter(any -> wanted)
                .<Object>map(path ->
                        List.of(draft.text(path.then("id")), kindOf(draft, path), draft.members(path.then(TABLE))))
                .toList();
    }

    private static String kindOf(Draft draft, JsonPath species) {
        return List.of(ANTOINE, TABLE).stream()
                .filter(key -> draft.tree().get(species.then(key)) != null)
                .findFirst()
                .orElse("");
    }

    VBox build(Draft draft) {
        VBox rows = StudioControls.column();
        if (!shape(draft).isEmpty()) {
            rows.getChildren().add(StudioControls.eyebrow(say("vapour.table")));
            draft.items(JsonPath.of("species"))
                    .forEach(species -> rows.getChildren().add(row(draft, species)));
        }
        return rows;
    }

    private Node row(Draft draft, JsonPath species) {
        Node kind = labelled(
                form.choice(
                        model.words.plain(Phrase.of("vapour.studio.of").with("id", draft.text(species.then("id")))),
                        () -> List.of(
                                new Form.Choice("", say("vapour.studio.bundled")),
                                new Form.Choice(ANTOINE, say("vapour.studio.antoine")),
                                new Form.Choice(TABLE, say("vapour.studio.table"))),
                        () -> kindOf(model.draft.get(), species),
                        chosen -> model.edit(now -> withKind(now, species, chosen))),
                13);
        JsonPath antoine = species.then(ANTOINE);
        return switch (kindOf(draft, species)) {
            case ANTOINE ->
                StudioControls.flow(
                        kind,
                        labelled(form.figure("A", antoine.then("A"), ""), 6),
                        labelled(form.figure("B", antoine.then("B"), ""), 6),
                        labelled(form.figure("C", antoine.then("C"), ""), 6),
                        labelled(form.text(say("vapour.studio.pressure"), antoine.then("pressure"), "mmHg"), 6),
                        labelled(form.text(say("vapour.studio.temperature"), antoine.then("temperature"), "°C"), 6),
                        labelled(
                                form.choice(
                                        say("vapour.studio.log"),
                                        antoine.then("log"),
                                        () -> List.of(new Form.Choice("", "log₁₀"), new Form.Choice("ln", "ln"))),
                                6));
            case TABLE ->
                StudioControls.flow(
                        kind,
                        form.entries(species.then(TABLE), now -> now.members(species.then(TABLE)), "80 °C", true));
            default -> kind;
        };
    }

    private static Draft withKind(Draft draft, JsonPath species, String kind) {
        if (kind.equals(kindOf(draft, species))) {
            return draft;
        }
        Draft bare = draft.without(species.then(ANTOINE)).without(species.then(TABLE));
        return switch (kind) {
            case ANTOINE ->
                bare.withText(species.then(ANTOINE).then("pressure"), "mmHg")
                        .withText(species.then(ANTOINE).then("temperature"), "°C");
            case TABLE -> bare.withEntry(species.then(TABLE).then("25 °C"), "");
            default -> bare;
        };
    }

    private static Node labelled(Control control, int width) {
        return StudioControls.labelled(StudioControls.wide(control, width));
    }

    private String say(String key) {
        return model.words.plain(key);
    }
}
