package balancetutor.ui.classroom;

import atlantafx.base.theme.Styles;
import balancetutor.assignments.HandInFault;
import balancetutor.assignments.StudentMark;
import balancetutor.basics.Daemons;
import balancetutor.gradebook.GradeBook;
import balancetutor.gradebook.MarkedHandIns;
import balancetutor.gradebook.lms.CanvasExport;
import balancetutor.gradebook.lms.Roster;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.progress.InstructorsCopies;
import balancetutor.report.marks.ClassReport;
import balancetutor.report.marks.FeedbackFiles;
import balancetutor.report.marks.GradeFile;
import balancetutor.text.Words;
import balancetutor.ui.classroom.MarkingTask.Sources;
import balancetutor.ui.handin.ClassroomFiles;
import balancetutor.ui.handin.ClassroomPages;
import balancetutor.ui.kit.ErrorReporter;
import balancetutor.ui.kit.Highlighting;
import balancetutor.ui.kit.Screen;
import balancetutor.ui.kit.Shell;
import balancetutor.ui.kit.Widgets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Marks a class's hand-ins off the UI thread, shows the results to be corrected, and saves the grades and the feedback. */
public final class MarkingScreen implements Screen {
    private final Shell shell;
    private final Widgets widgets;
    private final Words words;
    private final Label handInsName = Widgets.text("", "strong");
    private final Label keyName = Widgets.text("", "strong");
    private final Label rosterName = Widgets.named(Widgets.text("", "strong"), "roster-name");
    private final StackPane body = Widgets.growing(new StackPane());
    private final MenuButton rosterMenu;
    private final Button again;
    private final MenuButton save;
    private final Button grades;
    private final Node root;
    /** It outlives the screen, which is made anew when the language changes. */
    private final AtomicReference<Sources> choice;

    private @Nullable MarkingTask running;
    private @Nullable MarkedHandIns marked;
    private @Nullable MarkingDesk desk;

    /** @param handIns a file, a folder or a zip to mark at once */
    public static Function<Shell, Screen> maker(@Nullable Path handIns) {
        AtomicReference<Sources> choice = new AtomicReference<>(new Sources(handIns, null, null, null));
        return shell -> new MarkingScreen(shell, choice);
    }

    private MarkingScreen(Shell shell, AtomicReference<Sources> choice) {
        this.shell = shell;
        this.choice = choice;
        words = shell.words();
        widgets = new Widgets(words, new Highlighting());
        again = widgets.button("marking.again", Feather.REFRESH_CW, () -> mark(sources()), Styles.FLAT);
        save = menu("save-marks", "marking.save", "marking.save");
        save.getItems()
                .addAll(
                        item("marking.export", () -> ifMarked(this::saveMarks)),
                        item("marking.feedback", () -> ifMarked(this::saveFeedback)));
        grades = widgets.button("marking.grades", Feather.UPLOAD, () -> ifMarked(this::saveGrades), Styles.ACCENT);
        MenuButton handIns = menu("hand-ins", "marking.choose", "marking.hand-ins");
        handIns.getItems().addAll(item("marking.zip", this::chooseZip), item("marking.folder", this::chooseFolder));
        MenuButton against = menu("against", "marking.choose", "marking.against");
        against.getItems()
                .addAll(
                        item("marking.key-file", this::chooseKey),
                        item("marking.key-folder", () -> shell.chooseFolder().ifPresent(this::markAgainst)),
                        item("marking.key-bundled", () -> markAgainst(null)));
        rosterMenu = menu("roster", "marking.choose", "marking.roster");
        body.setMinSize(0, 0);
        root = ClassroomPages.styled(Widgets.styled(
                new VBox(
                        Widgets.row(
                                source(Feather.INBOX, "marking.hand-ins", handInsName, handIns),
                                source(Feather.KEY, "marking.against", keyName, against),
                                source(Feather.USERS, "marking.roster", rosterName, rosterMenu)),
                        body),
                "desk"));
        mark(sources());
    }

    private Sources sources() {
        return Objects.requireNonNull(choice.get());
    }

    private MenuButton menu(String id, String says, String spoken) {
        MenuButton menu = Widgets.firm(Widgets.named(new MenuButton(words.plain(says)), id));
        menu.setAccessibleText(words.plain(spoken));
        return menu;
    }

    private MenuItem item(String key, Runnable action) {
        MenuItem item = widgets.item(Phrase.of(key), action);
        item.setId(key.substring(key.indexOf('.') + 1));
        return item;
    }

    private Node source(Feather icon, String heading, Label name, Node control) {
        VBox text = Widgets.growing(new VBox(widgets.label(heading, "eyebrow"), name));
        text.setMinWidth(0);
        return Widgets.growing(
                Widgets.styled(Widgets.row(Widgets.icon(icon, "soft"), text, control), "sheet", "source"));
    }

    private void chooseZip() {
        shell.chooseFile("marking.zip-files", List.of("*.zip")).ifPresent(this::markThese);
    }

    private void chooseFolder() {
        shell.chooseFolder().ifPresent(this::markThese);
    }

