package balancetutor.report.export;

import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Counts the steps of an export as whole variants, although each variant is drawn in one pass and printed in another. */
final class VariantCount {
    private final IntConsumer listener;
    private final int stepsEach;
    private int steps;

    /** @param set null for an export with no variants, which counts nothing */
    VariantCount(@Nullable ClassSet set, int stepsEach) {
        listener = set == null ? done -> {} : set.progress();
        this.stepsEach = stepsEach;
    }

    /** Also the place where an export can be cancelled. */
    void step() {
        steps(1);
    }

    void steps(int more) {
        Export.stopIfCancelled();
        steps += more;
        listener.accept(steps / stepsEach);
    }
}
