package balancetutor.algebra;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** A built-in function of one argument, such as {@code sqrt} or {@code ln}, with its derivative. */
public enum NamedFunction {
    LN(Math::log, x -> 1 / x),
    LOG10(Math::log10, x -> 1 / (x * Math.log(10))),
    EXP(Math::exp, Math::exp),
    SQRT(Math::sqrt, x -> 0.5 / Math.sqrt(x)),
    SIN(Math::sin, Math::cos),
    COS(Math::cos, x -> -Math.sin(x)),
    /** The unit step: 0 for a negative argument, and otherwise 1. */
    STEP(x -> x >= 0 ? 1 : 0, x -> 0),
    /** max(argument, 0), as for a flow that cannot reverse. */
    RAMP(x -> Math.max(0, x), x -> x > 0 ? 1 : 0);

    private final DoubleUnaryOperator value;
    private final DoubleUnaryOperator derivative;

    NamedFunction(DoubleUnaryOperator value, DoubleUnaryOperator derivative) {
        this.value = value;
        this.derivative = derivative;
    }

    /** The function with this name, if the name is reserved and so cannot be a parameter's. */
    public static Optional<NamedFunction> named(String name) {
        return called(name).filter(function -> function.compareTo(SQRT) <= 0);
    }

    /**
     * The function that this name means when a bracket follows it. Without one, {@code step} or {@code ramp} may be a
     * parameter.
     */
    public static Optional<NamedFunction> called(String name) {
        return Arrays.stream(values())
                .filter(function -> function.spelling().equals(name))
                .findFirst();
    }

    public String spelling() {
        return name().toLowerCase(Locale.ROOT);
    }

    public double apply(double argument) {
        return value.applyAsDouble(argument);
    }

    public double derivative(double argument) {
        return derivative.applyAsDouble(argument);
    }

    boolean isLogarithm() {
        return this == LN || this == LOG10;
    }
}
