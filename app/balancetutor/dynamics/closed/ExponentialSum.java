package balancetutor.dynamics.closed;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Expr;
import balancetutor.algebra.NamedFunction;
import balancetutor.algebra.Symbol;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A function of the elapsed time s, as a sum of terms c·sᵐ·exp(−r·s), each perhaps with a sine or a cosine. A linear balance that is
 * driven by such a function has one as its solution, so a chain of them can be solved link by link.
 */
record ExponentialSum(HandAlgebra algebra, List<Mode> modes) {
    /** The time, the position or the age since the stretch began. No lesson can write this name. */
    static final Symbol ELAPSED = Symbol.of("~s");

    private static final int HIGHEST_POWER = 4;
    private static final int MOST_MODES = 6;

    /** @param frequency 0 if it has neither a sine nor a cosine */
    record Mode(TermSum size, int power, TermSum rate, TermSum frequency, boolean isSine) {
        static Mode decay(TermSum size, TermSum rate) {
            return new Mode(size, 0, rate, TermSum.ZERO, false);
        }

        Mode sized(TermSum other) {
            return new Mode(other, power, rate, frequency, isSine);
        }
    }

    static ExponentialSum constant(HandAlgebra algebra, TermSum value) {
        return decay(algebra, value, TermSum.ZERO);
    }

    static ExponentialSum decay(HandAlgebra algebra, TermSum size, TermSum rate) {
        return new ExponentialSum(algebra, List.of()).plus(List.of(Mode.decay(size, rate)));
    }

    /** The sum as a function of the time, if it is one of this kind once the solved variables are put in. */
    static Optional<ExponentialSum> of(TermSum sum, HandAlgebra algebra, Map<Symbol, ExponentialSum> solved) {
        ExponentialSum total = constant(algebra, TermSum.ZERO);
        for (Map.Entry<Map<Expr, Double>, TermSum> group :
                algebra.byVarying(sum).entrySet()) {
            Optional<ExponentialSum> term = Optional.of(constant(algebra, group.getValue()));
            for (Map.Entry<Expr, Double> power : group.getKey().entrySet()) {
                Optional<ExponentialSum> factor = Optional.ofNullable(solved.get(power.getKey()))
                        .or(() -> ofAtom(power.getKey(), algebra))
                        .flatMap(base -> base.raised(power.getValue()));
                term = term.flatMap(before -> factor.flatMap(before::times));
            }
            if (term.isEmpty()) {
                return term;
            }
            total = total.plus(term.get().modes);
        }
        return Optional.of(total);
    }

    private static Optional<ExponentialSum> ofAtom(Expr atom, HandAlgebra algebra) {
        ExponentialSum none = constant(algebra, TermSum.ZERO);
        if (atom.equals(ELAPSED)) {
            return Optional.of(none.plus(List.of(new Mode(TermSum.ONE, 1, TermSum.ZERO, TermSum.ZERO, false))));
        }
        if (!(atom instanceof Expr.Call call)) {
            return Optional.empty();
        }
        Map<Map<Expr, Double>, TermSum> parts =
                algebra.byVarying(algebra.inside(atom).orElse(TermSum.ZERO));
        TermSum slope = parts.remove(Map.of(ELAPSED, 1.0));
        TermSum phase = Objects.requireNonNullElse(parts.remove(Map.<Expr, Double>of()), TermSum.ZERO);
        if (slope == null || !parts.isEmpty()) {
            return Optional.empty();
        }
        Mode sine = new Mode(TermSum.ONE, 0, TermSum.ZERO, slope, true);
        Mode cosine = new Mode(TermSum.ONE, 0, TermSum.ZERO, slope, false);
        TermSum sin = algebra.call(NamedFunction.SIN, phase);
        TermSum cos = algebra.call(NamedFunction.COS, phase);
        return switch (call.function()) {
            case EXP -> Optional.of(decay(algebra, algebra.call(NamedFunction.EXP, phase), slope.times(-1)));
            case SIN -> Optional.of(none.plus(List.of(sine.sized(cos), cosine.sized(sin))));
            case COS -> Optional.of(none.plus(List.of(cosine.sized(cos), sine.sized(sin.times(-1)))));
            default -> Optional.empty();
        };
    }

