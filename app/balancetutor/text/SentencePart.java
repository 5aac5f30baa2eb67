package balancetutor.text;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;

/** A piece of a sentence: words, or mathematics to be typeset. */
public sealed interface SentencePart {
    record Prose(String text) implements SentencePart {}

    record Term(Expr expr) implements SentencePart {}

    record Statement(Equation equation) implements SentencePart {}
}
