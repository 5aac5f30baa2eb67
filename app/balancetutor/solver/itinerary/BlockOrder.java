package balancetutor.solver.itinerary;

import balancetutor.algebra.Symbol;
import balancetutor.numerics.DulmageMendelsohn;
import balancetutor.numerics.RowSpace;
import balancetutor.numerics.SparseLu;
import balancetutor.numerics.SparseRow;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Orders equations as a person with a calculator would: one for one unknown wherever possible, else the smallest block. */
public final class BlockOrder {
    /** Pairs and triples are tried one by one among at most this many equations. */
    private static final int SEARCHED = 14;

    /** Up to this many equations, the earlier ones are preferred where some are dependent. */
    private static final int RANKED = 80;

    /** Up to this many unknowns, a block is searched for a smaller one inside it. */
    private static final int SHRUNK = 40;

    private BlockOrder() {}

    /** The blocks that give all that these equations can give. */
    static List<Block> of(List<WorkingEquation> equations, Predicate<Symbol> unknown) {
        Set<Symbol> found = new HashSet<>();
        Predicate<Symbol> open = symbol -> !found.contains(symbol) && unknown.test(symbol);
        List<WorkingEquation> left = new ArrayList<>(equations);
        List<Block> blocks = new ArrayList<>();
        for (Optional<Block> next = first(left, open); next.isPresent(); next = first(left, open)) {
            blocks.add(next.get());
            found.addAll(next.get().unknowns());
            left.removeIf(equation -> equation.variables(open).isEmpty());
        }
        return blocks;
    }

    /** The smallest block that can be solved now. */
    public static Optional<Block> first(List<WorkingEquation> equations, Predicate<Symbol> unknown) {
        for (int size = 1; size <= 3; size++) {
            List<WorkingEquation> candidates = new ArrayList<>();
            for (WorkingEquation equation : equations) {
                int count = equation.variables(unknown).size();
                if (count > 0 && count <= size) {
                    candidates.add(equation);
                }
            }
            Optional<Block> block = size == 1 || candidates.size() <= SEARCHED
                    ? search(candidates, 0, new ArrayList<>(), size, unknown)
                    : Optional.empty();
            if (block.isPresent()) {
                return block;
            }
        }
        return ready(equations, unknown).stream()
                .min(Comparator.comparingInt(block -> block.unknowns().size()));
    }

    /** The blocks that need no other block first, each as small as any choice among dependent equations makes it. */
    static List<Block> ready(List<WorkingEquation> equations, Predicate<Symbol> unknown) {
        return leading(equations, unknown).stream()
                .map(block -> shrunk(block, equations, unknown))
                .toList();
    }

    private static List<Block> leading(List<WorkingEquation> equations, Predicate<Symbol> unknown) {
        return triangular(equations, unknown).stream()
                .filter(block -> unknownsOf(block.equations(), unknown).size()
                        == block.unknowns().size())
                .toList();
    }

    /**
     * The smallest block inside this one. A balance that was left out as dependent may be that of a tie species, which
     * needs fewer unknowns.
     */
    private static Block shrunk(Block block, List<WorkingEquation> equations, Predicate<Symbol> unknown) {
        Block smallest = block;
        if (block.unknowns().size() > SHRUNK) {
            return smallest;
        }
        for (Symbol spared : block.unknowns()) {
            Set<Symbol> rest = new HashSet<>(smallest.unknowns());
            if (rest.remove(spared)) {
                List<WorkingEquation> inside = equations.stream()
                        .filter(equation -> rest.containsAll(equation.variables(unknown)))
                        .toList();
                smallest = inside.stream().allMatch(smallest.equations()::contains)
                        ? smallest
                        : leading(inside, unknown).stream().findFirst().orElse(smallest);
            }
        }
        return smallest;
    }

