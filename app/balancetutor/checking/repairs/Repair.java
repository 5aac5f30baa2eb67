package balancetutor.checking.repairs;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.checking.Judgement;
import balancetutor.message.Phrase;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * A typed equation with one small change, and what to say if that makes it right.
 *
 * @param cost the likelier a slip, the less; of several repairs that work, the cheapest is named
 * @param code of the mistake
 * @param marked the nodes at fault, by identity
 */
public record Repair(Equation mended, int cost, String code, Phrase message, List<Expr> marked) {
    Repair costing(int more) {
        return new Repair(mended, cost + more, code, message, marked);
    }

    public Judgement.Builder judgement() {
        return Judgement.wrong(code, message).markingTerms(marked);
    }

    /** The equation with each of these very nodes changed. */
    static Equation changed(Equation equation, List<? extends Expr> nodes, UnaryOperator<Expr> change) {
        Set<Expr> chosen = Collections.newSetFromMap(new IdentityHashMap<>());
        chosen.addAll(nodes);
        return equation.map(side -> side.rewrite(node -> chosen.contains(node) ? change.apply(node) : node));
    }

    static <T extends Expr> List<T> nodesOf(Equation equation, Class<T> kind) {
        return new Expr.Sum(List.of(equation.left(), equation.right()))
                .nodes().stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
