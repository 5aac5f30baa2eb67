package balancetutor.notation;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Span;
import balancetutor.algebra.Symbol;
import balancetutor.process.Flowsheet;
import balancetutor.units.LessonUnits;
import balancetutor.units.QuantityKind;
import balancetutor.units.UnitParser;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The names that a text may use. A lesson supplies them, and a learner may add {@linkplain OwnNames their own}. */
public interface SymbolTable {
    /** Reads a part of the text that stands within a symbol, as the V C of d(V C)/dt does. */
    interface Nested {
        Expr expression(Span span) throws UnreadableException;
    }

    /** An integral as it was typed. The limits are null if it has none. */
    record Integral(
            Expr integrand,
            Span variable,
            @Nullable Expr from,
            @Nullable Expr to,
            Span span) {}

    Flowsheet flowsheet();

    LessonUnits units();

    /** Null for a parameter, whose unit is the author's own business. */
    @Nullable
    QuantityKind kindOf(Symbol symbol);

    /** The word with which {@code rest} begins: one symbol, or several side by side. */
    List<Meaning> read(TypedText text, Span rest, Nested nested) throws UnreadableException;

    /** Whether the word is a name, and so no unit, sign or comment. */
    boolean hasName(TypedText text, Span word);

    /** Whether a unit that was found after a number is meant as one: m3 may be a stream's mass. */
    boolean takesUnit(TypedText text, UnitParser.Match unit, int start) throws UnreadableException;

    /** What a species in square brackets stands for, if anything. */
    Optional<Expr> concentration(TypedText text, Span species) throws UnreadableException;

    Expr integral(TypedText text, Integral integral) throws UnreadableException;

    /** What a prime makes of the expression before it. */
    default Expr primed(TypedText text, Expr expr, Span prime) throws UnreadableException {
        throw text.fault(prime, "notation.unknown-sign");
    }

    /** The last step in reading an equation, for notation that only has a meaning in the whole: dC = −k C dt. */
    default Equation finished(TypedText text, Equation equation) throws UnreadableException {
        return equation;
    }

    /** The shortest pleasant text that reads back as this symbol. */
    String spell(Symbol symbol);

    /** What stands after the d of a derivative along this symbol. */
    default String spellAlong(Symbol along) {
        return spell(along);
    }

    /** The symbols that begin like this, the nearest first. */
    List<Symbol> completions(String partialWord);
}
