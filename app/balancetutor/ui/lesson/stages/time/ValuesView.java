package balancetutor.ui.lesson.stages.time;

import balancetutor.message.Phrase;
import balancetutor.tutor.stages.time.Question;
import balancetutor.tutor.stages.time.ValuesWork;
import balancetutor.ui.kit.Widgets;
import balancetutor.ui.lesson.stages.StageView;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;

/** The results of a lesson in time, above the balances that they follow from. */
public final class ValuesView extends StageView {
    private final AnswersPane answers;
    private final ScrollPane scroll;

    public ValuesView(Desk desk) {
        super(desk);
        answers = new AnswersPane(desk, model.work(ValuesWork.class)::answers, action -> isTaken(act(action)));
        List<Question> notAsked = model.work(ValuesWork.class).notAsked();
        Phrase why = Phrase.of("values.not-asked")
                .with("count", notAsked.size())
                .withAll(
                        "results",
                        notAsked,
                        question -> Phrase.of("values.quoted").with("label", question.label()));
        Node rest = Widgets.named(widgets.sentence(why, "soft", "small"), "not-asked");
        Widgets.show(rest, !notAsked.isEmpty());
        scroll = Widgets.scrolling(Widgets.column(answers, rest, WrittenBalances.of(model, widgets)));
        getChildren().add(scroll);
    }

    @Override
    public void refresh() {
        answers.refresh().ifPresent(field -> Widgets.revealSoon(scroll, field));
    }

    @Override
    public Optional<TextField> firstControl() {
        return answers.firstOpen().filter(any -> editable);
    }
}
