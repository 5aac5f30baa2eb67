package balancetutor.checking.working;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.numerics.NullSpace;
import balancetutor.process.Quantity;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the lines so far have established.
 *
 * @param shown what the data and the lines leave free, not counting leaps
 * @param usable the same with the leaps, which a later line may use
 * @param scale of the basis in force, beside the lesson's own
 * @param statements every equation that was written on that basis, right or wrong
 */
record Knowledge(NullSpace shown, NullSpace usable, double scale, List<Statement> statements, List<FoundValue> values) {

    /**
     * An equation as it was typed, in the lesson's symbols.
     *
     * @param slope at the solution, if it is true
     * @param slip the number of the wrong line that makes it false; 0 if it is true
     */
    record Statement(int line, Equation equation, double @Nullable [] slope, int slip, boolean rounded) {}

    static Knowledge of(Plant plant) {
        return new Knowledge(plant.given, plant.given, 1, List.of(), List.of());
    }

    Knowledge knowing(NullSpace nowShown, NullSpace nowUsable) {
        return new Knowledge(nowShown, nowUsable, scale, statements, values);
    }

    Knowledge with(Statement statement) {
        return new Knowledge(shown, usable, scale, appended(statements, statement), values);
    }

    Knowledge with(FoundValue value) {
        return new Knowledge(shown, usable, scale, statements, appended(values, value));
    }

    static <T> List<T> appended(List<T> list, T item) {
        List<T> longer = new ArrayList<>(list);
        longer.add(item);
        return Collections.unmodifiableList(longer);
    }

    /** With a flow assumed in place of whatever set the scale. What was known stays known in proportion. */
    Knowledge onBasis(Plant plant, Expr flow, double otherScale, int line) {
        double[] growth = plant.coordinates.growth();
        double[] slope = plant.coordinates.slopeOf(flow, 1);
        NullSpace rebased = shown.freeing(growth).with(slope);
        List<Statement> kept = statements.stream()
                .map(each -> rescaled(each, scale / otherScale))
                .toList();
        Equation assumed = new Equation(flow, Expr.of(flow.evaluate(plant.coordinates.point(otherScale))));
        return new Knowledge(
                        rebased,
                        shown == usable ? rebased : usable.freeing(growth).with(slope),
                        otherScale,
                        kept,
                        values)
                .with(new Statement(line, assumed, slope, 0, false));
    }

    private static Statement rescaled(Statement statement, double factor) {
        Equation equation = statement.equation.substitute(
                symbol -> Quantity.isExtensive(symbol) ? Expr.of(factor).times(symbol) : symbol);
        return new Statement(statement.line, equation, statement.slope, statement.slip, statement.rounded);
    }

    /** The most that a right value has been rounded by, as a share of it. */
    double drift() {
        return values.stream()
                .filter(value -> value.slip() == 0)
                .mapToDouble(FoundValue::drift)
                .max()
                .orElse(0);
    }
}
