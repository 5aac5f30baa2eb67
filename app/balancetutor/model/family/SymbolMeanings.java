package balancetutor.model.family;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;

/** The symbols of all families, for a family that defines its own by those of others, as a concentration is by two flows. */
public interface SymbolMeanings {
    boolean isDefined(Symbol symbol);

    /** The symbol in terms of the variables: itself, if it is one of them or a constant. */
    Expr of(Symbol symbol);
}
