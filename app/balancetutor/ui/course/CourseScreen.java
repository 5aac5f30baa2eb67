package balancetutor.ui.course;

import atlantafx.base.theme.Styles;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.course.CourseFile;
import balancetutor.lesson.course.FileEndings;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.progress.Progress;
import balancetutor.progress.Shelf;
import balancetutor.text.Theory;
import balancetutor.ui.classroom.AssignmentEditorScreen;
import balancetutor.ui.classroom.Classroom;
import balancetutor.ui.classroom.MarkingScreen;
import balancetutor.ui.classroom.PrintingScreen;
import balancetutor.ui.kit.Chords;
import balancetutor.ui.kit.DoubleClick;
import balancetutor.ui.kit.Highlighting;
import balancetutor.ui.kit.Screen;
import balancetutor.ui.kit.Shell;
import balancetutor.ui.kit.Tour;
import balancetutor.ui.kit.Widgets;
import balancetutor.ui.lesson.LessonScreen;
import balancetutor.ui.overview.CourseModel;
import balancetutor.ui.overview.LessonListing;
import balancetutor.ui.scratch.EquationsScreen;
import balancetutor.ui.studio.StudioScreen;
import balancetutor.ui.syllabus.CourseEditorScreen;
import balancetutor.ui.theory.TheoryScreen;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.FileChooser;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The home screen, with the bundled course or an instructor's; or a folder of lessons. */
public final class CourseScreen implements Screen {
    private final Shell shell;
    private final Widgets widgets;
    private final String title;
    private final Consumer<String> open;
    private final TextField search;
    private final VBox topics = Widgets.styled(Widgets.column(), "topics");
    private final Map<LessonListing, LessonCard> cards = new IdentityHashMap<>();
    private final LearnerPanel learner;
    private final Menu adapt;
    private final HBox root;
    private final List<Node> tools;
    private @Nullable CourseModel course;
    private final ShelfPanel kept;
    private boolean painted;

    /** Only the home screen follows the shelf. */
    private @Nullable Shelf shelf;

    /** The version of the course in view, to tell when it must be read again. Empty for the bundled one. */
    private @Nullable String version;

    private CourseScreen(Shell shell, String title, Consumer<String> open) {
        this.shell = shell;
        this.title = title;
        this.open = open;
        widgets = new Widgets(shell.words(), new Highlighting());
        search = Widgets.named(Widgets.styled(widgets.field(Phrase.of("course.search")), "search"), "search");
        search.setPromptText(shell.words().plain("course.search"));
        ScrollPane lessons = Widgets.scrolling(topics);
        search.textProperty().addListener((property, before, now) -> {
            list();
            lessons.setVvalue(0);
        });
        search.setOnAction(event -> topics.getChildren().stream().findFirst().ifPresent(TopicMenu::goTo));
        learner = new LearnerPanel(shell, widgets);
        adapt = new Menu(shell.words().plain("course.adapt"));
        kept = new ShelfPanel(shell, widgets, open, this::shown);
        ScrollPane side = Widgets.styled(
                Widgets.scrolling(Widgets.styled(Widgets.column(kept, learner), "airy", "beside")), "side");
        HBox.setHgrow(side, Priority.NEVER);
        root = new HBox(side, lessons);
        tools = makeTools();
        // A press may come before the frame that fills a card, and a blank card would ignore it.
        topics.addEventFilter(InputEvent.ANY, event -> {
            if (event.getTarget() instanceof LessonCard card && card.isBlank()) {
                card.fill();
            }
        });
        Runnable fill = () -> {
            if (painted) {
                fillCardsInView();
            } else {
                // The window's first frame is slow to paint, and another thread does that while the cards are filled.
                painted = true;
                Platform.runLater(this::fillCardsInView);
            }
        };
        root.sceneProperty().addListener((property, before, now) -> {
            if (before != null) {
                before.removePostLayoutPulseListener(fill);
                topics.getChildren().clear();
                cards.values().forEach(LessonCard::blank);
            }
            if (now != null) {
                now.addPostLayoutPulseListener(fill);
            }
        });
    }

    private CourseScreen loading(Callable<CourseModel> load) {
        shell.inBackground(Phrase.of("course.loading"), load, loaded -> {
            take(loaded);
            shown();
        });
        return this;
    }

    private CourseScreen take(CourseModel loaded) {
        course = loaded;
        cards.clear();
        adapt.getItems()
                .setAll(lessonMenus(
                        widgets, loaded, lesson -> shell.push(around -> StudioScreen.copyOf(around, lesson))));
        return this;
    }

    /** A menu of lessons for each topic. */
    static List<Menu> lessonMenus(Widgets widgets, CourseModel course, Consumer<LessonSource> choose) {
        List<Menu> menus = new ArrayList<>();
        for (CourseModel.Chapter chapter : course.chapters("", widgets.words())) {
            Menu menu = new Menu(chapter.title());
            menu.setMnemonicParsing(false);
            chapter.lessons()
                    .forEach(lesson -> menu.getItems()
                            .add(widgets.item(new Mention.Text(lesson.title()), () -> choose.accept(lesson.source()))));
            if (!chapter.lessons().isEmpty()) {
                menus.add(menu);
            }
        }
        return menus;
    }

