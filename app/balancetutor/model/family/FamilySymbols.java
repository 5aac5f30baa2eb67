package balancetutor.model.family;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import balancetutor.model.balance.ControlVolume;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import java.util.List;
import java.util.Optional;

/** The symbols of one {@link balancetutor.process.SymbolFamily} in one lesson: what they mean, and how learners write them. */
public interface FamilySymbols {
    /** Whether the lesson gives the symbol a meaning. It has as many indices as its quantity takes, and its species exists. */
    boolean isDefined(Symbol symbol, Quantity quantity);

    /** A defined symbol that is neither a condition nor a constant, in terms of the variables and the constants. */
    Expr of(Symbol symbol, Quantity quantity);

    /** The value of a {@linkplain Quantity#isConstant constant}. */
    default double constant(Symbol symbol) {
        throw new IllegalArgumentException(symbol + " is no constant");
    }

    /** The equations that a teacher writes for a defined symbol, where those are not its definition in the variables. */
    default List<Equation> steps(Symbol symbol) {
        return List.of();
    }

    /** Why a symbol that a learner typed has no meaning in the lesson. */
    NoMeaning whyUndefined(Symbol symbol, Quantity quantity, ControlVolume volume);

    /** The letters that the family adds to the notation. None if the lesson has no use for them, so that W can be a species. */
    List<Spelling> spellings();

    /**
     * What a letter may mean in the volume when it is typed with one id or none, such as Q for the only heat. Every family is
     * asked about every letter: T with a stirred tank's id has a meaning only in kinetics.
     */
    List<Symbol> meanings(Quantity quantity, List<String> ids, ControlVolume volume);

    /** The same with two ids, of which the second is a species of the lesson. */
    List<SymbolReading> meanings(Quantity quantity, String id, String species);

    /**
     * The symbols to offer as completions, the likeliest first. Some may have no meaning in the lesson.
     *
     * @param volume the one that the learner is writing about
     */
    List<Symbol> offered(Reach reach, ControlVolume volume);

    /** The textbooks' symbols and the author's names that have a meaning in the volume. */
    default List<Shorthand> shorthands(ControlVolume volume) {
        return List.of();
    }

    /** The stream that a symbol with no stream is about, where a textbook takes that for granted: the outlet, for y in an equilibrium. */
    default Optional<String> usualStream(ControlVolume volume) {
        return Optional.empty();
    }

    /** The tabulated values that a learner may type as numbers in the volume's equations. Some may have no meaning in the lesson. */
    default List<Symbol> knownNumbers(ControlVolume volume) {
        return List.of();
    }

    /** The streams and reactions, and the heats and works, of a volume or of the whole plant. */
    record Reach(List<Stream> streams, List<Reaction> reactions, List<Symbol> exchanges) {}
}
