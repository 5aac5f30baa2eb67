package balancetutor.algebra;

import balancetutor.algebra.SyntaxException.Fault;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Builds a tree from tokens, as written and with nothing simplified, and remembers where each node stood. */
public final class Parser {
    public static final int MAX_LENGTH = 2000;
    public static final int MAX_DEPTH = 64;

    private final List<Token> tokens;
    private final boolean implicitProducts;
    private final Map<Expr, Span> spans = new IdentityHashMap<>();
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

    /** Where each node of the parsed tree was written, by identity. */
    public Map<Expr, Span> spans() {
        return Collections.unmodifiableMap(spans);
    }

    private void expectEnd(Fault ifEquals) throws SyntaxException {
        if (next < tokens.size()) {
            throw new SyntaxException(
                    at('=') ? ifEquals : at(')') ? Fault.UNOPENED_BRACKET : Fault.MISSING_OPERATOR, here());
        }
    }

    private Expr sum() throws SyntaxException {
        int first = next;
        List<Expr> terms = new ArrayList<>();
        do {
            int start = next;
            boolean subtracted = take('-');
            if (!subtracted) {
                take('+');
            }
            Expr term = product();
            terms.add(subtracted ? placed(new Expr.Negation(term), start) : term);
        } while (at('+') || at('-'));
        return terms.size() == 1 ? terms.get(0) : placed(new Expr.Sum(List.copyOf(terms)), first);
    }

    private Expr product() throws SyntaxException {
        int first = next;
        int outer = depth;
        List<Expr> factors = new ArrayList<>(List.of(power()));
        while (true) {
            int end = next;
            if (take('*') || adjoins()) {
                factors.add(power());
            } else if (take('/')) {
                descend();
                Expr numerator = joined(factors, first, end);
                Span divisor = here();
                Expr quotient = placed(new Expr.Quotient(numerator, power()), first);
                if (adjoins()) {
                    power();
                    throw new SyntaxException(
                            Fault.AMBIGUOUS_DIVISION,
                            divisor.to(tokens.get(next - 1).span()));
                }
                factors = new ArrayList<>(List.of(quotient));
            } else {
                depth = outer;
                return joined(factors, first, end);
            }
        }
    }

    private Expr joined(List<Expr> factors, int first, int end) {
        if (factors.size() == 1) {
            return factors.get(0);
        }
        Expr product = new Expr.Product(List.copyOf(factors));
        spans.put(product, tokens.get(first).span().to(tokens.get(end - 1).span()));
        return product;
    }

    /** Whether another factor follows with no sign. Two bare numbers do not: {@code 1 000} is no product. */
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
        int first = next;
        if (take('-')) {
            return placed(new Expr.Negation(nestedPower()), first);
        }
        Expr base = atom();
        return take('^') ? placed(new Expr.Power(base, nestedPower()), first) : base;
    }

    private Expr nestedPower() throws SyntaxException {
        descend();
        Expr power = power();
        depth--;
        return power;
    }

    private Expr atom() throws SyntaxException {
        int first = next;
        Token token = next < tokens.size() ? tokens.get(next) : null;
        if (token instanceof Token.Operand operand) {
            next++;
            return placed(operand.value(), first);
        } else if (token instanceof Token.FunctionName name) {
            next++;
            return placed(new Expr.Call(name.function(), bracketed()), first);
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

    private Expr placed(Expr node, int first) {
        spans.put(node, tokens.get(first).span().to(tokens.get(next - 1).span()));
        return node;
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
