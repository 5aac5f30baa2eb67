package balancetutor.solver.route;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.message.Phrase;
import balancetutor.model.EquationNames;
import balancetutor.model.Model;
import balancetutor.model.balance.ControlVolume;
import balancetutor.model.balance.Origin;
import balancetutor.model.family.SymbolMeanings;
import balancetutor.model.material.MaterialSymbols;
import balancetutor.model.volumetric.VolumetricSymbols;
import balancetutor.process.Datum;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.process.SymbolFamily;
import balancetutor.process.VolumeRule;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Concentrations, densities and partial pressures as they are worked by hand, one short definition at a time. */
final class VolumeSteps {
    private static final double DEFINITION = 0.3;
    private static final double BALANCE = 0.8;

    private final Model model;
    private final Problem problem;
    private final SymbolMeanings meanings;

    VolumeSteps(Model model, SymbolMeanings meanings) {
        this.meanings = meanings;
        this.model = model;
        problem = model.problem();
    }

    /** A rate law takes its concentrations straight from the flows, so a lesson with a reactor's volume has none of these. */
    List<RouteEquation> of(Collection<Symbol> used, KnownComposition composition) {
        List<RouteEquation> steps = new ArrayList<>();
        if (!problem.flowsheet().hasVolumes()) {
            Set<Symbol> symbols = new LinkedHashSet<>(used);
            List<RouteEquation> balances = balances();
            balances.forEach(balance -> symbols.addAll(balance.equation().symbols()));
            steps.addAll(balances);
            for (Stream stream : problem.flowsheet().streams()) {
                // A lesson by moles has this as the definition of the volume.
                if (problem.isByMass()
                        && VolumeRule.of(stream, problem.flowsheet()) == VolumeRule.GAS_LAW
                        && symbols.contains(Quantity.VOLUME_FLOW.at(stream.id()))) {
                    steps.add(gasLaw(stream));
                }
            }
            symbols.stream()
                    .filter(SymbolFamily.VOLUMETRIC::has)
                    .forEach(symbol -> steps.add(definition(symbol, composition)));
        }
        return steps;
    }

    private RouteEquation gasLaw(Stream stream) {
        Symbol volume = Quantity.VOLUME_FLOW.at(stream.id());
        Expr law = MaterialSymbols.gasVolume(stream, problem, meanings)
                .substitute(symbol -> Quantity.COMPRESSIBILITY.names(symbol) ? meanings.of(symbol) : symbol);
        return new RouteEquation(
                new Equation(volume, law),
                EquationNames.of(volume, problem.flowsheet()),
                Phrase.of("volume.why.gas"),
                null,
                DEFINITION);
    }

    private RouteEquation definition(Symbol symbol, KnownComposition composition) {
        String stream = symbol.index(0);
        Expr meaning;
        if (Quantity.PARTIAL_PRESSURE.names(symbol)) {
            meaning = Quantity.MOLE_FRACTION.at(stream, symbol.index(1)).times(Quantity.PRESSURE.at(stream));
        } else {
            Expr volume = Quantity.VOLUME_FLOW.at(stream);
            meaning = composition
                    .handy(VolumetricSymbols.contents(symbol))
                    .over(
                            Quantity.SPECIFIC_GRAVITY.names(symbol)
                                    ? Expr.of(problem.flowUnit().densityOfWater())
                                            .times(volume)
                                    : volume);
        }
        return new RouteEquation(
                new Equation(symbol, meaning),
                EquationNames.of(symbol, problem.flowsheet()),
                Phrase.of("volume.why." + symbol.name()),
                null,
                DEFINITION);
    }

    /** Where all the streams have one density, volumes balance, and a solute's flow is a volume times a concentration. */
    private List<RouteEquation> balances() {
        List<Stream> streams = problem.flowsheet().streams();
        Double density = streams.get(0).density();
        if (density == null
                || !streams.stream().allMatch(stream -> density.equals(stream.density()))
                || !(problem.conditions().mentions(Quantity.CONCENTRATION)
                        || problem.conditions().mentions(Quantity.MASS_CONCENTRATION))) {
            return List.of();
        }
        List<RouteEquation> balances = new ArrayList<>();
        for (ControlVolume volume : model.columns()) {
            if (!volume.isProcess()) {
                balances.add(
                        balance(volume, Origin.Kind.TOTAL_BALANCE, "", stream -> Quantity.VOLUME_FLOW.at(stream.id())));
                for (String species : volume.species()) {
                    problem.given().stream()
                            .map(Datum::symbol)
                            .filter(given -> VolumeRule.isNeededBy(given) && species.equals(Quantity.speciesOf(given)))
                            .findFirst()
                            .ifPresent(given -> balances.add(balance(
                                    volume, Origin.Kind.SPECIES_BALANCE, species, stream -> carried(stream, given))));
                }
            }
        }
        return balances;
    }

    /** @param like a concentration of the species, of the kind that is wanted */
    private static Expr carried(Stream stream, Symbol like) {
        return stream.carries(like.index(1))
                ? Symbol.of(like.name(), stream.id(), like.index(1)).times(Quantity.VOLUME_FLOW.at(stream.id()))
                : Expr.ZERO;
    }

    /** One that a reaction makes false is dropped by the pool. */
    private RouteEquation balance(ControlVolume volume, Origin.Kind kind, String species, Function<Stream, Expr> term) {
        Origin origin = new Origin(kind, volume.id(), species);
        return new RouteEquation(
                new Equation(
                        Expr.sum(volume.inlets().stream().map(term).toList()),
                        Expr.sum(volume.outlets().stream().map(term).toList())),
                EquationNames.of(origin, model),
                Phrase.of(species.isEmpty() ? "volume.why.volumes" : "volume.why.solute"),
                origin,
                BALANCE);
    }
}
