package balancetutor.tutor.stages.time;

import balancetutor.message.Phrase;
import balancetutor.tutor.Feedback;
import balancetutor.units.Unit;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** How far a typed number may be off, and the probable cause when it is off by more. */
record AnswerTolerance(double right, double allowed, AnswerUnit unit) {
    /** A miss of up to this many times the tolerance looks like rounding. */
    private static final double NEAR = 4;

    /**
     * @param least the absolute tolerance for a value that has decayed to nearly 0
     */
    static AnswerTolerance of(double right, AnswerUnit unit, double tolerance, double least) {
        return new AnswerTolerance(
                right, Math.max(tolerance * unit.yardstick(right), Double.isNaN(least) ? 0 : least) * (1 + 1e-9), unit);
    }

    boolean takes(double typed) {
        return Math.abs(typed - right) <= allowed;
    }

    /** A mistake of sign, scale or unit, if the number looks like one. */
    Optional<Feedback> slip(double typed) {
        for (Map.Entry<String, DoubleUnaryOperator> other :
                unit.fromOthers(right).entrySet()) {
            if (takes(other.getValue().applyAsDouble(typed))) {
                // The number is right; only its unit is missing.
                return Optional.of(Feedback.refused(unitMeant(other.getKey())));
            }
        }
        if (Math.abs(right) <= allowed) {
            return Optional.empty();
        } else if (takes(-typed)) {
            return wrong("wrong-sign", "sign");
        } else if (isOffBy(typed, 60) || isOffBy(typed, 3600)) {
            return wrong("time-unit", "time-unit");
        } else if (isOffBy(typed, 100)) {
            return wrong("factor-100", "hundred");
        } else if (isOffBy(typed, 1000)) {
            return wrong("factor-1000", "thousand");
        } else if (isOffBy(typed, 1e6)) {
            return wrong("arithmetic", "million");
        }
        return isOffBy(typed, 10) ? wrong("arithmetic", "ten") : Optional.empty();
    }

    private Phrase unitMeant(String meant) {
        return unit.name().equals("K") && meant.equals("°C")
                ? Phrase.of("values.slip.celsius")
                : Phrase.of("values.slip.unit")
                        .with("meant", Unit.printed(meant))
                        .with("unit", Unit.printed(unit.name()));
    }

    boolean isNear(double typed) {
        return Math.abs(typed - right) <= NEAR * allowed;
    }

    private boolean isOffBy(double typed, double factor) {
        return takes(typed * factor) || takes(typed / factor);
    }

    private static Optional<Feedback> wrong(String mistake, String key) {
        return Optional.of(Feedback.wrong(mistake, Phrase.of("values.slip." + key)));
    }
}
