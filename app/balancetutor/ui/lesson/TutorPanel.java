package balancetutor.ui.lesson;

import atlantafx.base.theme.Styles;
import balancetutor.lesson.Lesson;
import balancetutor.process.Phrase;
import balancetutor.tutor.Action;
import balancetutor.tutor.Attempt;
import balancetutor.tutor.Feedback;
import balancetutor.tutor.Mode;
import balancetutor.tutor.Move;
import balancetutor.tutor.Stage;
import balancetutor.ui.kit.MarkdownView;
import balancetutor.ui.kit.Parts;
import balancetutor.ui.kit.Shell;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The teacher beside the notebook: the answer to the last entry, the hints, and the worked example's commentary. */
final class TutorPanel extends VBox {
    private final Shell shell;
    private final Parts parts;
    private final LessonModel model;
    private final VBox body = Parts.named(Parts.styled(Parts.column(), "panel-body"), "tutor");
    private final ScrollPane scroll = Parts.scrolling(body);
    private final Button hint;
    private final Button doIt;
    private final Button back;
    private final Button forward;
    private final Button takeOver;
    private final Button leave;

    TutorPanel(Shell shell, Parts parts, LessonModel model) {
        this.shell = shell;
        this.parts = parts;
        this.model = model;
        getStyleClass().addAll("sheet", "panel");
        setId("tutor-panel");
        hint = parts.button("screen.hint", Feather.ZAP, model::hint);
        doIt = parts.button("screen.do-it", Feather.EDIT_3, model::demonstrate);
        back = parts.tool("screen.step-back", Feather.ARROW_LEFT, () -> model.act(new Action.Undo()));
        forward = parts.button("screen.next-step", Feather.ARROW_RIGHT, model::demonstrate, Styles.ACCENT);
        forward.setContentDisplay(ContentDisplay.RIGHT);
        // A worked example turns like slides.
        forward.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.RIGHT || key.getCode() == KeyCode.LEFT) {
                (key.getCode() == KeyCode.RIGHT ? forward : back).fire();
                key.consume();
            }
        });
        takeOver = parts.button("screen.take-over", () -> model.act(new Action.SwitchMode(Mode.GUIDED)), Styles.FLAT);
        leave = parts.button("screen.leave-lesson", Feather.GRID, shell::back, Styles.ACCENT);
        Button theory = parts.button(
                "window.theory", Feather.BOOK_OPEN, () -> shell.showTheory(theoryPage()), Styles.FLAT, "small");
        scroll.setFocusTraversable(true);
        FlowPane buttons =
                Parts.styled(Parts.wrapping(List.of(hint, doIt, back, forward, takeOver, leave)), "panel-foot");
        getChildren()
                .addAll(
                        Parts.styled(
                                Parts.row(parts.label("screen.tutor", "eyebrow"), Parts.spring(), theory),
                                "panel-head",
                                "with-button"),
                        scroll,
                        buttons);
    }

    private String theoryPage() {
        return model.attempt()
                .hinted()
                .or(model.attempt()::shown)
                .filter(move -> model.isEditable())
                .map(Move::theory)
                .orElse(
                        model.viewed() == Stage.EQUATIONS
                                        && model.setting().problem().hasEnergyBalances()
                                ? "energy-balance"
                                : model.viewed().theory());
    }

    /** The button that carries a worked example on. */
    Button forward() {
        return forward;
    }

    void refresh() {
        Attempt attempt = model.attempt();
        boolean worked = attempt.mode() == Mode.WORKED;
        boolean live = model.isEditable();
        boolean allHinted = attempt.hasAllHints();
        boolean hintHadFocus = hint.isFocused();
        Parts.show(hint, live && !worked && attempt.canHint() && !allHinted);
        hint.setText(parts.words().plain(attempt.hintsGiven() == 0 ? "screen.hint" : "screen.more-hint"));
        Parts.show(doIt, live && !worked && allHinted);
        if (hintHadFocus && allHinted) {
            doIt.requestFocus();
        }
        Parts.show(back, live && worked);
        List.of(forward, takeOver).forEach(button -> Parts.show(button, live && worked && !attempt.isFinished()));
        Parts.show(leave, live && attempt.isFinished());
        back.setDisable(!attempt.canUndo());
        forward.setDisable(attempt.isFinished());

        body.getChildren().clear();
        Node latest = live ? say(attempt) : add(parts.sentence(Phrase.of("screen.looking-back"), "soft"));
        scroll.setAccessibleText(body.lookupAll(".sentence").stream()
                .map(Node::getAccessibleText)
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" ", parts.words().plain("screen.tutor") + ". ", "")));
        scroll.notifyAccessibleAttributeChanged(AccessibleAttribute.TEXT);
        scroll.setVvalue(0);
        if (body.getChildren().indexOf(latest) > 0) {
            Parts.revealSoon(scroll, latest);
        }
    }

    /** Fills the body, and returns the part that is new. */
    private Node say(Attempt attempt) {
        Optional<Move> shown = attempt.shown();
        if (shown.isPresent()) {
            add(parts.sentence(shown.get().principle(), "soft"));
            add(Parts.styled(new StackPane(parts.sentence(shown.get().step())), "callout"));
        } else if (attempt.feedback().isPresent()) {
            add(verdict(attempt.feedback().get()));
        } else if (attempt.hinted().isEmpty()) {
            introduce(attempt);
        }
        Node latest = body.getChildren().isEmpty() ? body : body.getChildren().get(0);
        boolean justAsked =
                model.lastAction().filter(Action.AskHint.class::isInstance).isPresent();
        for (int i = 0; i < attempt.hintsGiven(); i++) {
            VBox text = Parts.growing(Parts.column(
                    parts.sentence(attempt.hinted().orElseThrow().hints().get(i))));
            for (String own : i == 1
                            && model.viewed().carriesNotes(model.setting().lesson())
                            && attempt.sheet().work().tally().right() == 0
                    ? model.setting()
                            .lesson()
                            .hints()
                            .getOrDefault(model.viewed().countsAs().code(), List.of())
                    : List.<String>of()) {
                text.getChildren().add(markdown(own));
            }
            Node step = add(Parts.styled(
                    Parts.row(
                            Parts.styled(new StackPane(Parts.text(Integer.toString(i + 1))), "stage-mark", "hint-mark"),
                            text),
                    "top",
                    "hint"));
            latest = justAsked ? step : latest;
        }
        if (attempt.mode() != Mode.TEST && attempt.sheet().work().isComplete()) {
            add(Parts.styled(
                    Parts.row(
                            Parts.icon(Feather.AWARD, "tone-right"),
                            Parts.growing(parts.sentence(
                                    Phrase.of(attempt.isFinished() ? "screen.finished" : "screen.stage-complete"),
                                    "tone-right"))),
                    "top"));
        }
        return latest;
    }

    private void introduce(Attempt attempt) {
        Stage stage = model.viewed();
        Lesson lesson = model.setting().lesson();
        if (!attempt.showsVerdicts()) {
            add(parts.sentence(Phrase.of(attempt.header().fills(stage) ? "attempt.filled-in" : "screen.test-rules")));
            return;
        }
        if (stage == attempt.sheet().stages().get(0) && !lesson.goal().isEmpty()) {
            add(Parts.paragraph(lesson.goal(), "strong"));
        }
        add(parts.sentence(Phrase.of("stage." + stage.code() + ".why"
                + (stage == Stage.RESULTS && !model.setting().solution().isSolved() ? "-unsolved" : ""))));
        if (stage.carriesNotes(lesson)
                && lesson.notes().containsKey(stage.countsAs().code())
                && attempt.mode() != Mode.PRACTICE) {
            add(Parts.styled(
                    new StackPane(markdown(lesson.notes().get(stage.countsAs().code()))), "callout"));
        }
    }

    private Node markdown(String text) {
        return new MarkdownView(parts.words(), parts.linking())
                .onTheory(shell::showTheory)
                .show(text);
    }

    private Node verdict(Feedback feedback) {
        Look look = Look.of(feedback.outcome());
        return Parts.named(
                Parts.styled(
                        Parts.column(
                                Parts.row(look.icon(), parts.label(look.key(), "strong", look.tone())),
                                parts.sentence(feedback.message(), "plain-ink")),
                        "callout",
                        "verdict",
                        look.tone()),
                "feedback");
    }

    private Node add(Node node) {
        body.getChildren().add(node);
        return node;
    }
}
