package balancetutor.report.vapour;

import balancetutor.algebra.Symbol;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.process.Volatility;
import balancetutor.report.drawing.Point;
import balancetutor.report.plot.Chart;
import balancetutor.thermo.VapourPressure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;

/** The T-x-y and P-x-y diagrams of two liquids under Raoult's law, over the mole fraction of the first species. */
record BinaryCharts(PhaseCharts charts, List<String> species) {
    /** At the given pressure and the given temperature of these streams, where the vapour pressures reach. */
    List<Chart> at(List<String> streams) {
        List<Chart> all = new ArrayList<>();
        charts.given(Quantity.PRESSURE, streams).ifPresent(bar -> {
            double[] ends = {data(0).kelvin(bar), data(1).kelvin(bar)};
            if (Arrays.stream(ends).allMatch(this::covers)) {
                all.add(chart(Quantity.TEMPERATURE, Quantity.PRESSURE, bar, ends));
            }
        });
        charts.given(Quantity.TEMPERATURE, streams).ifPresent(kelvin -> {
            if (covers(kelvin) && data(0).bar(kelvin) != data(1).bar(kelvin)) {
                all.add(chart(Quantity.PRESSURE, Quantity.TEMPERATURE, kelvin, new double[] {
                    data(0).bar(kelvin), data(1).bar(kelvin)
                }));
            }
        });
        return all;
    }

    private Chart chart(Quantity varied, Quantity held, double value, double[] ends) {
        Problem problem = charts.problem();
        DoubleUnaryOperator shown = level -> problem.units().show(varied.kind(), level);
        DoubleFunction<Point> tie = level -> varied == Quantity.TEMPERATURE ? tie(level, value) : tie(value, level);
        List<Chart.Line> lines = List.of(
                new Chart.Line(
                        PhaseCharts.curve(
                                ends[0],
                                ends[1],
                                level -> new Point(tie.apply(level).x(), shown.applyAsDouble(level))),
                        Chart.Weight.FIRST,
                        new Mention.Text("x"),
                        0.55),
                new Chart.Line(
                        PhaseCharts.curve(
                                ends[0],
                                ends[1],
                                level -> new Point(tie.apply(level).y(), shown.applyAsDouble(level))),
                        Chart.Weight.SECOND,
                        new Mention.Text("y"),
                        0.55));
        List<Chart.State> states = new ArrayList<>();
        for (Stream stream : problem.flowsheet().streams()) {
            Symbol level = varied.at(stream.id());
            if (Set.copyOf(stream.species()).equals(Set.copyOf(species))
                    && charts.isAt(held.at(stream.id()), value)
                    && charts.isFound(level)
                    && charts.hasComposition(stream)) {
                double fraction = charts.valueOf(Quantity.MOLE_FRACTION.at(stream.id(), species.get(0)));
                states.add(
                        new Chart.State(stream.id(), new Point(fraction, shown.applyAsDouble(charts.valueOf(level)))));
            }
        }
        double low = shown.applyAsDouble(Math.min(ends[0], ends[1]));
        double high = shown.applyAsDouble(Math.max(ends[0], ends[1]));
        states.removeIf(state -> !(state.at().y() >= low && state.at().y() <= high));
        return new Chart(
                Phrase.of("vapour.chart." + varied.letter()).with("at", problem.amount(held.kind(), value)),
                new Chart.Axis(
                        Phrase.of("vapour.chart.fraction")
                                .with("species", problem.flowsheet().species(species.get(0))),
                        0,
                        1),
                new Chart.Axis(
                        Phrase.of(varied == Quantity.TEMPERATURE ? "vapour.temperature" : "vapour.pressure")
                                .with("unit", problem.unitName(varied)),
                        low,
                        high),
                lines,
                states,
                (across, up) -> Optional.of(problem.units().fromShown(varied.kind(), up))
                        .filter(any -> up >= low && up <= high)
                        .map(level -> Phrase.of("vapour.chart.tie")
                                .with("level", problem.amount(varied.kind(), level))
                                .with("x", new Mention.Amount(tie.apply(level).x(), "", 3))
                                .with("y", new Mention.Amount(tie.apply(level).y(), "", 3))));
    }

    /** The mole fractions of the liquid and of the vapour. */
    private Point tie(double kelvin, double bar) {
        double liquid = (bar - data(1).bar(kelvin)) / (data(0).bar(kelvin) - data(1).bar(kelvin));
        return new Point(liquid, liquid * data(0).bar(kelvin) / bar);
    }

    private boolean covers(double kelvin) {
        return data(0).covers(kelvin) && data(1).covers(kelvin);
    }

    private VapourPressure data(int position) {
        return Volatility.pressure(species.get(position), charts.problem().flowsheet());
    }
}
