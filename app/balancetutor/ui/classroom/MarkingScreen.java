package balancetutor.ui.classroom;

import atlantafx.base.theme.Styles;
import balancetutor.assignments.HandInFault;
import balancetutor.assignments.MarkedHandIns;
import balancetutor.assignments.Marker;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.message.Phrase;
import balancetutor.report.marks.ClassReport;
import balancetutor.text.Words;
import balancetutor.ui.handin.ClassroomPages;
import balancetutor.ui.kit.ErrorReporter;
import balancetutor.ui.kit.Highlighting;
import balancetutor.ui.kit.Screen;
import balancetutor.ui.kit.Shell;
import balancetutor.ui.kit.Widgets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import javafx.concurrent.Task;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Marks a folder of hand-ins off the UI thread, and shows the class's results. */
public final class MarkingScreen implements Screen {
    private final Shell shell;
    private final Widgets widgets;
    private final Label folderName = Widgets.text("", "strong");
    private final Label keyName = Widgets.text("", "strong");
    private final StackPane body = Widgets.growing(new StackPane());
    private final Button again;
    private final Button export;
    private final Node root;
    private final Choice choice;
    private @Nullable Task<MarkedHandIns> running;
    private @Nullable ClassReport report;

    /** What is marked, and against what. It outlives the screen, which is made anew when the language changes. */
    private static final class Choice {
        @Nullable
        Path handIns;

        @Nullable
        Path key;
    }

    /** @param handIns a file or a folder to mark at once */
    public static Function<Shell, Screen> maker(@Nullable Path handIns) {
        Choice choice = new Choice();
        choice.handIns = handIns;
        return shell -> new MarkingScreen(shell, choice);
    }

    private MarkingScreen(Shell shell, Choice choice) {
        this.shell = shell;
        this.choice = choice;
        widgets = new Widgets(shell.words(), new Highlighting());
        again = widgets.button("marking.again", Feather.REFRESH_CW, this::mark, Styles.FLAT);
        export = widgets.button("marking.export", Feather.DOWNLOAD, this::export, Styles.ACCENT);
        Button folder = widgets.button(
                "marking.folder",
                () -> shell.chooseFolder().ifPresent(chosen -> {
                    choice.handIns = chosen;
                    mark();
                }),
                "quiet-button");
        MenuButton against =
                Widgets.firm(Widgets.named(new MenuButton(shell.words().plain("marking.choose")), "against"));
        against.setAccessibleText(shell.words().plain("marking.against"));
        against.getItems()
                .addAll(
                        widgets.item(Phrase.of("marking.key-file"), this::chooseKey),
                        widgets.item(
                                Phrase.of("marking.key-folder"),
                                () -> shell.chooseFolder().ifPresent(this::markAgainst)),
                        widgets.item(Phrase.of("marking.key-bundled"), () -> markAgainst(null)));
        body.setMinSize(0, 0);
        root = ClassroomPages.styled(Widgets.styled(
                new VBox(
                        Widgets.row(
                                source(Feather.INBOX, "marking.hand-ins", folderName, folder),
                                source(Feather.KEY, "marking.against", keyName, against)),
                        body),
                "desk"));
        mark();
    }

    private Node source(Feather icon, String heading, Label name, Node control) {
        VBox text = Widgets.growing(new VBox(widgets.label(heading, "eyebrow"), name));
        text.setMinWidth(0);
        return Widgets.growing(
                Widgets.styled(Widgets.row(Widgets.icon(icon, "soft"), text, control), "sheet", "source"));
    }

    private void chooseKey() {
        Classroom.chooseFile(shell).ifPresent(this::markAgainst);
    }

    private void markAgainst(@Nullable Path chosen) {
        choice.key = chosen;
        mark();
    }

