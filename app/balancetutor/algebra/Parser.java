package balancetutor.algebra;

import balancetutor.algebra.SyntaxException.Fault;
import java.util.ArrayList;
import java.util.List;

/** Builds a tree from tokens, as written and with nothing simplified. */
public final class Parser {
    public static final int MAX_LENGTH = 2000;
    public static final int MAX_DEPTH = 64;

    private final List<Token> tokens;
    private final boolean implicitProducts;

    private int next;
    private int depth;

    /** With {@code implicitProducts}, operands that stand side by side are multiplied. */
    public Parser(List<Token> tokens, boolean implicitProducts) {
        this.tokens = tokens;
        this.implicitProducts = implicitProducts;
    }

    /** Refuses text past the length limit; a notation calls this before it looks for tokens. */
    public static void checkLength(String text) throws SyntaxException {
        if (text.length() > MAX_LENGTH) {
            throw new SyntaxException(Fault.TOO_LONG, new Span(MAX_LENGTH, text.length()));
        }
    }

    public Expr expression() throws SyntaxException {
        Expr expr = sum();
        expectEnd(Fault.UNEXPECTED_EQUALS);
        return expr;
    }

    public Equation equation() throws SyntaxException {
        Expr left = sum();
        if (!take('=')) {
            expectEnd(Fault.UNEXPECTED_EQUALS);
            throw new SyntaxException(Fault.MISSING_EQUALS, here());
        }
        Expr right = sum();
        expectEnd(Fault.CHAINED_EQUALS);
        return new Equation(left, right);
    }

    private void expectEnd(Fault ifEquals) throws SyntaxException {
        if (next < tokens.size()) {
            if (at('=')) {
                throw new SyntaxException(ifEquals, here());
            }
            throw new SyntaxException(at(')') ? Fault.UNOPENED_BRACKET : Fault.MISSING_OPERATOR, here());
        }
    }

    private Expr sum() throws SyntaxException {
        List<Expr> terms = new ArrayList<>();
        do {
            boolean subtracted = take('-');
            if (!subtracted) {
                take('+');
            }
            Expr term = product();
            terms.add(subtracted ? new Expr.Negation(term) : term);
        } while (at('+') || at('-'));
        return terms.size() == 1 ? terms.get(0) : new Expr.Sum(List.copyOf(terms));
    }

    private Expr product() throws SyntaxException {
        int outer = depth;
        List<Expr> factors = new ArrayList<>(List.of(power()));
        while (true) {
            if (take('*') || adjoins()) {
                factors.add(power());
            } else if (take('/')) {
                descend();
                Expr numerator = joined(factors);
                Span divisor = here();
                Expr quotient = new Expr.Quotient(numerator, power());
                if (adjoins()) {
                    power();
                    throw new SyntaxException(
                            Fault.AMBIGUOUS_DIVISION,
                            divisor.to(tokens.get(next - 1).span()));
                }
                factors = new ArrayList<>(List.of(quotient));
            } else {
                depth = outer;
                return joined(factors);
            }
        }
    }

    private static Expr joined(List<Expr> factors) {
        return factors.size() == 1 ? factors.get(0) : new Expr.Product(List.copyOf(factors));
    }

    /**
     * Whether an implicit product goes on here, as in {@code 2 x}. Two bare numbers are not multiplied: {@code 1 000}
     * is no product.
     */
    private boolean adjoins() {
        return implicitProducts
                && next < tokens.size()
                && (at('(') || !(tokens.get(next) instanceof Token.Sign))
                && !(isNumber(next) && isNumber(next - 1));
    }

    private boolean isNumber(int position) {
        return tokens.get(position) instanceof Token.Operand operand && operand.value() instanceof Expr.Num;
    }

    private Expr power() throws SyntaxException {
        if (take('-')) {
            return new Expr.Negation(nestedPower());
        }
        Expr base = atom();
        return take('^') ? new Expr.Power(base, nestedPower()) : base;
    }

    private Expr nestedPower() throws SyntaxException {
        descend();
        Expr power = power();
        depth--;
        return power;
    }

    private Expr atom() throws SyntaxException {
        Token token = next < tokens.size() ? tokens.get(next) : null;
        if (token instanceof Token.Operand operand) {
            next++;
            return operand.value();
        } else if (token instanceof Token.FunctionName name) {
            next++;
            return new Expr.Call(name.function(), bracketed());
        }
        return bracketed();
    }

    private Expr bracketed() throws SyntaxException {
        Span opening = here();
        if (!take('(')) {
            throw new SyntaxException(tokens.isEmpty() ? Fault.EMPTY : Fault.MISSING_OPERAND, opening);
        }
        descend();
        Expr inner = sum();
        if (!take(')')) {
            boolean cutShort = next == tokens.size() || at('=');
            throw new SyntaxException(
                    cutShort ? Fault.UNCLOSED_BRACKET : Fault.MISSING_OPERATOR, cutShort ? opening : here());
        }
        depth--;
        return inner;
    }

    private void descend() throws SyntaxException {
        if (++depth > MAX_DEPTH) {
            throw new SyntaxException(Fault.TOO_DEEP, tokens.get(next - 1).span());
        }
    }

    private Span here() {
        return tokens.isEmpty()
                ? new Span(0, 0)
                : tokens.get(Math.min(next, tokens.size() - 1)).span();
    }

    private boolean at(char sign) {
        return next < tokens.size() && tokens.get(next) instanceof Token.Sign token && token.sign() == sign;
    }

    private boolean take(char sign) {
        boolean found = at(sign);
        next += found ? 1 : 0;
        return found;
    }
}
