package balancetutor.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** Repeated measurements of one thing. */
public final class Samples {
    private final List<Double> values = new ArrayList<>();

    private double processor;

    /** A time by the clock, and how much the process worked in it, which other load on the machine changes far less. */
    record Timing(double millis, double processorMillis) {
        static double processorMillis(ProcessHandle process) {
            return process.info().totalCpuDuration().orElseThrow().toMillis();
        }

        @Override
        public String toString() {
            return String.format(Locale.ROOT, "%.0f [CPU %.0f]", millis, processorMillis);
        }
    }

    void add(Timing timing) {
        add(timing.millis);
        processor += timing.processorMillis;
    }

    void add(double value) {
        values.add(value);
        Collections.sort(values);
    }

    double median() {
        return values.get(values.size() / 2);
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%.0f (%.0f to %.0f)", median(), values.get(0), values.get(values.size() - 1))
                + (processor == 0 ? "" : String.format(Locale.ROOT, " [CPU %.0f]", processor / values.size()));
    }
}
