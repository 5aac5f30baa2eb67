package balancetutor.ui.lesson;

import balancetutor.message.Phrase;
import balancetutor.tutor.Stage;
import balancetutor.tutor.attempt.AttemptState;
import balancetutor.ui.kit.Tooltips;
import balancetutor.ui.kit.Widgets;
import balancetutor.ui.lesson.model.LessonModel;
import java.util.LinkedHashMap;
import java.util.Map;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The lesson's stages down the left side, with those that are done ticked. */
final class StageList extends VBox {
    private final LessonModel model;
    private final Widgets widgets;
    private final Map<Stage, Button> buttons = new LinkedHashMap<>();

    StageList(LessonModel model, Widgets widgets) {
        this.model = model;
        this.widgets = widgets;
        getStyleClass().addAll("nav", "stages");
        setMinWidth(USE_PREF_SIZE);
        for (Stage stage : model.attempt().sheet().stages()) {
            buttons.put(
                    stage,
                    Widgets.named(
                            widgets.button("stage." + stage.code(), () -> goTo(stage), "nav-item"),
                            "stage-" + stage.code()));
        }
        buttons.values().forEach(button -> Tooltips.give(button, button.getText()));
        getChildren().addAll(buttons.values());
    }

    /** A jump is made a stage at a time, so that the window is drawn between them. */
    private void goTo(Stage stage) {
        if (model.approach(stage)) {
            Platform.runLater(() -> {
                if (getScene() != null) {
                    goTo(stage);
                }
            });
        } else {
            model.view(stage);
        }
    }

    /** In a narrow window or with large text, the numbers alone leave the room to the work. */
    void setNarrow(boolean narrow) {
        pseudoClassStateChanged(PseudoClass.getPseudoClass("narrow"), narrow);
    }

    void refresh() {
        AttemptState state = model.attempt().sheet();
        buttons.forEach((stage, button) -> {
            boolean done = state.hasReached(stage)
                    && model.showsVerdicts()
                    && state.work(stage).isComplete();
            Node mark = done
                    ? Widgets.icon(Feather.CHECK)
                    : Widgets.text(Integer.toString(state.stages().indexOf(stage) + 1));
            String pending = stage == state.stage() ? "now" : "later";
            button.setGraphic(Widgets.styled(new StackPane(mark), "stage-mark", done ? "done" : pending));
            button.setDisable(!state.hasReached(stage) && !model.mayJump());
            button.pseudoClassStateChanged(Widgets.CURRENT, stage == model.viewed());
            button.setAccessibleText(widgets.spoken(Phrase.of(done ? "screen.stage-done" : "screen.stage-open")
                    .with("stage", Phrase.of("stage." + stage.code()))));
        });
    }
}
