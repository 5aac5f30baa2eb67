package balancetutor.notation;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import java.util.List;
import java.util.Map;

/**
 * An equation with what its tree does not show.
 *
 * @param numerals for each of its numbers, by identity
 * @param xForY whether an x was read as y, because the lesson has no molar masses to give it another meaning
 * @param others the same text with another meaning for a word that has several
 */
public record TypedEquation(Equation equation, Map<Expr, TypedNumber> numerals, boolean xForY, List<Equation> others) {
    public TypedEquation(Equation equation, Map<Expr, TypedNumber> numerals, boolean xForY) {
        this(equation, numerals, xForY, List.of());
    }

    /** A changed equation, whose numbers are among these. */
    public TypedEquation with(Equation changed) {
        return new TypedEquation(changed, numerals, xForY);
    }
}
