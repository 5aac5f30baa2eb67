package balancetutor.lesson;

import balancetutor.algebra.Expr;
import balancetutor.message.Diagnostic;

/**
 * A figure that the author expects, in the lesson's units.
 *
 * @param key as written: a symbol, an expression or the id of a further result
 * @param lastDigit one unit of the last written digit; 0 if the figure is written as arithmetic
 */
public record ExpectedAnswer(String key, Expr expression, double value, double lastDigit, Diagnostic.Place place) {}
