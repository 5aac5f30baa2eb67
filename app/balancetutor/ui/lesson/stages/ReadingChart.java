package balancetutor.ui.lesson.stages;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Symbol;
import balancetutor.dynamics.Description;
import balancetutor.dynamics.DynamicNames;
import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.Profile;
import balancetutor.process.Mention;
import balancetutor.process.Phrase;
import balancetutor.report.plot.Plot;
import balancetutor.tutor.Setting;
import balancetutor.tutor.stages.time.Question;
import balancetutor.ui.kit.LinePlot;
import balancetutor.ui.kit.Parts;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import javafx.scene.layout.VBox;

/** The curve that a result is read from, with no mark at the answer. */
final class ReadingChart extends VBox {
    private static final int POINTS = 1000;

    ReadingChart(Parts parts, Setting setting, Question question) {
        Symbol along = requireNonNull(question.curveAlong());
        Dynamics dynamics = setting.dynamics();
        Profile profile = setting.simulation().profile(along).orElseThrow();
        DoubleUnaryOperator curve = profile.curve(question.expression());
        double[] x = IntStream.rangeClosed(0, POINTS)
                .mapToDouble(i -> profile.end() * i / POINTS)
                .toArray();
        // A result that is a time has the unit of the other axis.
        boolean asksWhen =
                question.moment() == Description.Moment.PEAK_TIME || question.moment() == Description.Moment.ZERO_TIME;
        String unit = AnswersPane.printed(
                !asksWhen
                        ? question.unit()
                        : question.expression() instanceof Symbol symbol ? dynamics.unitOf(symbol) : "");
        String name = parts.words().plain(new Mention.OfExpr(question.expression()));
        String across = parts.words().plain(DynamicNames.of(along, dynamics)) + " ("
                + AnswersPane.printed(dynamics.unitOf(along)) + ")";
        Plot plot = new Plot(
                "",
                "",
                across,
                unit,
                unit,
                false,
                List.of(new Plot.Curve(name, x, Arrays.stream(x).map(curve).toArray(), false)),
                List.of(),
                OptionalDouble.empty(),
                List.of(),
                List.of());
        LinePlot chart =
                Parts.growing(Parts.named(new LinePlot(parts.words()), "plot")).show(plot);
        chart.setPrefHeight(0);
        chart.setMinHeight(0);
        getStyleClass().add("reading-chart");
        setMinSize(0, 0);
        getChildren()
                .addAll(
                        parts.sentence(
                                Phrase.of("time-view.read-curve").with("quantity", question.expression()),
                                "soft",
                                "small"),
                        chart);
    }
}
