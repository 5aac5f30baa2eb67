package balancetutor.ui.lesson;

import atlantafx.base.theme.Styles;
import balancetutor.lesson.Lesson;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.report.answers.ClosingSentence;
import balancetutor.tutor.Action;
import balancetutor.tutor.Aid;
import balancetutor.tutor.AttemptContext;
import balancetutor.tutor.Feedback;
import balancetutor.tutor.Mode;
import balancetutor.tutor.Stage;
import balancetutor.tutor.TutorMove;
import balancetutor.tutor.attempt.Attempt;
import balancetutor.ui.kit.MarkdownView;
import balancetutor.ui.kit.Shell;
import balancetutor.ui.kit.VerdictStyle;
import balancetutor.ui.kit.Widgets;
import balancetutor.ui.lesson.model.LessonModel;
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

/** The tutor's panel beside the work: feedback on the last entry, hints, and the worked example's commentary. */
final class TutorPanel extends VBox {
    private final Shell shell;
    private final Widgets widgets;
    private final LessonModel model;
    private final VBox body = Widgets.named(Widgets.styled(Widgets.column(), "panel-body"), "tutor");
    private final ScrollPane scroll = Widgets.scrolling(body);
    private final Button hint;
    private final Button doIt;
    private final Button finish;
    private final Button back;
    private final Button forward;
    private final Button takeOver;
    private final Button leave;

