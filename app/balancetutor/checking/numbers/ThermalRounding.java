package balancetutor.checking.numbers;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.checking.sampling.CheckedVariables;
import balancetutor.model.balance.ControlVolume;
import balancetutor.notation.TypedNumber;
import balancetutor.process.Datum;
import balancetutor.process.Quantity;
import balancetutor.process.SymbolFamily;
import balancetutor.solver.Solution;
import balancetutor.thermo.Substance;
import balancetutor.units.Constants;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;

/**
 * Decides what the numbers of an energy balance may stand for. Each gets slack for its own digits alone: a share of the
 * terms, which formation enthalpies make large, could hide a whole sensible heat.
 */
public final class ThermalRounding {
    /** How far the zeros that end a whole number, as in 25 100, may be from the truth. */
    private static final double MOST_IN_ZEROS = 2e-3;

    /** A smaller whole number is taken for a rounding only of a tabulated value. */
    private static final double LEAST_ROUNDED = 50;

    /** Seconds, minutes, hours and prefixes. */
    private static final Set<Double> CONVERSIONS = Set.of(60.0, 100.0, 1e3, 3600.0, 1e5, 1e6);

    private final NavigableSet<Double> known =
            new TreeSet<>(List.of(Substance.STANDARD_KELVIN, Constants.ZERO_CELSIUS));
    private final NavigableSet<Double> molarMasses = new TreeSet<>();
    private final NavigableSet<Double> rises = new TreeSet<>();
    private final Set<Double> stated = new HashSet<>(CONVERSIONS);

    public ThermalRounding(CheckedVariables variables, ControlVolume volume) {
        Solution solution = variables.solution();
        for (Datum datum : solution.problem().given()) {
            stated.add(Math.abs(datum.value()));
            if (Quantity.TEMPERATURE.names(datum.symbol())) {
                known.add(Math.abs(datum.value() - Constants.ZERO_CELSIUS));
            }
            if (Quantity.isCondition(datum.symbol())) {
                known.add(Math.abs(datum.value()));
            }
        }
        List<Symbol> temperatures = volume.streams().stream()
                .map(stream -> Quantity.TEMPERATURE.at(stream.id()))
                .filter(solution.model()::isDatum)
                .toList();
        temperatures.forEach(
                from -> temperatures.forEach(to -> rises.add(variables.reference(to) - variables.reference(from))));
        variables.definitions().knownNumbers(volume).stream()
                .filter(Quantity.MOLAR_MASS::names)
                .forEach(mass -> molarMasses.add(variables.definitions().constant(mass)));
        properties(variables, volume).forEach(symbol -> known.add(Math.abs(variables.reference(symbol))));
    }

    /** The heats, enthalpies and heat capacities that can be looked up for a volume's balance. */
    static List<Symbol> properties(CheckedVariables variables, ControlVolume volume) {
        return variables.definitions().knownNumbers(volume).stream()
                .filter(SymbolFamily.MATERIAL::lacks)
                .toList();
    }

    /**
     * The claim with whole numbers rounded too, as 298 and 2257 are. Unless {@code generous}, a number that rounds a tabulated
     * one stands for that and no other.
     */
    public RoundedEquation widen(RoundedEquation plain, Map<Expr, TypedNumber> numerals, boolean generous) {
        Map<Expr, RoundedEquation.Range> ranges = new IdentityHashMap<>();
        NavigableSet<Double> tabulated = new TreeSet<>(known);
        if (plain.equation().symbols().stream()
                .anyMatch(symbol -> Quantity.MASS_FLOW.names(symbol) || Quantity.GENERATION.names(symbol))) {
            tabulated.addAll(molarMasses);
        }
        Equation equation = plain.equation()
                .map(side -> side.rewrite(node -> {
                    TypedNumber numeral = numerals.get(node);
                    if (!(node instanceof Expr.Num number) || numeral == null || number.value() <= 0) {
                        return node;
                    }
                    RoundedEquation.Range range = range(plain.rangeOf(number), numeral, tabulated, generous);
                    if (range.high() - range.low() > 1e-12 * range.typed()) {
                        ranges.put(node, range);
                    } else if (Math.abs(range.low() - range.typed()) > 1e-12 * range.typed()) {
                        return new Expr.Num(range.low(), number.text());
                    }
                    return node;
                }));
        return new RoundedEquation(equation, ranges, 0);
    }

    /** Whether some number in it is a temperature, a rise in temperature, a heat or a tabulated property. */
    public boolean isQuotedIn(Equation equation) {
        return equation.residual().nodes().stream()
                .anyMatch(node -> node instanceof Expr.Num number
                        && number.value() > 0
                        && (isNear(number.value(), known) || isNear(number.value(), rises)));
    }

    private static boolean isNear(double value, NavigableSet<Double> values) {
        return !values.subSet(value * (1 - TypedNumber.MOST_ROUNDING), value * (1 + TypedNumber.MOST_ROUNDING))
                .isEmpty();
    }

    private RoundedEquation.Range range(
            RoundedEquation.Range plain, TypedNumber numeral, NavigableSet<Double> tabulated, boolean generous) {
        double value = plain.typed();
        double half = numeral.reach(value);
        NavigableSet<Double> meant = tabulated.subSet(value - half * (1 + 1e-9), true, value + half * (1 + 1e-9), true);
        if (numeral.whole() && (stated.contains(value) || (numeral.dimension() == null && value < 10))) {
            // A datum or a coefficient is exact, unless a tabulated value rounds to the same digits.
            return generous && !meant.isEmpty() ? plain.reaching(meant.first()).reaching(meant.last()) : plain;
        }
        boolean isReference = meant.contains(Substance.STANDARD_KELVIN) || meant.contains(Constants.ZERO_CELSIUS);
        if ((!generous || isReference) && !meant.isEmpty() && meant.last() - meant.first() <= 1e-12 * value) {
            return new RoundedEquation.Range(value, meant.first(), meant.first());
        }
        if (generous && numeral.whole() && numeral.offset() == 0 && value % 10 == 0) {
            half = Math.max(half, Math.min(value % 100 == 0 ? 50 : 5, MOST_IN_ZEROS * value));
        }
        if (numeral.whole() && value >= LEAST_ROUNDED) {
            return plain.reaching(value - half).reaching(value + half);
        }
        return meant.isEmpty() ? plain : plain.reaching(meant.first()).reaching(meant.last());
    }
}
