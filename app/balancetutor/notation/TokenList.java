package balancetutor.notation;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Parser;
import balancetutor.algebra.Span;
import balancetutor.algebra.Symbol;
import balancetutor.algebra.SyntaxException;
import balancetutor.algebra.Token;
import balancetutor.message.Phrase;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The tokens of a typed text, read as what is wanted. A fault of grammar is explained, with the readings that would mend it. */
record TokenList(String text, List<Token> tokens) {
    /** The statements that semicolons part. */
    List<TokenList> statements() {
        List<TokenList> statements = new ArrayList<>();
        int start = 0;
        for (int at = 0; at <= tokens.size(); at++) {
            if (at == tokens.size() || is(at, Lexer.PARTING)) {
                if (at > start) {
                    statements.add(new TokenList(text, tokens.subList(start, at)));
                }
                start = at + 1;
            }
        }
        return statements;
    }

    /** An equation for each equals sign: a = b and b = c, for a = b = c. */
    List<Equation> chain() throws UnreadableException {
        List<Integer> bounds = new ArrayList<>(List.of(-1));
        IntStream.range(0, tokens.size()).filter(at -> is(at, '=')).forEach(bounds::add);
        bounds.add(tokens.size());
        List<Equation> links = new ArrayList<>();
        for (int i = 2; i < bounds.size(); i++) {
            links.add(new TokenList(text, tokens.subList(bounds.get(i - 2) + 1, bounds.get(i))).equation());
        }
        return links.isEmpty() ? List.of(equation()) : links;
    }

    private Equation equation() throws UnreadableException {
        try {
            return new Parser(tokens, true).equation();
        } catch (SyntaxException fault) {
            throw explain(fault);
        }
    }

    Expr expression() throws UnreadableException {
        try {
            return new Parser(tokens, true).expression();
        } catch (SyntaxException fault) {
            throw explain(fault);
        }
    }

    /** One symbol or several, and nothing else. */
    List<Symbol> symbols() throws UnreadableException {
        List<Symbol> symbols = new ArrayList<>();
        for (Token token : tokens) {
            if (!(token instanceof Token.Operand operand && operand.value() instanceof Symbol symbol)) {
                throw UnreadableException.at(text, token.span(), "notation.not-a-symbol");
            }
            symbols.add(symbol);
        }
        if (symbols.isEmpty()) {
            throw UnreadableException.at(text, new Span(0, text.length()), "notation.no-symbol");
        }
        return symbols;
    }

    private UnreadableException explain(SyntaxException fault) {
        Span span = fault.span();
        int at = 0;
        while (at < tokens.size() - 1 && tokens.get(at).span().start() < span.start()) {
            at++;
        }
        return switch (fault.fault()) {
            case AMBIGUOUS_DIVISION -> division(span, at);
            case MISSING_OPERATOR -> twoNumbers(fault, at);
            case MISSING_EQUALS ->
                UnreadableException.at(text, new Span(text.stripTrailing().length(), text.length()), fault.key());
            default -> UnreadableException.at(text, span, fault.key());
        };
    }

    private UnreadableException division(Span span, int first) {
        int at = first;
        int depth = 0;
        // The divisor ends with the first operand or closing bracket at its own level that no power follows.
        for (; at < tokens.size() - 1; at++) {
            if (is(at, '(')) {
                depth++;
            } else if (is(at, ')')) {
                depth--;
            }
            if (depth == 0 && (is(at, ')') || tokens.get(at) instanceof Token.Operand) && !is(at + 1, '^')) {
                break;
            }
        }
        int cut = Math.min(span.end(), tokens.get(at).span().end());
        String divisor = text.substring(span.start(), cut);
        String factor = text.substring(cut, span.end()).strip();
        return UnreadableException.at(
                text,
                span,
                Phrase.of("notation.ambiguous-division"),
                List.of(divisor + "*" + factor, "(" + divisor + "*" + factor + ")"));
    }

    private UnreadableException twoNumbers(SyntaxException fault, int at) {
        if (at == 0 || !fault.span().in(text).matches("\\d{3}(\\D.*)?")) {
            return UnreadableException.at(text, fault.span(), fault.key());
        }
        Span both = tokens.get(at - 1).span().to(fault.span());
        return UnreadableException.at(
                text,
                both,
                Phrase.of("notation.spaced-number"),
                List.of(tokens.get(at - 1).span().in(text) + fault.span().in(text)));
    }

    private boolean is(int at, char sign) {
        return tokens.get(at) instanceof Token.Sign token && token.sign() == sign;
    }
}
