package balancetutor.lesson;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.TransientProblem;
import balancetutor.process.RequestedResult;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A plot that a lesson in time asks for. A text that is empty is worked out from what is plotted.
 *
 * @param axis the title of the vertical axis
 * @param steady whether each curve's steady state is drawn in
 * @param average whether the first curve's average over the run is
 */
public record PlotRequest(
        String id,
        String title,
        String axis,
        String unit,
        String overLabel,
        String overUnit,
        List<Curve> curves,
        @Nullable Sweep sweep,
        boolean steady,
        boolean average,
        @Nullable Limit limit) {
    public static final int MOST_PLOTS = 8;
    public static final int MOST_CURVES = 8;

    /**
     * @param result what is drawn, as it was written; about any moment but the end it is one number
     * @param over what it is drawn against, as it was written; null for what it changes along
     * @param drawn the result, converted to the plot's unit
     * @param drawnOver what it is drawn against, converted to the plot's unit for that; null if the plot names none
     */
    public record Curve(
            TransientProblem.Sought result,
            @Nullable Expr over,
            TransientProblem.Sought drawn,
            @Nullable Expr drawnOver) {
        /** One that needs no conversion. */
        public Curve(TransientProblem.Sought result, @Nullable Expr over) {
            this(result, over, result, null);
        }

        /** An expression as it changes; the label and the unit may be empty. */
        public static Curve of(Expr expression, String label, String unit) {
            return new Curve(
                    new TransientProblem.Sought(
                            new RequestedResult("", label, expression, unit), TransientProblem.Moment.END, 0),
                    null);
        }

        public Expr expression() {
            return result.find().expression();
        }

        /** The variables (time, position or age) that it varies with. Empty if it is constant. */
        public Set<Symbol> along(Dynamics dynamics) {
            return result.moment() == TransientProblem.Moment.END ? dynamics.alongOf(expression()) : Set.of();
        }
    }

    /** The lesson is solved anew for values of this parameter. */
    public record Sweep(Parameter parameter, double from, double to) {}

    /**
     * A limit on the first curve: on its average over any {@code window} of time, or on its peak if {@code window} is
     * 0.
     */
    public record Limit(String label, double value, double window) {}
}
