package balancetutor.ui.lesson.stages.time;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.dynamics.DynamicNames;
import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.Profile;
import balancetutor.dynamics.ShownUnits;
import balancetutor.dynamics.TransientProblem;
import balancetutor.message.Phrase;
import balancetutor.report.plot.Plot;
import balancetutor.tutor.AttemptContext;
import balancetutor.tutor.stages.time.Question;
import balancetutor.ui.diagrams.LinePlot;
import balancetutor.ui.kit.Widgets;
import balancetutor.units.Unit;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.scene.layout.VBox;

/** The curve that a result is read from, with no mark at the answer. */
final class ReadingChart extends VBox {
    private static final int POINTS = 1000;

    /** A plot with no more points than this is read out at the points themselves. */
    private static final int FEW_POINTS = 99;

    ReadingChart(Widgets widgets, AttemptContext context, Question question) {
        Symbol along = requireNonNull(question.curveAlong());
        Dynamics dynamics = context.dynamics();
        Profile profile = context.simulation().profile(along).orElseThrow();
        Expr shown = question.expression();
        ShownUnits units = dynamics.shown();
        Expr figure = units.figureOf(shown, question.kindOfExpression(units));
        // A result that is a time has the unit of the other axis.
        boolean asksWhen = question.moment().isWhen();
        String unit;
        if (asksWhen) {
            unit = Unit.printed(shown instanceof Symbol symbol ? dynamics.unitOf(symbol) : "");
        } else {
            unit = Unit.printed(question.unit());
        }
        String name = widgets.words()
                .plain(
                        shown instanceof Symbol symbol
                                ? DynamicNames.of(symbol, dynamics)
                                : Phrase.of("time-view.value"));
        String across = widgets.words().plain(DynamicNames.of(along, dynamics)) + " ("
                + Unit.printed(dynamics.unitOf(along)) + ")";
        Function<double[], Plot> through = x -> new Plot(
                "",
                "",
                across,
                unit,
                unit,
                false,
                List.of(new Plot.Curve(
                        name,
                        x,
                        Arrays.stream(x)
                                .map(at -> dynamics.units().fromShown(units.kindOf(along), at))
                                .map(profile.curve(figure))
                                .toArray(),
                        false)),
                List.of(),
                OptionalDouble.empty(),
                List.of(),
                List.of());
        double end = units.figure(along, profile.end());
        Plot plot = through.apply(evenly(end, POINTS));
        double place;
        if (asksWhen) {
            place = units.figure(along, question.value() * dynamics.sizeOfUnit(shown, question.unit()));
        } else if (question.moment() == TransientProblem.Moment.PEAK) {
            place = units.figure(along, profile.peak(shown));
        } else if (question.moment() == TransientProblem.Moment.TIME) {
            place = question.time();
        } else {
            place = 0;
        }
        // The read-out goes from stop to stop, and one of them must be where the answer is.
        if (Arrays.stream(plot.stops()).noneMatch(stop -> Math.abs(stop - place) <= 1e-3 * place)) {
            double[] x = evenly(end, FEW_POINTS - 2);
            plot = through.apply(DoubleStream.concat(Arrays.stream(x), DoubleStream.of(place))
                    .sorted()
                    .distinct()
                    .toArray());
        }
        LinePlot chart = Widgets.growing(Widgets.named(new LinePlot(widgets.words()), "plot"))
                .show(plot);
        chart.setPrefHeight(0);
        chart.setMinHeight(0);
        getStyleClass().add("reading-chart");
        setMinSize(0, 0);
        getChildren()
                .addAll(
                        widgets.sentence(
                                Phrase.of("time-view.read-curve")
                                        .with("quantity", units.law(shown, question.kindOfExpression(units))),
                                "soft",
                                "small"),
                        chart);
    }

    private static double[] evenly(double end, int steps) {
        return IntStream.rangeClosed(0, steps).mapToDouble(i -> end * i / steps).toArray();
    }
}
