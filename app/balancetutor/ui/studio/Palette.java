package balancetutor.ui.studio;

import balancetutor.authoring.editing.FlowsheetEdits;
import balancetutor.process.Phrase;
import balancetutor.process.Unit;
import balancetutor.report.drawing.Body;
import balancetutor.report.drawing.Point;
import balancetutor.report.drawing.Sketch;
import balancetutor.text.Words;
import balancetutor.ui.kit.Tips;
import java.util.List;
import java.util.Locale;
import javafx.scene.Group;
import javafx.scene.control.Button;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;

/** The strip above the board: units to drag or click onto it, and the controls of the view. */
final class Palette extends HBox {
    private static final List<Unit.Type> TYPES = List.of(
            Unit.Type.MIXER,
            Unit.Type.REACTOR,
            Unit.Type.SEPARATOR,
            Unit.Type.SPLITTER,
            Unit.Type.HEATER,
            Unit.Type.PUMP,
            Unit.Type.OTHER,
            Unit.Type.VESSEL);

    Palette(Board board, StudioModel model) {
        Words words = model.words;
        getStyleClass().add("palette");
        FlowPane units = new FlowPane();
        units.getStyleClass().add("units");
        for (Unit.Type type : TYPES) {
            Button entry = entry(type, board, words);
            entry.visibleProperty().bind(model.draft.map(draft -> FlowsheetEdits.mayAdd(draft, type)));
            entry.managedProperty().bind(entry.visibleProperty());
            units.getChildren().add(entry);
        }
        setHgrow(units, Priority.ALWAYS);
        Button arrange = Controls.icon(words.plain("studio.board.arrange"), Feather.GRID, board::arrange);
        getChildren()
                .addAll(
                        units,
                        arrange,
                        Controls.icon(words.plain("kit.zoomOut"), Feather.MINUS, () -> board.zoom(1 / Board.ZOOM_STEP)),
                        Controls.icon(words.plain("kit.fit"), Feather.MAXIMIZE, board::fit),
                        Controls.icon(words.plain("kit.zoomIn"), Feather.PLUS, () -> board.zoom(Board.ZOOM_STEP)));
        disableProperty().bind(board.disableProperty());
    }

    static Phrase nameOf(Unit.Type type) {
        return Phrase.of("studio.type." + type.name().toLowerCase(Locale.ROOT));
    }

    private static Button entry(Unit.Type type, Board board, Words words) {
        Body body = Sketch.body(new Unit("", type, "", List.of()), new Point(0, 0));
        Group small = Figure.equipment(body);
        double scale = (type == Unit.Type.SEPARATOR ? 26 : type == Unit.Type.OTHER ? 18 : 22)
                / body.box().height();
        small.setScaleX(scale);
        small.setScaleY(scale);
        Button button = new Button(words.plain(nameOf(type)), new Group(small));
        button.getStyleClass().add("piece");
        button.setAccessibleText(words.plain(nameOf(type).key() + ".add"));
        Tips.give(button, words.plain(nameOf(type).key() + ".about"));
        button.setOnAction(event -> board.add(type, null));
        Group ghost = Figure.equipment(body);
        ghost.setOpacity(0.6);
        button.addEventHandler(MouseEvent.MOUSE_DRAGGED, event -> {
            Point at = board.fromScene(event.getSceneX(), event.getSceneY());
            ghost.setLayoutX(at.x());
            ghost.setLayoutY(at.y());
            board.overlay.getChildren().setAll(ghost);
        });
        button.addEventHandler(MouseEvent.MOUSE_RELEASED, event -> {
            board.overlay.getChildren().clear();
            if (board.getLayoutBounds().contains(board.sceneToLocal(event.getSceneX(), event.getSceneY()))) {
                board.add(type, board.fromScene(event.getSceneX(), event.getSceneY()));
                board.requestFocus();
            }
        });
        return button;
    }
}
