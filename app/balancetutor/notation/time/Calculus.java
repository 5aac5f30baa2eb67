package balancetutor.notation.time;

import balancetutor.algebra.Derivative;
import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Span;
import balancetutor.algebra.Symbol;
import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.StatePoint;
import balancetutor.dynamics.TimeSymbols;
import balancetutor.dynamics.Vessels;
import balancetutor.message.Phrase;
import balancetutor.notation.LookAlikes;
import balancetutor.notation.Meaning;
import balancetutor.notation.SymbolTable;
import balancetutor.notation.TypedText;
import balancetutor.notation.UnreadableException;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads derivatives, differentials and integrals. A balance in differentials, F_A0 dX = −r_A dV, or as an integral,
 * V = F_A0 ∫dX/(−r_A), becomes the same balance in derivatives.
 */
record Calculus(Dynamics dynamics, List<ProcessUnit> units, TimeVocabulary words) {
    private static final String NAME = "\\p{L}[\\p{L}\\p{N}_]*+(?:\\[[^\\[\\]()]*+]|\\{[^{}]*+})?";
    private static final Pattern BELOW = Pattern.compile(" *+/ *+d ?(" + NAME + ")");
    private static final Pattern ABOVE = Pattern.compile(NAME + "(?:,[\\p{L}\\p{N}]++|\\([\\p{L}\\p{N}_, ]*+\\))?");

    /** Each marks its argument, which is a rate of change, as a lone differential or as an integral. */
    private static final Symbol DIFFERENTIAL = Symbol.of("δ");

    private static final Symbol INTEGRAL = Symbol.of("∫");

    private Symbol along() {
        return units.size() == 1 ? Vessels.along(units.get(0)) : TimeSymbols.TIME;
    }

    /** The forms dC/dt, d(V C)/dt and d/dt (V C), and if it {@code mayStandAlone} dC; null if the d at this place begins none. */
    @Nullable
    Meaning at(TypedText text, int d, boolean mayStandAlone, SymbolTable.Nested nested) throws UnreadableException {
        String plain = text.plain();
        Matcher below = BELOW.matcher(plain).region(d + 1, plain.length());
        boolean operator = below.lookingAt();
        Span of = operand(plain, operator ? below.end() : d + 1);
        if (operator && of == null) {
            throw text.fault(new Span(d, below.end()), "time-notation.of-what");
        } else if (of == null) {
            return null;
        } else if (!operator && !below.region(of.end(), plain.length()).lookingAt()) {
            return mayStandAlone && plain.indexOf('=') >= 0 ? alone(text, d, of, nested) : null;
        }
        Span by = new Span(below.start(1), below.end(1));
        Span span = new Span(d, Math.max(of.end(), by.end()));
        Expr inner = nested.expression(of);
        Expr variable = variable(text, by);
        if (variable instanceof Symbol symbol) {
            return new Meaning(derivative(text, inner, symbol, span), span);
        }
        return new Meaning(
                (inner.equals(along()) || isLength(of.in(plain)) ? Expr.ONE : derivative(text, inner, along(), span))
                        .over(derivative(text, variable, along(), span)),
                span);
    }

    private @Nullable Meaning alone(TypedText text, int d, Span of, SymbolTable.Nested nested)
            throws UnreadableException {
        String word = of.in(text.plain());
        boolean bracketed = !Character.isLetter(word.charAt(0));
        if (of.start() > d + 1
                || !(bracketed || isAge(word) || !words.meanings(word, true).isEmpty())) {
            return null;
        }
        Span span = new Span(d, of.end());
        return new Meaning(
                marked(DIFFERENTIAL, change(text, bracketed ? nested.expression(of) : variable(text, of), span)), span);
    }

    private Expr change(TypedText text, Expr of, Span span) throws UnreadableException {
        return of.equals(along()) ? Expr.ONE : derivative(text, of, along(), span);
    }

    Expr primed(TypedText text, Expr of, Span prime) throws UnreadableException {
        return derivative(text, of, along(), prime);
    }

    Expr integral(TypedText text, SymbolTable.Integral integral) throws UnreadableException {
        Expr variable = variable(text, integral.variable());
        Expr rate = integral.integrand().times(change(text, variable, integral.span()));
        Expr from = integral.from();
        boolean backwards = from != null && varies(from);
        Expr start = backwards ? integral.to() : from;
        if (start != null && !isStart(start, variable)) {
            throw text.fault(integral.span(), "time-notation.limits");
        }
        return marked(INTEGRAL, backwards ? rate.negated() : rate);
    }

    /** The balance in derivatives keeps nothing of the lower limit, so it must be the start. */
    private boolean isStart(Expr limit, Expr variable) {
        if (varies(limit)) {
            return false;
        }
        StatePoint start = new StatePoint(dynamics, dynamics.initial()).with(Map.of(along(), 0.0));
        Expr atInlet = variable.substitute(symbol -> along().equals(TimeSymbols.TIME)
                        || symbol.indices().size() != 2
                        || !dynamics.flowsheet().hasUnit(symbol.index(0))
                ? symbol
                : Symbol.of(
                        symbol.name(),
                        dynamics.flowsheet().inlets(symbol.index(0)).get(0).id(),
                        symbol.index(1)));
        return atInlet.symbols().stream().allMatch(dynamics::isDefined)
                && Math.abs(start.value(limit) - start.value(atInlet)) <= 0.005 * Math.abs(start.value(limit)) + 1e-12;
    }

    private static Expr marked(Symbol mark, Expr rate) {
        return new Expr.Apply(mark, arguments -> Double.NaN, List.of(rate));
    }

    private static boolean has(Expr expr, Symbol mark) {
        return expr.nodes().stream().anyMatch(node -> is(node, mark));
    }

