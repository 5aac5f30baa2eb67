package balancetutor.dynamics.closed;

import balancetutor.algebra.Expr;
import balancetutor.algebra.NamedFunction;
import balancetutor.algebra.Symbol;
import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.StatePoint;
import balancetutor.dynamics.TimeSymbols;
import balancetutor.process.Quantity;
import balancetutor.thermo.Substance;
import balancetutor.units.QuantityKind;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Multiplies a lesson's expressions out in its hand variables, for one stretch. Symbols then stand for their figures in the units that
 * people see. The data keep their symbols, and each step or ramp is what it is in that stretch.
 */
final class Expansion {
    /** A heat capacity that is this small beside another is a way of saying that it does not count. */
    private static final double NEGLIGIBLE = 1e-7;

    private final HandVariables variables;
    private final Dynamics dynamics;
    private final Stretch stretch;
    private final HandAlgebra algebra;
    private final StatePoint within;
    private final Map<Symbol, TermSum> known = new HashMap<>();

    Expansion(HandVariables variables, Stretch stretch, HandAlgebra algebra) {
        this.variables = variables;
        this.stretch = stretch;
        this.algebra = algebra;
        dynamics = variables.run().dynamics();
        // Off the middle, where a sine is often 0.
        within = variables.at(stretch.at(0.47));
    }

    /** Its working value. */
    TermSum of(Expr expr) {
        if (expr instanceof Symbol symbol) {
            TermSum sum = known.get(symbol);
            if (sum == null) {
                sum = ofSymbol(symbol);
                known.put(symbol, sum);
            }
            return sum;
        } else if (expr instanceof Expr.Sum) {
            return expr.operands().stream().map(this::of).reduce(TermSum.ZERO, TermSum::plus);
        } else if (expr instanceof Expr.Product) {
            // In the gas law T + 273.15 stays in its bracket, so that it can cancel.
            boolean gasLaw = expr.operands().contains(TimeSymbols.GAS_CONSTANT);
            return expr.operands().stream()
                    .map(this::of)
                    .map(factor -> gasLaw && algebra.isConstant(factor) ? algebra.factored(factor) : factor)
                    .reduce(TermSum.ONE, TermSum::times);
        } else if (expr instanceof Expr.Negation negation) {
            return of(negation.operand()).times(-1);
        } else if (expr instanceof Expr.Quotient quotient) {
            return of(quotient.numerator()).times(algebra.power(of(quotient.denominator()), -1));
        } else if (expr instanceof Expr.Power power) {
            return ofPower(of(power.base()), of(power.exponent()));
        } else if (expr instanceof Expr.Call call) {
            return ofCall(call);
        } else if (expr instanceof Expr.Apply
                && !expr.operands().stream().map(this::of).allMatch(algebra::isConstant)) {
            throw new TooInvolvedException();
        }
        return TermSum.of(within.value(expr));
    }

    private TermSum ofPower(TermSum base, TermSum exponent) {
        if (algebra.isConstant(exponent)) {
            return algebra.power(base, algebra.value(exponent));
        } else if (!algebra.isConstant(base)) {
            throw new TooInvolvedException();
        }
        return algebra.call(NamedFunction.EXP, exponent.times(Math.log(algebra.value(base))));
    }

    private TermSum ofCall(Expr.Call call) {
        if (Stretch.isSwitch(call)) {
            if (within.value(call.argument()) < 0) {
                return TermSum.ZERO;
            }
            return call.function() == NamedFunction.STEP ? TermSum.ONE : of(call.argument());
        }
        return call.function() == NamedFunction.SQRT
                ? algebra.power(of(call.argument()), 0.5)
                : algebra.call(call.function(), of(call.argument()));
    }

