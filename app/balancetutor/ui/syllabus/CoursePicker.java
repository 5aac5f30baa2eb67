package balancetutor.ui.syllabus;

import balancetutor.authoring.course.CourseDraft;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.course.CourseFile.Entry;
import balancetutor.lesson.course.CourseFile.Kind;
import balancetutor.message.Phrase;
import balancetutor.text.Theory;
import balancetutor.ui.classroom.Classroom;
import balancetutor.ui.kit.Shell;
import balancetutor.ui.kit.Widgets;
import balancetutor.ui.overview.CourseModel;
import balancetutor.ui.overview.LessonListing;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** What can go into a course: the tutor's lessons and pages to tick, a file, or a new page. */
final class CoursePicker extends VBox {
    private final Shell shell;
    private final Widgets widgets;
    private final CourseDraft draft;
    private final CourseOutline outline;
    private final Label heading = Widgets.named(Widgets.text("", "heading"), "adding-to");
    private final VBox offers = Widgets.styled(Widgets.column(), "close");
    private final TextField search;
    private final Map<Entry, CheckBox> ticks = new HashMap<>();
    private Kind listed = Kind.LESSON;

    CoursePicker(Shell shell, Widgets widgets, CourseDraft draft, CourseOutline outline, Consumer<Entry> write) {
        this.shell = shell;
        this.widgets = widgets;
        this.draft = draft;
        this.outline = outline;
        getStyleClass().add("stack");
        search = Widgets.growing(Widgets.styled(widgets.field(Phrase.of("syllabus.search")), "search"));
        search.setPromptText(shell.words().plain("syllabus.search"));
        search.textProperty().addListener(any -> list());
        heading.setMinWidth(0);
        Button page = widgets.button(
                "syllabus.write-page",
                Feather.EDIT_3,
                () -> {
                    Entry blank = draft.newPage(shell.words().plain("syllabus.new-page"));
                    outline.put(blank);
                    write.accept(blank);
                },
                "quiet-button");
        getChildren()
                .addAll(
                        heading,
                        Widgets.wrapping(List.of(
                                widgets.button("syllabus.add-file", Feather.FILE_PLUS, this::addFile, "quiet-button"),
                                page)),
                        Widgets.row(
                                Widgets.firm(widgets.choice(
                                        List.of(Kind.LESSON, Kind.PAGE),
                                        kind -> Phrase.of("syllabus.bundled." + kind.key),
                                        listed,
                                        kind -> {
                                            listed = kind;
                                            list();
                                        })),
                                search),
                        Widgets.scrolling(offers));
        outline.onRenaming(this::update);
        list();
    }

    private void list() {
        offers.getChildren().clear();
        ticks.clear();
        if (listed == Kind.PAGE) {
            String sought = search.getText().strip().toLowerCase(Locale.ROOT);
            for (String id : Theory.PAGES) {
                String title = Theory.title(id, shell.words());
                if (title.toLowerCase(Locale.ROOT).contains(sought)) {
                    offers.getChildren()
                            .add(Widgets.styled(
                                    Widgets.row(tick(Entry.bundled(Kind.PAGE, id), title)), "pick", "page-pick"));
                }
            }
        } else {
            for (CourseModel.Chapter topic :
                    CourseModel.bundled(shell.words().language()).chapters(search.getText(), shell.words())) {
                offers.getChildren().add(Widgets.text(topic.title(), "eyebrow", "topic-name"));
                topic.lessons().forEach(lesson -> offers.getChildren().add(row(lesson)));
            }
        }
        update();
    }

    private Node row(LessonListing lesson) {
        Button preview = widgets.tool("assignment.preview", Feather.EYE, () -> shell.preview(lesson.source()));
        preview.setAccessibleText(preview.getAccessibleText() + ": " + lesson.title());
        VBox text = Widgets.growing(new VBox(
                tick(Entry.bundled(Kind.LESSON, lesson.id()), lesson.title()),
                Widgets.paragraph(lesson.goal(), "soft", "small", "goal")));
        text.setPrefWidth(0);
        return Widgets.styled(Widgets.row(text, Widgets.firm(preview)), "pick");
    }

    private CheckBox tick(Entry entry, String title) {
        CheckBox tick = Widgets.named(new CheckBox(title), "pick-" + entry.id());
        tick.setMnemonicParsing(false);
        tick.setOnAction(event -> {
            if (tick.isSelected()) {
                outline.put(entry);
            } else {
                outline.remove(entry);
            }
        });
        ticks.put(entry, tick);
        return tick;
    }

    void update() {
        heading.setText(
                shell.words().plain(Phrase.of("syllabus.add-to").with("section", outline.nameOf(outline.current()))));
        ticks.forEach((entry, tick) -> tick.setSelected(draft.chapterOf(entry).isPresent()));
    }

    private void addFile() {
        Classroom.chooseFile(shell)
                .ifPresent(file -> shell.inBackground(Phrase.of("course.loading"), () -> read(file), Runnable::run));
    }

    /** Returns what is left to do on the UI thread. */
    private Runnable read(Path file) {
        try {
            Entry entry = CourseDraft.entryOf(LessonSource.read(file));
            return () -> {
                if (draft.chapterOf(entry).isPresent()) {
                    shell.announce(
                            Phrase.of("syllabus.updated").with("title", CourseModel.titleOf(entry, shell.words())),
                            false);
                }
                outline.put(entry);
            };
        } catch (InvalidLessonException invalid) {
            return () -> shell.announce(Classroom.cannotUse(file.toString(), invalid), true);
        }
    }
}
