package balancetutor.ui.handin;

import atlantafx.base.theme.Styles;
import balancetutor.assignments.Student;
import balancetutor.message.Phrase;
import balancetutor.progress.Preferences;
import balancetutor.progress.UserFolder;
import balancetutor.ui.kit.Shell;
import balancetutor.ui.kit.Widgets;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** Asks a student's name, and keeps it for the next time. */
public final class NameForm extends VBox {
    private static final String KEY = "name";

    private final TextField field;

    public NameForm(Shell shell, Widgets widgets, String button, Consumer<Student> then) {
        field = Widgets.named(
                Widgets.styled(widgets.field(Phrase.of("assignment.your-name")), "name-field"), "student-name");
        field.setText(kept(shell).map(Student::name).orElse(""));
        Label trouble = Widgets.named(
                widgets.label(Phrase.of("assignment.name-missing").with("most", Student.LONGEST), "tone-wrong"),
                "name-trouble");
        Widgets.show(trouble, false);
        Runnable confirm = () -> {
            Optional<Student> student = Student.named(field.getText());
            Widgets.show(trouble, student.isEmpty());
            student.ifPresent(named -> {
                store(shell).put(KEY, named.name());
                then.accept(named);
            });
        };
        field.setOnAction(event -> confirm.run());
        getStyleClass().add("stack");
        getChildren()
                .addAll(
                        widgets.label("assignment.your-name", "strong"),
                        Widgets.row(field, widgets.button(button, confirm, Styles.ACCENT)),
                        trouble);
    }

    /**
     * Where the name is kept. It is apart from the window's preferences, since the window overwrites that whole file.
     */
    private static Preferences store(Shell shell) {
        return new Preferences(new UserFolder(shell.home().resolve("student")));
    }

    public static Optional<Student> kept(Shell shell) {
        return Student.named(store(shell).get(KEY, ""));
    }

    public void focus() {
        Platform.runLater(field::requestFocus);
    }
}
