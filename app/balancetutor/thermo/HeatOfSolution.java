package balancetutor.thermo;

import java.util.Map;

/**
 * The heat of dissolving a mole of a solute at 25 °C, linear in the moles of solvent between the points of a table.
 *
 * @param from the phase of the pure solute that it starts from
 * @param joules by moles of solvent; the last key may be infinite
 */
public record HeatOfSolution(String solvent, Phase from, java.util.NavigableMap<Double, Double> joules) {

    /** Beyond the table it keeps the value of the nearest end; the caller reports that. */
    public double at(double ratio) {
        Map.Entry<Double, Double> below = joules.floorEntry(ratio);
        Map.Entry<Double, Double> above = joules.higherEntry(ratio);
        if (below == null || above == null) {
            return (below == null ? joules.firstEntry() : joules.lastEntry()).getValue();
        }
        // Towards infinite dilution, it is linear in the solute for each mole of solvent.
        double share = above.getKey().isInfinite()
                ? 1 - below.getKey() / ratio
                : (ratio - below.getKey()) / (above.getKey() - below.getKey());
        return below.getValue() + share * (above.getValue() - below.getValue());
    }

    /** Whether the table reaches this ratio, give or take the rounding of a composition that is meant to be at its end. */
    public boolean covers(double ratio) {
        return ratio >= 0.99 * joules.firstKey() && ratio <= 1.01 * joules.lastKey();
    }
}
