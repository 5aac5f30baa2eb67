package balancetutor.report.plot;

import balancetutor.algebra.Expr;
import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.Profile;
import balancetutor.dynamics.Simulation;
import balancetutor.dynamics.StatePoint;
import balancetutor.dynamics.TimeSymbols;
import balancetutor.dynamics.TransientProblem;
import balancetutor.lesson.PlotRequest;
import balancetutor.message.DiagnosticCode;
import balancetutor.text.Words;
import balancetutor.units.QuantityKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** A plot of how one run goes: in time, along a reactor, or with a parcel's age. */
final class ProfilePlot {
    /** A curve that blows up is drawn as far as this many times the size that it mostly has, or nothing else could be seen. */
    private static final double RUNAWAY = 25;

    private final PlotRequest plan;
    private final Simulation run;
    private final Dynamics dynamics;
    private final Words words;
    private final PlotTitles titles;
    private final PlotFigures figures;

    ProfilePlot(PlotRequest plan, Simulation run, Words words) {
        this.plan = plan;
        this.run = run;
        this.words = words;
        dynamics = run.followed();
        titles = new PlotTitles(plan, dynamics, words);
        figures = new PlotFigures(plan, dynamics);
    }

    Plot plot() {
        List<Plot.Curve> curves =
                new ArrayList<>(plan.curves().stream().map(this::changing).toList());
        var places = curves.stream()
                .flatMapToDouble(curve -> Arrays.stream(curve.x()))
                .summaryStatistics();
        double[] ends = places.getMax() > places.getMin()
                ? new double[] {places.getMin(), places.getMax()}
                : new double[] {0, dynamics.description().duration()};
        for (int i = 0; i < curves.size(); i++) {
            PlotRequest.Curve curve = plan.curves().get(i);
            if (curve.along(dynamics).isEmpty()) {
                double value = run.valueOf(figures.up(curve)).orElse(Double.NaN);
                curves.set(i, new Plot.Curve(titles.of(curve), ends, new double[] {value, value}, false));
            }
        }
        Expr over = plan.curves().stream()
                .filter(curve -> !curve.along(dynamics).isEmpty())
                .findFirst()
                .map(this::overOf)
                .orElse(TimeSymbols.TIME);
        List<Plot.Note> notes = new ArrayList<>(stops(run, words));
        verdict().ifPresent(notes::add);
        return new Plot(
                plan.id(),
                titles.title(),
                titles.across(over),
                titles.up(),
                titles.unit(),
                false,
                List.copyOf(curves),
                levels(curves),
                OptionalDouble.empty(),
                List.of(),
                List.copyOf(notes));
    }

    private Optional<Profile> profileOf(PlotRequest.Curve curve) {
        return curve.along(dynamics).stream().findFirst().flatMap(run::profile);
    }

    private Expr heightOf(PlotRequest.Curve curve) {
        return figures.up(curve).find().expression();
    }

    private Expr overOf(PlotRequest.Curve curve) {
        return curve.over() != null
                ? curve.over()
                : curve.along(dynamics).iterator().next();
    }

    /** With no points if it is level, or if the run never got to it. */
    private Plot.Curve changing(PlotRequest.Curve curve) {
        Profile profile = profileOf(curve).orElse(null);
        if (profile == null) {
            return new Plot.Curve(titles.of(curve), new double[0], new double[0], false);
        }
        Plot.Curve sampled = sample(heightOf(curve), profile, figures.across(curve, overOf(curve)));
        int kept = sampled.x().length;
        if (run.diagnostics().stream().anyMatch(each -> each.code() == DiagnosticCode.BLOWS_UP)
                && !profile.isWhole()
                && kept > 0) {
            double usual = Math.max(
                    Math.abs(sampled.y()[0]), Math.abs(sampled.at((sampled.x()[0] + 3 * sampled.x()[kept - 1]) / 4)));
            while (kept > 2 && usual > 0 && !(Math.abs(sampled.y()[kept - 1]) <= RUNAWAY * usual)) {
                kept--;
            }
        }
        return new Plot.Curve(
                titles.of(curve),
                Arrays.copyOf(sampled.x(), kept),
                Arrays.copyOf(sampled.y(), kept),
                !profile.isWhole());
    }

