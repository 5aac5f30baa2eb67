package balancetutor.tutor.notation;

import balancetutor.algebra.Span;
import balancetutor.algebra.SyntaxException;
import balancetutor.algebra.Token;
import balancetutor.process.Phrase;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Explains a fault of grammar, with the readings that would mend it. */
public record SyntaxFaults(String text, List<Token> tokens) {
    public UnreadableException explain(SyntaxException fault) {
        Span span = fault.span();
        int at = 0;
        while (at < tokens.size() - 1 && tokens.get(at).span().start() < span.start()) {
            at++;
        }
        return switch (fault.fault()) {
            case CHAINED_EQUALS -> chain(span);
            case AMBIGUOUS_DIVISION -> division(span, at);
            case MISSING_OPERATOR -> twoNumbers(fault, at);
            case MISSING_EQUALS ->
                UnreadableException.at(text, new Span(text.stripTrailing().length(), text.length()), fault.key());
            default -> UnreadableException.at(text, span, fault.key());
        };
    }

    private UnreadableException chain(Span second) {
        List<String> sides = Arrays.stream(text.split("[=＝≈]+", -1))
                .map(String::strip)
                .filter(side -> !side.isEmpty())
                .toList();
        List<String> readings = IntStream.range(1, Math.min(4, sides.size()))
                .mapToObj(i -> sides.get(i - 1) + " = " + sides.get(i))
                .toList();
        Phrase phrase = Phrase.of(readings.isEmpty() ? "syntax.chained-equals" : "notation.chain")
                .withAny(
                        "readings",
                        readings,
                        each -> Phrase.of("notation.quoted").with("text", each));
        return new UnreadableException(phrase, second, readings);
    }

    private UnreadableException division(Span span, int first) {
        int at = first;
        int depth = 0;
        // The divisor ends with the first operand or closing bracket at its own level that no power follows.
        for (; at < tokens.size() - 1; at++) {
            depth += is(at, '(') ? 1 : is(at, ')') ? -1 : 0;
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