    /** @param open opens a file or a folder by its path */
    public static CourseScreen home(Shell shell, Consumer<String> open) {
        CourseScreen screen = new CourseScreen(shell, shell.words().plain("window.product"), open);
        screen.shelf = new Shelf(shell.home());
        return screen;
    }

    /** For a course that could not be kept. */
    static CourseScreen of(Shell shell, CourseFile file, Consumer<String> open) {
        return new CourseScreen(shell, file.title(), open)
                .loading(() -> CourseModel.of(file, shell.words().language()));
    }

    /** Turns to the course that the shelf shows, unless that is in view already. */
    private void follow(Shelf followed) {
        Shelf.Item item = followed.shown().orElse(null);
        kept.update(item);
        String wanted = item == null ? "" : item.version();
        if (wanted.equals(version) && course != null) {
            return;
        }
        version = wanted;
        course = null;
        topics.getChildren().clear();
        learner.getChildren().clear();
        search.clear();
        String language = shell.words().language();
        if (item == null) {
            take(CourseModel.bundled(language));
            return;
        }
        shell.inBackground(
                Phrase.of("course.loading"), () -> CourseModel.kept(shell.home(), item, language), loaded -> {
                    if (wanted.equals(version)) {
                        take(loaded).shown();
                    }
                });
    }

    public static CourseScreen of(Shell shell, Path folder, Consumer<String> open) {
        return new CourseScreen(
                        shell,
                        String.valueOf(folder.toAbsolutePath().normalize().getFileName()),
                        open)
                .loading(() -> CourseModel.of(folder, shell.words().language()));
    }

    private void list() {
        CourseModel model = course;
        if (model == null) {
            return;
        }
        topics.getChildren().clear();
        model.chapters(search.getText(), shell.words())
                .forEach(chapter -> topics.getChildren().add(chapter(chapter, model)));
        if (topics.getChildren().isEmpty()) {
            String empty = shelf == null ? "course.empty" : "syllabus.empty";
            topics.getChildren()
                    .add(widgets.sentence(
                            Phrase.of(search.getText().isBlank() ? empty : "course.no-match")
                                    .with("query", search.getText()),
                            "soft"));
        }
        model.file()
                .filter(file -> search.getText().isBlank())
                .ifPresent(file -> topics.getChildren().add(0, heading(file)));
        if (!model.broken().isEmpty()) {
            List<Button> files = model.broken().stream()
                    .map(file -> widgets.button(new Mention.Text(new File(file).getName()), () -> open.accept(file)))
                    .toList();
            topics.getChildren()
                    .add(Widgets.column(widgets.label("course.other-files", "heading"), Widgets.wrapping(files)));
        }
    }

    private void fillCardsInView() {
        Bounds view = root.localToScene(root.getLayoutBounds());
        List<LessonCard> due = cards.values().stream()
                .filter(card -> card.isBlank() && card.getScene() != null)
                .filter(card -> card.localToScene(card.getLayoutBounds()).intersects(view))
                .toList();
        if (!due.isEmpty()) {
            due.forEach(LessonCard::fill);
            root.applyCss();
            root.layout();
        }
    }

    private static Node heading(CourseFile file) {
        Label about = Widgets.paragraph(file.about(), "soft");
        Widgets.show(about, !file.about().isEmpty());
        return Widgets.styled(
                new VBox(Widgets.named(Widgets.paragraph(file.title(), "display"), "course-title"), about),
                "course-heading");
    }

    private Node chapter(CourseModel.Chapter chapter, CourseModel model) {
        List<LessonCard> shown = chapter.lessons().stream()
                .map(lesson -> cards.computeIfAbsent(
                        lesson,
                        key -> new LessonCard(
                                widgets,
                                lesson,
                                () -> shell.push(
                                        LessonScreen.maker(model.study(lesson, new Progress(shell.home())), null)))))
                .toList();
        shown.forEach(card -> card.update(model));
        Phrase done = Phrase.of("course.topic-done")
                .with("count", (int)
                        chapter.lessons().stream().filter(model::isFinished).count())
                .with("all", shown.size());
        HBox heading = Widgets.row(Widgets.text(chapter.title(), "heading"));
        VBox column = Widgets.column(heading);
        List<Node> links = new ArrayList<>();

        chapter.pages()
                .forEach(page -> links.add(link(
                        page,
                        Feather.BOOK_OPEN,
                        () -> shell.push(around ->
                                new TheoryScreen(around, page.id(), model.file().orElseThrow())))));

        if (!links.isEmpty()) {
            column.getChildren().add(Widgets.wrapping(links));
        }
        for (CourseFile.Entry task : chapter.assignments()) {
            Button link = link(task, Feather.CLIPBOARD, () -> openAssignment(task.source()));
            HBox row = Widgets.styled(Widgets.row(link), "course-task");

            model.dueOf(task)
                    .ifPresent(due -> row.getChildren().add(Widgets.firm(ShelfPanel.dueNote(due, link, widgets))));
            column.getChildren().add(row);
        }
        if (!shown.isEmpty()) {
            heading.getChildren().add(Widgets.firm(widgets.label(done, "soft", "small")));
            column.getChildren().add(Widgets.styled(Widgets.wrapping(shown), "cards"));
        }
        column.setUserData(chapter.title());
        return column;
    }

