package balancetutor.solver.flows;

import balancetutor.model.Model;
import balancetutor.model.balance.Balance;
import balancetutor.model.balance.ControlVolume;
import balancetutor.model.balance.Origin;
import balancetutor.numerics.Root;
import balancetutor.numerics.StrongComponents;
import balancetutor.process.Flowsheet;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Stream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Balances around whole recycle loops, each to stand for one unit's. With a purge of 1e-12 the feed is lost in the round-off
 * of every unit's balance, while the loop's says outright that what is fed is purged.
 */
public final class LoopBalances {
    /** Flows or figures this far apart begin to cost digits. */
    static final double LOPSIDED = 1e6;

    /** A system with more unknowns than this is not solved a second time. */
    private static final int SMALL = 1500;

    private LoopBalances() {}

    /** Whether the units' own balances may have been too coarse for what was made of them. */
    public static boolean mayHelp(Model model, Reconciliation first, boolean solved) {
        if (first.flows().system().width() > SMALL || (solved && !first.isLopsided())) {
            return false;
        }
        List<ControlVolume> loops = loopsOf(model.flowsheet());
        if (loops.isEmpty()) {
            return false;
        }
        boolean swollen = first.roots().stream()
                .anyMatch(root -> loops.stream().anyMatch(loop -> isSwollen(model, loop, first.flows(), root)));
        if (swollen || solved) {
            return swollen;
        }
        return first.roots().isEmpty() || first.flows().figures().stream().anyMatch(LoopBalances::isExtreme);
    }

    /** Whether far more of some species circles in the loop than crosses its boundary. */
    private static boolean isSwollen(Model model, ControlVolume loop, FlowModel flows, Root root) {
        Map<String, Double> crossing = new HashMap<>();
        Map<String, Double> circling = new HashMap<>();
        List<Stream> streams = new ArrayList<>(loop.outlets());
        loop.units().forEach(unit -> streams.addAll(model.flowsheet().inlets(unit.id())));
        for (Stream stream : streams) {
            for (String species : stream.species()) {
                double flow = flows.expand(model.problem().flow().at(stream.id(), species))
                        .evaluate(root.values());
                (loop.crosses(stream.id()) ? crossing : circling).merge(species, Math.abs(flow), Math::max);
            }
        }
        return crossing.entrySet().stream()
                .anyMatch(each ->
                        each.getValue() > 0 && circling.getOrDefault(each.getKey(), 0.0) > LOPSIDED * each.getValue());
    }

    private static boolean isExtreme(FlowModel.Figure figure) {
        double size = Math.abs(figure.value());
        return size > LOPSIDED || (size > 0 && size < 1 / LOPSIDED) || (size != 1 && Math.abs(size - 1) < 1 / LOPSIDED);
    }

    /** Each loop's balances, by the origin of the unit's balance that it stands for. They add up to the same equations. */
    static Map<Origin, Balance> of(Model model) {
        Map<Origin, Balance> byReplaced = new HashMap<>();
        for (ControlVolume loop : loopsOf(model.flowsheet())) {
            for (Balance whole : model.balances().conserved(loop)) {
                replaced(model, loop, whole.origin()).ifPresent(origin -> byReplaced.put(origin, whole));
            }
        }
        return byReplaced;
    }

    /** That of a unit through which the species circles: one where streams join, if there is one. */
    private static Optional<Origin> replaced(Model model, ControlVolume loop, Origin whole) {
        Flowsheet flowsheet = model.flowsheet();
        Optional<Origin> chosen = Optional.empty();
        for (ProcessUnit unit : loop.units()) {
            boolean circles = circles(flowsheet.inlets(unit.id()), loop, whole.subject())
                    && circles(flowsheet.outlets(unit.id()), loop, whole.subject());
            if (whole.kind() == Origin.Kind.SPECIES_BALANCE && circles && !unit.isSplitter()) {
                boolean joins = unit.reactions().isEmpty()
                        && flowsheet.inlets(unit.id()).size() > 1;
                Optional<Origin> own = Optional.of(new Origin(whole.kind(), unit.id(), whole.subject()));
                if (joins) {
                    return own;
                }
                chosen = chosen.or(() -> own);
            }
        }
        return chosen;
    }

    private static boolean circles(List<Stream> streams, ControlVolume loop, String species) {
        return streams.stream().anyMatch(stream -> stream.carries(species) && !loop.crosses(stream.id()));
    }

    private static List<ControlVolume> loopsOf(Flowsheet flowsheet) {
        List<ProcessUnit> units = flowsheet.units();
        Map<String, Integer> positions = new HashMap<>();
        units.forEach(unit -> positions.put(unit.id(), positions.size()));
        int[][] edges = units.stream()
                .map(unit -> flowsheet.outlets(unit.id()).stream()
                        .filter(outlet -> outlet.to() != null)
                        .mapToInt(outlet -> positions.getOrDefault(outlet.to(), 0))
                        .toArray())
                .toArray(int[][]::new);
        List<ControlVolume> loops = new ArrayList<>();
        for (int[] members : StrongComponents.of(edges)) {
            if (members.length > 1) {
                loops.add(ControlVolume.around(
                        flowsheet,
                        Arrays.stream(members).mapToObj(i -> units.get(i).id()).toList()));
            }
        }
        return loops;
    }
}
