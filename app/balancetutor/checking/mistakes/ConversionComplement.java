package balancetutor.checking.mistakes;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.process.Relation;
import balancetutor.process.Stream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Converted and unconverted change places, or recovered and lost. */
final class ConversionComplement implements Mistake {
    @Override
    public String code() {
        return "conversion-complement";
    }

    @Override
    public List<Mutation> mutations(NamedEquation right, MistakeContext context) {
        List<Mutation> slips = new ArrayList<>();
        Relation.Rule rule = context.ruleOf(right).orElse(null);
        for (Expr.Constant figure : EquationEdits.all(right.equation(), Expr.Constant.class)) {
            Equation wrong = EquationEdits.replace(right.equation(), figure, Expr.ONE.minus(figure));
            if (rule instanceof Relation.Conversion conversion) {
                slips.add(slip(wrong, conversion));
                String species = requireNonNull(conversion.species());
                for (List<Stream> outlets : List.of(
                        context.flowsheet().outlets(conversion.over()),
                        context.volume().outlets())) {
                    slips.add(slip(
                            new Equation(
                                    context.carried(outlets, species),
                                    right.equation().right()),
                            conversion));
                }
            } else if (rule instanceof Relation.Recovery recovery) {
                slips.add(new Mutation(
                        wrong,
                        "figure",
                        () -> say("recovery")
                                .with("species", context.species(recovery.species()))
                                .withStream("stream", recovery.to())
                                .with("share", Expr.of(recovery.value())),
                        marks(recovery.value())));
            }
        }
        return slips;
    }

    @Override
    public List<Mutation> repairs(Equation typed, MistakeContext context) {
        List<Mutation> slips = new ArrayList<>();
        for (Relation.Conversion conversion : context.conversions()) {
            EquationEdits.all(typed, Expr.Num.class).stream()
                    .filter(marks(conversion.value()))
                    .forEach(number ->
                            slips.add(slip(EquationEdits.replace(typed, number, Expr.ONE.minus(number)), conversion)));
        }
        return slips;
    }

    private Mutation slip(Equation equation, Relation.Conversion conversion) {
        return new Mutation(
                equation,
                "figure",
                () -> say("message")
                        .with("share", Expr.of(conversion.value()))
                        .with("rest", Expr.of(1 - conversion.value())),
                marks(conversion.value()));
    }

    /** Whether the converted share, or the rest, is typed as a number. */
    static boolean isQuoted(Relation.Conversion conversion, Equation typed) {
        return EquationEdits.all(typed, Expr.Num.class).stream().anyMatch(marks(conversion.value()));
    }

    private static Predicate<Expr> marks(double share) {
        return Mutation.ofNumber(share).or(Mutation.ofNumber(1 - share));
    }
}
