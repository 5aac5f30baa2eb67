package balancetutor.solver.route;

import balancetutor.algebra.Symbol;
import balancetutor.process.Quantity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Where one equation at a time gets no further, chooses the unknowns to carry as letters: as few at once as it can find. */
final class LetterSearch {
    /** How many of the letters that lead furthest are tried with a further one. */
    private static final int BEAM = 6;

    /** Among no more unknowns than this, every pair of letters is tried. */
    private static final int FEW = 30;

    private Propagation state;
    private int mostCarried;
    private int trials;

    /** Goes on until all the wanted symbols have numbers, or nothing more can be found. */
    LetterSearch(Propagation start, Predicate<Propagation> done) {
        state = start;
        Propagation settled = start;
        while (true) {
            if (state.advance()) {
                continue;
            }
            settled = state.carried() == 0 ? state : settled;
            if (state.carried() == 0 && done.test(state)) {
                return;
            }
            Optional<Propagation> closed = nextClosing();
            if (closed.isEmpty()) {
                state = settled;
                return;
            }
            state = closed.get();
        }
    }

    Propagation state() {
        return state;
    }

    /** How much work the search took. */
    int trials() {
        return trials;
    }

    int mostCarried() {
        return mostCarried;
    }

    private Optional<Propagation> nextClosing() {
        List<Propagation> beam = List.of(state);
        while (!beam.isEmpty()) {
            List<Propagation> closed = new ArrayList<>();
            Map<List<Symbol>, Propagation> stalled = new LinkedHashMap<>();
            for (Propagation from : beam) {
                for (Symbol letter : handiestFirst(from.unknowns())) {
                    Propagation trial = from.carrying(letter);
                    trials++;
                    if (trial.advance()) {
                        closed.add(trial);
                    } else if (!Quantity.isFraction(letter)) {
                        stalled.putIfAbsent(trial.unknowns(), trial);
                    }
                }
            }
            if (!closed.isEmpty()) {
                mostCarried = Math.max(mostCarried, beam.get(0).carried() + 1);
                return closed.stream().min(Comparator.comparingLong(trial -> Math.round(20 * trial.spent())));
            }
            beam = stalled.entrySet().stream()
                    .sorted(Comparator.comparingInt(each -> each.getKey().size()))
                    .limit(beam.get(0) == state && state.unknowns().size() <= FEW ? FEW : BEAM)
                    .map(Map.Entry::getValue)
                    .toList();
        }
        return Optional.empty();
    }

    /** A property is never carried, but the temperature or the flows that it depends on. */
    private static List<Symbol> handiestFirst(List<Symbol> unknowns) {
        return unknowns.stream()
                .filter(symbol -> Quantity.isFlow(symbol)
                        || Quantity.isFraction(symbol)
                        || Quantity.isCondition(symbol)
                        || Quantity.HEIGHT.names(symbol)
                        || Quantity.VELOCITY.names(symbol))
                .sorted(Comparator.comparingInt(symbol ->
                        Quantity.EXTENT.names(symbol) ? 0 : symbol.indices().size()))
                .sorted(Comparator.comparing(Quantity.GENERATION::names))
                .toList();
    }
}
