package balancetutor.checking.mistakes;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.model.EquationNames;
import balancetutor.process.Quantity;
import java.util.List;

/**
 * One kind of term of an energy balance is left out or misstated, in one stream or in all.
 *
 * @param factor what the term has been multiplied by
 */
record SpoiltTerm(String code, String variant, Quantity quantity, double factor) implements Mistake {

    static final List<Mistake> ALL = List.of(
            new SpoiltTerm("heat-of-solution", "missing", Quantity.SOLUTION_HEAT, 0),
            new SpoiltTerm("heat-of-solution", "sign", Quantity.SOLUTION_HEAT, -1),
            new SpoiltTerm("mechanical-energy", "no-kinetic", Quantity.KINETIC_ENERGY, 0),
            new SpoiltTerm("mechanical-energy", "no-half", Quantity.KINETIC_ENERGY, 2),
            new SpoiltTerm("mechanical-energy", "no-potential", Quantity.POTENTIAL_ENERGY, 0),
            new SpoiltTerm("mechanical-energy", "height-sign", Quantity.POTENTIAL_ENERGY, -1),
            new SpoiltTerm("mechanical-energy", "no-pressure", Quantity.FLOW_WORK, 0),
            new SpoiltTerm("mechanical-energy", "no-friction", Quantity.FRICTION, 0),
            new SpoiltTerm("mechanical-energy", "friction-sign", Quantity.FRICTION, -1),
            new SpoiltTerm(Mistakes.DIMENSION, "kinetic", Quantity.KINETIC_ENERGY, 1e3));

    @Override
    public List<Mutation> mutations(NamedEquation right, MistakeContext context) {
        List<Symbol> terms =
                right.equation().symbols().stream().filter(quantity::names).toList();
        return NamedEquation.eachAndAll(terms).stream()
                .map(chosen -> new Mutation(
                        right.equation()
                                .substitute(symbol -> chosen.contains(symbol)
                                        ? Expr.of(factor).times(symbol)
                                        : symbol),
                        chosen.get(0).toString(),
                        () -> say(variant)
                                .with("symbol", chosen.get(0))
                                .with(
                                        "name",
                                        EquationNames.of(
                                                chosen.get(0), context.problem().flowsheet())),
                        Mutation.NOTHING))
                .toList();
    }
}
