package balancetutor.ui.lesson.model;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.lesson.LessonQuestion;
import balancetutor.ui.overview.CourseModel;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PosedStatementTest {
    private static final List<LessonQuestion> ASKED =
            List.of(new LessonQuestion.Open("a", "How much boils off?", 1, "Some."));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Brine with **4 % salt** is boiled.",
                "**An evaporator at work**\n\nBrine is boiled.",
                "Brine is boiled.\n\n**Hint.** Follow the salt.",
                "Brine is boiled.\n\n**Some more data:** it is hot.",
                "Brine is boiled.\n\n**Some more data**: it is hot.",
                "The rate is `k**2`.",
                "Brine is boiled.\n\n| **Salt in the feed** |\n|---|\n| 4 % |",
                ""
            })
    void boldThatAsksNothingHidesNoQuestion(String statement) {
        PosedStatement posed = PosedStatement.of(statement, ASKED);
        assertThat(posed.questions()).containsExactly("How much boils off?");
        assertThat(posed.pinned()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Brine is boiled.\n\n__Find the vapour.__",
                "Brine is boiled.\n\n**Find $m_2$, the vapour** (in kg/h).",
                "Brine is boiled. **What is the vapour?**",
                "Brine is boiled. How *much*\nboils off? Follow the salt."
            })
    void whatTheStatementAsksIsNotAskedAgain(String statement) {
        assertThat(PosedStatement.of(statement, ASKED).questions()).isEmpty();
    }

    @Test
    void aClosingQuestionIsPinned() {
        assertThat(PosedStatement.of("Brine is boiled.\n\n**Find the vapour.**\n", ASKED)
                        .pinned())
                .isEqualTo("**Find the vapour.**");
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "es"})
    void everyBundledStatementAsksForItself(String language) {
        assertThat(CourseModel.bundled(language).listings())
                .allSatisfy(
                        lesson -> assertThat(PosedStatement.of(lesson.whole().statement(), ASKED)
                                        .questions())
                                .as(lesson.id())
                                .isEmpty());
    }
}
