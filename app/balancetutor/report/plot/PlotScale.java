package balancetutor.report.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** An axis that ends on round numbers. On a logarithmic one, {@code low}, {@code high} and {@code step} count decades. */
record PlotScale(double low, double high, double step, boolean logarithmic) {
    /** An axis over the values that it can show, with about this many ticks. */
    static PlotScale over(double[] values, boolean logarithmic, int ticks) {
        var range = Arrays.stream(values)
                .map(value -> logarithmic ? Math.log10(value) : value)
                .filter(Double::isFinite)
                .summaryStatistics();
        double least = range.getCount() == 0 ? 0 : range.getMin();
        double most = range.getCount() == 0 ? 1 : range.getMax();
        if (most - least <= 1e-7 * Math.abs(most) + 1e-290) {
            double margin = Math.abs(most) < 1e-280 ? 1 : Math.abs(most) / 10;
            least -= margin;
            most += margin;
        }
        double rough = (most - least) / Math.max(1, ticks);
        double decade = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = logarithmic ? Math.ceil(rough) : decade * roundMultiple(rough, decade);
        return new PlotScale(
                Math.floor(least / step + 1e-4) * step, Math.ceil(most / step - 1e-4) * step, step, logarithmic);
    }

    /** The multiple of the decade (1, 2, 5 or 10) that is nearest to a rough step. */
    private static int roundMultiple(double rough, double decade) {
        if (rough > 7 * decade) {
            return 10;
        }
        if (rough > 3 * decade) {
            return 5;
        }
        return rough > 1.4 * decade ? 2 : 1;
    }

    /** A linear axis that ends where the values do, with its ticks inside. */
    static PlotScale tight(double[] values, int ticks) {
        PlotScale round = over(values, false, ticks);
        var range = Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        return range.getMax() - range.getMin() > round.step / 10
                ? new PlotScale(range.getMin(), range.getMax(), round.step, false)
                : round;
    }

    /** Both ends, and about this many round numbers between them. */
    static double[] stops(double from, double to, int count) {
        PlotScale scale = tight(new double[] {from, to}, count);
        DoubleStream inner = scale.ticks().stream()
                .mapToDouble(Double::doubleValue)
                .filter(tick -> tick > from + scale.step / 20 && tick < to - scale.step / 20);
        return DoubleStream.concat(inner, DoubleStream.of(from, to))
                .sorted()
                .distinct()
                .toArray();
    }

    List<Double> ticks() {
        List<Double> ticks = new ArrayList<>();
        for (long i = (long) Math.ceil(low / step - 1e-4); i <= Math.floor(high / step + 1e-4); i++) {
            ticks.add(logarithmic ? Math.pow(10, i * step) : i * step);
        }
        return ticks;
    }

    /** How far along the axis a value lies, from 0 to 1; not finite if the axis cannot show it. */
    double share(double value) {
        return ((logarithmic ? Math.log10(value) : value) - low) / (high - low);
    }
}
