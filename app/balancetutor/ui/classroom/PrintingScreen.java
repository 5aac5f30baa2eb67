package balancetutor.ui.classroom;

import atlantafx.base.theme.Styles;
import balancetutor.authoring.assignments.Assignment;
import balancetutor.lesson.Lesson;
import balancetutor.process.Phrase;
import balancetutor.ui.course.CourseModel;
import balancetutor.ui.export.ExportMenu;
import balancetutor.ui.kit.Linking;
import balancetutor.ui.kit.Parts;
import balancetutor.ui.kit.Screen;
import balancetutor.ui.kit.Shell;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** Every bundled lesson with its exports, so that an instructor need not work a lesson through to print it. */
public final class PrintingScreen implements Screen {
    private final Shell shell;
    private final Parts parts;
    private final VBox lessons = Parts.styled(Parts.column(), "close");
    private final Node root;

    public PrintingScreen(Shell shell) {
        this.shell = shell;
        parts = new Parts(shell.words(), new Linking());
        root = Classroom.page(
                Parts.column(parts.sentence(Phrase.of("assignment.printing-advice"), "callout"), lessons));
        String language = shell.words().language();
        shell.inBackground(
                Phrase.of("course.loading"),
                () -> CourseModel.bundled(language).lessonsByTopic(),
                course -> course.forEach(this::list));
    }

    private void list(String topic, List<Lesson> group) {
        lessons.getChildren().add(parts.label(Classroom.topicKey(topic), "eyebrow", "topic-name"));
        for (Lesson lesson : group) {
            ExportMenu export = Parts.firm(Parts.named(
                    Parts.styled(new ExportMenu(shell, () -> Optional.of(lesson)), Styles.FLAT, Styles.SMALL),
                    "export-" + lesson.id()));
            export.setAccessibleText(export.getText() + ": " + lesson.title());
            HBox row = Parts.styled(Parts.row(Parts.paragraph(lesson.title()), Parts.spring(), export), "printable");
            if (!Assignment.varies(lesson)) {
                row.getChildren().add(1, Parts.firm(parts.label("assignment.fixed-numbers", "tone-notice", "small")));
            }
            lessons.getChildren().add(row);
        }
    }

    @Override
    public String title() {
        return shell.words().plain("assignment.printing-title");
    }

    @Override
    public Node content() {
        return root;
    }
}