    /** At the integrator's own steps, at the places that are read out, and half-way between all of them. */
    private static Plot.Curve sample(Expr expression, Profile profile, Expr over) {
        DoubleUnaryOperator x = profile.curve(over);
        DoubleUnaryOperator y = profile.curve(expression);
        double end = profile.end();
        double[] stops = DoubleStream.concat(
                        Arrays.stream(profile.knots(expression)),
                        end > 0 ? Arrays.stream(Plot.roundPlaces(0, end)) : DoubleStream.of(0))
                .sorted()
                .distinct()
                .toArray();
        NavigableMap<Double, Double> points = new TreeMap<>();
        for (int i = 0; i < 2 * stops.length - 1; i++) {
            double place = (stops[i / 2] + stops[(i + 1) / 2]) / 2;
            double across = x.applyAsDouble(place) + 0.0;
            if (Double.isFinite(across)) {
                points.put(across, y.applyAsDouble(place));
            }
        }
        return new Plot.Curve(
                "",
                points.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                points.values().stream().mapToDouble(Double::doubleValue).toArray(),
                false);
    }

    private List<Plot.Level> levels(List<Plot.Curve> curves) {
        List<Plot.Level> levels = new ArrayList<>();
        Optional<StatePoint> steady = plan.steady() ? run.steady() : Optional.empty();
        for (int i = 0; i < plan.curves().size() && steady.isPresent(); i++) {
            PlotRequest.Curve curve = plan.curves().get(i);
            if (curve.along(dynamics).contains(TimeSymbols.TIME)) {
                double value = steady.get().value(heightOf(curve));
                boolean roundOff = Arrays.stream(curves.get(i).y()).anyMatch(y -> Math.abs(value) < 1e-7 * Math.abs(y));
                levels.add(new Plot.Level(Plot.Kind.STEADY, words.plain("plot.steady"), roundOff ? 0 : value, i));
            }
        }
        if (plan.average()) {
            run.valueOf(new TransientProblem.Sought(
                            figures.up(plan.curves().get(0)).find(), TransientProblem.Moment.MEAN, 0))
                    .ifPresent(mean ->
                            levels.add(new Plot.Level(Plot.Kind.AVERAGE, words.plain("plot.average"), mean, 0)));
        }
        PlotRequest.Limit limit = figures.limit();
        if (limit != null) {
            levels.add(level(limit, words));
        }
        return List.copyOf(levels);
    }

    static Plot.Level level(PlotRequest.Limit limit, Words words) {
        return new Plot.Level(
                Plot.Kind.LIMIT, limit.label().isEmpty() ? words.plain("plot.limit") : limit.label(), limit.value(), 0);
    }

    /** There is none on a curve that has no value somewhere. */
    private Optional<Plot.Note> verdict() {
        PlotRequest.Curve first = plan.curves().get(0);
        PlotRequest.Limit limit = figures.limit();
        if (limit == null) {
            return Optional.empty();
        }
        ExposureVerdict exposure =
                new ExposureVerdict(limit, titles.unit(), dynamics.units().name(QuantityKind.TIME), words);
        if (first.along(dynamics).isEmpty()) {
            return run.valueOf(figures.up(first)).stream()
                    .mapToObj(exposure::on)
                    .findFirst();
        }
        return profileOf(first)
                .flatMap(profile -> {
                    Plot.Curve curve = sample(heightOf(first), profile, profile.along());
                    return Arrays.stream(curve.y()).allMatch(Double::isFinite)
                            ? Optional.of(exposure.on(heightOf(first), profile, curve))
                            : Optional.empty();
                })
                // A run that was stopped cannot show that the limit is kept.
                .filter(note -> note.tone() != Plot.Tone.RIGHT
                        || profileOf(first).orElseThrow().isWhole());
    }

    /** Why the run ended early, if it did. */
    static List<Plot.Note> stops(Simulation run, Words words) {
        return run.stop().stream()
                .map(stop -> new Plot.Note(words.plain(stop.message()), Plot.Tone.NOTICE))
                .toList();
    }
}
