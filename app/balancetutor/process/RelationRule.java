package balancetutor.process;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Symbol;
import balancetutor.message.Phrase;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a relation says: its equations, what they are called, and the figures in them. Each kind is one class in
 * {@code process.relation}. Wherever one has {@code over}, that is a unit's id or {@link Problem#GLOBAL}.
 */
public interface RelationRule {
    /** The subject of a relation's only equation, or of the relation as a whole. */
    String WHOLE = "";

    /** The subject of an equation for the size of a stream; no species can have this id. */
    String TOTAL = "(total)";

    /** What the rest of the program may ask about a relation, in place of asking which class it is. */
    enum Trait {
        /** It compares moles, whatever the lesson's flows are in, as a yield does. */
        COUNTS_MOLES,
        /** It compares masses within its streams, so {@code x} there is a mass fraction even in a lesson in moles. */
        COMPARES_MASSES,
        /** It holds for any figure where its species is absent, as a recovery does. */
        HOLDS_IF_ABSENT,
        /** It gives the composition of one stream in other terms than fractions, as a dry analysis does. */
        STATES_COMPOSITION,
        /** It hands one stream's fractions on to another. */
        EQUATES_FRACTIONS,
        /** The author wrote its terms, so a number in them is no stoichiometric coefficient. */
        AUTHORS_TERMS,
        /** It is only an equation, with no name but its id. */
        UNNAMED,
        /** Its equations are laws of mass action. */
        MASS_ACTION,
        /** It brings a gas or a liquid to equilibrium with the other phase. */
        PHASE_EQUILIBRIUM,
        /** Its equations are known only once the problem is solved, as those about "the limiting reactant" are. */
        SETTLED_BY_SOLVING
    }

    /**
     * The independent equations, in order, by subject: {@link #WHOLE} if there can only be one, or else the species or
     * reaction that each is for. Stored work refers to the subjects.
     */
    Map<String, Equation> equations(RuleContext context);

    /** Sums of its equations that have names of their own, by further subjects. They count for nothing more. */
    default Map<String, Equation> consequences(RuleContext context) {
        return Map.of();
    }

    /** What the equation for this subject is called, with no article: "recovery of ethanol in stream 2". */
    Phrase name(String subject, RuleContext context);

    /** The idea behind the equation for this subject, which is its second hint. */
    Phrase principle(String subject, RuleContext context);

    /** The page of theory that a hint links to. */
    default String theory() {
        return "conversion";
    }

    /** The figures that a statement must give, or learners could not write the equations. */
    default List<Double> statedFigures() {
        return List.of();
    }

    /** Whether it has a figure that other data could imply another value for. */
    default boolean hasFigure() {
        return !statedFigures().isEmpty();
    }

    /** Whether it gives a number for this species in this stream, so that learners may mark that cell as known. */
    default boolean quantifies(String stream, String species) {
        return false;
    }

    /** The symbols that it names outright, which may make a temperature or a pressure a variable. */
    default Set<Symbol> symbols() {
        return Set.of();
    }

    /** Its equation as a person turns it round, where solving it term by term would be hard to read. */
    default List<Equation> turnedRound(RuleContext context) {
        return List.of();
    }

    /** The wrong equations that learners write for this kind of relation alone. */
    default List<Misreading> misreadings(RuleContext context) {
        return List.of();
    }

    default Set<Trait> traits() {
        return Set.of();
    }

    default boolean has(Trait trait) {
        return traits().contains(trait);
    }
}
