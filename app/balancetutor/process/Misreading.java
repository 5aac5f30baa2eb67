package balancetutor.process;

import balancetutor.algebra.Equation;
import balancetutor.message.Phrase;

/**
 * A wrong equation for a relation, and what to tell a learner who writes it. For example, 20 % excess taken as 0.2
 * times the amount needed.
 *
 * @param figure the stated figure that was misread, which is marked in what the learner typed
 */
public record Misreading(Fault fault, Equation equation, Phrase message, double figure) {
    /** The mistake that it is counted as. */
    public enum Fault {
        /** A share is swapped with its complement. */
        COMPLEMENT,
        /** An excess is counted on something else than the theoretical need. */
        EXCESS_BASE,
        /** A share of a part of a stream is taken for a share of all of it. */
        WET_BASIS,
        /** None of the named mistakes. */
        OTHER
    }
}
