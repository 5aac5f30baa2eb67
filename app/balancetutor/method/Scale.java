package balancetutor.method;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.process.Datum;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** Which data set the size of the plant. With none of them, any multiple of a solution is a solution. */
public final class Scale {
    private Scale() {}

    public static List<Origin> settersIn(Model model) {
        List<Origin> setters = new ArrayList<>();
        for (Datum datum : model.data()) {
            if (datum.value() != 0 && Quantity.isExtensive(datum.symbol())) {
                setters.add(Origin.of(datum));
            }
        }
        for (ProcessEquation relation : model.relations()) {
            if (!isHomogeneous(relation.equation().residual(), Quantity::isExtensive)) {
                setters.add(relation.origin());
            }
        }
        return setters;
    }

    /** The flow to assume if nothing sets the scale: the lesson's basis, unless its stream is given as empty. */
    public static Optional<Datum> basisFor(Model model) {
        if (!settersIn(model).isEmpty()) {
            return Optional.empty();
        }
        Problem problem = model.problem();
        Datum wanted = problem.basis();
        return Optional.of(
                !model.isDatum(wanted.symbol())
                        ? wanted
                        : model.flowsheet().streams().stream()
                                .map(stream -> problem.flow().at(stream.id()))
                                .filter(flow -> !model.isDatum(flow))
                                .findFirst()
                                .map(flow -> new Datum(flow, wanted.value()))
                                .orElse(wanted));
    }

    /** Whether {@code residual = 0} says the same when every symbol that {@code scales} is multiplied by one factor. */
    public static boolean isHomogeneous(Expr residual, Predicate<Symbol> scales) {
        double first = growth(residual, scales, 1);
        double second = growth(residual, scales, 2);
        return !(Math.abs(first - second) > 1e-9 * Math.abs(first));
    }

    private static double growth(Expr residual, Predicate<Symbol> scales, int seed) {
        ToDoubleFunction<Symbol> point =
                symbol -> 0.1 + 0.2 * new SplittableRandom(31L * symbol.hashCode() + seed).nextDouble();
        return residual.evaluate(symbol -> (scales.test(symbol) ? 2 : 1) * point.applyAsDouble(symbol))
                / residual.evaluate(point);
    }
}
