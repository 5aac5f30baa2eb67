package balancetutor.notation;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import java.util.Map;

/**
 * An equation with what its tree does not show.
 *
 * @param numerals for each of its numbers, by identity
 * @param xForY whether an x was read as y, because the lesson has no molar masses to give it another meaning
 */
public record TypedEquation(Equation equation, Map<Expr, TypedNumber> numerals, boolean xForY) {}
