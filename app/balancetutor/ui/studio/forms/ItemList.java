package balancetutor.ui.studio.forms;

import balancetutor.authoring.document.JsonPath;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.ListView;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The list beside a form, from which the author chooses what the form is about. */
public final class ItemList extends ListView<ItemList.Entry> {
    private boolean showing;

    public record Entry(JsonPath slot, String label) {
        @Override
        public String toString() {
            return label;
        }
    }

    /** @param chosen hears the author's choices, and not those of {@link #show} */
    public ItemList(String name, Consumer<JsonPath> chosen) {
        setAccessibleText(name);
        VBox.setVgrow(this, Priority.ALWAYS);
        getSelectionModel().selectedItemProperty().addListener((property, before, now) -> {
            if (!showing && now != null) {
                chosen.accept(now.slot());
            }
        });
    }

    public void show(List<Entry> entries, JsonPath chosen) {
        showing = true;
        if (!entries.equals(getItems())) {
            getItems().setAll(entries);
        }
        getSelectionModel().clearSelection();
        entries.stream().filter(entry -> entry.slot().equals(chosen)).forEach(getSelectionModel()::select);
        showing = false;
    }
}
