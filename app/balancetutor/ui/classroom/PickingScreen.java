package balancetutor.ui.classroom;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.course.CourseReader;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Phrase;
import balancetutor.text.Words;
import balancetutor.ui.handin.ClassroomPages;
import balancetutor.ui.kit.Chords;
import balancetutor.ui.kit.Highlighting;
import balancetutor.ui.kit.Screen;
import balancetutor.ui.kit.Shell;
import balancetutor.ui.kit.Widgets;
import balancetutor.ui.overview.CourseModel;
import balancetutor.ui.overview.LessonListing;
import balancetutor.ui.overview.LessonsOnOffer;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** A form on one side, and on the other the lessons to tick for it, by topic, under those that were added from files. */
abstract class PickingScreen implements Screen {
    final Shell shell;
    final Widgets widgets;
    final ScrollPane form = Widgets.scrolling(new StackPane());
    private final VBox lessons = Widgets.styled(Widgets.column(), "close");
    private final Label count = Widgets.named(Widgets.text("", "soft"), "chosen");
    private final TextField search;
    private final String ownHeading;
    private final Node root;
    private Map<String, List<Lesson>> topics = Map.of();
    private final Map<Label, Map<Lesson, Node>> rows = new HashMap<>();
    private final Label nothing = Widgets.named(Widgets.paragraph("", "soft"), "no-match");

    /**
     * @param addKey the words on the button that adds a file
     * @param ownKey the words over the lessons that it has added
     */
    PickingScreen(Shell shell, String addKey, String ownKey) {
        this.shell = shell;
        widgets = new Widgets(shell.words(), new Highlighting());
        ownHeading = shell.words().plain(ownKey);
        search = Widgets.named(widgets.field(Phrase.of("course.search")), "search");
        search.setPromptText(shell.words().plain("course.search"));
        search.textProperty().addListener(any -> narrow());
        VBox picker = Widgets.growing(Widgets.styled(
                Widgets.column(
                        Widgets.row(
                                widgets.label("assignment.lessons", "heading"),
                                count,
                                Widgets.spring(),
                                widgets.button(addKey, Feather.FILE_PLUS, this::addFile, "quiet-button")),
                        search,
                        Widgets.scrolling(lessons)),
                "sheet",
                "padded"));
        picker.setPrefWidth(0);
        root = ClassroomPages.styled(
                Widgets.styled(new HBox(Widgets.styled(new VBox(form), "sheet", "settings"), picker), "desk"));
    }

    /** The form, as the draft now is. */
    abstract Node newForm();

    /** The lessons that came from files. */
    abstract Collection<Lesson> own();

    abstract void add(LessonSource file) throws InvalidLessonException;

    abstract Node row(Lesson lesson);

    /** Brings the form and the rows up to date with what is ticked, and returns how many lessons are. */
    abstract int refresh();

    abstract void save();

    /** For the end of a constructor, once there is a draft. */
    final void fill() {
        form.setContent(newForm());
        Words words = shell.words();
        shell.inBackground(Phrase.of("course.loading"), () -> LessonsOnOffer.byHeading(shell.home(), words), course -> {
            topics = course;
            list();
        });
    }

    final void recount() {
        count.setText(shell.words().plain(Phrase.of("assignment.chosen").with("count", refresh())));
    }

    private void list() {
        lessons.getChildren().setAll(nothing);
        rows.clear();
        Set<String> own = own().stream().map(Lesson::id).collect(Collectors.toSet());
        list(ownHeading, List.copyOf(own()));
        topics.forEach((topic, offered) -> list(
                topic,
                offered.stream().filter(lesson -> !own.contains(lesson.id())).toList()));
        narrow();
        recount();
    }

    private void list(String heading, List<Lesson> group) {
        if (group.isEmpty()) {
            return;
        }
        Label name = Widgets.text(heading, "eyebrow", "topic-name");
        Map<Lesson, Node> under = new IdentityHashMap<>();
        lessons.getChildren().add(name);
        group.forEach(lesson -> lessons.getChildren().add(under.computeIfAbsent(lesson, this::row)));
        rows.put(name, under);
    }

    /** Hides the lessons that the search does not find. They stay ticked. */
    private void narrow() {
        String query = search.getText();
        rows.forEach((heading, under) -> {
            under.forEach((lesson, row) ->
                    Widgets.show(row, CourseModel.has(query, new LessonListing(lesson), heading.getText())));
            Widgets.show(heading, under.values().stream().anyMatch(Node::isVisible));
        });
        nothing.setText(shell.words().plain(Phrase.of("course.no-match").with("query", query)));
        Widgets.show(nothing, !query.isBlank() && rows.keySet().stream().noneMatch(Node::isVisible));
    }

    private void addFile() {
        Classroom.chooseFile(shell).ifPresent(file -> {
            try {
                LessonSource source = LessonSource.read(file);
                if (CourseReader.recognises(source)) {
                    throw InvalidLessonException.of(
                            file.toString(), DiagnosticCode.NOT_A_LESSON, Phrase.of("syllabus.is-a-course"));
                }
                add(source);
                search.clear();
                form.setContent(newForm());
                list();
            } catch (InvalidLessonException e) {
                shell.announce(Classroom.cannotUse(file.toString(), e), true);
            }
        });
    }

    @Override
    public Node content() {
        return root;
    }

    @Override
    public void onKey(KeyEvent key) {
        if (Chords.shortcut(key, KeyCode.S)) {
            key.consume();
            save();
        } else if (Chords.shortcut(key, KeyCode.F)) {
            search.requestFocus();
        }
    }
}
