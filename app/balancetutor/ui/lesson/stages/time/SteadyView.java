package balancetutor.ui.lesson.stages.time;

import balancetutor.message.Phrase;
import balancetutor.tutor.Action;
import balancetutor.tutor.stages.time.SteadyWork;
import balancetutor.ui.kit.Widgets;
import balancetutor.ui.lesson.stages.StageView;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;

/** The stage that asks whether the process reaches a steady state, and at what values. */
public final class SteadyView extends StageView {
    private final SteadyWork work;
    private final Map<Boolean, Button> choices = new LinkedHashMap<>();
    private final AnswersPane answers;
    private final ScrollPane scroll;

    public SteadyView(Desk desk) {
        super(desk);
        work = model.work(SteadyWork.class);
        answers = new AnswersPane(desk, work::answers, action -> isTaken(act(action)));
        FlowPane question = Widgets.styled(Widgets.wrapping(List.of()), "foresight");
        for (boolean settles : List.of(true, false)) {
            Phrase says = Phrase.of(settles ? "time-view.settles.yes" : "time-view.settles.no");
            Button choice = Widgets.named(
                    widgets.button(says, () -> foresee(settles), "chip", "wide"),
                    settles ? "settles" : "never-settles");
            choices.put(settles, choice);
            question.getChildren().add(choice);
        }
        scroll = Widgets.scrolling(Widgets.column(question, answers, WrittenBalances.of(model, widgets)));
        getChildren().add(scroll);
    }

    private void foresee(boolean settles) {
        if (isTaken(act(new Action.Foresee(settles)))) {
            answers.firstOpen().ifPresent(Node::requestFocus);
        }
    }

    @Override
    public void refresh() {
        choices.forEach((settles, button) -> {
            boolean chosen = work.foreseen().equals(Optional.of(settles));
            button.pseudoClassStateChanged(Widgets.CURRENT, chosen);
            button.setGraphic(work.foreseenOutcome()
                    .filter(any -> chosen && model.showsVerdicts())
                    .map(outcome -> look(outcome).icon())
                    .orElse(null));
        });
        answers.refresh().ifPresent(field -> Widgets.revealSoon(scroll, field));
    }

    @Override
    public Optional<? extends Node> firstControl() {
        return answers.firstOpen()
                .<Node>map(field -> field)
                .or(() -> Optional.ofNullable(choices.get(true)))
                .filter(any -> editable);
    }
}
