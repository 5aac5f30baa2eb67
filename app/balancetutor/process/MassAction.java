package balancetutor.process;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Gradient;
import balancetutor.algebra.NamedFunction;
import balancetutor.algebra.Printer;
import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * The law of mass action for one reaction: the product of the activities, each to the power of its coefficient, is K.
 *
 * @param constant K, in the lesson's symbols
 * @param logarithm ln K, in terms of the temperature
 * @param standardBar the pressure that partial pressures are counted in; 0 if K is in mole fractions
 */
public record MassAction(ReactingSystem system, Reaction reaction, Expr constant, Expr logarithm, double standardBar) {

    /** With 1 for an exponent of 0, and a quotient for one below. */
    public static Expr power(Expr base, double exponent) {
        if (exponent < 0) {
            return Expr.ONE.over(power(base, -exponent));
        }
        if (exponent == 0 || base.isNumber(1)) {
            return Expr.ONE;
        }
        return exponent == 1 ? base : new Expr.Power(base, Expr.of(exponent));
    }

    /** The species that are in the quotient. */
    public List<String> mixed() {
        return reaction.species().stream()
                .filter(species -> !system.isPure(species))
                .toList();
    }

    public double growth() {
        return system.growth(reaction);
    }

    public Symbol fraction(String species) {
        return Quantity.MOLE_FRACTION.at(system.stream(), species);
    }

    /** The pressure in K's unit; 1 if K is in mole fractions. */
    public Expr pressure() {
        return standardBar > 0 ? Quantity.PRESSURE.at(system.stream()).over(Expr.of(standardBar)) : Expr.ONE;
    }

    /** What turns a mole fraction of the stream into an activity. */
    public Expr factor() {
        return pressure().over(system.share());
    }

    public Equation equation() {
        return new Equation(quotient(this::fraction, reaction::coefficient, factor(), growth()), constant);
    }

    /** Products over reactants, times a further factor to a power. */
    public Expr quotient(
            Function<String, Expr> amount, ToDoubleFunction<String> exponent, Expr factor, double factorExponent) {
        List<Expr> above = new ArrayList<>();
        List<Expr> below = new ArrayList<>();
        for (String species : mixed()) {
            double power = exponent.applyAsDouble(species);
            (power > 0 ? above : below).add(power(amount.apply(species), Math.abs(power)));
        }
        (factorExponent > 0 ? above : below).add(power(factor, Math.abs(factorExponent)));
        return Expr.product(above).over(Expr.product(below));
    }

    /** The same law in the form that neither overflows nor underflows. */
    public Equation inLogarithms() {
        List<Expr> terms = new ArrayList<>();
        mixed().forEach(species -> terms.add(
                Expr.of(reaction.coefficient(species)).times(new Expr.Call(NamedFunction.LN, fraction(species)))));
        terms.add(Expr.of(growth()).times(new Expr.Call(NamedFunction.LN, factor())));
        return new Equation(Expr.sum(terms), logarithm);
    }

    /** The law of this reaction less that multiple of another which leaves a species out. */
    public MassAction without(String species, MassAction other) {
        double multiple = reaction.coefficient(species) / other.reaction.coefficient(species);
        if (multiple == 0) {
            return this;
        }
        Map<String, Double> coefficients = new LinkedHashMap<>(reaction.coefficients());
        other.reaction
                .coefficients()
                .forEach((each, coefficient) -> coefficients.merge(each, -multiple * coefficient, Gradient::add));
        coefficients.values().removeIf(coefficient -> coefficient == 0);
        Expr theirs = power(other.constant, Math.abs(multiple));
        return new MassAction(
                system,
                new Reaction(reaction.id(), coefficients, true),
                multiple > 0 ? constant.over(theirs) : constant.times(theirs),
                logarithm.minus(Expr.of(multiple).times(other.logarithm)),
                standardBar);
    }

    /** As {@code CH₄ + H₂O ⇌ CO + 3 H₂}. */
    public String text(Flowsheet flowsheet) {
        return side(reaction.reactants(), flowsheet) + " ⇌ " + side(reaction.products(), flowsheet);
    }

    private String side(List<String> species, Flowsheet flowsheet) {
        return species.stream()
                .map(each -> {
                    double count = Math.rint(1e4 * Math.abs(reaction.coefficient(each))) / 1e4;
                    String term = Subscripts.inReaction(each, reaction, flowsheet);
                    return count == 1 ? term : Printer.number(count) + " " + term;
                })
                .collect(Collectors.joining(" + "));
    }
}
