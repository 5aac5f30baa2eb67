package balancetutor.notation;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import java.util.List;

/** What an editor needs of a notation, steady or in time. */
public interface EditorNotation {
    Equation equation(String text) throws UnreadableException;

    Expr expression(String text) throws UnreadableException;

    /** The shortest pleasant text that reads back as this symbol. */
    String spell(Symbol symbol);

    /** The symbols that begin like this, the nearest first. */
    List<Symbol> completions(String partialWord);
}
