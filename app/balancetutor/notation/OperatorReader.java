package balancetutor.notation;

import balancetutor.algebra.Expr;
import balancetutor.algebra.NamedFunction;
import balancetutor.algebra.Span;
import balancetutor.algebra.Token;
import balancetutor.message.Phrase;
import java.util.List;

/** Reads operators and brackets. */
final class OperatorReader {
    private OperatorReader() {}

    /** Adds the tokens of the sign at this place, and gives its end. A full stop may close the text. */
    static int read(TypedText typed, int at, List<Token> tokens) throws UnreadableException {
        String text = typed.text();
        String plain = typed.plain();
        char c = plain.charAt(at);
        Span span = new Span(at, at + 1);
        if (c == LookAlikes.at(plain, at + 1) && (c == '*' || c == '=')) {
            tokens.add(new Token.Sign(c == '*' ? '^' : '=', new Span(at, at + 2)));
            return at + 2;
        } else if (c == '²' || c == '³') {
            tokens.add(new Token.Sign('^', span));
            tokens.add(new Token.Operand(c == '²' ? new Expr.Num(2, "2") : new Expr.Num(3, "3"), span));
        } else if (c == '√') {
            tokens.add(new Token.FunctionName(NamedFunction.SQRT, span));
        } else if ("+-*/^=([{)]}:;".indexOf(c) >= 0) {
            char sign = switch (c) {
                case '[', '{' -> '(';
                case ']', '}' -> ')';
                case ':' -> '/';
                default -> c;
            };
            tokens.add(new Token.Sign(sign, span));
        } else if (!((c == '.' || c == ',')
                && LookAlikes.skipSpaces(plain, at + 1) == plain.length()
                && !tokens.isEmpty())) {
            Span whole = new Span(at, text.offsetByCodePoints(at, 1));
            if (c == '.') {
                throw UnreadableException.at(text, whole, Phrase.of("notation.stray-sign"), List.of("*"));
            }
            throw UnreadableException.at(text, whole, "notation.unknown-sign");
        }
        return at + 1;
    }

    /** Whether the last token is a minus that subtracts from nothing. In −10 °C it comes before the change to kelvins. */
    static boolean endInMinus(List<Token> tokens) {
        int size = tokens.size();
        return size > 0
                && tokens.get(size - 1) instanceof Token.Sign minus
                && minus.sign() == '-'
                && (size == 1 || (tokens.get(size - 2) instanceof Token.Sign before && before.sign() != ')'));
    }
}