    private TermSum ofSymbol(Symbol symbol) {
        if (symbol.equals(stretch.along())) {
            return TermSum.of(ExponentialSum.ELAPSED).times(scaleOf(symbol)).plus(TermSum.of(stretch.from()));
        } else if (variables.has(symbol)) {
            return variables.course(symbol, stretch).isLevel() ? kept(symbol) : working(symbol, TermSum.of(symbol));
        }
        Optional<TermSum> other = variables.inVariables(symbol).map(this::of).or(() -> ofHeat(symbol));
        if (other.isPresent()) {
            return other.get();
        } else if (dynamics.alongOf(symbol).isEmpty() && isDatum(symbol)) {
            return kept(symbol);
        } else if (dynamics.isBase(symbol)) {
            throw new TooInvolvedException();
        }
        return of(dynamics.meaningOf(symbol));
    }

    /** Whether a constant is one that the learner is given, and not one that the lesson works out from those. */
    private boolean isDatum(Symbol symbol) {
        if (symbol.indices().isEmpty() || dynamics.isBase(symbol)) {
            return true;
        }
        Expr meaning = dynamics.meaningOf(symbol);
        if (dynamics.description().given().containsKey(symbol)) {
            return !Quantity.RATE.names(symbol) || meaning.symbols().isEmpty();
        }
        return meaning.symbols().isEmpty() && !meaning.isNumber(1);
    }

    private TermSum kept(Symbol symbol) {
        double value = within.value(symbol);
        algebra.constant(symbol, dynamics.shown().figure(symbol, value));
        // Only a true 0 drops out: 0 °C is a figure like any other.
        return value == 0 ? TermSum.ZERO : working(symbol, TermSum.of(symbol));
    }

    /** Enthalpies and heat capacities of a species whose heat capacity is constant, which make an energy balance linear. */
    private Optional<TermSum> ofHeat(Symbol symbol) {
        if (symbol.indices().size() != 2) {
            return Optional.empty();
        }
        Symbol capacity = Quantity.HEAT_CAPACITY.at(symbol.index(1));
        boolean isEnthalpy = Quantity.ENTHALPY.names(symbol);
        if (!(isEnthalpy || Quantity.HEAT_CAPACITY.names(symbol)) || !dynamics.isDefined(capacity)) {
            return Optional.empty();
        }
        Expr rise = Quantity.TEMPERATURE.at(symbol.index(0)).minus(Expr.of(Substance.STANDARD_KELVIN));
        Expr sensible = isEnthalpy ? capacity.times(rise) : capacity;
        double size = within.value(capacity);
        if (Math.abs(within.value(sensible) - within.value(symbol)) > 1e-6 * size) {
            // A feed in another phase brings a latent heat too.
            return isEnthalpy && algebra.isConstant(of(rise)) ? Optional.of(kept(symbol)) : Optional.empty();
        }
        boolean negligible = dynamics.flowsheet().species().stream()
                .map(species -> Quantity.HEAT_CAPACITY.at(species.id()))
                .anyMatch(other -> dynamics.isDefined(other) && size < NEGLIGIBLE * within.value(other));
        return Optional.of(negligible ? TermSum.ZERO : of(sensible));
    }

    /** The working value of a symbol whose figure this is. */
    private TermSum working(Symbol symbol, TermSum figure) {
        double zero = dynamics.units().fromShown(dynamics.shown().kindOf(symbol), 0);
        return figure.times(scaleOf(symbol)).plus(TermSum.of(zero));
    }

    /** How many of its working units make a shown one. */
    double scaleOf(Symbol symbol) {
        QuantityKind kind = dynamics.shown().kindOf(symbol);
        return dynamics.units().shown().of(kind).in(dynamics.units().working().of(kind));
    }

    /** How fast the figure of a variable changes with the figure of the time, the position or the age. */
    TermSum rateOf(HandVariables.Variable variable) {
        TermSum change = of(variable.heldRate());
        for (HandVariables.Variable holder : variables.all()) {
            // The product rule: d(V·C) = V·dC + C·dV.
            if (holder.symbol().equals(variable.holder()) && !algebra.isConstant(of(holder.symbol()))) {
                change = change.minus(of(variable.symbol()).times(of(holder.heldRate())));
            }
        }
        return algebra.pruned(change.times(algebra.power(of(variable.holder()), -1))
                .times(scaleOf(stretch.along()) / scaleOf(variable.symbol())));
    }
}
