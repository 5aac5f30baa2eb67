package balancetutor.algebra;

/** A function of several arguments that comes from data and has no short formula, such as a species' enthalpy. */
@FunctionalInterface
public interface Correlation {
    double value(double[] arguments);

    /** The derivative by one argument; by default a central difference. */
    default double slope(double[] arguments, int position) {
        double step = 1e-5 * Math.abs(arguments[position]) + 1e-10;
        double[] moved = arguments.clone();
        moved[position] = arguments[position] + step;
        double above = value(moved);
        moved[position] = arguments[position] - step;
        return Gradient.add(above, -value(moved)) / (2 * step);
    }

    /** The size of the terms that cancel in the value. Its round-off error is judged against this. */
    default double magnitude(double[] arguments) {
        return Math.abs(value(arguments));
    }
}
