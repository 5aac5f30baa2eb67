package balancetutor.algebra;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** A function of one argument that brings its own derivative. */
public enum NamedFunction {
    LN(Math::log, x -> 1 / x),
    LOG10(Math::log10, x -> 1 / (x * Math.log(10))),
    EXP(Math::exp, Math::exp),
    SQRT(Math::sqrt, x -> 0.5 / Math.sqrt(x));

    private final DoubleUnaryOperator value;
    private final DoubleUnaryOperator derivative;

    NamedFunction(DoubleUnaryOperator value, DoubleUnaryOperator derivative) {
        this.value = value;
        this.derivative = derivative;
    }

    public static Optional<NamedFunction> named(String name) {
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