    private Optional<ExponentialSum> raised(double exponent) {
        if (exponent == 1) {
            return Optional.of(this);
        } else if (modes.size() == 1 && isPlain(modes.get(0)) && algebra.value(modes.get(0).size) > 0) {
            Mode only = modes.get(0);
            return Optional.of(decay(algebra, algebra.power(only.size, exponent), only.rate.times(exponent)));
        }
        return exponent > 1 && exponent <= HIGHEST_POWER && exponent == Math.rint(exponent)
                ? raised(exponent - 1).flatMap(this::times)
                : Optional.empty();
    }

    private static boolean isPlain(Mode mode) {
        return mode.power == 0 && mode.frequency.isZero();
    }

    private Optional<ExponentialSum> times(ExponentialSum other) {
        List<Mode> products = new ArrayList<>();
        for (Mode first : modes) {
            for (Mode second : other.modes) {
                Mode wave = first.frequency.isZero() ? second : first;
                if (!wave.frequency.isZero() && !isPlain(wave == first ? second : first)) {
                    return Optional.empty();
                }
                products.add(new Mode(
                        first.size.times(second.size),
                        first.power + second.power,
                        first.rate.plus(second.rate),
                        wave.frequency,
                        wave.isSine));
            }
        }
        return Optional.of(constant(algebra, TermSum.ZERO).plus(products));
    }

    ExponentialSum times(TermSum constant) {
        return mapped(mode -> mode.sized(mode.size.times(algebra.factored(constant))));
    }

    /** Times exp(rate·s). */
    ExponentialSum grown(TermSum rate) {
        return mapped(mode -> new Mode(mode.size, mode.power, mode.rate.minus(rate), mode.frequency, mode.isSine));
    }

    ExponentialSum plus(TermSum constant) {
        return constant(algebra, constant).plus(modes);
    }

    private ExponentialSum mapped(UnaryOperator<Mode> change) {
        return new ExponentialSum(algebra, List.of())
                .plus(modes.stream().map(change).toList());
    }

    ExponentialSum plus(List<Mode> more) {
        List<Mode> all = new ArrayList<>(modes);
        for (Mode mode : more) {
            Mode added = algebra.cancels(mode.rate)
                    ? new Mode(mode.size, mode.power, TermSum.ZERO, mode.frequency, mode.isSine)
                    : mode;
            int like = IntStream.range(0, all.size())
                    .filter(i -> areAlike(all.get(i), added))
                    .findFirst()
                    .orElse(-1);
            if (like < 0) {
                all.add(added);
            } else {
                all.set(like, all.get(like).sized(all.get(like).size.plus(added.size)));
            }
        }
        all.removeIf(mode -> algebra.cancels(mode.size));
        if (all.size() > MOST_MODES) {
            throw new TooInvolvedException();
        }
        return new ExponentialSum(algebra, List.copyOf(all));
    }

    private boolean areAlike(Mode first, Mode second) {
        return first.power == second.power
                && first.isSine == second.isSine
                && algebra.cancels(first.rate.minus(second.rate))
                && algebra.cancels(first.frequency.minus(second.frequency));
    }

    /** From 0 to s. */
    ExponentialSum integral() {
        return response(TermSum.ZERO, TermSum.ZERO);
    }

    /** The solution of dx/ds + loss·x = this, from x = start. */
    ExponentialSum response(TermSum loss, TermSum start) {
        List<Mode> forced = new ArrayList<>();
        modes.forEach(mode -> forced.addAll(forcedBy(mode, algebra.pruned(loss.minus(mode.rate)))));
        TermSum rest = start;
        for (Mode mode : forced) {
            rest = mode.power == 0 && !mode.isSine ? rest.minus(mode.size) : rest;
        }
        forced.add(Mode.decay(rest, loss));
        return constant(algebra, TermSum.ZERO).plus(forced);
    }