    private void mark() {
        close();
        report = null;
        Path handIns = choice.handIns;
        Path key = choice.key;
        folderName.setText(nameOf(handIns, "marking.no-folder"));
        keyName.setText(nameOf(key, "marking.bundled"));
        again.setDisable(handIns == null);
        export.setDisable(true);
        if (handIns == null) {
            say(
                    Feather.CHECK_SQUARE,
                    Phrase.of("marking.welcome"),
                    Widgets.paragraph(shell.words().plain("marking.method"), "soft", "small"));
            return;
        }
        Task<MarkedHandIns> task = new Marking(handIns, key, shell.words());
        ProgressBar bar = Widgets.named(new ProgressBar(), "marking-progress");
        bar.progressProperty().bind(task.progressProperty());
        bar.accessibleTextProperty().bind(task.messageProperty());
        Label count = Widgets.text("");
        count.textProperty().bind(task.messageProperty());
        body.getChildren()
                .setAll(Widgets.styled(
                        new VBox(count, bar, widgets.button("window.cancel", () -> {
                            close();
                            say(Feather.PAUSE_CIRCLE, Phrase.of("marking.cancelled"));
                        })),
                        "waiting"));
        task.setOnSucceeded(event -> ifStill(task, () -> show(task.getValue(), handIns)));
        task.setOnFailed(event -> ifStill(task, () -> {
            if (task.getException() instanceof InvalidLessonException invalid) {
                say(Feather.ALERT_TRIANGLE, Classroom.cannotUse(String.valueOf(key), invalid));
            } else {
                say(Feather.PAUSE_CIRCLE, Phrase.of("marking.cancelled"));
                ErrorReporter.report(task.getException());
            }
        }));
        running = task;
        Thread thread = new Thread(task, "marking");
        thread.setDaemon(true);
        thread.start();
    }

    /** Runs {@code then} only if the task is still the current one: it may end just as another replaces it. */
    private void ifStill(Task<MarkedHandIns> task, Runnable then) {
        if (task.equals(running)) {
            then.run();
        }
    }

    private static final class Marking extends Task<MarkedHandIns> {
        private final Path handIns;
        private final @Nullable Path key;
        private final Words words;

        Marking(Path handIns, @Nullable Path key, Words words) {
            this.handIns = handIns;
            this.key = key;
            this.words = words;
            updateMessage(words.plain("marking.looking"));
        }

        @Override
        protected MarkedHandIns call() throws InvalidLessonException, InterruptedException {
            List<String> own = key == null ? List.of() : List.of(key.toString());
            Marker marker = Marker.of(own, words.language());
            List<Path> files = MarkedHandIns.filesIn(List.of(handIns), own);
            return MarkedHandIns.mark(files, marker, done -> {
                updateProgress(done, files.size());
                updateMessage(words.plain(
                        Phrase.of("marking.progress").with("count", done).with("all", files.size())));
            });
        }
    }

    private void show(MarkedHandIns markedHandIns, Path folder) {
        if (markedHandIns.marks().isEmpty() && markedHandIns.problems().isEmpty()) {
            say(Feather.INBOX, Phrase.of("marking.no-files").with("path", folder.toString()));
            return;
        } else if (choice.key == null
                && markedHandIns.marks().isEmpty()
                && markedHandIns.problems().stream()
                        .anyMatch(problem -> problem.fault() == HandInFault.UNKNOWN_ASSIGNMENT)) {
            // Ask once for the assignment, and do not repeat the complaint for each of a class's files.
            say(
                    Feather.KEY,
                    Phrase.of("marking.needs-key"),
                    widgets.button("marking.choose-key", this::chooseKey, Styles.ACCENT));
            return;
        }
        report = new ClassReport(markedHandIns);
        export.setDisable(markedHandIns.marks().isEmpty());
        body.getChildren().setAll(new ReportView(widgets, report, folder));
    }

    private void say(Feather icon, Phrase message, Node... more) {
        VBox box = Widgets.styled(
                new VBox(
                        Widgets.icon(icon, "soft"),
                        Widgets.named(Widgets.paragraph(shell.words().plain(message)), "marking-says")),
                "waiting");
        box.getChildren().addAll(more);
        body.getChildren().setAll(box);
    }

    private String nameOf(@Nullable Path path, String otherwise) {
        return path == null
                ? shell.words().plain(otherwise)
                : Objects.requireNonNullElse(path.getFileName(), path).toString();
    }

    private void export() {
        ClassReport marks = report;
        Words words = shell.words();
        if (marks != null) {
            String stem = ClassroomPages.stem(
                    marks.works().size() == 1 ? words.plain(marks.works().get(0)) : folderName.getText());
            ClassroomPages.save(
                    shell,
                    (stem.isEmpty() ? "" : stem + "-") + "marks.csv",
                    "marking.csv-files",
                    () -> marks.csv(words),
                    Phrase.of("marking.saved"));
        }
    }

    @Override
    public String title() {
        return shell.words().plain("marking.title");
    }

    @Override
    public Node content() {
        return root;
    }

    @Override
    public List<Node> tools() {
        return List.of(again, export);
    }

    @Override
    public void close() {
        if (running != null) {
            running.cancel();
            running = null;
        }
    }
}
