package balancetutor.lesson;

import org.jspecify.annotations.Nullable;

/**
 * A named number in a lesson, with its present value and the range that variants draw it from. The label defaults to
 * the name.
 */
public record Parameter(
        String name,
        String label,
        double value,
        @Nullable Double min,
        @Nullable Double max,
        @Nullable Double step) {}
