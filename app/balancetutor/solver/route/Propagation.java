package balancetutor.solver.route;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Symbol;
import balancetutor.numerics.Vectors;
import balancetutor.process.Quantity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How far one gets with one equation at a time. Each symbol is found in the cheapest way, counting all the steps that it rests on.
 * While letters are carried, each symbol has its slopes along them, which tell an equation that fixes a letter from one that only
 * repeats the others.
 */
final class Propagation {
    private static final double NO_SLOPE = 1e-13;
    private static final double CANCELS = 1e-9;
    private static final double BY_TRIAL = 4;
    /** The steps behind a symbol mostly serve others too, so it pays only this share of them. */
    private static final double SHARED = 0.6;

    private static final double[] NUMBER = {};

    private final EquationGraph graph;
    /** Every step so far. Copies share it, and a set of steps is a set of positions in it. */
    private final List<Move> moves;

    private final @Nullable Known[] known;
    /** The carried letters in order, as the steps that began to carry them; -1 once closed. */
    private final List<Integer> letters;
    /** The steps that a closing rests on. */
    private final BitSet closings = new BitSet();

    private double spent;

    private record Move(RouteStep step, int symbol, double cost) {}

    /** @param linear whether it is linear in the letters */
    private record Known(BitSet steps, double[] slopes, boolean linear) {
        boolean isOpen() {
            return !linear || Arrays.stream(slopes).anyMatch(slope -> slope != 0);
        }
    }

    /** An equation with one unknown member, or with none if {@code member} is -1. */
    private record Candidate(int equation, int member, BitSet steps, double own, double cost, boolean linear) {}

    Propagation(EquationGraph graph, Collection<Symbol> given) {
        this(graph, new ArrayList<>(), new Known[graph.symbols.size()], new ArrayList<>());
        given.stream()
                .mapToInt(graph::numberOf)
                .filter(number -> number >= 0)
                .forEach(number -> known[number] = new Known(new BitSet(), NUMBER, true));
    }

    private Propagation(EquationGraph graph, List<Move> moves, @Nullable Known[] known, List<Integer> letters) {
        this.graph = graph;
        this.moves = moves;
        this.known = known;
        this.letters = letters;
    }

    /** A copy that goes on with this symbol as a letter. */
    Propagation carrying(Symbol symbol) {
        Propagation copy = new Propagation(graph, new ArrayList<>(moves), known.clone(), new ArrayList<>(letters));

        copy.closings.or(closings);
        double[] slopes = new double[letters.size() + 1];
        slopes[letters.size()] = 1;
        copy.letters.add(moves.size());
        int number = graph.numberOf(symbol);
        copy.known[number] = new Known(
                copy.record(new BitSet(), RouteStep.Kind.CARRY, number, null, Quantity.isFraction(symbol) ? 2 : 0.5),
                slopes,
                true);
        return copy;
    }

    private BitSet record(BitSet before, RouteStep.Kind kind, int symbol, @Nullable RouteEquation by, double cost) {
        BitSet steps = (BitSet) before.clone();
        steps.set(moves.size());
        moves.add(new Move(new RouteStep(kind, graph.symbols.get(symbol), by), symbol, cost));
        return steps;
    }

    /** Finds all that it can, and says whether it stopped because a letter was closed. */
    boolean advance() {
        PriorityQueue<Candidate> queue =
                new PriorityQueue<>(Comparator.comparingDouble(Candidate::cost).thenComparingInt(Candidate::equation));
        int[] unknowns = new int[graph.members.length];
        boolean carrying = carried() > 0;
        for (int e = 0; e < unknowns.length; e++) {
            for (int member : graph.members[e]) {
                unknowns[e] += known[member] == null ? 1 : 0;
            }
            if (unknowns[e] == 1 || (carrying && unknowns[e] == 0)) {
                offer(e, queue);
            }
        }
        while (!queue.isEmpty()) {
            Candidate next = queue.poll();
            if (next.member < 0) {
                close(next);
                return true;
            }
            int symbol = graph.members[next.equation][next.member];
            if (known[symbol] == null) {
                find(next, symbol);
                for (int e : graph.uses[symbol]) {
                    if (--unknowns[e] == 1 || (carrying && unknowns[e] == 0)) {
                        offer(e, queue);
                    }
                }
            }
        }
        return false;
    }

    private void offer(int equation, PriorityQueue<Candidate> queue) {
        int[] members = graph.members[equation];
        int member = IntStream.range(0, members.length)
                .filter(i -> known[members[i]] == null)
                .findFirst()
                .orElse(-1);
        double pull = member < 0 ? Vectors.length(drift(equation)) : Math.abs(graph.slopes[equation][member]);
        if (pull <= NO_SLOPE) {
            return;
        }
        BitSet steps = new BitSet();
        boolean linear = true;
        boolean open = false;
        Set<Symbol> varying = new HashSet<>();
        for (int each : members) {
            Known other = known[each];
            if (other != null) {
                steps.or(other.steps);
                linear &= other.linear;
                open |= other.isOpen();
            }
            if (!graph.linear[equation] && (other == null || other.isOpen())) {
                varying.add(graph.symbols.get(each));
            }
        }
        RouteEquation by = graph.equations.get(equation);
        boolean straight = graph.linear[equation] || by.equation().residual().degreeIn(varying::contains) < 2;
        // A small difference of large numbers loses its digits.
        double own = by.cost() + (straight ? 0 : BY_TRIAL) + 0.3 * Math.max(0, -Math.log10(pull) - 1.5);
        double cost = own + SHARED * costOf(steps);
        queue.add(new Candidate(equation, member, steps, own, cost, !open || (linear && straight)));
    }

