package balancetutor.solver.count;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.numerics.RowSpace;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A choice of values to specify, judged by rank: each must be left free by the restrictions and by the earlier choices.
 */
public final class Specification {
    /** More restrictions than this are named by their rows. */
    private static final int MOST_NAMED = 4;

    private final FullCount count;
    private final RowSpace<Symbol, Restriction> space;
    private final Map<Restriction, Expr> chosen = new LinkedHashMap<>();

    /**
     * Why a value is not free.
     *
     * @param choices the earlier choices that help to fix it
     * @param reasons the restrictions that do, but for sums of fractions
     */
    public record Dependence(List<Expr> choices, List<Mention> reasons) {}

    Specification(FullCount count, RowSpace<Symbol, Restriction> space) {
        this.count = count;
        this.space = space;
    }

    /** Whether the expression is in this count's variables, and has a value. */
    public boolean understands(Expr expr) {
        return !expr.symbols().isEmpty() && count.slopes(expr).isPresent();
    }

    /** Takes the value if it is free, and says whether it was. */
    public boolean add(Expr expr) {
        Restriction choice = new Restriction(CountRow.LEFT, new Mention.OfExpr(expr), expr);
        boolean free = space.add(choice, count.slopes(expr).orElseThrow());
        if (free) {
            chosen.put(choice, expr);
        }
        return free;
    }

    /** Why the value is already fixed; empty if it is still free. */
    public Optional<Dependence> dependence(Expr expr) {
        return space.combination(count.slopes(expr).orElseThrow()).map(weights -> {
            List<Restriction> used = weights.keySet().stream()
                    .filter(each -> each.row() != null && !chosen.containsKey(each))
                    .sorted(Comparator.comparing(Restriction::row))
                    .toList();
            List<Mention> reasons = used.stream()
                    .map(each -> used.size() > MOST_NAMED
                            ? Phrase.of("count.by." + requireNonNull(each.row()).key())
                            : each.name())
                    .distinct()
                    .toList();
            return new Dependence(
                    chosen.keySet().stream()
                            .filter(weights::containsKey)
                            .map(Restriction::residual)
                            .toList(),
                    reasons);
        });
    }

    public List<Expr> chosen() {
        return List.copyOf(chosen.values());
    }

    /** How many values must still be chosen. */
    public int missing() {
        return count.of(CountRow.LEFT) - chosen.size();
    }

    /** The variables that nothing fixes yet, the likeliest choice first. */
    public List<Symbol> open() {
        return count.variables().stream()
                .filter(symbol -> dependence(symbol).isEmpty())
                .toList();
    }

    /** Completes the choice as the tutor would, and returns it. */
    public List<Expr> complete() {
        count.variables().forEach(this::add);
        return chosen();
    }
}