    private void chooseKey() {
        Classroom.chooseFile(shell).ifPresent(this::markAgainst);
    }

    private Optional<Path> rosterFile() {
        return shell.chooseFile("marking.roster-files", List.of("*.csv", "*.txt", "*.tsv"));
    }

    private void chooseRoster() {
        rosterFile().ifPresent(file -> call(file, null));
    }

    private void markThese(Path handIns) {
        mark(new Sources(handIns, sources().key(), sources().roster(), sources().column()));
    }

    private void markAgainst(@Nullable Path key) {
        // Another assignment has another column.
        mark(new Sources(sources().handIns(), key, sources().roster(), null));
    }

    /** Matches the files to a roster, without marking them again. */
    private void call(@Nullable Path roster, @Nullable String column) {
        start(new Sources(sources().handIns(), sources().key(), roster, column));
    }

    private void mark(Sources sources) {
        marked = null;
        start(sources);
    }

    private void start(Sources sources) {
        close();
        choice.set(sources);
        handInsName.setText(nameOf(sources.handIns(), "marking.no-folder"));
        keyName.setText(nameOf(sources.key(), "marking.bundled"));
        rosterName.setText(nameOf(sources.roster(), "marking.no-roster"));
        offer(null);
        again.setDisable(sources.handIns() == null);
        Path handIns = sources.handIns();
        if (handIns == null) {
            say(
                    Feather.CHECK_SQUARE,
                    Phrase.of("marking.welcome"),
                    buttons(
                            widgets.button("marking.zip", this::chooseZip, Styles.ACCENT),
                            widgets.button("marking.folder", this::chooseFolder)),
                    Widgets.paragraph(words.plain("marking.method"), "soft", "small"));
            return;
        }
        MarkingTask task = new MarkingTask(sources, marked, words);
        showProgress(task);
        task.setOnSucceeded(event -> ifStill(task, () -> show(task.getValue(), handIns)));
        task.setOnFailed(event -> ifStill(task, () -> {
            if (task.getException() instanceof InvalidLessonException invalid) {
                say(Feather.ALERT_TRIANGLE, Classroom.cannotUse(task.reading().toString(), invalid));
            } else {
                say(Feather.PAUSE_CIRCLE, Phrase.of("marking.cancelled"));
                ErrorReporter.report(task.getException());
            }
        }));
        running = task;
        Daemons.named("marking").newThread(task).start();
    }

    private static Node buttons(Node... buttons) {
        return Widgets.styled(Widgets.row(buttons), "middle");
    }

    private void showProgress(MarkingTask task) {
        ProgressBar bar = Widgets.named(new ProgressBar(), "marking-progress");
        bar.progressProperty().bind(task.progressProperty());
        bar.accessibleTextProperty().bind(task.messageProperty());
        Label count = Widgets.text("");
        count.textProperty().bind(task.messageProperty());
        Button cancel = widgets.button("window.cancel", () -> {
            close();
            say(Feather.PAUSE_CIRCLE, Phrase.of("marking.cancelled"));
        });
        body.getChildren().setAll(Widgets.styled(new VBox(count, bar, cancel), "waiting"));
    }

    /** Runs {@code then} only if the task is still the current one: it may end just as another replaces it. */
    private void ifStill(MarkingTask task, Runnable then) {
        if (task.equals(running)) {
            then.run();
        }
    }

    private void show(MarkingTask.Result result, Path handIns) {
        MarkedHandIns files = result.files();
        GradeBook book = result.book();
        Roster roster = book.roster();
        marked = files;
        if (files.marked().isEmpty() && files.unmarked().isEmpty()) {
            say(Feather.INBOX, Phrase.of("marking.no-files").with("path", handIns.toString()));
        } else if (sources().key() == null
                && files.marked().isEmpty()
                && files.unmarked().stream()
                        .anyMatch(file -> file.problem().fault() == HandInFault.UNKNOWN_ASSIGNMENT)) {
            // Ask once for the assignment, and do not repeat the complaint for each of a class's files.
            askForKey(files);
        } else if (roster != null
                && !files.marked().isEmpty()
                && GradeFile.obstacle(book, roster).isPresent()) {
            askAbout(book, roster);
        } else {
            Phrase unsaved =
                    Phrase.of("marking.unsaved").with("file", result.store().toString());
            desk = new MarkingDesk(book, result.store(), () -> Platform.runLater(() -> shell.announce(unsaved, true)));
            Optional.ofNullable(sources().key())
                    .ifPresent(key -> new InstructorsCopies(shell.home())
                            .note(
                                    book.marks().stream()
                                            .map(StudentMark::assignment)
                                            .distinct()
                                            .toList(),
                                    key));
            offer(book);
            body.getChildren().setAll(new ReportView(widgets, desk, handIns));
        }
    }

