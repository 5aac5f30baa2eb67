package balancetutor.text;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;

/** A piece of a sentence: words, or mathematics to be typeset. */
public sealed interface SentencePart {
    record Prose(String text) implements SentencePart {}

    /** In bold if {@code strong}, and otherwise in italics. */
    record Stressed(String text, boolean strong) implements SentencePart {}

    record Formula(TexFormula formula) implements SentencePart {}

    record Term(Expr expr) implements SentencePart {}

    record Statement(Equation equation) implements SentencePart {}

    /** What a piece that is no term or statement says, with no style. */
    default String unstyled() {
        if (this instanceof Formula set) {
            return set.formula().plain();
        }
        return this instanceof Stressed stressed ? stressed.text() : ((Prose) this).text();
    }
}
