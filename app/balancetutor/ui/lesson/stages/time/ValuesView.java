package balancetutor.ui.lesson.stages.time;

import balancetutor.dynamics.closed.ClosedForm;
import balancetutor.dynamics.closed.ResultWorking;
import balancetutor.message.Phrase;
import balancetutor.tutor.Action;
import balancetutor.tutor.Outcome;
import balancetutor.tutor.stages.time.Question;
import balancetutor.tutor.stages.time.ValuesWork;
import balancetutor.ui.kit.Widgets;
import balancetutor.ui.lesson.stages.StageView;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The results of a lesson in time, above the balances that they follow from. */
public final class ValuesView extends StageView {
    private final AnswersPane answers;
    private final ScrollPane scroll;
    private final ValuesWork work;
    private final Map<Question, ToggleButton> boards = new LinkedHashMap<>();
    private final @Nullable IntegratedFormsPane forms;

    /** The board that the tutor has put up, as its question and whether it is whole. */
    private List<Object> putUp = List.of();

    public ValuesView(Desk desk) {
        super(desk);
        work = model.work(ValuesWork.class);
        answers = new AnswersPane(desk, work::answers, action -> isTaken(act(action)));
        answers.offer(this::boardButton);
        List<Question> notAsked = work.notAsked();
        Phrase why = Phrase.of("values.not-asked")
                .with("count", notAsked.size())
                .withAll(
                        "results",
                        notAsked,
                        question -> Phrase.of("values.quoted").with("label", question.label()));
        Node rest = Widgets.named(widgets.sentence(why, "soft", "small"), "not-asked");
        Widgets.show(rest, !notAsked.isEmpty());
        VBox column = Widgets.column(answers, rest, WrittenBalances.of(model, widgets));
        scroll = Widgets.scrolling(column);
        getChildren().add(scroll);
        forms = work.forms().units().isEmpty()
                ? null
                : new IntegratedFormsPane(desk, this::act, node -> Widgets.revealSoon(scroll, node));
        if (forms != null) {
            column.getChildren().add(column.getChildren().indexOf(rest) + 1, forms);
        }
    }

    private List<Node> boardButton(Question question) {
        ResultWorking working =
                context.isTest() ? null : work.workingOf(question).orElse(null);
        if (working == null) {
            return List.of();
        }
        ToggleButton show =
                answers.toggle("integration.show", Feather.BOOK_OPEN, question, () -> board(question, working));
        // It keeps its room, so that no control moves when it appears.
        show.setVisible(false);
        boards.put(question, show);
        return List.of(Widgets.named(show, "integration-" + question.id()));
    }

    private boolean isAnswered(Question question) {
        return work.answers().outcome(question).equals(Optional.of(Outcome.RIGHT));
    }

    private boolean isTutors(Question question) {
        return editable
                && model.tutorsAction(Action.EnterResult.class)
                        .filter(entry -> entry.id().equals(question.id()))
                        .isPresent();
    }

    /** The second hint sets up the integrals. The rest comes with the third, or once the answer is known. */
    private boolean isWhole(Question question) {
        return isAnswered(question) || (isTutors(question) && model.attempt().hasAllHints());
    }

    private Node board(Question question, ResultWorking working) {
        IntegrationBoard board = new IntegrationBoard(widgets, context.dynamics());
        Set<ClosedForm> earlier = new HashSet<>();
        boards.keySet().stream()
                .takeWhile(other -> !other.equals(question))
                .filter(this::isAnswered)
                .forEach(other -> work.workingOf(other).ifPresent(own -> earlier.addAll(own.forms())));
        for (ClosedForm form : working.forms()) {
            if (earlier.contains(form)) {
                board.state(form);
            } else if (isWhole(question)) {
                board.add(form);
            } else {
                board.begin(form);
            }
        }
        if (isWhole(question)) {
            board.add(question.label(), working.lines());
        }
        return board;
    }

    /** Puts up the board that goes with a hint or with the tutor's step, and offers those of the answers that are known. */
    private void refreshBoards() {
        List<Object> before = putUp;
        putUp = List.of();
        boards.forEach((question, button) -> {
            boolean called = isTutors(question)
                    && (model.attempt().hintsGiven() >= 2
                            || model.attempt().shown().isPresent());
            button.setVisible(button.isVisible() || called || isAnswered(question));
            putUp = called ? List.of(question, isWhole(question)) : putUp;
            boolean completed = before.equals(List.of(question, false)) && isWhole(question) && button.isSelected();
            if (completed || (called && !putUp.equals(before))) {
                button.setSelected(false);
                button.setSelected(true);
            }
        });
    }

    @Override
    public void refresh() {
        answers.refresh().ifPresent(field -> Widgets.revealSoon(scroll, field));
        refreshBoards();
        if (forms != null) {
            forms.refresh();
            if (model.lastAction()
                    .filter(Action.EnterIntegral.class::isInstance)
                    .isPresent()) {
                Widgets.revealSoon(scroll, forms);
            }
        }
    }

    @Override
    public Optional<TextField> firstControl() {
        return answers.firstOpen().filter(any -> editable);
    }
}
