package balancetutor.notation;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Span;
import balancetutor.units.QuantityKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a stretch of text stands for.
 *
 * @param others what else it may well stand for, as ΔH may for a heat of reaction or for all that the streams gain
 * @param kind what it measures, if it is a name for a number, such as rho
 * @param isXForY whether an x was read as y, because the lesson has no molar masses to give it another meaning
 */
public record Meaning(
        Expr expr, Span span, List<Expr> others, @Nullable QuantityKind kind, boolean isXForY) {
    public Meaning(Expr expr, Span span) {
        this(expr, span, List.of(), null, false);
    }
}
