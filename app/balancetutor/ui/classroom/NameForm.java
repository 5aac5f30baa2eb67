package balancetutor.ui.classroom;

import atlantafx.base.theme.Styles;
import balancetutor.authoring.assignments.Student;
import balancetutor.process.Phrase;
import balancetutor.progress.Home;
import balancetutor.progress.Preferences;
import balancetutor.ui.kit.Parts;
import balancetutor.ui.kit.Shell;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** Asks a student's name, and keeps it for the next time. */
final class NameForm extends VBox {
    private static final String KEY = "name";

    private final TextField field;

    NameForm(Shell shell, Parts parts, String button, Consumer<Student> then) {
        field = Parts.named(Parts.styled(parts.field(Phrase.of("assignment.your-name")), "name-field"), "student-name");
        field.setText(kept(shell).map(Student::name).orElse(""));
        Label trouble = Parts.named(
                parts.label(Phrase.of("assignment.name-missing").with("most", Student.LONGEST), "tone-wrong"),
                "name-trouble");
        Parts.show(trouble, false);
        Runnable confirm = () -> {
            Optional<Student> student = Student.named(field.getText());
            Parts.show(trouble, student.isEmpty());
            student.ifPresent(named -> {
                store(shell).put(KEY, named.name());
                then.accept(named);
            });
        };
        field.setOnAction(event -> confirm.run());
        getStyleClass().add("stack");
        getChildren()
                .addAll(
                        parts.label("assignment.your-name", "strong"),
                        Parts.row(field, parts.button(button, confirm, Styles.ACCENT)),
                        trouble);
    }

    /** Apart from the window's own preferences, which it writes whole. */
    private static Preferences store(Shell shell) {
        return new Preferences(new Home(shell.home().resolve("student")));
    }

    static Optional<Student> kept(Shell shell) {
        return Student.named(store(shell).get(KEY, ""));
    }

    void focus() {
        Platform.runLater(field::requestFocus);
    }
}
