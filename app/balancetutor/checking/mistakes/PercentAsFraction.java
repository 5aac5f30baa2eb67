package balancetutor.checking.mistakes;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.message.Phrase;
import balancetutor.process.Datum;
import balancetutor.process.Quantity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;

/** A percentage used as a fraction, such as 92 for 0.92. */
final class PercentAsFraction implements Mistake {
    private static final Expr HUNDRED = Expr.of(100);

    @Override
    public String code() {
        return "percent-as-fraction";
    }

    @Override
    public boolean showsInResults() {
        return true;
    }

    @Override
    public List<Mutation> mutations(NamedEquation right, MistakeContext context) {
        List<Mutation> mutations = new ArrayList<>();
        for (Expr.Constant figure : EquationEdits.all(right.equation(), Expr.Constant.class)) {
            mutations.add(mutation(
                    EquationEdits.replace(right.equation(), figure, HUNDRED.times(figure)),
                    "figure",
                    100 * figure.value()));
        }
        for (Symbol flow : right.speciesFlows()) {
            for (Datum datum : context.model().givenOn(context.stream(flow.index(0)))) {
                if (datum.symbol().equals(EquationEdits.fractionFor(flow).at(flow.index(0), flow.index(1)))) {
                    mutations.add(mutation(right.with(flow, HUNDRED.times(flow)), flow.index(0), 100 * datum.value()));
                }
            }
        }
        return mutations;
    }

    private Mutation mutation(Equation wrong, String place, double percent) {
        return new Mutation(wrong, place, () -> message(percent), Mutation.ofNumber(percent));
    }

    @Override
    public List<Mutation> repairs(Equation typed, MistakeContext context) {
        List<Expr.Num> bare = EquationEdits.all(typed, Expr.Num.class).stream()
                .filter(number -> number.text().matches("[\\d.,]+") && number.value() > 0)
                .toList();
        List<Mutation> mutations = new ArrayList<>();
        // Any factor of a term would mend it, so those go first that are a percentage in the lesson.
        for (Expr.Num number : bare.stream()
                .filter(each -> each.value() > 1 || isStated(each, context))
                .sorted(Comparator.comparing(each -> !isStated(each, context)))
                .toList()) {
            mutations.add(new Mutation(
                    EquationEdits.replace(typed, number, number.over(HUNDRED)),
                    "",
                    () -> message(number.value()),
                    Mutation.within(number)));
        }
        // All the numbers that could be percentages, and then those above 1.
        for (double least : List.of(0.0, 1.0)) {
            List<Expr.Num> shares = bare.stream()
                    .filter(number -> number.value() < 100 && number.value() != 1 && number.value() > least)
                    .toList();
            if (shares.size() > 1) {
                Predicate<Expr> isShare = node -> shares.stream().anyMatch(number -> EquationEdits.same(number, node));
                Equation mended =
                        typed.map(side -> side.rewrite(node -> isShare.test(node) ? node.over(HUNDRED) : node));
                mutations.add(
                        new Mutation(mended, "", () -> message(shares.get(0).value()), isShare));
            }
        }
        return mutations;
    }

    private static boolean isStated(Expr.Num percent, MistakeContext context) {
        DoubleStream shares = DoubleStream.concat(
                context.model().data().stream()
                        .filter(datum -> Quantity.isFraction(datum.symbol()))
                        .mapToDouble(Datum::value),
                context.equations().stream()
                        .flatMap(right -> EquationEdits.all(right.equation(), Expr.Constant.class).stream())
                        .mapToDouble(Expr.Constant::value));
        return shares.anyMatch(share -> Mutation.ofNumber(100 * share)
                .or(Mutation.ofNumber(100 - 100 * share))
                .test(percent));
    }

    private Phrase message(double percent) {
        return say("message").with("percent", Expr.of(percent)).with("fraction", Expr.of(percent / 100));
    }
}
