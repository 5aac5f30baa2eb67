package balancetutor.ui.lesson.stages;

import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.report.Table;
import balancetutor.tutor.Stage;
import balancetutor.tutor.TaskCount;
import balancetutor.ui.kit.Widgets;
import balancetutor.ui.lesson.model.LessonModel;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;

/** The marks of a test that has been handed in, stage by stage. */
public final class TestMarks {
    private TestMarks() {}

    public static Node of(LessonModel model, Widgets widgets) {
        List<List<Mention>> rows = new ArrayList<>();
        for (Stage stage : model.attempt().sheet().stages()) {
            TaskCount tally = model.attempt().sheet().work(stage).tally();
            if (tally.tasks() > 0
                    && !stage.isClosing()
                    && !model.attempt().header().fills(stage)) {
                rows.add(List.of(
                        Phrase.of("stage." + stage.code()),
                        new Mention.Count(tally.right()),
                        new Mention.Count(tally.tasks()),
                        new Mention.Amount(Math.round(100 * tally.share()), "%")));
            }
        }
        return Widgets.column(
                widgets.sentence(Phrase.of("screen.marks-advice"), "soft"),
                widgets.table(new Table(
                        List.of(
                                Table.BLANK,
                                Phrase.of("screen.marks-right"),
                                Phrase.of("screen.marks-of"),
                                Table.BLANK),
                        rows)));
    }
}
