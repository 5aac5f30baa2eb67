package balancetutor.method;

import balancetutor.chemistry.Reaction;
import balancetutor.model.Model;
import balancetutor.model.balance.ControlVolume;
import balancetutor.process.Stream;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Which dependent variables and balances are discarded, by species id: one part of each mixed stream, one generation of
 * each reaction, and one balance of each control volume. Whatever the learner has not chosen follows the
 * {@link DiscardRule}.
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
    private final DiscardRule rule;

    public Discards(Model model, DiscardRule rule, Map<Family, String> chosen) {
        this.model = model;
        this.rule = rule;
        this.chosen = Map.copyOf(chosen);
    }

    /** The species that the rule would discard everywhere. */
    public String favourite() {
        return rule.favourite();
    }

    public String of(Stream stream) {
        return of(Of.STREAM, stream.id(), () -> rule.choose(stream, model.givenOn(stream)));
    }

    public String of(Reaction reaction) {
        return of(Of.REACTION, reaction.id(), () -> rule.choose(reaction.species(), model.givenOn(reaction)));
    }

    /** The species whose balance is dropped; the volume must have a {@linkplain Balances#hasDependentBalance dependent one}. */
    public String of(ControlVolume volume) {
        return of(Of.BALANCES, volume.id(), () -> rule.choose(volume));
    }

    private String of(Of kind, String id, Supplier<String> recommended) {
        String choice = chosen.isEmpty() ? null : chosen.get(new Family(kind, id));
        return choice != null ? choice : recommended.get();
    }
}
