package balancetutor.solver.sequential;

import static java.util.Objects.requireNonNull;

import balancetutor.numerics.StrongComponents;
import balancetutor.process.Flowsheet;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Stream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Cuts a plant into its loops and chooses tear streams. The streams that lead back in a depth-first walk are the recycles,
 * found in linear time; a small loop is also searched greedily for a smaller set.
 */
final class Tearing {
    private static final int MOST_STREAMS_SEARCHED = 48;

    private final Flowsheet flowsheet;
    private final List<String> units;
    private final Map<String, Integer> positions = new HashMap<>();
    private final List<Stream> links = new ArrayList<>();

    private Tearing(Flowsheet flowsheet, List<String> units) {
        this.flowsheet = flowsheet;
        this.units = units;
        units.forEach(unit -> positions.put(unit, positions.size()));
        units.forEach(
                unit -> flowsheet.outlets(unit).stream().filter(this::isLink).forEach(links::add));
    }

    static List<CalculationSection> of(Flowsheet flowsheet) {
        List<String> all = flowsheet.units().stream().map(ProcessUnit::id).toList();
        return new Tearing(flowsheet, all)
                .components(Set.of()).stream()
                        .map(units -> new Tearing(flowsheet, units).section())
                        .toList();
    }

    /** A stream from a unit to itself is part of that unit's own calculation. */
    private boolean isLink(Stream stream) {
        return positions.containsKey(stream.from())
                && positions.containsKey(stream.to())
                && !Objects.equals(stream.from(), stream.to());
    }

    private CalculationSection section() {
        Set<String> tears = recycles();
        if (tears.size() > 1 && links.size() <= MOST_STREAMS_SEARCHED) {
            Set<String> fewer = greedy(tears);
            tears = fewer.size() < tears.size() ? fewer : tears;
        }
        return new CalculationSection(
                components(tears).stream().flatMap(List::stream).toList(),
                tears.stream()
                        .sorted(Comparator.comparingInt(flowsheet::positionOfStream))
                        .toList());
    }

    /** The sets of units that still feed each other, each after those that feed it. */
    private List<List<String>> components(Set<String> torn) {
        int[][] sources = new int[units.size()][];
        Arrays.setAll(
                sources,
                i -> flowsheet.inlets(units.get(i)).stream()
                        .filter(inlet -> isLink(inlet) && !torn.contains(inlet.id()))
                        .mapToInt(inlet -> requireNonNull(positions.get(inlet.from())))
                        .toArray());
        return StrongComponents.of(sources).stream()
                .map(members -> Arrays.stream(members).mapToObj(units::get).toList())
                .toList();
    }

    private Set<String> recycles() {
        String entry = units.stream()
                .flatMap(unit -> flowsheet.inlets(unit).stream())
                .filter(inlet -> !positions.containsKey(inlet.from()))
                .min(Comparator.comparingInt(inlet -> flowsheet.positionOfStream(inlet.id())))
                .map(Stream::to)
                .orElse(units.get(0));
        Set<String> recycles = new HashSet<>();
        Set<String> finished = new HashSet<>();
        Map<String, Iterator<Stream>> reached = new HashMap<>();
        Deque<String> path = new ArrayDeque<>(List.of(entry));
        while (!path.isEmpty()) {
            Iterator<Stream> outlets = reached.computeIfAbsent(
                    path.getFirst(), unit -> flowsheet.outlets(unit).iterator());
            if (!outlets.hasNext()) {
                finished.add(path.pop());
                continue;
            }
            Stream outlet = outlets.next();
            if (isLink(outlet) && !reached.containsKey(outlet.to())) {
                path.push(requireNonNull(outlet.to()));
            } else if (isLink(outlet) && !finished.contains(outlet.to())) {
                recycles.add(outlet.id());
            }
        }
        return recycles;
    }

    private Set<String> greedy(Set<String> recycles) {
        Set<String> torn = new LinkedHashSet<>();
        while (components(torn).size() < units.size()) {
            torn.add(links.stream()
                    .map(Stream::id)
                    .filter(id -> !torn.contains(id))
                    .max(Comparator.comparingInt((String id) -> freedBy(torn, id))
                            .thenComparing(recycles::contains))
                    .orElseThrow());
        }
        for (String tear : List.copyOf(torn)) {
            torn.remove(tear);
            if (components(torn).size() < units.size()) {
                torn.add(tear);
            }
        }
        return torn;
    }

    private int freedBy(Set<String> torn, String more) {
        Set<String> all = new HashSet<>(torn);
        all.add(more);
        return components(all).size();
    }
}
