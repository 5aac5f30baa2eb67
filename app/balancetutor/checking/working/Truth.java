package balancetutor.checking.working;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Gradient;
import balancetutor.algebra.Symbol;
import balancetutor.checking.numbers.NumberRule;
import balancetutor.checking.numbers.RoundedEquation;
import balancetutor.checking.readings.Reading;
import balancetutor.checking.sampling.SamplePoints;
import balancetutor.notation.TypedEquation;
import balancetutor.notation.TypedNumber;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** Decides whether a link holds at a point, with the rounding of the lines above carried along. */
record Truth(Plant plant, Knowledge known) {
    /** The round-off in the solution, as a share of an equation's terms. */
    private static final double ROUND_OFF = 1e-9;

    /** A way to take a link, with what each of its numbers may stand for. */
    record Claim(Reading reading, RoundedEquation rounded) {
        Equation equation() {
            return rounded.equation();
        }
    }

    /** The cheapest first. A number that copies a value found above may stand for what that value truly is. */
    List<Claim> claimsOf(TypedEquation typed) {
        List<Claim> claims = new ArrayList<>();
        for (Reading reading : plant.checker.readingsOf(typed)) {
            RoundedEquation quoted =
                    plant.checker.claim(reading, NumberRule.Slack.QUOTED).reaching(this::copied);
            RoundedEquation rounded =
                    plant.checker.claim(reading, NumberRule.Slack.ROUNDED).reaching(this::copied);
            RoundedEquation derived = rounded.reaching(this::derived);
            claims.add(new Claim(reading, quoted));
            if (derived.hasOtherSlackThan(quoted)) {
                claims.add(new Claim(reading, derived));
            }
        }
        return claims;
    }

    private DoubleStream copied(Expr.Num number, TypedNumber numeral) {
        return known.values().stream()
                .filter(value -> value.slip() == 0)
                .flatMap(value -> value.quotedBy(number, numeral))
                .mapToDouble(FoundValue.Figure::truth);
    }

    /** A number that was worked out from rounded ones is as rough as they are. */
    private DoubleStream derived(Expr.Num number, TypedNumber numeral) {
        double value = number.value();
        if (!isRounded(number, numeral)) {
            return DoubleStream.empty();
        }
        boolean copies = copied(number, numeral).findAny().isPresent();
        double reach =
                NumberRule.reach(value, numeral) + (copies ? 0 : Math.min(known.drift(), plant.tolerance / 2) * value);
        return DoubleStream.of(value - reach, value + reach);
    }

    /** The zero of 0.250 say that it is rounded, even if 0.25 is a datum. */
    boolean isRounded(Expr.Num number, TypedNumber numeral) {
        if (number.value() <= 0
                || numeral.lastDigit() == 0
                || (numeral.whole() && number.value() < 100 * numeral.lastDigit())) {
            return false;
        }
        long digits = Math.round(number.value() / numeral.lastDigit());
        return (!numeral.whole() && digits >= 100 && digits % 10 == 0)
                || !plant.checker.rule().isExact(number.value(), numeral);
    }

    Optional<Claim> holdingAt(List<Claim> claims, ToDoubleFunction<Symbol> point) {
        return claims.stream()
                .filter(claim -> claim.rounded.holdsOn(SamplePoints.only(point, ROUND_OFF)))
                .findFirst();
    }

    /** For a link that gives one quantity a number: the reading in which that is right within the lesson's tolerance. */
    Optional<Claim> nearAt(List<Claim> claims, ToDoubleFunction<Symbol> point, boolean implied) {
        return claims.stream().filter(claim -> isNear(claim, point, implied)).findFirst();
    }

    private boolean isNear(Claim claim, ToDoubleFunction<Symbol> point, boolean implied) {
        Equation equation = claim.equation();
        Expr residual = equation.residual();
        double gap = Math.abs(residual.evaluate(point));
        boolean closes = Link.isNumber(equation.right()) || Link.isNumber(equation.left());
        Set<Symbol> symbols = equation.symbols();
        Expr other = Link.isNumber(equation.right()) ? equation.left() : equation.right();
        if (symbols.size() == 1 && (isValue(claim.reading.shown()) || (implied && claim.rounded.hasRanges()))) {
            Symbol symbol = symbols.iterator().next();
            double slope = Math.abs(Gradient.of(residual, point).getOrDefault(symbol, 0.0));
            return gap <= plant.tolerance * slope * plant.yardstick(symbol, point.applyAsDouble(symbol));
        }
        return closes && (implied || isValue(equation)) && gap <= plant.tolerance * Math.abs(other.evaluate(point));
    }

    /** Whether it only gives a number to a symbol, or to a product or a ratio of symbols. */
    static boolean isValue(Equation equation) {
        boolean onRight = Link.isNumber(equation.right());
        Expr other = onRight ? equation.left() : equation.right();
        return (onRight || Link.isNumber(equation.left()))
                && !other.symbols().isEmpty()
                && other.nodes().stream()
                        .noneMatch(node ->
                                node instanceof Expr.Sum || node instanceof Expr.Num || node instanceof Expr.Power);
    }
}
