package balancetutor.solver.count;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.model.Definitions;
import balancetutor.model.Model;
import balancetutor.process.Datum;
import balancetutor.process.EnergyOptions;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.process.SymbolFamily;
import balancetutor.solver.Solver;
import balancetutor.thermo.Phase;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/** The temperatures, pressures, heat and work of a problem, and energy balances in them that need no data. */
final class ThermalPart {

    private final Problem problem;
    private final Flowsheet flowsheet;
    private final Map<String, Double> sizes = new HashMap<>();

    ThermalPart(Problem problem) {
        this.problem = problem;
        flowsheet = problem.flowsheet();
        for (Datum datum : problem.given()) {
            if (datum.value() != 0) {
                sizes.merge(datum.symbol().name(), Math.abs(datum.value()), Math::max);
            }
        }
    }

    static boolean isIn(Equation equation) {
        return equation.symbols().stream().anyMatch(SymbolFamily.MATERIAL::lacks);
    }

    /** The problem with all that speaks of conditions left out. */
    Problem material() {
        Model whole = Solver.modelOf(problem);
        Set<String> thermal = whole.relations().stream()
                .filter(each -> isIn(each.equation()))
                .map(each -> each.origin().owner())
                .collect(Collectors.toSet());
        return new Problem(
                flowsheet,
                problem.units(),
                problem.usesExtents(),
                problem.given().stream()
                        .filter(datum -> SymbolFamily.MATERIAL.has(datum.symbol()))
                        .toList(),
                problem.relations().stream()
                        .filter(relation -> !thermal.contains(relation.id()))
                        .toList(),
                problem.basis(),
                problem.finds().stream()
                        .filter(find -> find.expression().symbols().stream().allMatch(SymbolFamily.MATERIAL::has))
                        .toList(),
                EnergyOptions.NONE);
    }

    List<Symbol> of(Stream stream) {
        return List.of(Quantity.TEMPERATURE.at(stream.id()), Quantity.PRESSURE.at(stream.id()));
    }

    /** A usual value of a condition. */
    double size(Symbol symbol) {
        return sizes.getOrDefault(symbol.name(), 300.0);
    }

    /** Its enthalpies are made up, but depend on all that real ones do, so it has the rank that the real one has. */
    Expr energyBalance(ProcessUnit unit, Definitions definitions, double flow) {
        List<Expr> terms = new ArrayList<>();
        flowsheet.inlets(unit.id()).forEach(stream -> terms.add(enthalpy(stream, definitions)));
        flowsheet
                .outlets(unit.id())
                .forEach(stream -> terms.add(enthalpy(stream, definitions).negated()));
        unit.exchanges()
                .forEach(energy -> terms.add(Expr.of(flow / size(energy)).times(energy)));
        return Expr.sum(terms);
    }

    private Expr enthalpy(Stream stream, Definitions definitions) {
        List<Expr> terms = new ArrayList<>();
        for (String species : stream.species()) {
            SplittableRandom random = new SplittableRandom(flowsheet.species().indexOf(flowsheet.species(species)));
            Expr fraction = definitions.of(problem.fraction().at(stream.id(), species));
            Phase phase = stream.phases().get(species);
            // Formation and latent heat.
            Expr own = Expr.of(
                    random.nextDouble(0.1, 0.3) + random.nextDouble(0.1, 0.2) * (phase == null ? 0 : phase.ordinal()));
            own = own.plus(term(Quantity.TEMPERATURE.at(stream.id()), random));
            // An ideal gas has no heat of mixing, and its pressure cannot be found from an energy balance.
            if (phase != Phase.GAS || problem.conditions().isRealGas(stream)) {
                own = own.plus(term(Quantity.PRESSURE.at(stream.id()), random))
                        .plus(Expr.of(random.nextDouble(0.05, 0.1)).times(fraction));
            }
            terms.add(fraction.times(own));
        }
        return definitions.total(stream).times(Expr.sum(terms));
    }

    private Expr term(Symbol condition, SplittableRandom random) {
        return Expr.of(random.nextDouble(0.5, 1.5) / size(condition)).times(condition);
    }
}
