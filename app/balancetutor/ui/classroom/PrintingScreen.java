package balancetutor.ui.classroom;

import atlantafx.base.theme.Styles;
import balancetutor.assignments.Assignment;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonSource;
import balancetutor.message.Phrase;
import balancetutor.ui.export.ExportMenu;
import balancetutor.ui.export.PaperDraft;
import balancetutor.ui.export.PaperForm;
import balancetutor.ui.kit.Shell;
import balancetutor.ui.kit.Widgets;
import balancetutor.ui.lecture.LectureScreen;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/**
 * Where an instructor puts a problem sheet or an exam together: its form on one side, the lessons on the other. Each lesson also has
 * its own exports and its lecture, so that none need be worked through first.
 */
public final class PrintingScreen extends PickingScreen {
    /** Each window's draft outlives its screen, so that going back or changing the language loses nothing. */
    private static final Map<Shell, PaperDraft> DRAFTS = new WeakHashMap<>();

    private final PaperDraft draft;

    private final Map<String, Runnable> renumberings = new HashMap<>();

    public PrintingScreen(Shell shell) {
        super(shell, "paper.form.from-file", "paper.form.from-files");
        draft = draftOf(shell);
        fill();
    }

    private static PaperDraft draftOf(Shell shell) {
        return DRAFTS.computeIfAbsent(shell, unused -> new PaperDraft());
    }

    static void open(Shell shell, Assignment assignment) {
        draftOf(shell).turnTo(assignment);
        shell.push(PrintingScreen::new);
    }

    @Override
    Node newForm() {
        return new PaperForm(shell, widgets, draft);
    }

    @Override
    Collection<Lesson> own() {
        return draft.own();
    }

    @Override
    void add(LessonSource file) throws InvalidLessonException {
        draft.add(file, shell.words().language());
    }

    @Override
    Node row(Lesson lesson) {
        CheckBox pick = Widgets.named(new CheckBox(lesson.title()), "pick-" + lesson.id());
        pick.setMnemonicParsing(false);
        pick.setWrapText(true);
        pick.setSelected(draft.numberOf(lesson) > 0);
        pick.setOnAction(event -> {
            draft.choose(lesson, pick.isSelected());
            recount();
        });
        Label number = Widgets.firm(Widgets.named(Widgets.text("", "strong", "small"), "number-" + lesson.id()));
        renumberings.put(
                lesson.id(),
                () -> number.setText(
                        draft.numberOf(lesson) == 0
                                ? ""
                                : shell.words()
                                        .plain(Phrase.of("paper.form.number").with("number", draft.numberOf(lesson)))));
        ExportMenu export = Widgets.firm(Widgets.named(
                Widgets.styled(new ExportMenu(shell, () -> Optional.of(lesson)), Styles.FLAT, Styles.SMALL),
                "export-" + lesson.id()));
        export.setAccessibleText(export.getText() + ": " + lesson.title());
        Button lecture = Widgets.named(
                widgets.tool(
                        "lecture.open", Feather.MONITOR, () -> shell.push(around -> new LectureScreen(around, lesson))),
                "lecture-" + lesson.id());
        lecture.setAccessibleText(lecture.getAccessibleText() + ": " + lesson.title());
        HBox row =
                Widgets.styled(Widgets.row(pick, Widgets.spring(), number, Widgets.firm(lecture), export), "printable");
        if (!Assignment.varies(lesson)) {
            row.getChildren().add(1, Widgets.firm(widgets.label("assignment.fixed-numbers", "tone-notice", "small")));
        }
        return row;
    }

    @Override
    int refresh() {
        renumberings.values().forEach(Runnable::run);
        return draft.count();
    }

    @Override
    void save() {
        ((PaperForm) form.getContent()).save();
    }

    @Override
    public String title() {
        return shell.words().plain("assignment.printing-title");
    }

    @Override
    public List<Node> tools() {
        return List.of(widgets.button("paper.form.save", Feather.PRINTER, this::save, Styles.ACCENT));
    }
}
