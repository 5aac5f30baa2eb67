package balancetutor.checking.mistakes;

import balancetutor.algebra.Equation;
import balancetutor.message.Phrase;
import java.util.List;

/**
 * A known mistake. It offers wrong versions of right equations (mutations) and corrections of a typed one (repairs);
 * the checker then tests which of them fits. Its words are under {@code mistake.<code>} in the messages, and
 * {@link Mistakes} lists it.
 */
public interface Mistake {
    /** The spelling in JSON output and stored work. */
    String code();

    /** The wrong equations that this mistake turns a right one into. */
    default List<Mutation> mutations(NamedEquation right, MistakeContext context) {
        return List.of();
    }

    /** Further wrong equations, which depend on what was typed or come from no single right equation. */
    default List<Mutation> mutationsLike(Equation typed, MistakeContext context) {
        return List.of();
    }

    /**
     * The typed equation as it would be without this mistake. This finds the mistake in an equation that combines
     * several right ones.
     */
    default List<Mutation> repairs(Equation typed, MistakeContext context) {
        return List.of();
    }

    /** Whether a repair that gives a merely true statement, such as a result, is evidence enough. */
    default boolean showsInResults() {
        return false;
    }

    /**
     * Whether it has so many mutations that one often coincides with a simpler mistake, which is then reported in its
     * place.
     */
    default boolean fitsByChance() {
        return false;
    }

    /** Whether its repairs make sense in an energy balance, where others would fit only by the slack of rounded numbers. */
    default boolean spoilsEnergyBalances() {
        return false;
    }

    /** The message {@code mistake.<code>.<variant>}. */
    default Phrase say(String variant) {
        return Phrase.of("mistake." + code() + "." + variant);
    }
}
