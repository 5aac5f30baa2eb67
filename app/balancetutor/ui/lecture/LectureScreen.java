package balancetutor.ui.lecture;

import balancetutor.algebra.Expr;
import balancetutor.basics.Resources;
import balancetutor.lesson.Lesson;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.process.Focus;
import balancetutor.process.Problem;
import balancetutor.report.answers.SolutionStep;
import balancetutor.text.Words;
import balancetutor.ui.diagrams.FlowsheetView;
import balancetutor.ui.kit.Highlighting;
import balancetutor.ui.kit.MarkdownView;
import balancetutor.ui.kit.Screen;
import balancetutor.ui.kit.Shell;
import balancetutor.ui.kit.Theme;
import balancetutor.ui.kit.Widgets;
import java.util.List;
import java.util.Set;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A lesson on the whole display: its drawing above, and below it the statement and then the short solution, a step to a click. */
public final class LectureScreen implements Screen {
    /** The display is this many lines of text high, and at least this many letters wide. */
    private static final double LINES = 30;

    private static final double LETTERS = 50;
    private static final double DRAWING_SHARE = 0.55;

    private final Shell shell;
    private final Lesson lesson;
    private final Widgets widgets;
    private final FlowsheetView drawing;
    private final VBox board = Widgets.styled(Widgets.named(new VBox(), "board"), "board");
    private final Label place = Widgets.firm(Widgets.named(Widgets.text("", "soft"), "place"));
    private final VBox root = Widgets.named(Widgets.styled(new VBox(), "lecture"), "lecture");
    private final InvalidationListener resize = changed -> resize();
    private @Nullable Lecture lecture;

    public LectureScreen(Shell shell, Lesson lesson) {
        this.shell = shell;
        this.lesson = lesson;
        Words words = shell.words().about(lesson.problem());
        Highlighting highlighting = new Highlighting(lesson.problem().flowsheet());
        widgets = new Widgets(words, highlighting);
        drawing = new FlowsheetView(lesson, words, highlighting);
        Problem problem = lesson.problem();
        if (problem.measures().flow() != problem.flow()) {
            drawing.show(problem.flowsheet(), problem.measures().flow(), problem.fraction());
        }
        drawing.setFocusTraversable(false);
        // A pointer that was left lying on the screen must not light anything.
        drawing.setMouseTransparent(true);
        board.setMouseTransparent(true);
        drawing.setMinHeight(0);
        drawing.setPrefHeight(0);
        Label title = Widgets.text(lesson.title(), "strong");
        title.setMinWidth(0);
        HBox bar = Widgets.styled(
                Widgets.row(
                        title,
                        Widgets.spring(),
                        Widgets.wholeOrUnseen(widgets.label("lecture.keys", "soft")),
                        widgets.tool("lecture.previous", Feather.CHEVRON_LEFT, () -> move(-1)),
                        place,
                        widgets.tool("lecture.next", Feather.CHEVRON_RIGHT, () -> move(1)),
                        widgets.tool("lecture.leave", Feather.X, shell::back)),
                "lecture-bar");
        bar.getChildren().forEach(control -> control.setFocusTraversable(false));
        root.getChildren().addAll(bar, drawing, Widgets.growing(new FittedPane(board)));
        root.getStylesheets().add(Resources.url(LectureScreen.class, "lecture.css"));
        root.setMinSize(0, 0);
        root.widthProperty().addListener(resize);
        root.heightProperty().addListener(resize);
        shell.theme().zoomProperty().addListener(resize);
        shell.inBackground(Phrase.of("screen.opening"), () -> new Lecture(lesson), made -> {
            lecture = made;
            move(0);
        });
    }

    private void resize() {
        double size = Math.min(root.getHeight() / LINES, root.getWidth() / LETTERS)
                * shell.theme().zoomProperty().get();
        // A style that is set during layout would be applied only after the next change.
        Platform.runLater(() -> {
            root.setStyle("-fx-font-size: " + Math.round(Math.max(Theme.EM, size)) + "px");
            drawing.setMinHeight(DRAWING_SHARE * root.getHeight());
        });
    }

    private void move(int steps) {
        Lecture slides = lecture;
        if (slides == null) {
            return;
        }
        slides.goTo(slides.shown() + steps);
        place.setText(widgets.words()
                .plain(Phrase.of("lecture.place").with("step", slides.shown()).with("steps", slides.length())));
        SolutionStep step = slides.back(0).orElse(null);
        board.getChildren().clear();
        if (step == null) {
            board.getChildren().add(new MarkdownView(widgets.words(), widgets.highlighting()).show(lesson.statement()));
        } else {
            slides.back(1)
                    .filter(before ->
                            !before.chains().isEmpty() && !step.chains().isEmpty())
                    .ifPresent(before -> board.getChildren()
                            .add(Widgets.styled(
                                    new VBox(widgets.math(List.of(
                                            before.chains().get(before.chains().size() - 1)))),
                                    "before")));
            board.getChildren().add(view(step));
        }
        drawing.setStates(slides.states());
        drawing.boundaryProperty().set(step == null ? Set.of() : step.enclosed());
        widgets.highlighting().focusProperty().set(step == null ? Focus.NONE : step.focus());
    }

    private Node passage(Mention words) {
        return words instanceof Mention.Marked marked ? widgets.passage(marked.markdown()) : widgets.sentence(words);
    }

    private Node view(SolutionStep step) {
        VBox view = Widgets.named(
                Widgets.styled(
                        new VBox(widgets.sentence(step.label(), "step-name").capitalised()), "step"),
                "step");
        step.words()
                .forEach(words -> view.getChildren()
                        .add(step.chains().isEmpty() ? passage(words) : widgets.sentence(words, "soft", "why")));
        // What the step comes to has a line of its own.
        int last = Math.max(0, step.chains().size() - 1);
        for (List<List<Expr>> line : List.of(
                step.chains().subList(0, last),
                step.chains().subList(last, step.chains().size()))) {
            if (!line.isEmpty()) {
                view.getChildren().add(widgets.math(line));
            }
        }
        return view;
    }

    @Override
    public void onKey(KeyEvent key) {
        int all = lecture == null ? 0 : lecture.length();
        switch (key.getCode()) {
            case PAGE_DOWN, RIGHT, DOWN, SPACE, ENTER -> move(1);
            case PAGE_UP, LEFT, UP, BACK_SPACE -> move(-1);
            case HOME -> move(-all);
            case END -> move(all);
            case ESCAPE, F11 -> shell.back();
            default -> {
                return;
            }
        }
        key.consume();
    }

    @Override
    public String title() {
        return lesson.title();
    }

    @Override
    public Node content() {
        return root;
    }

    @Override
    public boolean fillsDisplay() {
        return true;
    }

    @Override
    public void shown() {
        root.requestFocus();
    }

    @Override
    public void close() {
        shell.theme().zoomProperty().removeListener(resize);
    }
}
