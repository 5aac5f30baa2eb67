package balancetutor.report.plot;

import balancetutor.algebra.Expr;
import balancetutor.dynamics.Profile;
import balancetutor.lesson.PlotRequest;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.text.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;

/**
 * Decides whether a curve keeps to an exposure limit, at its peak or as a time-weighted average, and words the verdict.
 */
record ExposureVerdict(PlotRequest.Limit limit, String unit, String timeUnit, Words words) {
    /** For a value that does not change. */
    Plot.Note on(double value) {
        return note(value > limit.value() ? "value-over" : "value-within", value, Phrase.of(""));
    }

    /** @param curve the expression along the profile, against the profile's own places */
    Plot.Note on(Expr expr, Profile profile, Plot.Curve curve) {
        double window = limit.window();
        double end = profile.end();
        if (window == 0) {
            double peak = profile.curve(expr).applyAsDouble(profile.peak(expr));
            return note(peak > limit.value() ? "peak-over" : "peak-within", peak, Phrase.of(""));
        } else if (end < window * (1 - 1e-9)) {
            // What has been breathed so far counts towards the average, whatever follows.
            double least = profile.integral(expr, end) / window;
            return note(
                    least > limit.value() ? "short-over" : "short",
                    least,
                    Phrase.of("").with("end", new Mention.Amount(end, timeUnit)));
        }
        double start = worstStart(curve, Math.min(end, window));
        double average =
                (profile.integral(expr, Math.min(end, start + window)) - profile.integral(expr, start)) / window;
        String key = (end <= window * (1 + 1e-9) ? "whole" : "worst") + (average > limit.value() ? "-over" : "-within");
        return note(
                key,
                average,
                Phrase.of("")
                        .with(
                                "start",
                                new Mention.Amount(
                                        new BigDecimal(start)
                                                .round(new MathContext(3))
                                                .doubleValue(),
                                        timeUnit)));
    }

    /** Where the window with the most area under the curve starts. */
    private static double worstStart(Plot.Curve curve, double window) {
        double[] x = curve.x();
        double[] areas = new double[x.length];
        for (int i = 1; i < x.length; i++) {
            areas[i] = areas[i - 1] + (x[i] - x[i - 1]) * (curve.y()[i] + curve.y()[i - 1]) / 2;
        }
        Plot.Curve dose = new Plot.Curve("", x, areas, false);
        double end = x[x.length - 1];
        return Arrays.stream(x)
                .flatMap(place -> DoubleStream.of(place, place - window))
                .map(start -> Math.max(0, Math.min(end - window, start)))
                .boxed()
                .max(Comparator.comparingDouble(start -> dose.at(Math.min(end, start + window)) - dose.at(start)))
                .orElse(0.0);
    }

    private Plot.Note note(String key, double value, Phrase slots) {
        Phrase verdict = new Phrase("plot.limit." + key, slots.mentions())
                .with("value", new Mention.Amount(value, unit))
                .with("limit", new Mention.Amount(limit.value(), unit))
                .with("window", window());
        return new Plot.Note(words.plain(verdict), toneOf(key));
    }

    private static Plot.Tone toneOf(String key) {
        if (key.endsWith("-over")) {
            return Plot.Tone.WRONG;
        }
        return key.endsWith("-within") ? Plot.Tone.RIGHT : Plot.Tone.NOTICE;
    }

    /** The averaging time as limits are quoted: in whole hours or whole minutes where it can be. */
    private Mention window() {
        double perMinute = switch (timeUnit) {
            case "s" -> 60;
            case "min" -> 1;
            case "h" -> 1 / 60.0;
            default -> Double.NaN;
        };
        double minutes = limit.window() / perMinute;
        long whole = Math.round(minutes);
        if (whole == 0 || Math.abs(minutes - whole) > 1e-9) {
            return new Mention.Amount(limit.window(), timeUnit);
        }
        if (whole % 60 == 0) {
            return new Mention.Amount(whole / 60.0, "h");
        }
        return new Mention.Amount((double) whole, "min");
    }
}
