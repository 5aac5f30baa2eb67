package balancetutor.tutor.notation;

import balancetutor.algebra.Symbol;
import balancetutor.chemistry.FlowUnit;
import balancetutor.process.Phrase;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;

/** Powers of mass, amount and volume. Time is left out, because all the flows of a lesson share it. */
public record Dimension(int mass, int amount, int volume) {
    public static final Dimension NONE = new Dimension(0, 0, 0);
    public static final Dimension MASS = new Dimension(1, 0, 0);
    public static final Dimension AMOUNT = new Dimension(0, 1, 0);
    public static final Dimension VOLUME = new Dimension(0, 0, 1);

    public static Dimension of(FlowUnit.Kind kind) {
        return switch (kind) {
            case MASS -> MASS;
            case AMOUNT -> AMOUNT;
            case VOLUME -> VOLUME;
        };
    }

    public static Dimension of(Symbol symbol, Problem problem) {
        return Quantity.MOLAR_MASS.names(symbol)
                ? MASS.times(AMOUNT.power(-1))
                : problem.unitOf(symbol).map(unit -> of(unit.kind())).orElse(NONE);
    }

    public Dimension times(Dimension other) {
        return new Dimension(mass + other.mass, amount + other.amount, volume + other.volume);
    }

    public Dimension power(int exponent) {
        return new Dimension(mass * exponent, amount * exponent, volume * exponent);
    }

    /** "A mass flow", "a fraction" and so on. */
    public Phrase name() {
        return Phrase.of("notation.dimension."
                + (equals(NONE)
                        ? "none"
                        : equals(MASS) ? "mass" : equals(AMOUNT) ? "amount" : equals(VOLUME) ? "volume" : "other"));
    }
}
