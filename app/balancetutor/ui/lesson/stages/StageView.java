package balancetutor.ui.lesson.stages;

import balancetutor.message.Mention;
import balancetutor.model.balance.ControlVolume;
import balancetutor.process.ProcessUnit;
import balancetutor.tutor.Action;
import balancetutor.tutor.AttemptContext;
import balancetutor.tutor.Feedback;
import balancetutor.tutor.Outcome;
import balancetutor.tutor.StageWork;
import balancetutor.ui.diagrams.FlowsheetView;
import balancetutor.ui.kit.Shell;
import balancetutor.ui.kit.VerdictStyle;
import balancetutor.ui.kit.Widgets;
import balancetutor.ui.lesson.model.LessonModel;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The work area of one stage. It is made anew when the stage comes into view or the work is undone, and refreshed otherwise. */
public abstract class StageView extends VBox {
    protected final LessonModel model;
    protected final Widgets widgets;
    protected final FlowsheetView drawing;
    protected final AttemptContext context;
    protected final boolean editable;

    /** What every stage's view is given. {@code picture} holds the drawing, and a view may put something else in it. */
    public record Desk(Shell shell, LessonModel model, Widgets widgets, FlowsheetView drawing, StackPane picture) {}

    protected StageView(Desk desk) {
        model = desk.model();
        widgets = desk.widgets();
        drawing = desk.drawing();
        context = model.context();
        editable = model.isEditable();
        getStyleClass().addAll("stack", "stage-view");
        setMinSize(0, 0);
        model.beforeClosing(this::enterWhatIsTyped);
    }

    /** Brings the view up to date with the work. */
    public abstract void refresh();

    /** The control that the keyboard should be on when there is no better place. */
    public abstract Optional<? extends Node> firstControl();

    /** Presses Enter in each field that holds a draft, so that closing a stage of a test loses no answer. */
    protected void enterWhatIsTyped() {
        for (Node field : lookupAll(".text-field")) {
            if (field.getId() != null && !model.draft(field.getId()).isBlank()) {
                field.fireEvent(new ActionEvent());
            }
        }
    }

    protected final VerdictStyle look(Outcome outcome) {
        return model.showsVerdicts() ? VerdictStyle.of(outcome) : VerdictStyle.NOTED;
    }

    protected final Feedback act(Action action) {
        return editable ? model.act(action) : StageWork.notNow();
    }

    /** Whether a field may be cleared or left: the entry was right, or is taken with no verdict. */
    protected final boolean isTaken(Feedback feedback) {
        return feedback.isRight() || (feedback.outcome() != Outcome.VOID && !model.showsVerdicts());
    }

    /** A field whose text is stored as it is typed, so that it is there when the learner comes back. */
    protected final TextField drafted(String id, Mention name, Mention prompt, Runnable submit) {
        TextField field = Widgets.named(widgets.field(name), id);
        field.setPromptText(widgets.words().plain(prompt));
        field.setText(editable ? model.draft(id) : "");
        field.textProperty().addListener((property, before, now) -> model.draft(id, now));
        field.setOnAction(event -> submit.run());
        return field;
    }

    protected final void outline(ControlVolume volume) {
        drawing.boundaryProperty()
                .set(
                        volume.isProcess()
                                ? Set.of()
                                : volume.units().stream().map(ProcessUnit::id).collect(Collectors.toSet()));
    }

    /** Gives the pane a child for each item, and makes anew only those whose state has changed: styling a node takes time. */
    protected static <T> void update(Pane pane, List<T> items, Function<T, Object> state, Function<T, Node> make) {
        List<Node> children = pane.getChildren();
        children.subList(Math.min(items.size(), children.size()), children.size())
                .clear();
        for (int i = 0; i < items.size(); i++) {
            Object now = state.apply(items.get(i));
            if (i == children.size() || !now.equals(children.get(i).getUserData())) {
                Node child = make.apply(items.get(i));
                child.setUserData(now);
                if (i == children.size()) {
                    children.add(child);
                } else {
                    children.set(i, child);
                }
            }
        }
    }
}