    /** How the known members of an equation move it along each letter. */
    private double[] drift(int equation) {
        double[] sum = new double[letters.size()];
        double[] size = new double[letters.size()];
        for (int i = 0; i < graph.members[equation].length; i++) {
            Known member = known[graph.members[equation][i]];
            for (int k = 0; member != null && k < member.slopes.length; k++) {
                sum[k] += graph.slopes[equation][i] * member.slopes[k];
                size[k] += Math.abs(graph.slopes[equation][i] * member.slopes[k]);
            }
        }
        Arrays.setAll(sum, k -> Math.abs(sum[k]) > 100 * CANCELS * size[k] ? sum[k] : 0);
        return sum;
    }

    private void find(Candidate next, int symbol) {
        double[] slopes = drift(next.equation);
        Arrays.setAll(slopes, k -> -slopes[k] / graph.slopes[next.equation][next.member]);
        known[symbol] = new Known(
                record(next.steps, RouteStep.Kind.FIND, symbol, graph.equations.get(next.equation), next.own),
                slopes,
                next.linear);
    }

    /** What was found in terms of the letters and played no part is forgotten, to be found from numbers. */
    private void close(Candidate next) {
        double[] drift = drift(next.equation);
        int letter = IntStream.range(0, drift.length)
                .boxed()
                .max(Comparator.comparingDouble(k -> Math.abs(drift[k])))
                .orElseThrow();
        int carry = letters.get(letter);
        BitSet steps = record(
                next.steps,
                RouteStep.Kind.CLOSE,
                moves.get(carry).symbol,
                graph.equations.get(next.equation),
                next.own);
        List<Integer> open = letters.stream().filter(step -> step >= 0).toList();
        letters.set(letter, -1);
        for (int symbol = 0; symbol < known.length; symbol++) {
            Known old = known[symbol];
            if (old == null || open.stream().noneMatch(old.steps::get)) {
                continue;
            }
            int last = moves.size() - 2;
            while (moves.get(last).symbol != symbol || moves.get(last).step.kind() == RouteStep.Kind.CLOSE) {
                last--;
            }
            boolean kept = steps.get(last) || open.contains(last) || closings.get(last);
            BitSet closing = old.steps.get(carry) ? steps : old.steps;
            known[symbol] = kept ? withoutLetter(old, closing, drift, letter, next.linear) : null;
        }
        closings.or(steps);
        spent = costOf(steps);
    }

    private Known withoutLetter(Known old, BitSet closing, double[] drift, int letter, boolean linear) {
        BitSet steps = (BitSet) old.steps.clone();
        steps.or(closing);
        if (carried() == 0) {
            return new Known(steps, NUMBER, true);
        }
        double[] slopes = Arrays.copyOf(old.slopes, drift.length);
        double along = slopes[letter] / drift[letter];
        for (int k = 0; k < slopes.length; k++) {
            double rest = slopes[k] - along * drift[k];
            slopes[k] = Math.abs(rest) > CANCELS * Math.abs(slopes[k]) ? rest : 0;
        }
        return new Known(steps, slopes, old.linear && (linear || along == 0));
    }

    /** How many letters are open. */
    int carried() {
        return (int) letters.stream().filter(step -> step >= 0).count();
    }

    /** What the latest closing cost, with all that it rests on. */
    double spent() {
        return spent;
    }

    boolean knows(Symbol symbol) {
        int number = graph.numberOf(symbol);
        return number >= 0 && known[number] != null;
    }

    List<Symbol> unknowns() {
        return graph.symbols.stream().filter(symbol -> !knows(symbol)).toList();
    }

    /** The steps that these symbols rest on, in order. A property is looked up only when an equation is about to need it. */
    List<RouteStep> stepsTo(Collection<Symbol> wanted) {
        List<RouteStep> steps = new ArrayList<>();
        Map<Symbol, RouteStep> waiting = new LinkedHashMap<>();
        setOf(wanted).stream().mapToObj(step -> moves.get(step).step).forEach(step -> {
            if (step.kind() == RouteStep.Kind.FIND && requireNonNull(step.by()).cost() <= RoutePool.PROPERTY) {
                waiting.put(step.symbol(), step);
            } else {
                take(step, waiting, steps);
            }
        });
        List.copyOf(waiting.keySet()).forEach(symbol -> take(waiting.remove(symbol), waiting, steps));
        return steps;
    }

    private static void take(@Nullable RouteStep step, Map<Symbol, RouteStep> waiting, List<RouteStep> steps) {
        if (step != null) {
            if (step.by() != null) {
                step.by().equation().symbols().forEach(symbol -> take(waiting.remove(symbol), waiting, steps));
            }
            steps.add(step);
        }
    }

    double costOf(Collection<Symbol> wanted) {
        return costOf(setOf(wanted));
    }

    private double costOf(BitSet steps) {
        return steps.stream().mapToDouble(step -> moves.get(step).cost).sum();
    }

    private BitSet setOf(Collection<Symbol> wanted) {
        BitSet steps = new BitSet();
        wanted.stream()
                .filter(this::knows)
                .forEach(symbol -> steps.or(requireNonNull(known[graph.numberOf(symbol)]).steps));
        return steps;
    }
}