    /** @param gap by how much the balance's own rate exceeds the mode's */
    private List<Mode> forcedBy(Mode mode, TermSum gap) {
        TermSum omega = mode.frequency;
        if (!omega.isZero()) {
            TermSum size = mode.size.times(algebra.power(gap.times(gap).plus(omega.times(omega)), -1));
            TermSum lag = size.times(algebra.factored(omega)).times(mode.isSine ? -1 : 1);
            return List.of(
                    mode.sized(size.times(algebra.factored(gap))), new Mode(lag, 0, mode.rate, omega, !mode.isSine));
        } else if (gap.isZero()) {
            return List.of(new Mode(mode.size.times(1.0 / (mode.power + 1)), mode.power + 1, mode.rate, omega, false));
        }
        // By parts, once for each power of s.
        List<Mode> parts = new ArrayList<>();
        TermSum size = mode.size;
        for (int power = mode.power; power >= 0; power--) {
            size = size.times(algebra.power(gap, -1));
            parts.add(new Mode(size, power, mode.rate, omega, false));
            size = size.times(-power);
        }
        return parts;
    }

    ExponentialSum derivative() {
        List<Mode> parts = new ArrayList<>();
        for (Mode mode : modes) {
            parts.add(mode.sized(mode.size.times(mode.rate).times(-1)));
            parts.add(new Mode(mode.size.times(mode.power), mode.power - 1, mode.rate, mode.frequency, mode.isSine));
            TermSum turned = mode.size.times(mode.frequency).times(mode.isSine ? 1 : -1);
            parts.add(new Mode(turned, mode.power, mode.rate, mode.frequency, !mode.isSine));
        }
        return constant(algebra, TermSum.ZERO).plus(parts);
    }

    /** The slope, if it is a straight line that is not level. */
    Optional<TermSum> slope() {
        List<Mode> slope = derivative().modes;
        return slope.size() == 1 && isPlain(slope.get(0)) && slope.get(0).rate.isZero()
                ? Optional.of(slope.get(0).size)
                : Optional.empty();
    }

    /** Where it is 0, if it is the difference of two exponentials, in figures. */
    Optional<Expr> zero() {
        if (modes.size() != 2 || !modes.stream().allMatch(ExponentialSum::isPlain)) {
            return Optional.empty();
        }
        List<Mode> ordered = modes.stream()
                .sorted(Comparator.comparingDouble(mode -> algebra.value(mode.rate)))
                .toList();
        Function<TermSum, Expr> figure = sum -> Folding.number(algebra.value(sum));
        Mode slow = ordered.get(0);
        Mode fast = ordered.get(1);
        Expr ratio = Folding.unsigned(figure.apply(fast.size)).over(Folding.unsigned(figure.apply(slow.size)));
        return Optional.of(new Expr.Call(NamedFunction.LN, ratio)
                .over(figure.apply(fast.rate).minus(figure.apply(slow.rate))));
    }

    ExponentialSum inFigures() {
        return mapped(mode -> new Mode(
                algebra.inFigures(mode.size),
                mode.power,
                algebra.inFigures(mode.rate),
                algebra.inFigures(mode.frequency),
                mode.isSine));
    }

    /** Terms with one factor share it, as in c·(exp(−k₂·t) − exp(−k₁·t)). */
    Expr expr() {
        Map<TermSum, List<Expr>> shapes = new LinkedHashMap<>();
        // The level that is left in the end comes first.
        List<Mode> ordered = modes.stream()
                .sorted(Comparator.comparing(mode -> !isPlain(mode) || !mode.rate.isZero()))
                .toList();
        for (Mode mode : ordered) {
            for (TermSum term : mode.size.split()) {
                TermSum size = TermSum.term(Folding.clean(Math.abs(term.number())), term.powers());
                shapes.putIfAbsent(size, new ArrayList<>());
                requireNonNull(shapes.get(size))
                        .add(term.number() < 0 ? shape(mode).negated() : shape(mode));
            }
        }
        List<Expr> terms = new ArrayList<>();
        shapes.forEach((size, parts) -> terms.add(algebra.scaled(size, Folding.positiveFirst(parts))));
        return Folding.positiveFirst(terms);
    }

    private Expr shape(Mode mode) {
        Expr shape = Folding.raised(ELAPSED, mode.power);
        if (!mode.rate.isZero()) {
            shape = shape.times(new Expr.Call(NamedFunction.EXP, algebra.scaled(mode.rate.times(-1), ELAPSED)));
        }
        NamedFunction wave = mode.isSine ? NamedFunction.SIN : NamedFunction.COS;
        return mode.frequency.isZero()
                ? shape
                : shape.times(new Expr.Call(wave, algebra.scaled(mode.frequency, ELAPSED)));
    }
}
