package balancetutor.algebra;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A derivative d(of)/d(along) inside an expression, such as dV/dt. It cannot be evaluated: the caller must first
 * replace it with a rate.
 */
public record Derivative(Expr of, Symbol along) {
    private static final Symbol LABEL = Symbol.of("d");

    public Expr expr() {
        return new Expr.Apply(LABEL, arguments -> Double.NaN, List.of(of, along));
    }

    /** The derivative that this node is, if it is one. */
    public static @Nullable Derivative in(Expr node) {
        return node instanceof Expr.Apply apply
                        && apply.label().equals(LABEL)
                        && apply.arguments().get(1) instanceof Symbol along
                ? new Derivative(apply.arguments().get(0), along)
                : null;
    }
}
