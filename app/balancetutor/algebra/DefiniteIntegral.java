package balancetutor.algebra;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An integral between limits inside an expression. It is only shown, and cannot be evaluated. */
public record DefiniteIntegral(Expr integrand, Symbol variable, Expr from, Expr to) {
    private static final Symbol LABEL = Symbol.of("∫");

    public Expr expr() {
        return new Expr.Apply(LABEL, arguments -> Double.NaN, List.of(integrand, variable, from, to));
    }

    /** The integral that this node is, if it is one. */
    public static @Nullable DefiniteIntegral in(Expr node) {
        return node instanceof Expr.Apply apply
                        && apply.label().equals(LABEL)
                        && apply.arguments().size() == 4
                        && apply.arguments().get(1) instanceof Symbol variable
                ? new DefiniteIntegral(
                        apply.arguments().get(0),
                        variable,
                        apply.arguments().get(2),
                        apply.arguments().get(3))
                : null;
    }
}
