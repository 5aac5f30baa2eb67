package balancetutor.solver;

import balancetutor.algebra.Symbol;
import balancetutor.method.Model;
import balancetutor.method.Names;
import balancetutor.method.Origin;
import balancetutor.process.Datum;
import balancetutor.process.Quantity;
import java.util.Optional;

/**
 * A datum that had to be set aside for the balances to hold.
 *
 * @param implied the value that the other data give it
 * @param relative how far the stated value is from that, as a share of it
 */
record Misfit(FlowModel.Figure figure, Circuit circuit, double implied, double relative) {
    /** Up to here a datum only repeats the others, rounded. */
    private static final double ROUNDING = 0.005;

    static Misfit of(Model model, FlowModel.Figure figure, Circuit circuit, double implied) {
        // Where every fraction is given, the one that the model dropped may as well be the one that is off.
        double yardstick = companionOf(model, figure.origin())
                .map(other -> other.value() + figure.value() - implied)
                .orElse(0.0);
        double relative = Math.abs(figure.value() - implied) / Math.max(Math.abs(implied), yardstick);
        return new Misfit(figure, circuit, implied, Double.isNaN(relative) ? Double.POSITIVE_INFINITY : relative);
    }

    /** The given fraction that follows from this one and the rest of its stream's. */
    static Optional<Datum> companionOf(Model model, Origin origin) {
        Symbol symbol = origin.kind() == Origin.Kind.DATUM ? Names.symbolOf(origin) : null;
        return symbol == null || !Quantity.isFraction(symbol)
                ? Optional.empty()
                : model.givenOn(model.flowsheet().stream(symbol.index(0))).stream()
                        .filter(datum -> datum.symbol().name().equals(symbol.name()) && !model.isDatum(datum.symbol()))
                        .findFirst();
    }

    boolean isRounding() {
        return relative <= ROUNDING * (1 + 1e-9);
    }
}
