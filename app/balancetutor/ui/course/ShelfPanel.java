package balancetutor.ui.course;

import balancetutor.assignments.AssignmentTerms;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.progress.Shelf;
import balancetutor.ui.handin.ClassroomPages;
import balancetutor.ui.kit.Shell;
import balancetutor.ui.kit.Widgets;
import java.io.IOException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Beside the lessons: the learner's courses, of which one is in view, and the assignments that they have opened. */
final class ShelfPanel extends VBox {
    private final Shell shell;
    private final Widgets widgets;
    private final Shelf shelf;
    private final Consumer<String> open;
    private final Runnable changed;

    private interface Change {
        void make() throws IOException;
    }

    ShelfPanel(Shell shell, Widgets widgets, Consumer<String> open, Runnable changed) {
        this.shell = shell;
        this.widgets = widgets;
        this.open = open;
        this.changed = changed;
        shelf = new Shelf(shell.home());
        getStyleClass().addAll("sheet", "shelf");
        setId("shelf");
        Widgets.show(this, false);
    }

    void update(Shelf.@Nullable Item shown) {
        Map<Boolean, List<Shelf.Item>> items =
                shelf.items().stream().collect(Collectors.groupingBy(Shelf.Item::isCourse));
        getChildren().clear();
        if (items.containsKey(true)) {
            getChildren().add(widgets.label("syllabus.your-courses", "eyebrow"));
            items.getOrDefault(true, List.of())
                    .forEach(course ->
                            add(course, Feather.BOOK, course.equals(shown), () -> change(() -> shelf.show(course))));
            Button all = entry(
                    widgets.words().plain("syllabus.tutors-own"),
                    Feather.GRID,
                    shown == null,
                    () -> change(() -> shelf.show(null)));
            getChildren().add(Widgets.named(all, "tutors-own"));
        }
        if (items.containsKey(false)) {
            getChildren().add(widgets.label("syllabus.your-assignments", "eyebrow"));
            items.getOrDefault(false, List.of())
                    .forEach(task -> add(
                            task,
                            Feather.CLIPBOARD,
                            false,
                            () -> open.accept(task.file().toString())));
        }
        Widgets.show(this, !items.isEmpty());
    }

    private void add(Shelf.Item item, Feather icon, boolean current, Runnable choose) {
        Button remove = widgets.tool("syllabus.put-away", Feather.X, () -> {
            if (change(() -> shelf.remove(item))) {
                shell.announce(Phrase.of("syllabus.removed").with("title", item.title()), false);
            }
        });
        remove.setAccessibleText(remove.getAccessibleText() + ": " + item.title());
        Button entry = Widgets.styled(
                entry(item.title(), icon, current, choose), item.isCourse() ? "kept-course" : "kept-assignment");
        getChildren().add(Widgets.row(Widgets.growing(entry), Widgets.firm(remove)));
        OffsetDateTime due = item.due();
        if (due != null) {
            getChildren().add(Widgets.styled(dueNote(due, entry, widgets), "kept-due"));
        }
    }

    /** When an assignment is due, which its button is given to say too. */
    static Label dueNote(OffsetDateTime due, Button assignment, Widgets widgets) {
        boolean late = AssignmentTerms.isPast(due, Instant.now());
        String when = widgets.words()
                .plain(Phrase.of(late ? "assignment.past-due" : "assignment.is-due")
                        .with("time", ClassroomPages.spelt(due, widgets.words())));
        assignment.setAccessibleHelp(when);
        return Widgets.paragraph(when, "small", late ? "tone-notice" : "soft");
    }

    private Button entry(String title, Feather icon, boolean current, Runnable choose) {
        Button button = widgets.button(new Mention.Text(title), choose, "nav-item");
        button.setGraphic(Widgets.icon(icon));
        button.setMinWidth(0);
        button.setWrapText(true);
        button.pseudoClassStateChanged(Widgets.CURRENT, current);
        return button;
    }

    private boolean change(Change change) {
        try {
            change.make();
        } catch (IOException e) {
            OpenedFiles.cannotKeep(shell);
            return false;
        }
        changed.run();
        return true;
    }
}
