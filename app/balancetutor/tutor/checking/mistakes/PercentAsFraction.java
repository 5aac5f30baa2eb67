package balancetutor.tutor.checking.mistakes;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.process.Datum;
import balancetutor.process.Phrase;
import balancetutor.process.Quantity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;

/** 92 for 0.92. */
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
    public List<Slip> mutations(Derived right, Setting setting) {
        List<Slip> slips = new ArrayList<>();
        for (Expr.Constant figure : Trees.all(right.equation(), Expr.Constant.class)) {
            slips.add(slip(
                    Trees.replace(right.equation(), figure, HUNDRED.times(figure)), "figure", 100 * figure.value()));
        }
        for (Symbol flow : right.speciesFlows()) {
            for (Datum datum : setting.model().givenOn(setting.stream(flow.index(0)))) {
                if (datum.symbol().equals(Trees.fractionFor(flow).at(flow.index(0), flow.index(1)))) {
                    slips.add(slip(right.with(flow, HUNDRED.times(flow)), flow.index(0), 100 * datum.value()));
                }
            }
        }
        return slips;
    }

    private Slip slip(Equation wrong, String place, double percent) {
        return new Slip(wrong, place, () -> message(percent), Slip.ofNumber(percent));
    }

    @Override
    public List<Slip> repairs(Equation typed, Setting setting) {
        List<Expr.Num> bare = Trees.all(typed, Expr.Num.class).stream()
                .filter(number -> number.text().matches("[\\d.,]+") && number.value() > 0)
                .toList();
        List<Slip> slips = new ArrayList<>();
        // Any factor of a term would mend it, so those go first that are a percentage in the lesson.
        for (Expr.Num number : bare.stream()
                .sorted(Comparator.comparing(each -> !isStated(each, setting)))
                .toList()) {
            slips.add(new Slip(
                    Trees.replace(typed, number, number.over(HUNDRED)),
                    "",
                    () -> message(number.value()),
                    Slip.within(number)));
        }
        List<Expr.Num> shares = bare.stream()
                .filter(number -> number.value() < 100 && number.value() != 1)
                .toList();
        if (shares.size() > 1) {
            Predicate<Expr> isShare = node -> shares.stream().anyMatch(number -> Trees.same(number, node));
            Equation mended = typed.map(side -> side.rewrite(node -> isShare.test(node) ? node.over(HUNDRED) : node));
            slips.add(new Slip(mended, "", () -> message(shares.get(0).value()), isShare));
        }
        return slips;
    }

    private static boolean isStated(Expr.Num percent, Setting setting) {
        DoubleStream shares = DoubleStream.concat(
                setting.model().data().stream()
                        .filter(datum -> Quantity.isFraction(datum.symbol()))
                        .mapToDouble(Datum::value),
                setting.equations().stream()
                        .flatMap(right -> Trees.all(right.equation(), Expr.Constant.class).stream())
                        .mapToDouble(Expr.Constant::value));
        return shares.anyMatch(share ->
                Slip.ofNumber(100 * share).or(Slip.ofNumber(100 - 100 * share)).test(percent));
    }

    private Phrase message(double percent) {
        return say("message").with("percent", Expr.of(percent)).with("fraction", Expr.of(percent / 100));
    }
}
