package balancetutor.process;

import balancetutor.thermo.Phase;
import balancetutor.thermo.Substance;
import balancetutor.thermo.VapourPressure;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Which species of a stream can condense or evaporate, by their vapour pressures. */
public final class Volatility {
    private Volatility() {}

    /** Those of the stream's species that have a vapour pressure. */
    public static List<String> of(Stream stream, Flowsheet flowsheet) {
        return stream.species().stream()
                .filter(id -> flowsheet.species(id).vapour() != null)
                .toList();
    }

    /**
     * The species that a gas's humidity is about. Bundled data may give a carrier such as propane a vapour pressure too, so of
     * several only those count that are liquids in a room or in the plant, or whose data the lesson gives.
     */
    public static Optional<String> condensable(Stream stream, Flowsheet flowsheet) {
        List<String> all = of(stream, flowsheet);
        List<String> liquids = all.stream()
                .filter(id -> pressure(id, flowsheet).bar(Substance.STANDARD_KELVIN) < 1
                        || !pressure(id, flowsheet).isBundled()
                        || flowsheet.streams().stream()
                                .anyMatch(each -> each.phases().get(id) == Phase.LIQUID))
                .toList();
        List<String> candidates = liquids.isEmpty() ? all : liquids;
        return candidates.size() == 1 ? Optional.of(candidates.get(0)) : Optional.empty();
    }

    /** Of a species that has one. */
    public static VapourPressure pressure(String species, Flowsheet flowsheet) {
        return Objects.requireNonNull(flowsheet.species(species).vapour(), species);
    }

    /** Whether nothing in the stream is stated to be in another phase. */
    public static boolean mayBe(Phase phase, Stream stream) {
        return stream.phases().values().stream().allMatch(phase::equals);
    }
}
