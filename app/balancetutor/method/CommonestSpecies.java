package balancetutor.method;

import balancetutor.process.Datum;
import balancetutor.process.Flowsheet;
import balancetutor.process.Quantity;
import balancetutor.thermo.Species;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Discards the species that occurs in most streams, such as the water of an evaporator, which removes the longest
 * balances. Stored attempts rely on its choices, so a better rule must be a new class.
 */
public final class CommonestSpecies implements DiscardRule {
    private final String favourite;

    public CommonestSpecies(Flowsheet flowsheet) {
        this(flowsheet, flowsheet.species().stream().map(Species::id).toList());
    }

    /** Among some species only. */
    CommonestSpecies(Flowsheet flowsheet, List<String> among) {
        Map<String, Integer> occurrences = new LinkedHashMap<>();
        among.forEach(species -> occurrences.put(species, 0));
        flowsheet
                .streams()
                .forEach(stream ->
                        stream.species().forEach(id -> occurrences.computeIfPresent(id, (key, count) -> count + 1)));
        // Among equals the last, which by habit is the solvent or the inert.
        favourite = occurrences.entrySet().stream()
                .reduce((a, b) -> b.getValue() >= a.getValue() ? b : a)
                .orElseThrow()
                .getKey();
    }

    @Override
    public String favourite() {
        return favourite;
    }

    /** The favourite or else the last, but not one with a datum while another has none: a datum is best kept as it is. */
    @Override
    public String choose(List<String> species, List<Datum> given) {
        List<String> open = new ArrayList<>(species);
        given.forEach(datum -> open.remove(Quantity.speciesOf(datum.symbol())));
        List<String> candidates = open.size() > 1 ? open : species;
        if (candidates.contains(favourite)) {
            return favourite;
        }
        return open.size() == 1 ? open.get(0) : candidates.get(candidates.size() - 1);
    }
}