    TutorPanel(Shell shell, Widgets widgets, LessonModel model) {
        this.shell = shell;
        this.widgets = widgets;
        this.model = model;
        getStyleClass().addAll("sheet", "panel");
        setId("tutor-panel");
        hint = widgets.button("screen.hint", Feather.ZAP, model::hint);
        doIt = widgets.button("screen.do-it", Feather.EDIT_3, model::demonstrate);
        finish = widgets.button("screen.finish-stage", model::finishStage, Styles.FLAT);
        back = widgets.tool("screen.step-back", Feather.ARROW_LEFT, () -> model.act(new Action.Undo()));
        forward = widgets.button("screen.next-step", Feather.ARROW_RIGHT, model::demonstrate, Styles.ACCENT);
        forward.setContentDisplay(ContentDisplay.RIGHT);
        // The arrow keys step through a worked example, like slides.
        forward.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.RIGHT || key.getCode() == KeyCode.LEFT) {
                (key.getCode() == KeyCode.RIGHT ? forward : back).fire();
                key.consume();
            }
        });
        takeOver = widgets.button("screen.take-over", () -> model.act(new Action.SwitchMode(Mode.GUIDED)), Styles.FLAT);
        leave = widgets.button("screen.leave-lesson", Feather.GRID, shell::back, Styles.ACCENT);
        Button theory = widgets.button(
                "window.theory", Feather.BOOK_OPEN, () -> shell.showTheory(theoryPage()), Styles.FLAT, "small");
        scroll.setFocusTraversable(true);
        FlowPane buttons = Widgets.styled(
                Widgets.wrapping(List.of(hint, doIt, finish, back, forward, takeOver, leave)), "panel-foot");
        getChildren()
                .addAll(
                        Widgets.styled(
                                Widgets.row(widgets.label("screen.tutor", "eyebrow"), Widgets.spring(), theory),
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
                .map(TutorMove::theory)
                .orElse(
                        model.viewed() == Stage.EQUATIONS
                                        && model.context().problem().looksUpEnthalpies()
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
        boolean solves = attempt.allows(Aid.SOLUTIONS);
        boolean hintHadFocus = hint.isFocused();
        Widgets.show(hint, live && !worked && attempt.canHint() && !allHinted);
        hint.setText(widgets.words().plain(attempt.hintsGiven() == 0 ? "screen.hint" : "screen.more-hint"));
        Widgets.show(doIt, live && !worked && allHinted && solves);
        Widgets.show(finish, live && !worked && attempt.canHint() && solves);
        finish.setText(widgets.words().plain(allHinted ? "screen.finish-all" : "screen.finish-stage"));
        if (hintHadFocus && allHinted && solves) {
            doIt.requestFocus();
        }
        Widgets.show(back, live && worked);
        List.of(forward, takeOver).forEach(button -> Widgets.show(button, live && worked && !attempt.isFinished()));
        Widgets.show(leave, live && attempt.isFinished());
        back.setDisable(!attempt.canUndo());
        forward.setDisable(attempt.isFinished());

        body.getChildren().clear();
        Node latest = live ? say(attempt) : add(widgets.sentence(Phrase.of("screen.looking-back"), "soft"));
        scroll.setAccessibleText(body.lookupAll(".sentence").stream()
                .map(Node::getAccessibleText)
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" ", widgets.words().plain("screen.tutor") + ". ", "")));
        scroll.notifyAccessibleAttributeChanged(AccessibleAttribute.TEXT);
        scroll.setVvalue(0);
        if (body.getChildren().indexOf(latest) > 0) {
            Widgets.revealSoon(scroll, latest);
        }
    }

    /** Fills the body, and returns the part that is new. */
    private Node say(Attempt attempt) {
        Optional<TutorMove> shown = attempt.shown();
        if (shown.isPresent()) {
            add(widgets.sentence(shown.get().principle(), "soft"));
            add(Widgets.styled(new StackPane(widgets.sentence(shown.get().step())), "callout"));
        } else if (attempt.feedback().isPresent()) {
            add(verdict(attempt.feedback().get()));
        } else if (attempt.hinted().isEmpty()) {
            introduce(attempt);
        }
        Node latest = body.getChildren().isEmpty() ? body : body.getChildren().get(0);
        boolean justAsked =
                model.lastAction().filter(Action.AskHint.class::isInstance).isPresent();
        for (int i = 0; i < attempt.hintsGiven(); i++) {
            VBox text = Widgets.growing(Widgets.column(
                    widgets.sentence(attempt.hinted().orElseThrow().hints().get(i))));
            if (i == 1
                    && model.viewed().carriesNotes(attempt.sheet().stages())
                    && attempt.sheet().work().tally().right() == 0) {
                for (String own : model.context()
                        .lesson()
                        .hints()
                        .getOrDefault(model.viewed().countsAs().code(), List.of())) {
                    text.getChildren().add(markdown(own));
                }
            }
            Node step = add(Widgets.styled(
                    Widgets.row(
                            Widgets.styled(
                                    new StackPane(Widgets.text(Integer.toString(i + 1))), "stage-mark", "hint-mark"),
                            text),
                    "top",
                    "hint"));
            latest = justAsked ? step : latest;
        }
        if (attempt.canSkip() && (model.isConfirming() || attempt.hasAllHints())) {
            Phrase cost = Phrase.of("assignment.skip.cost");
            Node note = add(Widgets.named(
                    Widgets.styled(
                            new StackPane(widgets.sentence(
                                    model.isConfirming()
                                            ? cost
                                            : Phrase.of("assignment.skip.offer").then(cost),
                                    "plain-ink")),
                            "callout"),
                    "skip-cost"));
            latest = model.isConfirming() ? note : latest;
        }
        if (model.hasOffer()) {
            latest = add(Widgets.styled(
                    Widgets.column(
                            widgets.sentence(Phrase.of("screen.offer"), "plain-ink"),
                            widgets.button("screen.bring-in", Feather.DOWNLOAD, model::takeOffer)),
                    "callout"));
        }
        if (attempt.isFinished() && !model.isSealed()) {
            AttemptContext context = model.context();
            ClosingSentence.of(context.lesson(), context.solved(), widgets.words())
                    .ifPresent(text -> add(Widgets.named(
                            Widgets.styled(
                                    new StackPane(widgets.sentence(new Mention.Text(text), "plain-ink")),
                                    "callout",
                                    "tone-right"),
                            "conclusion")));
        }
        if (attempt.mode() != Mode.TEST && attempt.sheet().work().isComplete()) {
            add(Widgets.styled(
                    Widgets.row(
                            Widgets.icon(Feather.AWARD, "tone-right"),
                            Widgets.growing(widgets.sentence(
                                    Phrase.of(attempt.isFinished() ? "screen.finished" : "screen.stage-complete"),
                                    "tone-right"))),
                    "top"));
        }
        return latest;
    }

    private void introduce(Attempt attempt) {
        Stage stage = model.viewed();
        Lesson lesson = model.context().lesson();
        if (model.isSealed()) {
            add(widgets.sentence(model.about("why")));
            return;
        } else if (!attempt.showsVerdicts()) {
            String rules = attempt.allows(Aid.SOLUTIONS) ? "screen.test-rules" : "assignment.test-rules";
            add(widgets.sentence(Phrase.of(attempt.header().fills(stage) ? "attempt.filled-in" : rules)));
            return;
        }
        if (stage == attempt.sheet().stages().get(0) && !lesson.goal().isEmpty()) {
            add(Widgets.paragraph(lesson.goal(), "strong"));
        }
        if (!attempt.isFinished() || lesson.conclusion().isBlank()) {
            add(widgets.sentence(model.about("why")));
        }
        if (stage.carriesNotes(model.attempt().sheet().stages())
                && lesson.notes().containsKey(stage.countsAs().code())
                && attempt.mode() != Mode.PRACTICE) {
            add(Widgets.styled(
                    new StackPane(markdown(lesson.notes().get(stage.countsAs().code()))), "callout"));
        }
    }

    private Node markdown(String text) {
        return new MarkdownView(widgets.words(), widgets.highlighting())
                .onTheory(shell::showTheory)
                .show(text);
    }

    private Node verdict(Feedback feedback) {
        VerdictStyle look = VerdictStyle.of(feedback.outcome());
        return Widgets.named(
                Widgets.styled(
                        Widgets.column(
                                Widgets.row(look.icon(), widgets.label(look.key(), "strong", look.tone())),
                                widgets.sentence(feedback.message(), "plain-ink")),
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
