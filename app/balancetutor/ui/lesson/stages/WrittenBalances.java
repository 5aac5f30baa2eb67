package balancetutor.ui.lesson.stages;

import balancetutor.algebra.Equation;
import balancetutor.process.Unit;
import balancetutor.tutor.checking.Judgement;
import balancetutor.tutor.stages.time.BalancesWork;
import balancetutor.ui.kit.Parts;
import balancetutor.ui.lesson.LessonModel;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;

/** The learner's own balances, kept in view in the stages that solve them. */
final class WrittenBalances {
    private WrittenBalances() {}

    static Node of(LessonModel model, Parts parts) {
        BalancesWork work = model.work(BalancesWork.class);
        FlowPane units = Parts.styled(Parts.wrapping(List.of()), "by-unit");
        VBox box = Parts.named(
                Parts.styled(
                        Parts.column(parts.label("time-view.your-balances", "eyebrow"), units), "written-balances"),
                "written-balances");
        for (Unit unit : work.units()) {
            VBox column = Parts.column();
            for (Judgement judgement : work.written(unit)) {
                Equation equation = judgement.equation();
                // In a test, leaving the wrong ones out would be feedback.
                if (equation != null && (judgement.isCorrect() || !model.showsVerdicts())) {
                    column.getChildren().add(parts.math(equation));
                }
            }
            if (!column.getChildren().isEmpty()) {
                units.getChildren().add(column);
            }
        }
        // Out of the wrapping pane, a lone unit's long balances can break between their terms.
        if (units.getChildren().size() == 1) {
            box.getChildren().set(1, units.getChildren().get(0));
        }
        Parts.show(
                box, box.getChildren().get(1) != units || !units.getChildren().isEmpty());
        return box;
    }
}
