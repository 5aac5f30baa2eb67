package balancetutor.ui.studio.forms;

import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.JsonPath;
import balancetutor.authoring.edits.IdKind;
import balancetutor.message.Phrase;
import balancetutor.ui.kit.Tooltips;
import balancetutor.ui.studio.model.StudioModel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A page of fields. It is rebuilt only when its {@link #shape} changes, so that typing is never interrupted. */
public abstract class FormPage implements StudioPage {
    public final StudioModel model;
    public final Form form;

    private final ScrollPane scroll = new ScrollPane();
    private @Nullable Object built;
    private boolean building;

    public FormPage(StudioModel model) {
        this.model = model;
        form = new Form(model);
        scroll.setFitToWidth(true);
        scroll.getStyleClass().add("page");
    }

    /** A value that stands for the controls which the draft needs. The page is rebuilt when it changes. */
    protected abstract Object shape(Draft draft);

    protected abstract Region build(Draft draft);

    @Override
    public Node content() {
        return scroll;
    }

    @Override
    public void update() {
        if (building) {
            return;
        }
        if (!shape(model.draft.get()).equals(built)) {
            building = true;
            Node owner = StudioControls.hasKeyboard(scroll) ? scroll.getScene().getFocusOwner() : null;
            if (owner != null) {
                // Leaving a field may change the draft once more.
                scroll.requestFocus();
            }
            built = shape(model.draft.get());
            form.clear();
            Region content = StudioControls.styled(build(model.draft.get()), "page-content");
            scroll.setContent(content);
            building = false;
            form.update();
            if (owner != null && owner.getAccessibleText() != null) {
                scroll.applyCss();
                content.lookupAll("*").stream()
                        .filter(node -> owner.getAccessibleText().equals(node.getAccessibleText()))
                        .findFirst()
                        .ifPresent(Node::requestFocus);
            }
        }
        form.update();
    }

    @Override
    public void seek(JsonPath path) {
        update();
        form.controlOf(path).ifPresent(control -> {
            // A page that has only just been turned to has no size until its parents are laid out.
            Parent whole =
                    scroll.getScene() == null ? scroll : scroll.getScene().getRoot();
            whole.applyCss();
            whole.layout();
            control.requestFocus();
            if (control instanceof TextField field) {
                field.selectAll();
            }
            Bounds place = scroll.getContent().sceneToLocal(control.localToScene(control.getLayoutBounds()));
            double hidden = scroll.getContent().getLayoutBounds().getHeight()
                    - scroll.getViewportBounds().getHeight();
            scroll.setVvalue(
                    hidden <= 0
                            ? 0
                            : Math.max(
                                    0,
                                    Math.min(
                                            1,
                                            (place.getMaxY()
                                                            + 24
                                                            - scroll.getViewportBounds()
                                                                    .getHeight())
                                                    / hidden)));
        });
    }

    /** For a page that goes on to show something else. */
    protected final void scrollToTop() {
        scroll.setVvalue(0);
    }

    public final String say(String key) {
        return model.words.plain("studio." + key);
    }

    public final String say(String key, String id) {
        return model.words.plain(Phrase.of("studio." + key).with("id", id));
    }

    /** A button that removes the species, unit or other item with this id. */
    public final Button remover(IdKind kind, Supplier<String> id) {
        Button button =
                StudioControls.icon(say("remove", id.get()), Feather.TRASH_2, () -> model.remove(kind, id.get()));
        form.watch(() -> {
            button.setAccessibleText(say("remove", id.get()));
            Tooltips.give(button, button.getAccessibleText());
        });
        return button;
    }

    public final Supplier<String> idAt(JsonPath thing) {
        return () -> model.draft.get().text(thing.then("id")).strip();
    }

    /** A grid with a heading over each column. */
    public final GridPane table(String... headings) {
        GridPane grid = StudioControls.styled(new GridPane(), "entries");
        for (int i = 0; i < headings.length; i++) {
            grid.add(StudioControls.eyebrow(headings[i].isEmpty() ? "" : say(headings[i])), i, 0);
        }
        return grid;
    }

    public static Form.Choice named(String id, String name) {
        return new Form.Choice(id, name.isEmpty() || name.equals(id) ? id : id + " · " + name);
    }

    public static List<Form.Choice> or(Form.Choice first, List<Form.Choice> others) {
        List<Form.Choice> all = new ArrayList<>(List.of(first));
        all.addAll(others);
        return all;
    }
}
