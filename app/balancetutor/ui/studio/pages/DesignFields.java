package balancetutor.ui.studio.pages;

import balancetutor.authoring.document.DraftUnits;
import balancetutor.authoring.edits.DesignEdits;
import balancetutor.process.ProcessUnit;
import balancetutor.text.Words;
import balancetutor.ui.studio.forms.Form;
import balancetutor.ui.studio.forms.FormPage;
import balancetutor.ui.studio.forms.StudioControls;
import balancetutor.ui.studio.model.StudioModel;
import balancetutor.units.QuantityKind;
import java.util.List;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.TextField;

/** The kind and the volume of a reactor in a steady flowsheet. */
final class DesignFields {
    private DesignFields() {}

    static List<Node> of(FormPage page, ProcessUnit unit) {
        StudioModel model = page.model;
        Words words = model.words;
        List<Form.Choice> kinds = List.of(
                new Form.Choice("", words.plain("design.studio.plain")),
                new Form.Choice("cstr", words.plain("studiotime.model.cstr")),
                new Form.Choice("pfr", words.plain("studiotime.model.pfr")));
        Node kind = StudioControls.labelled(StudioControls.growing(page.form.choice(
                words.plain("design.studio.kind"),
                () -> kinds,
                () -> unit.hasVolume() ? unit.model().name().toLowerCase(Locale.ROOT) : "",
                chosen -> model.edit(draft -> DesignEdits.withModel(draft, unit.id(), chosen)))));
        if (!unit.hasVolume()) {
            return List.of(StudioControls.row(kind));
        }
        TextField volume = page.form.field(
                words.plain("design.studio.volume"),
                words.plain("design.studio.unknown"),
                draft -> DraftUnits.spelt(draft, DesignEdits.volumeOf(draft, unit.id()), QuantityKind.VOLUME),
                (draft, typed) -> draft.withFigure(DesignEdits.volumeOf(draft, unit.id()), typed));
        return List.of(StudioControls.row(kind, StudioControls.labelled(StudioControls.wide(volume, 8))));
    }
}
