package balancetutor.solver.count;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.method.Definitions;
import balancetutor.method.Model;
import balancetutor.process.Datum;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import balancetutor.process.Stream;
import balancetutor.process.Unit;
import balancetutor.solver.Solver;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/** The temperatures, pressures, heat and work of a problem, and energy balances in them that need no data. */
final class ThermalPart {
    private static final Set<String> LETTERS = Set.of("T", "P", "Q", "W");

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

    static boolean names(Symbol symbol) {
        return LETTERS.contains(symbol.name());
    }

    static boolean isIn(Equation equation) {
        return equation.symbols().stream().anyMatch(ThermalPart::names);
    }

    /** The problem with all that speaks of conditions left out. */
    Problem material() {
        Model whole = Solver.modelOf(problem);
        Set<String> thermal = whole.relations().stream()
                .filter(each -> isIn(each.equation()))
                .map(each -> each.origin().owner())
                .collect(Collectors.toSet());
        return problem.with(
                problem.given().stream().filter(datum -> !names(datum.symbol())).toList(),
                problem.relations().stream()
                        .filter(relation -> !thermal.contains(relation.id()))
                        .toList());
    }

    List<Symbol> of(Stream stream) {
        return List.of(Symbol.of("T", stream.id()), Symbol.of("P", stream.id()));
    }

    /** The unit's heat and work streams. */
    List<Symbol> of(Unit unit) {
        return List.of();
    }

    /** A usual value of a condition. */
    double size(Symbol symbol) {
        return sizes.getOrDefault(symbol.name(), 300.0);
    }

    /** Its enthalpies are made up, but depend on all that real ones do, so it has the rank that the real one has. */
    Expr energyBalance(Unit unit, Definitions definitions, double flow) {
        List<Expr> terms = new ArrayList<>();
        flowsheet.inlets(unit.id()).forEach(stream -> terms.add(enthalpy(stream, definitions)));
        flowsheet
                .outlets(unit.id())
                .forEach(stream -> terms.add(enthalpy(stream, definitions).negated()));
        of(unit).forEach(energy -> terms.add(Expr.of(flow / size(energy)).times(energy)));
        return Expr.sum(terms);
    }

    private Expr enthalpy(Stream stream, Definitions definitions) {
        List<Expr> terms = new ArrayList<>();
        for (String species : stream.species()) {
            SplittableRandom random = new SplittableRandom(flowsheet.species().indexOf(flowsheet.species(species)));
            Expr fraction = definitions.of(problem.fraction().at(stream.id(), species));
            // Formation, and a heat of mixing.
            Expr own = Expr.of(random.nextDouble(0.1, 0.3))
                    .plus(Expr.of(random.nextDouble(0.05, 0.1)).times(fraction));
            for (Symbol condition : of(stream)) {
                own = own.plus(
                        Expr.of(random.nextDouble(0.5, 1.5) / size(condition)).times(condition));
            }
            terms.add(fraction.times(own));
        }
        return definitions.total(stream).times(Expr.sum(terms));
    }
}
