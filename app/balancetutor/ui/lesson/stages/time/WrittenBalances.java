package balancetutor.ui.lesson.stages.time;

import balancetutor.algebra.Equation;
import balancetutor.checking.Judgement;
import balancetutor.process.ProcessUnit;
import balancetutor.tutor.stages.time.BalancesWork;
import balancetutor.ui.kit.Widgets;
import balancetutor.ui.lesson.model.LessonModel;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;

/** The learner's own balances, kept in view in the stages that solve them. */
final class WrittenBalances {
    private WrittenBalances() {}

    static Node of(LessonModel model, Widgets widgets) {
        BalancesWork work = model.work(BalancesWork.class);
        FlowPane units = Widgets.styled(Widgets.wrapping(List.of()), "by-unit");
        VBox box = Widgets.named(
                Widgets.styled(
                        Widgets.column(widgets.label("time-view.your-balances", "eyebrow"), units), "written-balances"),
                "written-balances");
        for (ProcessUnit unit : work.units()) {
            VBox column = Widgets.column();
            for (Judgement judgement : work.written(unit)) {
                Equation equation = judgement.equation();
                // In a test, leaving the wrong ones out would be feedback.
                if (equation != null && (judgement.isCorrect() || !model.showsVerdicts())) {
                    column.getChildren().add(widgets.math(equation));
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
        Widgets.show(
                box, box.getChildren().get(1) != units || !units.getChildren().isEmpty());
        return box;
    }
}
