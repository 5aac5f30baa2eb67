package balancetutor.checking.steady;

import balancetutor.algebra.Equation;
import balancetutor.checking.UnitGradient;
import balancetutor.checking.mistakes.NamedEquation;
import balancetutor.checking.numbers.RoundedEquation;
import balancetutor.message.Phrase;
import balancetutor.model.balance.Origin;
import org.jspecify.annotations.Nullable;

/** A verdict on an equation by itself, before it is compared with those accepted so far. */
sealed interface Classification {
    /** Whether it follows from this volume, and a balance or relation shows in it. */
    default boolean isShown() {
        return this instanceof Follows follows && follows.shown();
    }

    /** Whether it may be true only thanks to rounding, at one point. */
    default boolean isInDoubt() {
        return this instanceof Result result ? !result.exact() : this instanceof Follows follows && !follows.exact();
    }

    default boolean isEnergyBalance() {
        return this instanceof Follows follows
                && follows.single() != null
                && follows.single().is(Origin.Kind.ENERGY_BALANCE);
    }

    /** It holds whatever the unknowns are. */
    record Identity(RoundedEquation claim) implements Classification {}

    /**
     * It follows from the volume's equations.
     *
     * @param shown whether a balance or relation shows in it, so that it is more than a result
     * @param fitted with the values that its rounded numbers stand for
     * @param exact false if it may hold only thanks to slack at one point
     */
    record Follows(
            boolean shown,
            @Nullable NamedEquation single,
            Equation fitted,
            UnitGradient direction,
            boolean exact,
            boolean coarse)
            implements Classification {
        Follows inDoubt() {
            return new Follows(shown, single, fitted, direction, false, coarse);
        }
    }

    record Elsewhere(String volume, @Nullable Phrase name) implements Classification {}

    /**
     * It holds for this lesson's numbers, as {@code m2 = 40} may, but is not written as any volume's balance or
     * relation.
     */
    record Result(boolean exact) implements Classification {}

    record False() implements Classification {}
}
