package balancetutor.solver.route;

import balancetutor.algebra.Expr;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as they go on a board. One that is rounded keeps its last zeros, and one that is exact has none. */
record BoardFigures(int significant) {
    private static final int OF_A_DATUM = 6;

    Expr found(double value) {
        return written(value, significant);
    }

    /** With all the digits that a lesson is likely to state. */
    Expr given(double value) {
        return written(value, isExact(value, OF_A_DATUM) ? OF_A_DATUM : significant + 1);
    }

    /** The expression with its own numbers fit to be read. */
    Expr tidied(Expr expr) {
        return expr.asStated()
                .rewrite(node -> node instanceof Expr.Num || node instanceof Expr.Constant
                        ? given(node.evaluate(none -> Double.NaN))
                        : node);
    }

    private static boolean isExact(double value, int digits) {
        return Math.abs(rounded(value, digits).doubleValue() - value) <= 1e-10 * Math.abs(value);
    }

    private static BigDecimal rounded(double value, int digits) {
        return new BigDecimal(value).round(new MathContext(digits));
    }

    private static Expr written(double value, int digits) {
        if (value < 0) {
            return written(-value, digits).negated();
        } else if (value == 0 || !Double.isFinite(value)) {
            return Expr.ZERO;
        }
        BigDecimal figure = rounded(value, digits);
        boolean plain = value >= 1e-4 && value < 1e7;
        int wholeDigits = figure.precision() - figure.scale();
        if (isExact(value, digits + 1)) {
            figure = rounded(value, digits + 1).stripTrailingZeros();
        } else if (plain) {
            figure = new BigDecimal(value).setScale(Math.max(0, digits - wholeDigits), RoundingMode.HALF_UP);
        }
        int power = figure.precision() - figure.scale() - 1;
        String text =
                plain ? figure.toPlainString() : figure.movePointLeft(power).toPlainString() + "e" + power;
        // A rounded 1.000 must stay in a product, where an exact 1 would drop out.
        return new Expr.Num(
                figure.doubleValue() == 1 && text.length() > 1 ? Math.nextUp(1.0) : figure.doubleValue(), text);
    }
}
