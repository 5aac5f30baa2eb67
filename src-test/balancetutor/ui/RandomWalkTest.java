package balancetutor.ui;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.LessonReader;
import balancetutor.process.Phrase;
import balancetutor.progress.Home;
import balancetutor.progress.Journal;
import balancetutor.progress.Progress;
import balancetutor.progress.SelfStudy;
import balancetutor.text.Words;
import balancetutor.tutor.Learner;
import balancetutor.tutor.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded clicks and keys, with undo and changes of language, raise no exception and leave the work readable. */
class RandomWalkTest extends WindowTestBase {
    private static final int STEPS = Integer.getInteger("steps", 16);

    @ParameterizedTest
    @ValueSource(strings = {"orange-concentrate", "fermentation", "methane-room"})
    void throughEveryStage(String lesson) throws InvalidLessonException {
        Random random = new Random(lesson.hashCode() + STEPS);
        for (Stage reached : Stage.of(LessonReader.read(Learner.source(lesson)))) {
            openAt(lesson, reached);
            for (int step = 0; step < STEPS && onFx(() -> shown("#tutor").isPresent()); step++) {
                stumble(random);
            }
            robot.interact(() -> IntStream.range(0, 2).forEach(screen -> frame.back()));
            robot.interact(() -> frame.speak(Words.LANGUAGES.get(random.nextInt(Words.LANGUAGES.size()))));
            try (Journal journal =
                    new SelfStudy(new Progress(new Home(home)), Learner.source(lesson)).open(null, false, "en")) {
                List<Phrase> notices = new ArrayList<>();
                journal.onNotice(notices::add);
                assertThat(notices).isEmpty();
            }
        }
    }

    private void stumble(Random random) {
        switch (random.nextInt(8)) {
            case 0 ->
                enter(List.of("1", "m1 = m2", "x2", "0,5", "(", "m2", "T", "dN/dt = n1")
                        .get(random.nextInt(8)));
            case 1 ->
                press(List.of(KeyCode.TAB, KeyCode.UP, KeyCode.DOWN, KeyCode.DELETE)
                        .get(random.nextInt(4)));
            case 2 -> press(KeyCode.F2);
            case 3 -> robot.interact(((Button) find(random.nextBoolean() ? "#undo" : "#redo"))::fire);
            default ->
                onFx(() -> {
                    List<ButtonBase> buttons = everythingIn(shown(".stage-view").orElseThrow()).stream()
                            .filter(node -> node instanceof Button || node instanceof ToggleButton)
                            .map(ButtonBase.class::cast)
                            .toList();
                    if (!buttons.isEmpty()) {
                        buttons.get(random.nextInt(buttons.size())).fire();
                    }
                    return null;
                });
        }
        settle();
    }
}
