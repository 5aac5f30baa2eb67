package balancetutor.report.plot;

import balancetutor.algebra.Expr;
import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.TransientProblem;
import balancetutor.lesson.PlotRequest;
import balancetutor.process.RequestedResult;
import balancetutor.units.QuantityKind;
import org.jspecify.annotations.Nullable;

/** The figures that a plot draws. An axis that names no unit is in the one that people see for its first curve. */
record PlotFigures(PlotRequest plan, Dynamics dynamics) {
    /** The curve as a result whose value is the figure on the vertical axis. */
    TransientProblem.Sought up(PlotRequest.Curve curve) {
        TransientProblem.Sought drawn = curve.drawn();
        RequestedResult find = drawn.find();
        QuantityKind kind = axisKind();
        QuantityKind own = dynamics.shown().kindOf(drawn);
        boolean shares = own == kind
                || find.unit().equals(dynamics.units().working().of(kind).name())
                || (own == QuantityKind.PURE && dynamics.unitOf(drawn).isEmpty());
        if (!dynamics.units().differ(kind) || !shares) {
            return drawn;
        }
        Expr figure =
                drawn.moment().isWhen() ? find.expression() : dynamics.shown().figureOf(find.expression(), kind);
        return new TransientProblem.Sought(
                new RequestedResult(
                        find.id(),
                        find.label(),
                        figure,
                        dynamics.units().shown().of(kind).name()),
                drawn.moment(),
                drawn.time());
    }

    /** The figure on the horizontal axis, for a curve that is drawn against {@code over}. */
    Expr across(PlotRequest.Curve curve, Expr over) {
        Expr converted = curve.drawnOver();
        return converted != null
                ? converted
                : dynamics.shown().figureOf(over, dynamics.shown().kindOf(over));
    }

    /** Like any bare number in a lesson, a limit is in the working unit if the plot names none. */
    PlotRequest.@Nullable Limit limit() {
        PlotRequest.Limit limit = plan.limit();
        return limit == null
                ? null
                : new PlotRequest.Limit(
                        limit.label(), dynamics.units().show(axisKind(), limit.value()), limit.window());
    }

    private QuantityKind axisKind() {
        return plan.unit().isEmpty()
                ? dynamics.shown().kindOf(plan.curves().get(0).result())
                : QuantityKind.PURE;
    }
}
