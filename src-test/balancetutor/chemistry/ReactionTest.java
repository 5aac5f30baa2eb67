package balancetutor.chemistry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import balancetutor.chemistry.ChemicalNotationException.Fault;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReactionTest {
    private static final Set<String> IDS = Set.of("A", "B", "C", "H", "2P", "P", "1B");

    private static Reaction parse(String equation) throws ChemicalNotationException {
        return Reaction.parse("r", equation, IDS::contains);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A + 2 H -> B         | {A=-1.0, H=-2.0, B=1.0}
            A+2H→B               | {A=-1.0, H=-2.0, B=1.0}
            A + 1/2 H = 0.5B     | {A=-1.0, H=-0.5, B=0.5}
            A + ½H => 1,5 B      | {A=-1.0, H=-0.5, B=1.5}
            (3/2) A --> 2*B      | {A=-1.5, B=2.0}
            A -> 2P              | {A=-1.0, 2P=1.0}
            A -> 2 P             | {A=-1.0, P=2.0}
            A -> 3 2P            | {A=-1.0, 2P=3.0}
            A + B + C -> 2 B + C | {A=-1.0, B=1.0}
            A + A -> 3Z          | {A=-2.0, Z=3.0}
            """)
    void readsNetCoefficientsInOrder(String equation, String coefficients) throws ChemicalNotationException {
        assertThat(parse(equation).coefficients()).hasToString(coefficients);
        assertThat(parse(equation).reversible()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"A <=> B", "A ⇌ B", "A<->B"})
    void doubleArrowsAreReversible(String equation) throws ChemicalNotationException {
        assertThat(parse(equation).reversible()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A + B        | NO_ARROW
            A -> B -> C  | SEVERAL_ARROWS
            A + -> B     | MISSING_TERM
            A ->         | MISSING_TERM
            A H -> B     | BAD_TERM
            0 A -> B     | BAD_TERM
            1/0 A -> B   | BAD_TERM
            1,500 A -> B | BAD_TERM
            A -> 21B     | AMBIGUOUS_TERM
            A -> A       | NO_CHANGE
            A -> A + B   | NO_CHANGE
            """)
    void refusesWhatIsNoReaction(String equation, Fault fault) {
        assertThatThrownBy(() -> parse(equation))
                .isInstanceOfSatisfying(
                        ChemicalNotationException.class,
                        e -> assertThat(e.fault()).isEqualTo(fault));
    }
}
