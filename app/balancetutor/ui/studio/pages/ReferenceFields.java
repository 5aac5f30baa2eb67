package balancetutor.ui.studio.pages;

import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.DraftUnits;
import balancetutor.authoring.document.JsonPath;
import balancetutor.ui.kit.Widgets;
import balancetutor.ui.studio.forms.Form;
import balancetutor.ui.studio.forms.StudioControls;
import balancetutor.ui.studio.model.StudioModel;
import java.util.function.Predicate;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;

/** The atmosphere and the standard conditions. Each appears once the lesson has a gauge pressure, or a standard volume. */
final class ReferenceFields {
    private final StudioModel model;
    private final Form form;

    ReferenceFields(StudioModel model, Form form) {
        this.model = model;
        this.form = form;
    }

    Node atmosphere() {
        return row("atmosphere", DraftUnits::usesAtmosphere, field("atmosphere", DraftUnits.ATMOSPHERE, "1 atm"));
    }

    Node standard() {
        return row(
                "standard",
                DraftUnits::usesStandard,
                field("temperature", DraftUnits.STANDARD_TEMPERATURE, "0 °C"),
                field("pressure", DraftUnits.STANDARD_PRESSURE, "1 atm"));
    }

    private Node row(String key, Predicate<Draft> matters, TextField... fields) {
        HBox row = StudioControls.level(StudioControls.soft(model.words.plain("studio.reference." + key + ".lead")));
        row.getChildren().addAll(fields);
        // The row must not vanish while one figure is being typed in place of another.
        form.watch(() -> Widgets.show(row, matters.test(model.draft.get()) || StudioControls.hasKeyboard(row)));
        return row;
    }

    private TextField field(String key, JsonPath slot, String usual) {
        TextField field = form.field(
                model.words.plain("studio.reference." + key),
                usual,
                draft -> draft.text(slot),
                (draft, typed) -> draft.withFigure(slot, typed));
        return form.at(slot, StudioControls.wide(field, 8));
    }
}
