package balancetutor.model;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.model.balance.Origin;
import balancetutor.model.balance.ProcessEquation;
import balancetutor.process.Datum;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds the data that set the size of the plant. With none, any multiple of a solution is a solution, and a basis must
 * be assumed.
 */
public final class ScaleData {
    /**
     * The plant sizes at which homogeneity is tested. A stated total only has an effect beside flows of about its own
     * size, which may be tonnes a year or a trace.
     */
    private static final double[] SIZES = {1, 0x1p110, 0x1p-110};

    /** Brings a sample temperature to where a law such as Arrhenius's does not vanish. */
    private static final double HOT = 5000;

    /** A size that is within this factor of the usual one serves the solver as well. */
    private static final double FAR = 1e4;

    private ScaleData() {}

    public static List<Origin> settersIn(Model model) {
        List<Origin> setters = new ArrayList<>();
        for (Datum datum : model.data()) {
            if (datum.value() != 0
                    && (Quantity.isExtensive(datum.symbol()) || Quantity.DIAMETER.names(datum.symbol()))) {
                setters.add(Origin.of(datum));
            }
        }
        for (ProcessEquation relation : model.relations()) {
            if (!isHomogeneous(relation.equation().residual())) {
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

    /** The size to expect of a flow: the largest that is given, or else the one that is assumed. */
    public static double usualFlow(Model model, @Nullable Datum assumed) {
        if (assumed != null) {
            return Quantity.isFlow(assumed.symbol()) && assumed.value() > 0 ? assumed.value() : Problem.ROUND_FLOW;
        }
        double given = 0;
        double hinted = 0;
        for (Datum datum : model.data()) {
            if (Quantity.isFlow(datum.symbol())) {
                given = Math.max(given, datum.value());
            } else if (Quantity.isExtensive(datum.symbol())) {
                hinted = Math.max(hinted, Math.abs(datum.value()));
            }
        }
        // A heat or a reactor's volume is a poor guide, and a relation's total a good one.
        hinted = given > 0 ? 0 : hinted;
        for (ProcessEquation relation : model.relations()) {
            hinted = Math.max(hinted, sizeSetBy(relation.equation().residual()));
        }
        double usual = given > 0 ? given : Problem.ROUND_FLOW;
        boolean farOff = hinted > FAR * usual || (given == 0 && hinted > 0 && hinted < usual / FAR);
        return farOff ? hinted : usual;
    }

    /** The flow at which the terms that grow with the plant catch up with the rest: about 3e12 for {@code m[1] + m[2] = 3e12}. */
    private static double sizeSetBy(Expr residual) {
        if (!(residual instanceof Expr.Sum sum)
                || sum.terms().stream().allMatch(term -> term.degreeIn(Quantity::isExtensive) > 0)) {
            return 0;
        }
        ToDoubleFunction<Symbol> point = symbol -> Quantity.isFraction(symbol) ? 0.5 : typicalSize(symbol, 1);
        double fixed = 0;
        double growing = 0;
        for (Expr term : sum.terms()) {
            double size = term.magnitude(point);
            double doubled =
                    term.magnitude(symbol -> (Quantity.isExtensive(symbol) ? 2 : 1) * point.applyAsDouble(symbol));
            fixed += doubled == size ? size : 0;
            growing += doubled == 2 * size ? size : 0;
        }
        return Double.isFinite(fixed / growing) ? fixed / growing : 0;
    }

    /** Whether {@code residual = 0} says the same when every extensive symbol is multiplied by one factor. */
    public static boolean isHomogeneous(Expr residual) {
        double first = growth(residual, 1, 0);
        for (int i = 0; i < SIZES.length; i++) {
            if (Math.abs(first - growth(residual, SIZES[i], i + 1)) > 1e-9 * Math.abs(first)) {
                return false;
            }
        }
        return true;
    }

    /** The factor by which the residual grows when a plant of this size is doubled. */
    private static double growth(Expr residual, double size, int seed) {
        ToDoubleFunction<Symbol> point = symbol ->
                typicalSize(symbol, size) * new SplittableRandom(31L * symbol.hashCode() + seed).nextDouble(0.1, 0.3);
        return residual.evaluate(symbol -> (Quantity.isExtensive(symbol) ? 2 : 1) * point.applyAsDouble(symbol))
                / residual.evaluate(point);
    }

    private static double typicalSize(Symbol symbol, double size) {
        if (Quantity.isExtensive(symbol)) {
            return size;
        }
        return Quantity.TEMPERATURE.names(symbol) ? HOT : 1;
    }
}
