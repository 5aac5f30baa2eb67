package balancetutor.algebra;

import balancetutor.algebra.SyntaxException.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The strict notation of lesson files and JSON output: {@code 0.9*m[1]*x[1,N]}. It reads what {@link Printer} writes. */
public final class BracketNotation {
    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern NAME = Pattern.compile("([\\p{L}_][\\p{L}\\p{N}_]*+)(?:\\s*+\\[([^\\[\\]]*+)])?");

    private BracketNotation() {}

    public static Expr expression(String text) throws SyntaxException {
        return new Parser(tokens(text), false).expression();
    }

    public static Equation equation(String text) throws SyntaxException {
        return new Parser(tokens(text), false).equation();
    }

    private static List<Token> tokens(String text) throws SyntaxException {
        Parser.checkLength(text);
        List<Token> tokens = new ArrayList<>();
        Matcher number = NUMBER.matcher(text);
        Matcher name = NAME.matcher(text);
        int at = 0;
        while (at < text.length()) {
            char c = text.charAt(at);
            if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
                at++;
                continue;
            }
            Token token;
            if ("+-−*·×/÷^()=".indexOf(c) >= 0) {
                char sign = switch (c) {
                    case '−' -> '-';
                    case '·', '×' -> '*';
                    case '÷' -> '/';
                    default -> c;
                };
                token = new Token.Sign(sign, new Span(at, at + 1));
            } else if (number.region(at, text.length()).lookingAt()) {
                token = new Token.Operand(
                        new Expr.Num(Double.parseDouble(number.group()), number.group()), new Span(at, number.end()));
            } else if (name.region(at, text.length()).lookingAt()) {
                token = named(name.group(1), name.group(2), text.startsWith("(", name.end()), new Span(at, name.end()));
            } else {
                throw new SyntaxException(Fault.STRAY_CHARACTER, new Span(at, text.offsetByCodePoints(at, 1)));
            }
            tokens.add(token);
            at = token.span().end();
        }
        return tokens;
    }

    private static Token named(String name, @Nullable String indices, boolean called, Span span) {
        if (indices == null) {
            Optional<NamedFunction> function = called ? NamedFunction.called(name) : NamedFunction.named(name);
            return function.isPresent()
                    ? new Token.FunctionName(function.get(), span)
                    : new Token.Operand(Symbol.of(name), span);
        }
        String[] parts = indices.split(",", -1);
        // The same objects as the ids in the lesson, so that symbols compare at once.
        for (int i = 0; i < parts.length; i++) {
            parts[i] = parts[i].strip().intern();
        }
        return new Token.Operand(Symbol.of(name.intern(), parts), span);
    }
}
