package balancetutor.solver.diagnosis;

import balancetutor.algebra.Denominators;
import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.model.Model;
import balancetutor.model.balance.Origin;
import balancetutor.model.balance.ProcessEquation;
import balancetutor.numerics.RowSpace;
import balancetutor.process.Datum;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.solver.flows.SolvedValues;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** The outlets of splitters that the data leave no share, however they put it: "the purge is 0", or "all is recycled". */
final class ShutOutlets {
    private ShutOutlets() {}

    /** The ids of those streams. */
    static Set<String> of(Model model, SolvedValues values, Set<Origin> inConflict) {
        Set<String> shut = new HashSet<>();
        for (ProcessUnit unit : model.flowsheet().units()) {
            if (unit.isSplitter()) {
                shut.addAll(of(model, unit, values, inConflict));
            }
        }
        return shut;
    }

    private static Set<String> of(Model model, ProcessUnit splitter, SolvedValues values, Set<Origin> inConflict) {
        Stream inlet = model.flowsheet().inlets(splitter.id()).get(0);
        List<Stream> outlets = model.flowsheet().outlets(splitter.id());
        List<ProcessEquation> stated = new ArrayList<>();
        for (Stream outlet : outlets) {
            for (Datum datum : model.givenOn(outlet)) {
                stated.add(new ProcessEquation(Origin.of(datum), new Equation(datum.symbol(), Expr.of(datum.value()))));
            }
        }
        stated.addAll(model.relationsTouching(outlets, List.of(), List.of()));
        Set<String> shut = new HashSet<>();
        RowSpace<String, Integer> rules = new RowSpace<>();
        for (ProcessEquation each : stated) {
            // A statement is in conflict only if its species would flow, whatever setting data aside has left of it.
            Predicate<Symbol> present = flow -> inConflict.contains(each.origin()) || values.at(flow) != 0;
            weights(Denominators.clear(each.equation(), any -> true).residual(), inlet, outlets, present)
                    .ifPresent(weights -> {
                        rules.add(rules.rank(), weights);
                        // Shares cannot be negative, so a sum of them is 0 only if each is.
                        if (weights.values().stream()
                                        .map(Math::signum)
                                        .distinct()
                                        .count()
                                == 1) {
                            shut.addAll(weights.keySet());
                        }
                    });
        }
        for (Stream outlet : outlets) {
            if (rules.combination(Map.of(outlet.id(), 1.0)).isPresent()) {
                shut.add(outlet.id());
            }
        }
        return shut;
    }

    /** The weight of each outlet, if the residual is a weighted sum of like flows of this splitter and nothing else. */
    private static Optional<Map<String, Double>> weights(
            Expr residual, Stream inlet, List<Stream> outlets, Predicate<Symbol> present) {
        Set<String> own = new HashSet<>(List.of(inlet.id()));
        outlets.forEach(outlet -> own.add(outlet.id()));
        List<Symbol> symbols = List.copyOf(residual.symbols());
        if (symbols.isEmpty() || residual.degreeIn(any -> true) != 1 || residual.evaluate(any -> 0) != 0) {
            return Optional.empty();
        }
        Symbol first = symbols.get(0);
        String species = Quantity.speciesOf(first);
        boolean alike = symbols.stream()
                .allMatch(symbol -> Quantity.isFlow(symbol)
                        && symbol.name().equals(first.name())
                        && own.contains(Quantity.streamOf(symbol))
                        && Objects.equals(Quantity.speciesOf(symbol), species));
        // The flows of a species say nothing about the shares if there is none of it.
        if (!alike || (species != null && !present.test(Symbol.of(first.name(), inlet.id(), species)))) {
            return Optional.empty();
        }
        Map<String, Double> weights = new LinkedHashMap<>();
        for (Stream outlet : outlets) {
            double weight = residual.evaluate(symbol ->
                    symbol.index(0).equals(inlet.id()) || symbol.index(0).equals(outlet.id()) ? 1 : 0);
            if (weight != 0) {
                weights.put(outlet.id(), weight);
            }
        }
        return Optional.of(weights);
    }
}
