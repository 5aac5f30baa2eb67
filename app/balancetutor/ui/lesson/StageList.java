package balancetutor.ui.lesson;

import balancetutor.process.Phrase;
import balancetutor.tutor.Sheet;
import balancetutor.tutor.Stage;
import balancetutor.ui.kit.Parts;
import balancetutor.ui.kit.Tips;
import java.util.LinkedHashMap;
import java.util.Map;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The lesson's stages down the left side, with those that are done ticked. */
final class StageList extends VBox {
    private final LessonModel model;
    private final Parts parts;
    private final Map<Stage, Button> buttons = new LinkedHashMap<>();

    StageList(LessonModel model, Parts parts) {
        this.model = model;
        this.parts = parts;
        getStyleClass().addAll("nav", "stages");
        setMinWidth(USE_PREF_SIZE);
        for (Stage stage : model.attempt().sheet().stages()) {
            buttons.put(
                    stage,
                    Parts.named(
                            parts.button("stage." + stage.code(), () -> model.view(stage), "nav-item"),
                            "stage-" + stage.code()));
        }
        buttons.values().forEach(button -> Tips.give(button, button.getText()));
        getChildren().addAll(buttons.values());
    }

    /** In a narrow window or with large text, the numbers alone leave the room to the work. */
    void setNarrow(boolean narrow) {
        pseudoClassStateChanged(PseudoClass.getPseudoClass("narrow"), narrow);
    }

    void refresh() {
        Sheet sheet = model.attempt().sheet();
        buttons.forEach((stage, button) -> {
            boolean done = sheet.hasReached(stage)
                    && model.showsVerdicts()
                    && sheet.work(stage).isComplete();
            Node mark = done
                    ? Parts.icon(Feather.CHECK)
                    : Parts.text(Integer.toString(sheet.stages().indexOf(stage) + 1));
            button.setGraphic(Parts.styled(
                    new StackPane(mark), "stage-mark", done ? "done" : stage == sheet.stage() ? "now" : "later"));
            button.setDisable(!sheet.hasReached(stage));
            button.pseudoClassStateChanged(Parts.CURRENT, stage == model.viewed());
            button.setAccessibleText(parts.spoken(Phrase.of(done ? "screen.stage-done" : "screen.stage-open")
                    .with("stage", Phrase.of("stage." + stage.code()))));
        });
    }
}
