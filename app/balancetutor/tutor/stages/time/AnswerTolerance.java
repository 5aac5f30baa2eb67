package balancetutor.tutor.stages.time;

import balancetutor.message.Phrase;
import balancetutor.thermo.Substance;
import balancetutor.tutor.Feedback;
import balancetutor.units.Constants;
import java.util.Optional;

/** How far a typed number may be off, and the probable cause when it is off by more. */
record AnswerTolerance(double right, double allowed, boolean inKelvins) {
    /** A miss of up to this many times the tolerance looks like rounding. */
    private static final double NEAR = 4;
    /**
     * A temperature's tolerance is relative to its distance from 25 °C, and to at least this many kelvins. 1 % of 300 K
     * would hide a whole heat effect.
     */
    private static final double LEAST_SPAN = 50;

    /**
     * @param least the absolute tolerance for a value that has decayed to nearly 0
     */
    static AnswerTolerance of(double right, String unit, double tolerance, double least) {
        // A small figure in kelvins is a difference.
        boolean absolute = unit.equals("K") && right > 2 * LEAST_SPAN;
        double yardstick = absolute
                ? Math.min(right, Math.max(LEAST_SPAN, Math.abs(right - Substance.STANDARD_KELVIN)))
                : Math.abs(right);
        return new AnswerTolerance(
                right, Math.max(tolerance * yardstick, Double.isNaN(least) ? 0 : least) * (1 + 1e-9), absolute);
    }

    boolean takes(double typed) {
        return Math.abs(typed - right) <= allowed;
    }

    /** A mistake of sign, scale or unit, if the number looks like one. */
    Optional<Feedback> slip(double typed) {
        if (Math.abs(right) <= allowed) {
            return Optional.empty();
        } else if (inKelvins && takes(typed + Constants.ZERO_CELSIUS)) {
            // The number is right; only its unit is missing.
            return Optional.of(Feedback.refused(Phrase.of("values.slip.celsius")));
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
