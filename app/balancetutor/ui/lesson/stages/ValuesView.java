package balancetutor.ui.lesson.stages;

import balancetutor.tutor.stages.time.ValuesWork;
import balancetutor.ui.kit.Parts;
import balancetutor.ui.lesson.StageView;
import java.util.Optional;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;

/** The results of a lesson in time, above the balances that they follow from. */
public final class ValuesView extends StageView {
    private final AnswersPane answers;
    private final ScrollPane scroll;

    public ValuesView(Desk desk) {
        super(desk);
        answers = new AnswersPane(desk, model.work(ValuesWork.class)::answers, action -> isTaken(act(action)));
        scroll = Parts.scrolling(Parts.column(answers, WrittenBalances.of(model, parts)));
        getChildren().add(scroll);
    }

    @Override
    protected void refresh() {
        answers.refresh().ifPresent(field -> revealSoon(scroll, field));
    }

    @Override
    protected Optional<TextField> firstControl() {
        return answers.firstOpen().filter(any -> editable);
    }
}
