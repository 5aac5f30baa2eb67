package balancetutor.process;

import balancetutor.algebra.Symbol;
import balancetutor.thermo.Phase;
import balancetutor.thermo.Species;
import balancetutor.thermo.water.SteamTables;
import java.util.function.Function;

/** What gives a stream its volume. */
public enum VolumeRule {
    /** Its mass over its own density. */
    OWN_DENSITY,
    /** The gas law, at its temperature and pressure. */
    GAS_LAW,
    /** The sum of its species' volumes, each as if it were pure. */
    ADDITIVE,
    /** Its mass times the specific volume of water in its state. */
    STEAM_TABLES,
    NONE;

    public static VolumeRule of(Stream stream, Flowsheet flowsheet) {
        return of(stream, flowsheet::species);
    }

    /** @param species by id */
    public static VolumeRule of(Stream stream, Function<String, Species> species) {
        if (stream.density() != null) {
            return OWN_DENSITY;
        } else if (stream.isPure()
                && SteamTables.describe(species.apply(stream.species().get(0)))) {
            return STEAM_TABLES;
        } else if (stream.phase().orElse(null) == Phase.GAS) {
            return GAS_LAW;
        }
        boolean adds = !stream.phases().containsValue(Phase.GAS)
                && stream.species().stream().allMatch(id -> species.apply(id).density() != null);
        return adds ? ADDITIVE : NONE;
    }

    /** Whether the symbol's value depends on its stream's volume. */
    public static boolean isNeededBy(Symbol symbol) {
        return Quantity.VOLUME_FLOW.names(symbol)
                || (SymbolFamily.VOLUMETRIC.has(symbol) && !Quantity.PARTIAL_PRESSURE.names(symbol));
    }
}