    private static Optional<Block> search(
            List<WorkingEquation> candidates,
            int from,
            List<WorkingEquation> chosen,
            int size,
            Predicate<Symbol> unknown) {
        List<Symbol> unknowns = unknownsOf(chosen, unknown);
        if (unknowns.size() > size) {
            return Optional.empty();
        } else if (chosen.size() == size) {
            return independent(chosen, unknown).size() == size
                    ? Optional.of(new Block(unknowns, List.copyOf(chosen), false))
                    : Optional.empty();
        }
        for (int next = from; next < candidates.size(); next++) {
            chosen.add(candidates.get(next));
            Optional<Block> block = search(candidates, next + 1, chosen, size, unknown);
            chosen.remove(chosen.size() - 1);
            if (block.isPresent()) {
                return block;
            }
        }
        return Optional.empty();
    }

    /** The irreducible blocks of an independent choice of the equations, each after those that it needs. */
    static List<Block> triangular(List<WorkingEquation> equations, Predicate<Symbol> unknown) {
        return decompose(independent(equations, unknown), unknown, false);
    }

    /**
     * The same, of equations that are known to fix all their unknowns. Only those can then be dependent that together are more
     * than their unknowns, which spares a large plant the ranking of all the rest.
     */
    static List<Block> triangularOfFullRank(List<WorkingEquation> equations, Predicate<Symbol> unknown) {
        return decompose(equations, unknown, true);
    }

    private static List<Block> decompose(List<WorkingEquation> rows, Predicate<Symbol> unknown, boolean mayDepend) {
        List<Symbol> unknowns = new ArrayList<>();
        Map<Symbol, Integer> columns = new HashMap<>(2 * rows.size());
        int[][] incidence = new int[rows.size()][];
        for (int i = 0; i < incidence.length; i++) {
            List<Symbol> own = rows.get(i).variables(unknown);
            incidence[i] = new int[own.size()];
            for (int k = 0; k < own.size(); k++) {
                Integer column = columns.putIfAbsent(own.get(k), unknowns.size());
                incidence[i][k] = column == null ? unknowns.size() : column;
                if (column == null) {
                    unknowns.add(own.get(k));
                }
            }
        }
        DulmageMendelsohn structure = DulmageMendelsohn.of(incidence, unknowns.size());
        List<Block> blocks = new ArrayList<>();
        int[] surplus = structure.overdetermined().rows();
        if (mayDepend && surplus.length > 0) {
            blocks.addAll(triangular(pick(surplus, rows), unknown));
        }
        for (DulmageMendelsohn.Part part : structure.blocks()) {
            blocks.add(new Block(pick(part.columns(), unknowns), pick(part.rows(), rows), false));
        }
        return blocks;
    }

    private static <T> List<T> pick(int[] positions, List<T> all) {
        List<T> picked = new ArrayList<>(positions.length);
        for (int position : positions) {
            picked.add(all.get(position));
        }
        return Collections.unmodifiableList(picked);
    }

    /** As many of the equations as are independent in the unknowns, at the solution. */
    public static List<WorkingEquation> independent(List<WorkingEquation> equations, Predicate<Symbol> unknown) {
        List<WorkingEquation> kept = new ArrayList<>();
        if (equations.size() <= RANKED) {
            RowSpace<Symbol, WorkingEquation> space = new RowSpace<>();
            equations.stream()
                    .filter(equation -> space.add(equation, equation.slopes(unknown)))
                    .forEach(kept::add);
            return kept;
        }
        Map<Symbol, Integer> columns = columns(unknownsOf(equations, unknown));
        SparseLu factors = new SparseLu(
                equations.stream()
                        .map(equation -> SparseRow.of(equation.slopes(), columns))
                        .toList(),
                columns.size());
        for (int i = 0; i < equations.size(); i++) {
            if (!factors.isDependent(i)) {
                kept.add(equations.get(i));
            }
        }
        return kept;
    }

    public static List<Symbol> unknownsOf(List<WorkingEquation> equations, Predicate<Symbol> unknown) {
        Set<Symbol> unknowns = new LinkedHashSet<>();
        equations.forEach(equation -> unknowns.addAll(equation.variables(unknown)));
        return List.copyOf(unknowns);
    }

    private static Map<Symbol, Integer> columns(List<Symbol> unknowns) {
        Map<Symbol, Integer> columns = new HashMap<>(2 * unknowns.size());
        unknowns.forEach(symbol -> columns.put(symbol, columns.size()));
        return columns;
    }
}