    /** A copy that is known is offered but not taken, since another term's homework may have the same title. */
    private void askForKey(MarkedHandIns files) {
        Path known = new InstructorsCopies(shell.home())
                .find(title -> files.unmarked().stream()
                        .anyMatch(file -> file.problem().needs(title)))
                .orElse(null);
        Phrase why = Phrase.of("marking.needs-key");
        if (known == null) {
            say(Feather.KEY, why, widgets.button("marking.choose-key", this::chooseKey, Styles.ACCENT));
            return;
        }
        Button take = widgets.button(
                Phrase.of("marking.known-key").with("file", nameOf(known, "marking.bundled")),
                () -> markAgainst(known),
                Styles.ACCENT);
        say(
                Feather.KEY,
                why,
                buttons(Widgets.named(take, "known-key"), widgets.button("marking.choose-key", this::chooseKey)),
                Widgets.paragraph(known.toString(), "soft", "small"));
        take.requestFocus();
    }

    /** Asks for the right roster, or for the column of Canvas that takes the grades. */
    private void askAbout(GradeBook book, Roster roster) {
        if (book.fitsRoster() && roster instanceof CanvasExport export) {
            MenuButton columns = menu("column", "marking.choose-column", "marking.choose-column");
            columns.getItems().setAll(columns(export));
            say(Feather.COLUMNS, Phrase.of("marking.needs-column"), columns);
        } else {
            say(
                    Feather.USERS,
                    GradeFile.obstacle(book, roster).orElseThrow(),
                    widgets.button("marking.roster-file", this::chooseRoster, Styles.ACCENT));
        }
    }

    private List<MenuItem> columns(CanvasExport export) {
        return export.assignments().stream()
                .map(heading -> widgets.item(
                        new Mention.Text(heading), () -> call(sources().roster(), heading)))
                .toList();
    }

    /** Fits the controls to the grade book, or to there being none yet. */
    private void offer(@Nullable GradeBook book) {
        boolean none = book == null || book.marks().isEmpty();
        Roster roster = book == null ? null : book.roster();
        save.setDisable(none);
        grades.setDisable(none);
        grades.setText(words.plain(
                roster == null
                        ? Phrase.of("marking.grades")
                        : Phrase.of("marking.grades-for")
                                .with("system", roster.lms().title())));
        rosterMenu
                .getItems()
                .setAll(
                        item("marking.roster-file", this::chooseRoster),
                        item("marking.no-roster", () -> call(null, null)));
        if (roster instanceof CanvasExport export) {
            export.chosen().ifPresent(heading -> rosterName.setText(roster.lms().title() + ": " + heading));
            rosterMenu.getItems().add(new SeparatorMenuItem());
            rosterMenu.getItems().addAll(columns(export));
        }
    }

    private void say(Feather icon, Phrase message, Node... more) {
        VBox box = Widgets.styled(
                new VBox(
                        Widgets.icon(icon, "soft"),
                        Widgets.named(Widgets.paragraph(words.plain(message)), "marking-says")),
                "waiting");
        box.getChildren().addAll(more);
        body.getChildren().setAll(box);
    }

    private String nameOf(@Nullable Path path, String otherwise) {
        return path == null
                ? words.plain(otherwise)
                : Objects.requireNonNullElse(path.getFileName(), path).toString();
    }

    private void ifMarked(Consumer<GradeBook> then) {
        if (desk != null) {
            then.accept(desk.book());
        }
    }

    private void saveMarks(GradeBook book) {
        save(
                book,
                "marks.csv",
                "marking.csv-files",
                () -> new ClassReport(book).csv(words),
                Phrase.of("marking.saved"));
    }

    private void saveFeedback(GradeBook book) {
        save(
                book,
                "feedback.zip",
                "marking.zip-files",
                () -> FeedbackFiles.zip(book, words),
                Phrase.of("marking.feedback-saved"));
    }

    private void saveGrades(GradeBook book) {
        Roster roster = book.roster();
        if (roster == null) {
            rosterFile()
                    .ifPresentOrElse(
                            file -> call(file, null), () -> shell.announce(Phrase.of("marking.needs-roster"), false));
        } else {
            save(
                    book,
                    roster.lms().code() + ".csv",
                    "marking.csv-files",
                    () -> GradeFile.of(book, roster),
                    GradeFile.advice(roster));
        }
    }

    private void save(GradeBook book, String ending, String kind, Callable<byte[]> content, Phrase saved) {
        List<Mention> works = new ClassReport(book).works();
        String stem = ClassroomFiles.stem(works.size() == 1 ? words.plain(works.get(0)) : handInsName.getText());
        ClassroomFiles.save(
                shell,
                (stem.isEmpty() ? "" : stem + "-") + ending,
                kind,
                content,
                book.awaiting() == 0 ? saved : Phrase.of("marking.saved-early").with("count", book.awaiting()));
    }

    @Override
    public String title() {
        return words.plain("marking.title");
    }

    @Override
    public Node content() {
        return root;
    }

    @Override
    public List<Node> tools() {
        return List.of(again, save, grades);
    }

    @Override
    public void close() {
        if (running != null) {
            running.cancel();
            running = null;
        }
        if (desk != null) {
            desk.close();
            desk = null;
        }
    }
}
