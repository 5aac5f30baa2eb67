package balancetutor.checking.mistakes;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.process.Misreading;
import balancetutor.process.Stream;
import balancetutor.process.relation.ReactantShare;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** A share swapped with its complement: converted for unconverted, or recovered for lost. */
final class ConversionComplement implements Mistake {
    @Override
    public String code() {
        return "conversion-complement";
    }

    @Override
    public List<Mutation> mutations(NamedEquation right, MistakeContext context) {
        ReactantShare conversion = context.conversionIn(right).orElse(null);
        if (conversion == null) {
            return context.misreadings(right, Misreading.Fault.COMPLEMENT, ConversionComplement::marks);
        }
        List<Mutation> mutations = new ArrayList<>();
        for (Expr.Constant figure : EquationEdits.all(right.equation(), Expr.Constant.class)) {
            mutations.add(
                    mutation(EquationEdits.replace(right.equation(), figure, Expr.ONE.minus(figure)), conversion));
            for (List<Stream> outlets : List.of(
                    context.flowsheet().outlets(conversion.over()),
                    context.volume().outlets())) {
                Expr left = context.carried(outlets, conversion.reactant());
                mutations.add(mutation(new Equation(left, right.equation().right()), conversion));
            }
        }
        return mutations;
    }

    @Override
    public List<Mutation> repairs(Equation typed, MistakeContext context) {
        List<Mutation> mutations = new ArrayList<>();
        for (ReactantShare conversion : context.conversions()) {
            EquationEdits.all(typed, Expr.Num.class).stream()
                    .filter(marks(conversion.value()))
                    .forEach(number -> mutations.add(
                            mutation(EquationEdits.replace(typed, number, Expr.ONE.minus(number)), conversion)));
        }
        return mutations;
    }

    private Mutation mutation(Equation equation, ReactantShare conversion) {
        return new Mutation(
                equation,
                "figure",
                () -> say("message")
                        .with("share", Expr.of(conversion.value()))
                        .with("rest", Expr.of(1 - conversion.value())),
                marks(conversion.value()));
    }

    /** Whether the converted share, or the rest, is typed as a number. */
    static boolean isQuoted(ReactantShare conversion, Equation typed) {
        return EquationEdits.all(typed, Expr.Num.class).stream().anyMatch(marks(conversion.value()));
    }

    private static Predicate<Expr> marks(double share) {
        return Mutation.ofNumber(share).or(Mutation.ofNumber(1 - share));
    }
}