    private Button link(CourseFile.Entry entry, Feather icon, Runnable follow) {
        String name = CourseModel.titleOf(entry, shell.words());
        boolean isPage = entry.kind() == CourseFile.Kind.PAGE;
        Button link = isPage
                ? widgets.button(new Mention.Text(name), follow, "chip", "wide", "course-page")
                : widgets.button(
                        Phrase.of("syllabus.assignment-named").with("title", name),
                        follow,
                        "quiet-button",
                        "course-assignment");
        link.setGraphic(Widgets.icon(icon));
        return link;
    }

    private void openAssignment(LessonSource source) {
        try {
            Classroom.opens(source, shell);
        } catch (InvalidLessonException invalid) {
            shell.announce(invalid.diagnostics().get(0).message(), true);
        }
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public Optional<Tour> tour() {
        return Optional.of(Tour.COURSE);
    }

    @Override
    public Node content() {
        return root;
    }

    @Override
    public List<Node> tools() {
        return tools;
    }

    private List<Node> makeTools() {
        MenuButton files = Widgets.firm(Widgets.named(
                Widgets.styled(
                        new MenuButton(shell.words().plain("course.open"), Widgets.icon(Feather.FOLDER)), Styles.FLAT),
                "open"));
        files.getItems()
                .addAll(
                        widgets.item(
                                Phrase.of("course.open-file"),
                                () -> shell.chooseFile(lessonFiles())
                                        .map(Path::toString)
                                        .ifPresent(open)),
                        widgets.item(
                                Phrase.of("course.open-folder"),
                                () -> shell.chooseFolder().map(Path::toString).ifPresent(open)),
                        widgets.item(Phrase.of("scratch.menu"), () -> shell.push(EquationsScreen.maker())));
        files.getItems().addAll(DoubleClick.offer(shell, widgets));
        MenuItem editCourse = widgets.item(Phrase.of("syllabus.edit"), () -> {
            Optional<Path> inView =
                    Optional.ofNullable(shelf).flatMap(Shelf::shown).map(Shelf.Item::file);
            inView.or(() -> shell.chooseFile(lessonFiles())).ifPresent(file -> CourseEditorScreen.open(shell, file));
        });
        MenuButton teach = Widgets.firm(Widgets.named(
                Widgets.styled(
                        new MenuButton(shell.words().plain("course.teach"), Widgets.icon(Feather.USERS)), Styles.FLAT),
                "teach"));
        teach.getItems()
                .addAll(
                        widgets.item(Phrase.of("course.new-lesson"), () -> shell.push(StudioScreen::blank)),
                        widgets.item(
                                Phrase.of("course.edit-lesson"),
                                () -> shell.chooseFile(lessonFiles())
                                        .ifPresent(file -> shell.push(around -> StudioScreen.of(around, file)))));
        teach.getItems()
                .addAll(
                        adapt,
                        new SeparatorMenuItem(),
                        widgets.item(Phrase.of("syllabus.make"), () -> shell.push(CourseEditorScreen.maker(null))),
                        editCourse,
                        new SeparatorMenuItem(),
                        widgets.item(Phrase.of("course.set-assignment"), () -> shell.push(AssignmentEditorScreen::new)),
                        widgets.item(Phrase.of("assignment.printing-title"), () -> shell.push(PrintingScreen::new)),
                        widgets.item(Phrase.of("course.mark"), () -> shell.push(MarkingScreen.maker(null))));
        return List.of(
                new TopicMenu(widgets, topics),
                search,
                widgets.button("course.own-problem", Feather.EDIT_3, () -> shell.push(GalleryScreen::new), Styles.FLAT),
                widgets.button(
                        "window.theory", Feather.BOOK_OPEN, () -> shell.showTheory(Theory.PAGES.get(0)), Styles.FLAT),
                files,
                teach);
    }

    private List<FileChooser.ExtensionFilter> lessonFiles() {
        return List.of(
                new FileChooser.ExtensionFilter(shell.words().plain("course.lesson-files"), FileEndings.PATTERNS));
    }

    @Override
    public void shown() {
        if (shelf != null) {
            follow(shelf);
        }
        if (course != null) {
            course.catchUp(new Progress(shell.home()));
            learner.update(course);
            list();
            // What a scroll pane holds is not in the scene, and cannot take the keyboard, until the pane has its skin.
            if (learner.getScene() == null) {
                root.applyCss();
            }
            learner.lookupAll(".button").stream()
                    .filter(button -> button.getStyleClass().contains(Styles.ACCENT))
                    .findFirst()
                    .ifPresent(Node::requestFocus);
        }
    }

    @Override
    public void onKey(KeyEvent key) {
        if (Chords.shortcut(key, KeyCode.F)) {
            search.requestFocus();
        }
    }
}
