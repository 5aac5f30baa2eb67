package balancetutor.report.plot;

import balancetutor.algebra.Expr;
import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.Simulation;
import balancetutor.dynamics.TimeSymbols;
import balancetutor.dynamics.TransientProblem;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonKind;
import balancetutor.lesson.Parameter;
import balancetutor.lesson.PlotRequest;
import balancetutor.lesson.course.WhatIf;
import balancetutor.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** Works out the plots of a lesson in time: those that it asks for, or else the usual ones. */
public final class Plots {
    /** A sweep solves the lesson at about this many round values, and at most as many between them. */
    private static final int FINE = 16;

    private static final int ROUGH = 4;
    private static final int REMEMBERED = 5000;

    private final Lesson lesson;
    private final Simulation run;
    private final Dynamics dynamics;
    private final Words words;
    private final List<PlotRequest> plans;

    /** The points of sweeps, by plot and parameters. */
    private final Map<List<Object>, double[]> known;

    public Plots(Lesson lesson, Simulation run, Words words) {
        this(lesson, run, words, new ConcurrentHashMap<>());
    }

    private Plots(Lesson lesson, Simulation run, Words words, Map<List<Object>, double[]> known) {
        this.known = known;
        this.lesson = lesson;
        this.run = run;
        this.words = words;
        dynamics = run.dynamics();
        plans = lesson.plots().isEmpty() ? DefaultPlots.of(lesson, dynamics, words) : lesson.plots();
    }

    /** The plots of the same lesson with other parameters. Sweep points that are already solved are shared. */
    public Plots of(Lesson other, Simulation otherRun) {
        return new Plots(other, otherRun, words, known);
    }

    /** A plot of one expression against time, position or age, whichever it varies with. */
    public static Plot single(Simulation run, Expr expression, String label, String unit, Words words) {
        PlotRequest plan = new PlotRequest(
                "",
                label,
                "",
                unit,
                "",
                "",
                List.of(PlotRequest.Curve.of(expression, label, unit)),
                null,
                false,
                false,
                null);
        return new ProfilePlot(plan, run, words).plot();
    }

    public List<String> titles() {
        return plans.stream()
                .map(plan -> new PlotTitles(plan, dynamics, words).title())
                .toList();
    }

    /** Every plot. A sweep solves the lesson many times, so do not call this on the JavaFX thread. */
    public List<Plot> all() {
        return IntStream.range(0, plans.size()).mapToObj(this::plot).toList();
    }

    /** The name of the parameter, if the plot sweeps one. */
    public Optional<String> swept(int position) {
        return Optional.ofNullable(plans.get(position).sweep())
                .map(sweep -> sweep.parameter().name());
    }

    public Plot plot(int position) {
        return plot(position, FINE);
    }

    /** As {@link #plot}, but a sweep has few points, to keep up with a slider. */
    public Plot draft(int position) {
        return plot(position, ROUGH);
    }

    private Plot plot(int position, int count) {
        PlotRequest plan = plans.get(position);
        PlotRequest.Sweep swept = plan.sweep();
        if (swept == null) {
            return new ProfilePlot(plan, run, words).plot();
        }
        WhatIf others = new WhatIf(lesson, words.language());
        ParameterSweep sweep = new ParameterSweep(value -> others.with(
                        Map.of(swept.parameter().name(), value))
                .map(other -> remembered(plan, other))
                .orElseGet(() ->
                        plan.curves().stream().mapToDouble(curve -> Double.NaN).toArray()));
        double present = swept.parameter().value();
        double[] here = results(plan, dynamics).stream()
                .mapToDouble(result -> run.valueOf(result).orElse(Double.NaN))
                .toArray();
        sweep.fill(Math.min(present, swept.from()), Math.max(present, swept.to()), count);
        sweep.add(present, here);
        PlotTitles titles = new PlotTitles(plan, dynamics, words);
        List<Plot.Curve> curves = IntStream.range(0, here.length)
                .mapToObj(i -> new Plot.Curve(titles.of(plan.curves().get(i)), sweep.places(), sweep.values(i), false))
                .toList();
        List<Plot.Note> notes = new ArrayList<>(ProfilePlot.stops(run, words));
        if (notes.isEmpty()
                && curves.stream()
                        .flatMapToDouble(curve -> Arrays.stream(curve.y()))
                        .anyMatch(Double::isNaN)) {
            notes.add(new Plot.Note(words.plain("plot.gaps"), Plot.Tone.NOTICE));
        }
        PlotRequest.Limit limit = new PlotFigures(plan, dynamics).limit();
        if (limit != null && Double.isFinite(here[0])) {
            notes.add(new ExposureVerdict(limit, titles.unit(), "", words).on(here[0]));
        }
        return new Plot(
                plan.id(),
                titles.title(),
                titles.across(TimeSymbols.TIME),
                titles.up(),
                titles.unit(),
                false,
                curves,
                limit == null ? List.of() : List.of(ProfilePlot.level(limit, words)),
                OptionalDouble.of(present),
                List.of(),
                List.copyOf(notes));
    }

    private double[] remembered(PlotRequest plan, Lesson other) {
        if (known.size() > REMEMBERED) {
            known.clear();
        }
        return known.computeIfAbsent(
                List.of(
                        plan.id(),
                        other.parameters().stream().map(Parameter::value).toList()),
                key -> {
                    Dynamics moved = ((LessonKind.InTime) other.kind()).dynamics();
                    return Simulation.valuesOf(results(plan, moved), moved);
                });
    }

    /**
     * The results that a sweep plots. The time at which one is asked may depend on the parameter, so they are looked up
     * in the varied lesson.
     */
    private static List<TransientProblem.Sought> results(PlotRequest plan, Dynamics dynamics) {
        return plan.curves().stream()
                .map(new PlotFigures(plan, dynamics)::up)
                .map(result -> dynamics.description().sought().stream()
                        .filter(own -> own.find().id().equals(result.find().id()))
                        .findFirst()
                        .map(own -> new TransientProblem.Sought(result.find(), own.moment(), own.time()))
                        .orElse(result))
                .toList();
    }
}
