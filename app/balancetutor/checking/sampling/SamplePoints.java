package balancetutor.checking.sampling;

import balancetutor.algebra.Symbol;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The points at which an equation is tested. */
public interface SamplePoints {
    /** The value of every symbol at one point, or null past the last. */
    @Nullable
    ToDoubleFunction<Symbol> point(int index);

    /** The round-off in those values, relative to the size of an equation's terms. */
    double tolerance();

    /** A seeded point at which every symbol has a value of its own, so that not even fractions add up. */
    static ToDoubleFunction<Symbol> anywhere(int seed) {
        return symbol -> new SplittableRandom(31L * symbol.hashCode() + seed).nextDouble(0.1, 0.9);
    }

    static SamplePoints only(ToDoubleFunction<Symbol> values, double tolerance) {
        return new SamplePoints() {
            @Override
            public @Nullable ToDoubleFunction<Symbol> point(int index) {
                return index == 0 ? values : null;
            }

            @Override
            public double tolerance() {
                return tolerance;
            }
        };
    }
}
