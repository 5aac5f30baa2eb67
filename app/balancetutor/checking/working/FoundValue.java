package balancetutor.checking.working;

import balancetutor.algebra.Expr;
import balancetutor.checking.numbers.NumberRule;
import balancetutor.notation.TypedNumber;
import java.util.List;
import java.util.stream.Stream;

/**
 * A number that a line gives to a quantity.
 *
 * @param quantity in the lesson's symbols
 * @param typed the number, in working units
 * @param truth what it should be, on the {@code scale} then in force
 * @param written the figure as it stands on the line, whatever its unit
 * @param figures the two as bare numbers, in each unit that a later line may quote them in
 * @param slip the number of the wrong line that it comes from; 0 if it is right
 */
public record FoundValue(
        Expr quantity,
        double typed,
        double truth,
        double written,
        List<Figure> figures,
        double scale,
        int line,
        int slip) {

    /** Without their signs. */
    public record Figure(double typed, double truth) {}

    /** The figures that a number in a later line may be a copy of, perhaps rounded again. */
    Stream<Figure> quotedBy(Expr.Num number, TypedNumber numeral) {
        double reach = numeral.whole() && number.value() < 100 ? 0 : NumberRule.reach(number.value(), numeral);
        return figures.stream()
                .filter(figure -> Math.abs(figure.typed - number.value()) <= reach + 1e-12 * figure.typed);
    }

    /** How far the number is from the truth, as a share of it. */
    double drift() {
        return truth == 0 ? 0 : Math.abs(typed / truth - 1);
    }
}
