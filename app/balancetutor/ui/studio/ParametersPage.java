package balancetutor.ui.studio;

import balancetutor.authoring.editing.Draft;
import balancetutor.authoring.editing.Named;
import balancetutor.authoring.editing.Parameters;
import balancetutor.authoring.editing.Slot;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The figures that vary from learner to learner, and their ranges. */
final class ParametersPage extends FormPage {
    private static final int MOST_OFFERED = 24;

    ParametersPage(StudioModel model) {
        super(model);
    }

    @Override
    Object shape(Draft draft) {
        return List.of(
                Named.PARAMETER.idsIn(draft),
                Parameters.fixedFigures(draft).stream()
                        .limit(MOST_OFFERED)
                        .map(slot -> List.of(slot, draft.text(slot)))
                        .toList());
    }

    @Override
    Region build(Draft draft) {
        FlowPane offers = Controls.chips();
        for (Slot slot :
                Parameters.fixedFigures(draft).stream().limit(MOST_OFFERED).toList()) {
            String name = model.words.plain(model.statement().nameOf(slot));
            String label = name.substring(0, Math.min(1, name.length())).toUpperCase(Locale.ROOT)
                    + name.substring(Math.min(1, name.length()));
            Button chip = Controls.button(
                    label + ":  " + draft.text(slot),
                    Feather.SHUFFLE,
                    () -> model.edit(now -> Parameters.vary(now, slot, label)));
            chip.setAccessibleText(say("parameters.vary", name));
            offers.getChildren().add(Controls.styled(chip, "chip"));
        }
        offers.getChildren().add(Controls.chip(say("parameters.add"), Feather.PLUS, () -> model.edit(Parameters::add)));
        VBox column = Controls.column(Controls.about(say("parameters.heading"), say("parameters.about")), offers);
        List<String> names = Named.PARAMETER.idsIn(draft);
        if (!names.isEmpty()) {
            GridPane grid = table(
                    "field.name",
                    "parameters.label",
                    "parameters.value",
                    "parameters.min",
                    "parameters.max",
                    "parameters.step");
            names.forEach(name -> grid.addRow(grid.getRowCount(), row(name)));
            column.getChildren().add(grid);
        }
        return column;
    }

    private Node[] row(String name) {
        List<Node> cells = new ArrayList<>(List.of(Controls.wide(
                form.deferred(
                        say("field.name-of", name), () -> name, typed -> model.rename(Named.PARAMETER, name, typed)),
                9)));
        for (String key : List.of("label", "value", "min", "max", "step")) {
            TextField field = form.field(
                    say("parameters." + key) + ": " + name,
                    "",
                    draft -> Parameters.get(draft, name, key),
                    (draft, typed) -> Parameters.set(draft, name, key, typed));
            GridPane.setHgrow(field, key.equals("label") ? Priority.ALWAYS : Priority.NEVER);
            cells.add(form.at(Slot.of("parameters", name, key), Controls.wide(field, key.equals("label") ? 12 : 5.5)));
        }
        cells.add(remover(Named.PARAMETER, () -> name));
        return cells.toArray(Node[]::new);
    }
}
