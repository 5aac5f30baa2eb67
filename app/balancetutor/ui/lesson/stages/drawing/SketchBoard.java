package balancetutor.ui.lesson.stages.drawing;

import balancetutor.message.Phrase;
import balancetutor.process.Flowsheet;
import balancetutor.process.Focus;
import balancetutor.process.Problem;
import balancetutor.process.ProcessUnit;
import balancetutor.report.drawing.UnitAppearance;
import balancetutor.ui.diagrams.FlowsheetView;
import balancetutor.ui.kit.SymbolState;
import balancetutor.ui.kit.Widgets;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.scene.AccessibleAttribute;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Line;
import org.jspecify.annotations.Nullable;

/**
 * The learner's drawing, which lays itself out. Dragging draws a stream, and the keys are those of Studio's board. It is one
 * stop for the Tab key.
 */
final class SketchBoard extends StackPane {
    /** A shorter drag, in pixels, is a click by an unsteady hand. */
    private static final double SLACK = 14;

    private final SketchEditor editor;
    private final Widgets widgets;
    private final Problem problem;
    private final Label empty;
    private final Line thread = Widgets.styled(new Line(), "thread");
    private final FlowsheetView view;
    private @Nullable Flowsheet shown;
    private boolean open;
    private boolean dragging;

    /** @param rename gives the keyboard to the name of what is selected */
    SketchBoard(SketchEditor editor, Widgets widgets, Problem problem, Runnable rename) {
        this.editor = editor;
        this.widgets = widgets;
        this.problem = problem;
        setId("sketch");
        getStyleClass().add("sketch");
        setMinSize(0, 0);
        setFocusTraversable(true);
        setAccessibleHelp(widgets.words().plain("draw.board.keys"));
        empty = Widgets.paragraph(widgets.words().plain("draw.board.empty"), "soft", "invitation");
        view = new FlowsheetView(
                editor.drawn(), problem.flow(), problem.fraction(), widgets.words(), widgets.highlighting());
        view.setStates(symbol -> SymbolState.HIDDEN);
        view.setFocusTraversable(false);
        view.onUnit(editor::select);
        view.onStream(editor::select);
        thread.setManaged(false);
        thread.setMouseTransparent(true);
        thread.setVisible(false);
        getChildren().addAll(view, empty, thread);
        addEventFilter(MouseEvent.MOUSE_PRESSED, this::press);
        addEventFilter(MouseEvent.MOUSE_DRAGGED, this::drag);
        addEventFilter(MouseEvent.MOUSE_RELEASED, this::release);
        setOnKeyPressed(event -> {
            if (open && !event.isShortcutDown() && !event.isAltDown() && key(event.getCode(), rename)) {
                event.consume();
            }
        });
    }

    /** @param editable whether it takes edits */
    void refresh(boolean editable, Focus alert) {
        open = editable;
        Flowsheet drawn = editor.drawn();
        if (!drawn.equals(shown)) {
            shown = drawn;
            view.show(captioned(drawn), problem.flow(), problem.fraction());
        }
        view.setVisible(!drawn.units().isEmpty());
        empty.setVisible(editable && drawn.units().isEmpty());
        view.chosenProperty().set(editable ? editor.selection() : Focus.NONE);
        view.alertProperty().set(alert);
        setAccessibleText(widgets.words().plain("draw.board") + ". " + spokenSelection());
        notifyAccessibleAttributeChanged(AccessibleAttribute.TEXT);
    }

    /** A unit with no name says its kind. */
    private Flowsheet captioned(Flowsheet drawn) {
        return new Flowsheet(
                List.of(),
                drawn.units().stream()
                        .map(unit -> new ProcessUnit(
                                unit.id(),
                                unit.type(),
                                SketchTools.caption(unit, widgets.words()),
                                List.of(),
                                false,
                                false,
                                unit.model()))
                        .toList(),
                drawn.streams());
    }

    private String spokenSelection() {
        return editor.unit()
                .map(unit -> SketchTools.place(unit.id(), editor.drawn(), widgets.words()))
                .or(() -> editor.stream()
                        .map(stream -> widgets.words()
                                .plain(Phrase.of("kit.stream")
                                        .with("stream", (stream.id() + " " + stream.name()).strip())
                                        .with("from", SketchTools.place(stream.from(), editor.drawn(), widgets.words()))
                                        .with("to", SketchTools.place(stream.to(), editor.drawn(), widgets.words())))))
                .orElse("");
    }

    private void press(MouseEvent event) {
        requestFocus();
        dragging = open && view.isVisible() && event.getButton() == MouseButton.PRIMARY;
        thread.setStartX(event.getX());
        thread.setStartY(event.getY());
    }

    private void drag(MouseEvent event) {
        if (dragging) {
            thread.setEndX(event.getX());
            thread.setEndY(event.getY());
            thread.setVisible(Math.hypot(event.getX() - thread.getStartX(), event.getY() - thread.getStartY()) > SLACK);
            view.selectionProperty().set(new HashSet<>(List.of(start(), unitAt(event.getX(), event.getY()))));
            // Otherwise the view would pan.
            event.consume();
        }
    }

    private void release(MouseEvent event) {
        boolean drawn = dragging && thread.isVisible();
        stopDragging();
        String end = unitAt(event.getX(), event.getY());
        if (drawn && !start().equals(end)) {
            editor.connect(start(), end);
        }
    }

    private void stopDragging() {
        dragging = false;
        thread.setVisible(false);
        view.selectionProperty().set(Set.of());
    }

    private String start() {
        return unitAt(thread.getStartX(), thread.getStartY());
    }

    /** Empty for the outside. */
    private String unitAt(double x, double y) {
        return view.unitAt(x - view.getLayoutX(), y - view.getLayoutY()).orElse("");
    }

    /** Whether the key is one of the board's. */
    private boolean key(KeyCode code, Runnable rename) {
        switch (code) {
            case LEFT, UP -> editor.step(-1);
            case RIGHT, DOWN -> editor.step(1);
            case F -> editor.unit().ifPresent(unit -> editor.connect("", unit.id()));
            case P -> editor.unit().ifPresent(unit -> editor.connect(unit.id(), ""));
            case C -> editor.join();
            case ENTER -> editor.joining().ifPresentOrElse(from -> editor.join(), rename);
            case DELETE, BACK_SPACE -> editor.erase();
            case ESCAPE -> {
                stopDragging();
                editor.giveUp();
            }
            default -> {
                Optional<UnitAppearance> kind = SketchTools.appearances(editor).stream()
                        .filter(each -> code.name().equals(String.valueOf(each.key())))
                        .findFirst();
                kind.ifPresent(each -> editor.add(each.type()));
                return kind.isPresent();
            }
        }
        return true;
    }
}
