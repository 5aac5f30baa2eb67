package balancetutor.lesson;

import org.jspecify.annotations.Nullable;

/** A named figure with the value in force, and the range that variants draw it from. The label defaults to the name. */
public record Parameter(
        String name,
        String label,
        double value,
        @Nullable Double min,
        @Nullable Double max,
        @Nullable Double step) {}
