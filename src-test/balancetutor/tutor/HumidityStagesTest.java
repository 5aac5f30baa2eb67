package balancetutor.tutor;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.algebra.Symbol;
import balancetutor.method.FreedomColumn;
import balancetutor.tutor.stages.CalculationLine;
import balancetutor.tutor.stages.steady.CalculateWork;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tea dryer, whose air comes with a dew point and leaves with a relative humidity. */
class HumidityStagesTest {
    /** It has 11 variables, 3 balances and 1 known flow. The rest are two solids' fractions, T4, P3, P4 and the two humidities. */
    @ParameterizedTest
    @CsvSource({"4, 3, 0", "2, 3, 2", "3, 4, 0"})
    void aHumidityCountsAsAFractionARelationOrATemperature(int fractions, int conditions, int relations) {
        Learner learner = Learner.at("tea-dryer", Stage.FREEDOM);
        Iterator<Integer> counts =
                List.of(11, 3, 1, fractions, conditions, relations, 0).iterator();
        for (FreedomColumn.Row row :
                FreedomColumn.Row.of(learner.attempt().sheet().context().formulation())) {
            Feedback answer =
                    learner.act(new Action.EnterCount("D", row, counts.next().toString()));
            assertThat(answer.outcome()).isIn(Outcome.RIGHT, Outcome.NEUTRAL);
        }
        learner.right(new Action.Interpret(Action.Meaning.EXACT));
        assertThat(learner.attempt().canAdvance()).isTrue();
    }

    /** Y = 0.622 × 5.757/(100 − 5.757) = 0.0380, where the mass fraction is 0.0366. */
    @Test
    void aHumidityTypedForAMassFractionIsNamed() {
        Learner learner = Learner.at("tea-dryer", Stage.CALCULATE);
        CalculationLine line = lineOf(learner, Symbol.of("x", "4", "W"));
        assertThat(learner.told(Outcome.WRONG, new Action.EnterValue(line.number(), "0.038")))
                .contains("absolute humidity");
    }

    @Test
    void theWayToAFractionStartsFromTheVapourPressure() {
        Learner learner = Learner.at("tea-dryer", Stage.CALCULATE);
        assertThat(learner.work(CalculateWork.class).algebraTo(lineOf(learner, Symbol.of("x", "4", "W"))))
                .first()
                .satisfies(line -> assertThat(line.subject()).isEqualTo(Symbol.of("psat", "4", "W")));
    }

    private static CalculationLine lineOf(Learner learner, Symbol symbol) {
        return learner.work(CalculateWork.class).lines().stream()
                .filter(line -> line.symbol().equals(symbol))
                .findFirst()
                .orElseThrow();
    }
}
