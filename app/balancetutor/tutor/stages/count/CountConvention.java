package balancetutor.tutor.stages.count;

import static java.util.Objects.requireNonNull;

import balancetutor.message.Phrase;
import balancetutor.process.ProcessUnit;
import balancetutor.solver.count.CountRow;
import balancetutor.solver.count.FullCount;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One valid convention for filling in the full count. All of them give the same degrees of freedom.
 *
 * @param ways how it differs from the tutor's, as the last parts of message keys
 */
record CountConvention(Map<CountRow, Integer> counts, List<String> ways) {
    /** The tutor's own first. */
    static List<CountConvention> all(FullCount count) {
        List<CountConvention> all = new ArrayList<>();
        for (Map<CountRow, Integer> column : count.columns()) {
            CountConvention plain = new CountConvention(column, all.isEmpty() ? List.of() : List.of("other-repeat"));
            CountConvention everywhere = plain;
            int present = 0;
            int copiers = 0;
            for (ProcessUnit unit : count.flowsheet().units()) {
                int absent = count.species() - count.speciesIn(unit);
                if (count.keepsComposition(unit)) {
                    int outlets = count.flowsheet().outlets(unit.id()).size();
                    everywhere =
                            everywhere.moved(CountRow.GIVEN, CountRow.COMPOSITIONS, outlets * absent, "every-species");
                    present += count.speciesIn(unit) - 1;
                    copiers++;
                } else if (!unit.isBalancedByElements()) {
                    everywhere = everywhere.moved(CountRow.GIVEN, CountRow.BALANCES, absent, "every-species");
                }
            }
            all.add(plain);
            all.add(plain.moved(CountRow.COMPOSITIONS, CountRow.BALANCES, present, "species-balances"));
            all.add(everywhere);
            all.add(everywhere.moved(
                    CountRow.COMPOSITIONS, CountRow.BALANCES, copiers * (count.species() - 1), "species-balances"));
        }
        return all.stream()
                .filter(each -> each.counts.values().stream().allMatch(number -> number >= 0))
                .distinct()
                .toList();
    }

    private CountConvention moved(CountRow from, CountRow to, int number, String way) {
        Map<CountRow, Integer> moved = new EnumMap<>(counts);
        moved.merge(from, -number, Integer::sum);
        moved.merge(to, number, Integer::sum);
        Set<String> more = new LinkedHashSet<>(ways);
        more.add(way);
        return number == 0 ? this : new CountConvention(moved, List.copyOf(more));
    }

    int of(CountRow row) {
        return requireNonNull(counts.get(row));
    }

    long matches(Map<CountRow, Integer> column) {
        return column.entrySet().stream()
                .filter(cell -> of(cell.getKey()) == cell.getValue())
                .count();
    }

    Phrase describe(String key) {
        return Phrase.of(key).withAll("ways", ways, way -> Phrase.of("count.way." + way));
    }
}
