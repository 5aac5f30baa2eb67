package balancetutor.solver.flows;

import static balancetutor.process.Datum.ROUNDING;

import balancetutor.algebra.Symbol;
import balancetutor.model.EquationNames;
import balancetutor.model.Model;
import balancetutor.model.balance.Origin;
import balancetutor.process.Datum;
import balancetutor.process.Quantity;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;

/**
 * A datum that had to be set aside for the balances to hold.
 *
 * @param implied the value that the other data give it; not a number if they leave it open
 * @param relative how far the stated value is from that, as a share of it
 */
public record ConflictingDatum(
        FlowModel.Figure figure, DependentEquations dependentSet, double implied, double relative) {

    static ConflictingDatum of(Model model, FlowModel.Figure figure, DependentEquations dependentSet, double implied) {
        // Where every fraction is given, the one that the model dropped may as well be the one that is off: always
        // if there are just two, and among more only if this one is roughly right itself.
        boolean close = Math.abs(figure.value() - implied) <= 10 * ROUNDING * Math.abs(implied);
        double yardstick = companionOf(model, figure.origin())
                .filter(other -> close
                        || model.flowsheet().stream(other.symbol().index(0))
                                        .species()
                                        .size()
                                == 2)
                .map(other -> other.value() + figure.value() - implied)
                .orElse(0.0);
        double relative = Math.abs(figure.value() - implied) / Math.max(Math.abs(implied), yardstick);
        return new ConflictingDatum(
                figure, dependentSet, implied, Double.isNaN(relative) ? Double.POSITIVE_INFINITY : relative);
    }

    /** The given fraction that follows from this one and the rest of its stream's. */
    public static Optional<Datum> companionOf(Model model, Origin origin) {
        Symbol symbol = origin.kind() == Origin.Kind.DATUM ? EquationNames.symbolOf(origin) : null;
        return symbol == null || !Quantity.isFraction(symbol)
                ? Optional.empty()
                : model.givenOn(model.flowsheet().stream(symbol.index(0))).stream()
                        .filter(datum -> datum.symbol().name().equals(symbol.name()) && !model.isDatum(datum.symbol()))
                        .findFirst();
    }

    /**
     * The datum that is least far off. In a product such as flow times fraction, every factor is off by the same share,
     * to first order. The choice is then the one with the most figures that looks rounded, or else the one stated last.
     */
    static Optional<ConflictingDatum> least(List<ConflictingDatum> candidates) {
        double smallest = candidates.stream()
                .mapToDouble(ConflictingDatum::relative)
                .min()
                .orElse(0);
        double limit = smallest * (1 + 1e-9 + (smallest <= ROUNDING ? 3 * smallest : 0));
        return candidates.stream()
                .filter(misfit -> misfit.relative <= limit && (misfit.isRounding() || smallest > ROUNDING))
                .reduce((best, next) -> next.suspicion() >= best.suspicion() ? next : best);
    }

    private int suspicion() {
        if (!isRounding()) {
            // A flow of zero throughout the plant would resolve any conflict, and explain none.
            return figure.origin().kind() == Origin.Kind.DATUM
                            && Quantity.isExtensive(EquationNames.symbolOf(figure.origin()))
                            && implied == 0
                    ? -1
                    : 0;
        }
        int digits = BigDecimal.valueOf(figure.value())
                .round(new MathContext(12))
                .stripTrailingZeros()
                .precision();
        // More digits than anyone types come from an exact expression such as 1/3.
        return digits < 10 ? digits : 0;
    }

    /** How many significant figures tell the stated value from the implied one. */
    public int figuresToTell() {
        double share = Math.abs(figure.value() - implied) / Math.max(Math.abs(figure.value()), Math.abs(implied));
        return (int) Math.min(15, Math.ceil(-Math.log10(share)) + 2);
    }

    public boolean isRounding() {
        return relative <= ROUNDING * (1 + 1e-9);
    }
}
