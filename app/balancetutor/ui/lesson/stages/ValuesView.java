package balancetutor.ui.lesson.stages;

import balancetutor.process.Phrase;
import balancetutor.tutor.stages.time.Question;
import balancetutor.tutor.stages.time.ValuesWork;
import balancetutor.ui.kit.Parts;
import balancetutor.ui.lesson.StageView;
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
        Node rest = Parts.named(parts.sentence(why, "soft", "small"), "not-asked");
        Parts.show(rest, !notAsked.isEmpty());
        scroll = Parts.scrolling(Parts.column(answers, rest, WrittenBalances.of(model, parts)));
        getChildren().add(scroll);
    }

    @Override
    protected void refresh() {
        answers.refresh().ifPresent(field -> Parts.revealSoon(scroll, field));
    }

    @Override
    protected Optional<TextField> firstControl() {
        return answers.firstOpen().filter(any -> editable);
    }
}
