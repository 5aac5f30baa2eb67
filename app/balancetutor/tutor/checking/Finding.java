package balancetutor.tutor.checking;

import balancetutor.algebra.Equation;
import balancetutor.method.Origin;
import balancetutor.process.Phrase;
import balancetutor.tutor.checking.mistakes.Derived;
import org.jspecify.annotations.Nullable;

/** A verdict on an equation by itself, before it is compared with those accepted so far. */
sealed interface Finding {
    default boolean isEnergyBalance() {
        return this instanceof Follows follows
                && follows.single() != null
                && follows.single().is(Origin.Kind.ENERGY_BALANCE);
    }

    /** It holds whatever the unknowns are. */
    record Identity(Claim claim) implements Finding {}

    /**
     * It follows from the volume's equations.
     *
     * @param shown whether a balance or relation shows in it, so that it is more than a result
     * @param fitted with the values that its rounded numbers stand for
     * @param exact false if it may hold only thanks to slack at one point
     */
    record Follows(
            boolean shown,
            @Nullable Derived single,
            Equation fitted,
            Direction direction,
            boolean exact,
            boolean coarse)
            implements Finding {}

    record Elsewhere(String volume, @Nullable Phrase name) implements Finding {}

    /** It is true of these numbers, and follows from no volume in a form that shows why. */
    record Result(boolean exact) implements Finding {}

    record False() implements Finding {}
}
