package balancetutor.report.plot;

import balancetutor.algebra.Expr;
import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.TimeSymbols;
import balancetutor.dynamics.TransientProblem;
import balancetutor.dynamics.Vessels;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.Parameter;
import balancetutor.lesson.PlotRequest;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.text.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** The plots of a lesson that asks for none: its units' states, what it defines, and its reactors side by side. */
final class DefaultPlots {
    private final Lesson lesson;
    private final Dynamics dynamics;
    private final Words words;
    private final List<PlotRequest> plans = new ArrayList<>();

    private DefaultPlots(Lesson lesson, Dynamics dynamics, Words words) {
        this.lesson = lesson;
        this.dynamics = dynamics;
        this.words = words;
    }

    static List<PlotRequest> of(Lesson lesson, Dynamics dynamics, Words words) {
        DefaultPlots usual = new DefaultPlots(lesson, dynamics, words);
        List<ProcessUnit> units = dynamics.flowsheet().units();
        usual.states(units.stream().filter(Vessels::isVessel).toList());
        for (TransientProblem.Definition each : dynamics.description().definitions()) {
            usual.add(
                    each.id(),
                    PlotTitles.capital(each.label()),
                    "",
                    List.of(PlotRequest.Curve.of(each.symbol(), each.label(), each.unit())));
        }
        units.stream()
                .filter(unit -> !Vessels.along(unit).equals(TimeSymbols.TIME))
                .forEach(unit -> usual.states(List.of(unit)));
        usual.sweep();
        return usual.plans.stream().limit(PlotRequest.MOST_PLOTS).toList();
    }

    private void states(List<ProcessUnit> units) {
        boolean gas = dynamics.description().isGas();
        Quantity composition = gas ? dynamics.description().fraction() : Quantity.CONCENTRATION;
        for (Quantity quantity :
                List.of(composition, Quantity.VOLUME, Quantity.TEMPERATURE, Quantity.PRESSURE, Quantity.DISTRIBUTION)) {
            List<PlotRequest.Curve> curves = new ArrayList<>();
            for (ProcessUnit unit : units) {
                List<String> species = quantity == composition ? shown(unit, gas) : List.of();
                for (String each : species) {
                    String name = dynamics.flowsheet().species(each).name();
                    curves.add(PlotRequest.Curve.of(
                            quantity.at(unit.id(), each),
                            PlotTitles.capital(units.size() > 1 ? name + ", " + nameOf(unit) : name),
                            ""));
                }
                if (quantity != composition) {
                    curves.add(PlotRequest.Curve.of(quantity.at(unit.id()), PlotTitles.capital(nameOf(unit)), ""));
                }
            }
            boolean inTime = units.stream().allMatch(Vessels::isVessel);
            String axis = PlotTitles.capital(words.plain("time.name." + quantity.letter()));
            String title =
                    inTime || quantity == Quantity.DISTRIBUTION ? axis : PlotTitles.capital(nameOf(units.get(0)));
            add(quantity.letter() + (inTime ? "" : "-" + units.get(0).id()), title, axis, curves);
        }
    }

    /** A gas that is nearly all of a vessel from the start, as a room's air is, would press the others flat. */
    private List<String> shown(ProcessUnit unit, boolean gas) {
        List<String> species = dynamics.vessels().speciesOf(unit);
        if (!gas || species.size() < 2 || !Vessels.isVessel(unit)) {
            return species;
        }
        ToDoubleFunction<String> held =
                each -> dynamics.initial().getOrDefault(Quantity.HOLDUP.at(unit.id(), each), 0.0);
        double all = species.stream().mapToDouble(held).sum();
        return species.stream()
                .filter(each -> !unit.reactions().isEmpty() || held.applyAsDouble(each) <= 0.95 * all)
                .toList();
    }

    private static String nameOf(ProcessUnit unit) {
        return unit.name().isEmpty() ? unit.id() : unit.name();
    }

    /** Of the curves, only those that change. */
    private void add(String id, String title, String axis, List<PlotRequest.Curve> curves) {
        List<PlotRequest.Curve> changing = curves.stream()
                .filter(curve -> curve.expression().symbols().stream().allMatch(dynamics::isDefined)
                        && curve.along(dynamics).size() == 1)
                .limit(PlotRequest.MOST_CURVES)
                .toList();
        if (!changing.isEmpty()) {
            boolean steady = changing.size() <= 2
                    && changing.get(0).along(dynamics).contains(TimeSymbols.TIME)
                    && !dynamics.flowsheet().streams().isEmpty();
            plans.add(new PlotRequest(id, title, axis, "", "", "", changing, null, steady, false, null));
        }
    }

    /** The results that share the first one's unit, against a parameter of a reactor's size, or any if nothing else is plotted. */
    private void sweep() {
        Set<String> sizing = new HashSet<>();
        for (ProcessUnit unit : dynamics.flowsheet().units()) {
            if (!Vessels.isVessel(unit)) {
                for (Quantity quantity : List.of(Quantity.SPACE_TIME, Quantity.VOLUME)) {
                    dynamics.description()
                            .given()
                            .getOrDefault(quantity.at(unit.id()), Expr.of(0))
                            .symbols()
                            .forEach(symbol -> sizing.add(symbol.name()));
                }
            }
        }
        List<TransientProblem.Sought> results = dynamics.description().sought();
        for (Parameter parameter : lesson.parameters()) {
            Double min = parameter.min();
            Double max = parameter.max();
            if (min != null
                    && max != null
                    && max > min
                    && !results.isEmpty()
                    && (sizing.isEmpty() ? plans.isEmpty() : sizing.contains(parameter.name()))) {
                List<PlotRequest.Curve> curves = results.stream()
                        .filter(each ->
                                each.find().unit().equals(results.get(0).find().unit()))
                        .limit(PlotRequest.MOST_CURVES)
                        .map(each -> new PlotRequest.Curve(each, null))
                        .toList();
                plans.add(
                        0,
                        new PlotRequest(
                                "sweep-" + parameter.name(),
                                words.plain("plot.side-by-side"),
                                "",
                                "",
                                "",
                                "",
                                curves,
                                new PlotRequest.Sweep(parameter, min, max),
                                false,
                                false,
                                null));
                return;
            }
        }
    }
}
