package balancetutor.checking.mistakes;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import balancetutor.message.Phrase;
import balancetutor.model.balance.Origin;
import balancetutor.process.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** A ratio upside down. */
final class InvertedRatio implements Mistake {
    @Override
    public String code() {
        return "inverted-ratio";
    }

    @Override
    public List<Mutation> mutations(NamedEquation right, MistakeContext context) {
        List<Mutation> mutations = new ArrayList<>();
        if (right.is(Origin.Kind.STOICHIOMETRY)) {
            List<Symbol> pair = right.generations();
            Reaction reaction = context.reaction(right.origin().owner());
            String first = pair.get(0).index(1);
            String second = pair.get(1).index(1);
            Expr moles = MoleRatioAsMass.ratio(reaction, first, second);
            Expr masses = Quantity.MOLAR_MASS.at(first).over(Quantity.MOLAR_MASS.at(second));
            Supplier<Phrase> message = () ->
                    say("stoichiometry").with("first", context.species(first)).with("second", context.species(second));
            for (Expr ratio : List.of(Expr.ONE.over(moles.times(masses)), moles.over(masses), masses.over(moles))) {
                mutations.add(new Mutation(
                        new Equation(pair.get(0), ratio.times(pair.get(1))),
                        "*",
                        message,
                        node -> !(node instanceof Symbol symbol && Quantity.isExtensive(symbol))));
            }
            return mutations;
        }
        for (Expr.Constant figure : EquationEdits.all(right.equation(), Expr.Constant.class)) {
            if (figure.value() != 0) {
                Equation inverted = EquationEdits.replace(right.equation(), figure, Expr.ONE.over(figure));
                mutations.add(new Mutation(
                        inverted,
                        "figure",
                        () -> context.about(say("relation"), right),
                        Mutation.ofNumber(figure.value()).or(Mutation.ofNumber(1 / figure.value()))));
            }
        }
        for (Expr.Product term : MissingCoefficient.coefficientTerms(right, context)) {
            Expr inverted = Expr.product(term.factors().stream()
                    .map(factor -> factor instanceof Expr.Num ? Expr.ONE.over(factor) : factor)
                    .toList());
            mutations.add(new Mutation(
                    EquationEdits.replace(right.equation(), term, inverted),
                    term.symbols().toString(),
                    () -> context.about(say("coefficient"), right),
                    Expr.Num.class::isInstance));
        }
        return mutations;
    }

    @Override
    public List<Mutation> repairs(Equation typed, MistakeContext context) {
        List<Expr> ratios = new ArrayList<>(EquationEdits.all(typed, Expr.Quotient.class));
        EquationEdits.all(typed, Expr.Product.class)
                .forEach(term -> term.factors().stream()
                        .filter(factor -> factor instanceof Expr.Num
                                || (factor instanceof Symbol symbol && !Quantity.isExtensive(symbol)))
                        .forEach(ratios::add));
        List<Mutation> mutations = new ArrayList<>();
        for (Expr ratio : ratios) {
            mutations.add(new Mutation(
                    EquationEdits.replace(typed, ratio, Expr.ONE.over(ratio)),
                    "",
                    () -> say("message").with("ratio", ratio),
                    Mutation.within(ratio)));
            // In a*123/109 the ratio is the last factor and the divisor.
            if (ratio instanceof Expr.Quotient quotient && quotient.numerator() instanceof Expr.Product above) {
                Expr last = above.factors().get(above.factors().size() - 1);
                Expr turned = Expr.product(
                                above.factors().subList(0, above.factors().size() - 1))
                        .times(quotient.denominator())
                        .over(last);
                mutations.add(new Mutation(
                        EquationEdits.replace(typed, ratio, turned),
                        "",
                        () -> say("message").with("ratio", last.over(quotient.denominator())),
                        Mutation.within(last).or(Mutation.within(quotient.denominator()))));
            }
        }
        return mutations;
    }
}
