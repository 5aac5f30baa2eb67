package balancetutor.checking.mistakes;

import balancetutor.algebra.Equation;
import balancetutor.message.Phrase;
import java.util.List;

/**
 * A known mistake. Its words are under {@code mistake.<code>} in the messages, and {@link Mistakes} lists it. Nothing here
 * decides whether a learner made it: the checker tries what is offered.
 */
public interface Mistake {
    /** The spelling in JSON output and stored work. */
    String code();

    /** The equations that this mistake makes of a right one. */
    default List<Mutation> mutations(NamedEquation right, MistakeContext context) {
        return List.of();
    }

    /** Further ones, which depend on what was typed or on no one right equation. */
    default List<Mutation> mutationsLike(Equation typed, MistakeContext context) {
        return List.of();
    }

    /** The typed equation as it would be without this mistake, for those that combine several right ones. */
    default List<Mutation> repairs(Equation typed, MistakeContext context) {
        return List.of();
    }

    /** Whether a repair that gives a merely true statement, such as a result, is evidence enough. */
    default boolean showsInResults() {
        return false;
    }

    /** Whether its mutations are so many that one of them often says the same as a plainer mistake, which then goes first. */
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
