package balancetutor.text;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.DefiniteIntegral;
import balancetutor.algebra.Derivative;
import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Printer;
import balancetutor.algebra.Symbol;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;

/** Mathematics in words, for screen readers. Brackets, fractions and powers say where they end. */
public final class Speech {
    private final Words words;

    public Speech(Words words) {
        this.words = words;
    }

    public String of(Equation equation) {
        return say("equals", of(equation.left()), of(equation.right()));
    }

    /** A sentence with its mathematics spoken. */
    public String of(Mention mention) {
        StringBuilder text = new StringBuilder();
        for (SentencePart piece : words.pieces(mention)) {
            text.append(spoken(piece));
        }
        return text.toString();
    }

    private String spoken(SentencePart piece) {
        if (piece instanceof SentencePart.Term term) {
            return of(term.expr());
        }
        if (piece instanceof SentencePart.Statement statement) {
            return of(statement.equation());
        }
        return piece.unstyled();
    }

    public String of(Expr expr) {
        if (expr instanceof Expr.Constant constant && constant.stated() != null) {
            return of(constant.stated());
        } else if (expr instanceof Symbol symbol) {
            return symbol.indices().isEmpty()
                    ? symbol.name().replace('_', ' ')
                    : say("indexed", words.lettered(symbol).name(), String.join(", ", symbol.indices()));
        } else if (expr instanceof Expr.Sum sum) {
            String text = "";
            for (Expr term : sum.terms()) {
                if (text.isEmpty()) {
                    text = of(term);
                } else if (term instanceof Expr.Negation negation) {
                    text = say("minus", text, grouped(negation.operand()));
                } else {
                    text = say("plus", text, grouped(term));
                }
            }
            return text;
        } else if (expr instanceof Expr.Product product) {
            return product.factors().stream()
                    .map(this::grouped)
                    .reduce((a, b) -> say("times", a, b))
                    .orElse("");
        } else if (expr instanceof Expr.Negation negation) {
            return say("negative", grouped(negation.operand()), "");
        } else if (expr instanceof Expr.Quotient quotient) {
            return say("fraction", of(quotient.numerator()), of(quotient.denominator()));
        } else if (expr instanceof Expr.Power power) {
            Expr base = power.base();
            String spoken = base.operands().isEmpty() ? grouped(base) : say("bracket", of(base), "");
            return say(power.exponent().isNumber(2) ? "squared" : "power", spoken, of(power.exponent()));
        } else if (Derivative.in(expr) != null) {
            return say(
                    "derivative",
                    grouped(expr.operands().get(0)),
                    of(expr.operands().get(1)));
        } else if (expr instanceof Expr.Apply apply) {
            DefiniteIntegral integral = DefiniteIntegral.in(apply);
            if (integral != null) {
                return words.plain(Phrase.of("speech.integral")
                        .with("a", of(integral.integrand()))
                        .with("b", of(integral.variable()))
                        .with("from", of(integral.from()))
                        .with("to", of(integral.to())));
            }
            return say(
                    "function",
                    of(apply.label()),
                    String.join(", ", apply.arguments().stream().map(this::of).toList()));
        } else if (expr instanceof Expr.Call call) {
            return say("function", call.function().spelling(), of(call.argument()));
        }
        String digits = requireNonNull(Typesetter.digits(expr, words.figures()));
        String[] parts = digits.split("(?<=\\d)[eE](?=[-+]?\\d)", 2);
        return parts.length == 2 ? say("scientific", signed(parts[0]), signed(parts[1])) : signed(digits);
    }

    private String signed(String digits) {
        return digits.startsWith("-") ? say("negative", digits.substring(1), "") : digits;
    }

    private String grouped(Expr expr) {
        return Printer.isLoose(expr) ? say("bracket", of(expr), "") : of(expr);
    }

    private String say(String key, String a, String b) {
        return words.plain(Phrase.of("speech." + key).with("a", a).with("b", b));
    }
}
