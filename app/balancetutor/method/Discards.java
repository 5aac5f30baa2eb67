package balancetutor.method;

import balancetutor.chemistry.Reaction;
import balancetutor.model.ControlVolume;
import balancetutor.model.Model;
import balancetutor.process.Datum;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * The choice of what is dependent, by species id: one part of each mixed stream, one generation of each reaction, and one
 * balance of each control volume. Whatever was not chosen follows the recommendation.
 */
public final class Discards {
    /** In place of a species: the total balance, or the total flow where species flows are the variables. */
    public static final String TOTAL = "(total)";

    public enum Of {
        STREAM,
        REACTION,
        BALANCES
    }

    /** A set of variables or balances of which one follows from the others. */
    public record Family(Of of, String id) {}

    private final Model model;
    private final Map<Family, String> chosen;
    private final String favourite;

    public Discards(Model model, Map<Family, String> chosen) {
        this.model = model;
        this.chosen = Map.copyOf(chosen);
        Map<String, Integer> occurrences = new LinkedHashMap<>();
        model.flowsheet().species().forEach(species -> occurrences.put(species.id(), 0));
        model.flowsheet()
                .streams()
                .forEach(stream -> stream.species().forEach(species -> occurrences.merge(species, 1, Integer::sum)));
        // Among equals the last, which by habit is the solvent or the inert.
        favourite = occurrences.entrySet().stream()
                .reduce((a, b) -> b.getValue() >= a.getValue() ? b : a)
                .orElseThrow()
                .getKey();
    }

    public static Discards recommended(Model model) {
        return new Discards(model, Map.of());
    }

    /** The species that occurs in most streams: discarding it removes the longest balances. */
    public String favourite() {
        return favourite;
    }

    public String of(Stream stream) {
        return of(Of.STREAM, stream.id(), () -> recommend(stream.species(), model.givenOn(stream)));
    }

    public String of(Reaction reaction) {
        return of(Of.REACTION, reaction.id(), () -> recommend(reaction.species(), model.givenOn(reaction)));
    }

    /** The species whose balance is dropped; the volume must have a {@linkplain Balances#hasDependentBalance dependent one}. */
    public String of(ControlVolume volume) {
        return of(Of.BALANCES, volume.id(), () -> recommend(List.copyOf(volume.species()), List.of()));
    }

    private String of(Of kind, String id, Supplier<String> recommended) {
        String choice = chosen.isEmpty() ? null : chosen.get(new Family(kind, id));
        return choice != null ? choice : recommended.get();
    }

    /** The favourite or else the last, but not one with a datum while another has none: a datum is best kept as it is. */
    private String recommend(List<String> species, List<Datum> given) {
        List<String> open = new ArrayList<>(species);
        given.forEach(datum -> open.remove(Quantity.speciesOf(datum.symbol())));
        List<String> candidates = open.size() > 1 ? open : species;
        return candidates.contains(favourite)
                ? favourite
                : open.size() == 1 ? open.get(0) : candidates.get(candidates.size() - 1);
    }
}
