package balancetutor.ui.lesson.stages;

import balancetutor.algebra.Equation;
import balancetutor.process.Unit;
import balancetutor.tutor.checking.Judgement;
import balancetutor.tutor.stages.time.BalancesWork;
import balancetutor.ui.kit.Parts;
import balancetutor.ui.lesson.LessonModel;
import javafx.scene.Node;
import javafx.scene.layout.VBox;

/** The learner's own balances, kept in view in the stages that solve them. */
final class WrittenBalances {
    private WrittenBalances() {}

    static Node of(LessonModel model, Parts parts) {
        BalancesWork work = model.work(BalancesWork.class);
        VBox box = Parts.named(
                Parts.styled(Parts.column(parts.label("time-view.your-balances", "eyebrow")), "written-balances"),
                "written-balances");
        for (Unit unit : work.units()) {
            for (Judgement judgement : work.written(unit)) {
                Equation equation = judgement.equation();
                // In a test, leaving the wrong ones out would be feedback.
                if (equation != null && (judgement.isCorrect() || !model.showsVerdicts())) {
                    box.getChildren().add(parts.math(equation));
                }
            }
        }
        Parts.show(box, box.getChildren().size() > 1);
        return box;
    }
}
