package balancetutor.ui.studio;

import balancetutor.authoring.editing.DesignEdits;
import balancetutor.process.Unit;
import balancetutor.text.Words;
import java.util.List;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.TextField;

/** The kind and the volume of a reactor in a steady flowsheet. */
final class DesignFields {
    private DesignFields() {}

    static List<Node> of(FormPage page, Unit unit) {
        StudioModel model = page.model;
        Words words = model.words;
        List<Form.Choice> kinds = List.of(
                new Form.Choice("", words.plain("design.studio.plain")),
                new Form.Choice("cstr", words.plain("studiotime.model.cstr")),
                new Form.Choice("pfr", words.plain("studiotime.model.pfr")));
        Node kind = Controls.labelled(Controls.growing(page.form.choice(
                words.plain("design.studio.kind"),
                () -> kinds,
                () -> unit.hasVolume() ? unit.model().name().toLowerCase(Locale.ROOT) : "",
                chosen -> model.edit(draft -> DesignEdits.withModel(draft, unit.id(), chosen)))));
        if (!unit.hasVolume()) {
            return List.of(Controls.row(kind));
        }
        TextField volume = page.form.field(
                words.plain("design.studio.volume"),
                words.plain("design.studio.unknown"),
                draft -> draft.text(DesignEdits.volumeOf(draft, unit.id())),
                (draft, typed) -> draft.withFigure(DesignEdits.volumeOf(draft, unit.id()), typed));
        return List.of(Controls.row(kind, Controls.labelled(Controls.wide(volume, 8))));
    }
}
