package balancetutor.checking.working;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.notation.TypedEquation;
import java.util.Collection;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * One equals sign of a line.
 *
 * @param shown as it was typed, in the learner's names
 * @param typed in the lesson's symbols
 */
record Link(Equation shown, TypedEquation typed, Names.Expansion expansion) {

    /** Between two terms of a chain that was read as these equations. */
    static Link of(Equation shown, List<TypedEquation> chain, Names names) {
        Names.Expansion expansion = new Names.Expansion();
        chain.forEach(each -> expansion.numerals.putAll(each.numerals()));
        UnaryOperator<Expr> expand = side -> names.expand(side, expansion);
        Equation equation = shown.map(expand);
        List<Equation> others = chain.stream()
                .filter(each -> each.equation().equals(shown))
                .flatMap(each -> each.others().stream())
                .map(other -> other.map(expand))
                .toList();
        boolean xForY = chain.stream().anyMatch(TypedEquation::xForY);
        return new Link(shown, new TypedEquation(equation, expansion.numerals, xForY, others), expansion);
    }

    /** With the other's equation as a further way to read it. */
    Link orElse(Link other) {
        return new Link(
                other.shown,
                new TypedEquation(
                        other.equation(),
                        typed.numerals(),
                        typed.xForY(),
                        Knowledge.appended(other.typed.others(), equation())),
                other.expansion);
    }

    Equation equation() {
        return typed.equation();
    }

    boolean isArithmetic() {
        return equation().symbols().isEmpty();
    }

    /** Whether the term is one number, perhaps with a minus sign. */
    static boolean isNumber(Expr term) {
        return (term instanceof Expr.Negation ? term.negated() : term) instanceof Expr.Num;
    }

    /** The typed symbols and numbers that these nodes of the equation came from. */
    List<Expr> typedNodes(Collection<Expr> nodes) {
        return nodes.stream()
                .flatMap(node -> node.nodes().stream())
                .filter(node -> node.operands().isEmpty())
                .map(node -> expansion.typedAs.getOrDefault(node, node))
                .toList();
    }
}
