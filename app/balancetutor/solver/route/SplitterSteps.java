package balancetutor.solver.route;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.message.Phrase;
import balancetutor.model.EquationNames;
import balancetutor.model.Model;
import balancetutor.model.ScaleData;
import balancetutor.model.balance.ControlVolume;
import balancetutor.model.balance.ProcessEquation;
import balancetutor.numerics.NullSpace;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.solver.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** What a splitter copies from stream to stream, in each form that lets one unknown be found at a time. */
record SplitterSteps(Solution solution, Coordinates coordinates, KnownComposition composition) {
    private static final double COST = 0.9;

    List<RouteEquation> all() {
        List<RouteEquation> steps = new ArrayList<>();
        List<Stream> streams = solution.flowsheet().streams();
        NullSpace splits =
                streams.stream().anyMatch(stream -> composition.alike(stream).size() > 1) ? statedSplits() : null;
        for (Stream stream : streams) {
            for (Stream other : composition.alike(stream)) {
                if (other != stream && splits != null) {
                    steps.addAll(between(stream, other, splits));
                }
            }
        }
        for (ProcessUnit unit : solution.flowsheet().units()) {
            if (unit.isSplitter()) {
                for (ProcessEquation each : solution.model().energy().equalConditions(unit)) {
                    steps.add(new RouteEquation(
                            each.equation(),
                            EquationNames.of(each.origin(), solution.model()),
                            Phrase.of("route.why.same-state"),
                            each.origin(),
                            COST));
                }
            }
        }
        return steps;
    }

    /** What the splitters' own equations and the relations among their streams leave free. */
    private NullSpace statedSplits() {
        Model model = solution.model();
        List<Equation> equations = new ArrayList<>();
        for (ProcessUnit unit : solution.flowsheet().units()) {
            if (unit.isSplitter()) {
                ControlVolume volume = model.volume(unit.id());
                equations.add(model.balances()
                        .total(volume, solution.problem().flow())
                        .equation()
                        .equation());
                volume.outlets()
                        .forEach(outlet -> outlet.species()
                                .forEach(species -> equations.add(model.balances()
                                        .equalComposition(unit, outlet, species)
                                        .equation())));
                model.relationsOf(volume).stream()
                        .filter(relation -> !solution.setAside().contains(relation.origin()))
                        .map(ProcessEquation::equation)
                        .filter(equation -> ScaleData.isHomogeneous(equation.residual()))
                        .forEach(equations::add);
            }
        }
        return NullSpace.whole(coordinates.variables().size())
                .withAll(equations.stream().map(coordinates::slopeOf).toList());
    }

    private List<RouteEquation> between(Stream stream, Stream other, NullSpace splits) {
        Quantity flow = solution.problem().flow();
        Quantity fraction = solution.problem().fraction();
        Symbol total = flow.at(stream.id());
        Symbol otherTotal = flow.at(other.id());
        double ratio = solution.values().at(total) / solution.values().at(otherTotal);
        boolean isStated =
                ratio > 0 && Double.isFinite(ratio) && splits.fixes(coordinates.slopeOf(total.over(otherTotal), 1));
        List<RouteEquation> steps = new ArrayList<>();
        BiConsumer<String, Equation> add = (key, equation) -> steps.add(new RouteEquation(
                equation,
                Phrase.of("route.name." + key).withStream("stream", stream.id()).withStream("other", other.id()),
                Phrase.of("route.why." + key)
                        .with("stream", VolumeBalances.titleOf(stream))
                        .with("other", VolumeBalances.titleOf(other)),
                null,
                COST));
        List<String> unknown = new ArrayList<>();
        for (String species : stream.species()) {
            Symbol part = flow.at(stream.id(), species);
            Expr otherPart = composition.handy(flow.at(other.id(), species));
            Symbol otherShare = fraction.at(other.id(), species);
            add.accept("same", new Equation(fraction.at(stream.id(), species), otherShare));
            if (!composition.handy(part).equals(part)) {
                continue;
            }
            if (isStated && otherPart instanceof Symbol) {
                add.accept(
                        "split", new Equation(part, StreamArithmetic.tidy(ratio).times(otherPart)));
            }
            add.accept("same", new Equation(part, otherShare.times(total)));
            add.accept("same", new Equation(part.times(otherTotal), otherPart.times(total)));
            for (String earlier : unknown) {
                add.accept(
                        "same",
                        new Equation(
                                part.times(composition.handy(flow.at(other.id(), earlier))),
                                otherPart.times(flow.at(stream.id(), earlier))));
            }
            unknown.add(species);
        }
        return steps;
    }
}