    private static boolean is(Expr node, Symbol mark) {
        return node instanceof Expr.Apply apply && apply.label().equals(mark);
    }

    private boolean varies(Expr expr) {
        return !dynamics.basesOf(expr).isEmpty();
    }

    Equation asBalance(TypedText text, Equation equation) throws UnreadableException {
        Expr whole = new Expr.Sum(List.of(equation.left(), equation.right()));
        if (has(whole, INTEGRAL)) {
            return new Equation(differentiated(text, equation.left()), differentiated(text, equation.right()));
        } else if (!has(whole, DIFFERENTIAL)) {
            return equation;
        }
        orderOf(text, whole);
        return equation.map(side ->
                side.rewrite(node -> is(node, DIFFERENTIAL) ? node.operands().get(0) : node));
    }

    /** How many differentials multiply each term. All the terms of a sum must have as many. */
    private int orderOf(TypedText text, Expr expr) throws UnreadableException {
        if (is(expr, DIFFERENTIAL)) {
            return 1;
        }
        List<Integer> orders = new ArrayList<>();
        for (Expr operand : expr.operands()) {
            if (!operand.isNumber(0)) {
                orders.add(orderOf(text, operand));
            }
        }
        if (expr instanceof Expr.Product) {
            return orders.stream().mapToInt(Integer::intValue).sum();
        } else if (expr instanceof Expr.Quotient && orders.size() == 2) {
            return orders.get(0) - orders.get(1);
        }
        int order =
                orders.isEmpty() || !(expr instanceof Expr.Sum || expr instanceof Expr.Negation) ? 0 : orders.get(0);
        if (orders.stream().anyMatch(other -> other != order)) {
            throw text.fault(new Span(0, text.text().length()), "time-notation.differential");
        }
        return order;
    }

    /** Only what is 0 at the start may stand beside an integral: a constant would be lost. */
    private Expr differentiated(TypedText text, Expr side) throws UnreadableException {
        List<Expr> varying = side.operands().stream()
                .filter(operand -> varies(operand) || has(operand, INTEGRAL))
                .toList();
        if (is(side, INTEGRAL) && !has(side.operands().get(0), DIFFERENTIAL)) {
            return side.operands().get(0);
        } else if (side.equals(along()) || side.isNumber(0)) {
            return side.isNumber(0) ? side : Expr.ONE;
        } else if (side instanceof Symbol symbol && Quantity.POSITION.names(along()) && Quantity.VOLUME.names(symbol)) {
            return Expr.ONE;
        } else if (side instanceof Symbol symbol
                && !along().indices().isEmpty()
                && (Quantity.SPACE_TIME.names(symbol) || Quantity.AGE.names(symbol))) {
            return new Derivative(Quantity.AGE.at(along().index(0)), along()).expr();
        } else if (side instanceof Expr.Negation negation) {
            return differentiated(text, negation.operand()).negated();
        } else if (side instanceof Expr.Quotient quotient && !varies(quotient.denominator())) {
            return differentiated(text, quotient.numerator()).over(quotient.denominator());
        } else if (side instanceof Expr.Product product && varying.size() == 1) {
            return Expr.product(product.factors().stream()
                            .filter(factor -> !varying.contains(factor))
                            .toList())
                    .times(differentiated(text, varying.get(0)));
        }
        throw text.fault(new Span(0, text.text().length()), "time-notation.integral");
    }

    private static @Nullable Span operand(String plain, int from) {
        int start = LookAlikes.skipSpaces(plain, from);
        int open = 0;
        for (int at = start; at < plain.length() && "([{".indexOf(plain.charAt(start)) >= 0; at++) {
            if ("([{".indexOf(plain.charAt(at)) >= 0) {
                open++;
            } else if (")]}".indexOf(plain.charAt(at)) >= 0) {
                open--;
            }
            if (open == 0) {
                return new Span(start, at + 1);
            }
        }
        Matcher name = ABOVE.matcher(plain).region(start, plain.length());
        return name.lookingAt() ? new Span(start, name.end()) : null;
    }

    /** In plug flow, the V of dV is the volume so far. */
    private boolean isLength(String word) {
        return Quantity.POSITION.names(along()) && word.matches("[Vv]");
    }

    private boolean isAge(String word) {
        return word.matches("tau|τ|theta|θ|age")
                && units.size() == 1
                && (!along().equals(TimeSymbols.TIME)
                        || dynamics.flowsheet().inlets(units.get(0).id()).isEmpty());
    }

    private Expr variable(TypedText text, Span by) throws UnreadableException {
        String word = by.in(text.plain());
        if (isLength(word)) {
            return along();
        } else if (isAge(word)) {
            return along().equals(TimeSymbols.TIME)
                    ? TimeSymbols.TIME
                    : Quantity.AGE.at(units.get(0).id());
        }
        List<Expr> meanings = words.meanings(word, TimeSymbolTable.isHeld(text));
        if (meanings.isEmpty() || !varies(meanings.get(0))) {
            throw text.fault(
                    by,
                    Phrase.of("time-notation.along"),
                    Quantity.POSITION.names(along()) ? List.of("V", "tau") : List.of("t"));
        }
        return words.only(text.text(), new TimeVocabulary.Piece(by, meanings));
    }

    private Expr derivative(TypedText text, Expr of, Symbol along, Span span) throws UnreadableException {
        if (of.nodes().stream()
                .anyMatch(node -> Derivative.in(node) != null || is(node, DIFFERENTIAL) || is(node, INTEGRAL))) {
            throw text.fault(span, "time-notation.second");
        }
        boolean length = of instanceof Symbol symbol
                && Quantity.VOLUME.names(symbol)
                && along().equals(Quantity.POSITION.at(symbol.index(0)));
        return new Derivative(length ? along() : of, along).expr();
    }
}
