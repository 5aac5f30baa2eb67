package balancetutor.text;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;

/** A run of a sentence: words, or mathematics for the reader to typeset. */
public sealed interface Piece {
    record Prose(String text) implements Piece {}

    record Term(Expr expr) implements Piece {}

    record Statement(Equation equation) implements Piece {}
}
