package balancetutor.dynamics.closed;

import balancetutor.algebra.Expr;
import balancetutor.algebra.NamedFunction;
import balancetutor.algebra.Symbol;
import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.Profile;
import balancetutor.dynamics.Simulation;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Phrase;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A part of a run in which no law switches, from one time, position or age to another, in working units. */
public record Stretch(Symbol along, double from, double to, Ending ending) {
    private static final int MOST = 4;
    private static final int EVEN_PLACES = 40;
    private static final int MOST_KNOTS = 80;

    /** Switches that lie closer than this share of the run are one. */
    private static final double TOGETHER = 1e-5;

    /** Why it ends. */
    public enum Ending {
        END,
        SWITCH,
        EMPTY,
        USED_UP,
        AT_REST,
        STOPPED
    }

    /** The first few of a run, in order. None if it never began. */
    public static List<Stretch> of(Simulation run, Symbol along) {
        Profile profile = run.profile(along).filter(each -> each.end() > 0).orElse(null);
        if (profile == null) {
            return List.of();
        }
        double end = profile.end();
        TreeMap<Double, Ending> cuts = new TreeMap<>();
        for (Expr argument : switchesIn(run.dynamics(), along)) {
            signChanges(profile, argument).forEach(place -> cuts.put(place, Ending.SWITCH));
        }
        cuts.put(profile.beforeDepletion().end(), Ending.USED_UP);
        List<Stretch> stretches = new ArrayList<>();
        double from = 0;
        for (Map.Entry<Double, Ending> cut : cuts.entrySet()) {
            if (cut.getKey() > from + TOGETHER * end && cut.getKey() < (1 - TOGETHER) * end) {
                stretches.add(new Stretch(along, from, cut.getKey(), cut.getValue()));
                from = cut.getKey();
            }
        }
        boolean dry = run.stop()
                .filter(stop -> stop.code() == DiagnosticCode.RUNS_DRY)
                .isPresent();
        Ending early = dry ? Ending.EMPTY : Ending.STOPPED;
        stretches.add(new Stretch(along, from, end, profile.isWhole() ? Ending.END : early));
        return stretches.stream().limit(MOST).toList();
    }

    /** The arguments of each step and ramp that the balances rest on. */
    private static Set<Expr> switchesIn(Dynamics dynamics, Symbol along) {
        Deque<Expr> waiting = new ArrayDeque<>();
        dynamics.flowsheet().units().forEach(unit -> waiting.addAll(dynamics.ratesOf(unit)));
        Set<Symbol> seen = new HashSet<>();
        Set<Expr> arguments = new LinkedHashSet<>();
        while (!waiting.isEmpty()) {
            for (Expr node : waiting.remove().nodes()) {
                if (node instanceof Symbol symbol && !dynamics.isBase(symbol) && seen.add(symbol)) {
                    waiting.add(dynamics.meaningOf(symbol));
                } else if (isSwitch(node) && dynamics.alongOf(node).equals(Set.of(along))) {
                    arguments.add(node.operands().get(0));
                }
            }
        }
        return arguments;
    }

    static boolean isSwitch(Expr node) {
        return node instanceof Expr.Call call
                && (call.function() == NamedFunction.STEP || call.function() == NamedFunction.RAMP);
    }

    private static List<Double> signChanges(Profile profile, Expr argument) {
        DoubleUnaryOperator curve = profile.curve(argument);
        double[] knots = profile.knots(new Expr.Call(NamedFunction.STEP, argument));
        List<Double> places = new ArrayList<>();
        for (int i = 1; i < knots.length && places.size() <= MOST; i++) {
            double low = knots[i - 1];
            double high = knots[i];
            boolean before = curve.applyAsDouble(low) >= 0;
            if (before != (curve.applyAsDouble(high) >= 0)) {
                for (int halving = 0; halving < 60; halving++) {
                    double middle = (low + high) / 2;
                    boolean same = before == (curve.applyAsDouble(middle) >= 0);
                    low = same ? middle : low;
                    high = same ? high : middle;
                }
                places.add(Folding.clean(high));
            }
        }
        return places;
    }

    Stretch until(double place, Ending why) {
        return new Stretch(along, from, place, why);
    }

    public boolean isWhole() {
        return from == 0 && ending == Ending.END;
    }

    public double at(double share) {
        return from + share * (to - from);
    }

    /** Rising places within it, which crowd where the curves turn. They keep off the ends, where a vessel may be empty. */
    public double[] places(Profile profile) {
        double first = at(1e-6);
        double last = at(ending == Ending.EMPTY || ending == Ending.STOPPED ? 0.98 : 0.999);
        double[] knots = Arrays.stream(profile.knots())
                .filter(knot -> knot > first && knot < last)
                .toArray();
        int skip = 1 + knots.length / MOST_KNOTS;
        return DoubleStream.concat(
                        IntStream.rangeClosed(0, EVEN_PLACES)
                                .mapToDouble(i -> first + (last - first) * i / EVEN_PLACES),
                        IntStream.range(0, knots.length / skip).mapToDouble(i -> knots[i * skip]))
                .sorted()
                .toArray();
    }

    /** Where a closed form holds, and why no further. */
    public Phrase range(Dynamics dynamics) {
        return Phrase.of("integration.range." + ending.name().toLowerCase(Locale.ROOT))
                .with("along", along)
                .with("from", dynamics.shown().figure(along, from))
                .with("to", dynamics.shown().amount(along, to));
    }
}
