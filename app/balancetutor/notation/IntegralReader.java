package balancetutor.notation;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Span;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the parts of an integral: {@code ∫_25^180 4.25 dT}, {@code ∫_{T1}^{T2} (a + b T) dT} or {@code ∫dX/(-r_A)}. */
record IntegralReader(Lexer lexer, TypedText text) {
    private static final Pattern LIMIT = Pattern.compile(
            "\\{[^{}]*+(?:\\{[^{}]*+}[^{}]*+)*+}|\\([^()]*+\\)|-?[\\d.]++(?: ?(?:°[CF]|K\\b))?|\\p{L}[\\p{L}\\p{N}_]*+(?:\\[[^\\]]*+])?");
    private static final Pattern DIFFERENTIAL =
            Pattern.compile("(?<![\\p{L}_])d(?![Hh]|ep)(\\p{L}[\\p{L}\\p{N}_]*+(?:\\{[^{}]*+})?)");
    private static final Pattern DIVISOR = Pattern.compile(
            " *+/ *+(\\((?:[^()]|\\((?:[^()]|\\([^()]*+\\))*+\\))*+\\)|-?\\p{L}[\\p{L}\\p{N}_]*+(?:\\^\\d++)?)");

    SymbolTable.Integral read(Span rest) throws UnreadableException {
        Span sign = new Span(rest.start(), rest.start() + 1);
        Map<Character, Expr> limits = new HashMap<>();
        int at = sign.end();
        while (text.at(at) == '_' || text.at(at) == '^') {
            Matcher limit = LIMIT.matcher(text.plain()).region(at + 1, rest.end());
            if (!limit.lookingAt()) {
                throw text.fault(sign, "notation.integral");
            }
            limits.put(text.at(at), lexer.nested(text, new Span(limit.start(), limit.end())));
            at = limit.end();
        }
        Matcher differential = DIFFERENTIAL.matcher(text.plain()).region(at, rest.end());
        if (limits.size() == 1
                || !differential.find()
                || text.plain().substring(at, differential.start()).matches(".*[=∫].*")) {
            throw text.fault(sign, "notation.integral");
        }
        String above = text.plain().substring(at, differential.start()).replaceFirst("[ *]+$", "");
        Expr integrand =
                above.isBlank() ? Expr.ONE : lexer.nested(text.asIntegrand(), new Span(at, at + above.length()));
        int end = differential.end();
        Matcher divisor = DIVISOR.matcher(text.plain()).region(end, rest.end());
        if (above.isBlank() && divisor.lookingAt()) {
            integrand = new Expr.Quotient(
                    integrand, lexer.nested(text.asIntegrand(), new Span(divisor.start(1), divisor.end(1))));
            end = divisor.end();
        }
        return new SymbolTable.Integral(
                integrand,
                new Span(differential.start(1), differential.end(1)),
                limits.get('_'),
                limits.get('^'),
                new Span(rest.start(), end));
    }
}
