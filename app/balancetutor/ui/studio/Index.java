package balancetutor.ui.studio;

import balancetutor.authoring.editing.Slot;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.ListView;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The list beside a form, from which the author chooses what the form is about. */
final class Index extends ListView<Index.Entry> {
    private boolean showing;

    record Entry(Slot slot, String label) {
        @Override
        public String toString() {
            return label;
        }
    }

    /** @param chosen hears the author's choices, and not those of {@link #show} */
    Index(String name, Consumer<Slot> chosen) {
        setAccessibleText(name);
        VBox.setVgrow(this, Priority.ALWAYS);
        getSelectionModel().selectedItemProperty().addListener((property, before, now) -> {
            if (!showing && now != null) {
                chosen.accept(now.slot());
            }
        });
    }

    void show(List<Entry> entries, Slot chosen) {
        showing = true;
        if (!entries.equals(getItems())) {
            getItems().setAll(entries);
        }
        getSelectionModel().clearSelection();
        entries.stream().filter(entry -> entry.slot().equals(chosen)).forEach(getSelectionModel()::select);
        showing = false;
    }
}
