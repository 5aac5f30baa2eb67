package balancetutor.ui.classroom;

import atlantafx.base.theme.Styles;
import balancetutor.assignments.Assignment;
import balancetutor.lesson.Lesson;
import balancetutor.message.Phrase;
import balancetutor.ui.export.ExportMenu;
import balancetutor.ui.handin.ClassroomPages;
import balancetutor.ui.kit.Highlighting;
import balancetutor.ui.kit.Screen;
import balancetutor.ui.kit.Shell;
import balancetutor.ui.kit.Widgets;
import balancetutor.ui.overview.CourseModel;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** Every bundled lesson with its exports, so that an instructor need not work a lesson through to print it. */
public final class PrintingScreen implements Screen {
    private final Shell shell;
    private final Widgets widgets;
    private final VBox lessons = Widgets.styled(Widgets.column(), "close");
    private final Node root;

    public PrintingScreen(Shell shell) {
        this.shell = shell;
        widgets = new Widgets(shell.words(), new Highlighting());
        root = ClassroomPages.page(
                Widgets.column(widgets.sentence(Phrase.of("assignment.printing-advice"), "callout"), lessons));
        String language = shell.words().language();
        shell.inBackground(
                Phrase.of("course.loading"),
                () -> CourseModel.bundled(language).lessonsByTopic(),
                course -> course.forEach(this::list));
    }

    private void list(String topic, List<Lesson> group) {
        lessons.getChildren().add(widgets.label(Classroom.topicKey(topic), "eyebrow", "topic-name"));
        for (Lesson lesson : group) {
            ExportMenu export = Widgets.firm(Widgets.named(
                    Widgets.styled(new ExportMenu(shell, () -> Optional.of(lesson)), Styles.FLAT, Styles.SMALL),
                    "export-" + lesson.id()));
            export.setAccessibleText(export.getText() + ": " + lesson.title());
            HBox row = Widgets.styled(
                    Widgets.row(Widgets.paragraph(lesson.title()), Widgets.spring(), export), "printable");
            if (!Assignment.varies(lesson)) {
                row.getChildren()
                        .add(1, Widgets.firm(widgets.label("assignment.fixed-numbers", "tone-notice", "small")));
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
