package balancetutor.message;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.thermo.Species;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * A message before it is put into words: its key, and the values that fill its {@code {name}} slots. It is worded in
 * the user's language only when it is shown, and the window highlights what it mentions.
 */
public record Phrase(String key, Map<String, Mention> mentions) implements Mention {
    public static Phrase of(String key) {
        return new Phrase(key, Map.of());
    }

    /** One phrase after another, as running text. */
    public Phrase then(Phrase next) {
        return of("common.then").with("first", this).with("second", next);
    }

    public Phrase with(String slot, Mention mention) {
        Map<String, Mention> more = new LinkedHashMap<>(mentions);
        more.put(slot, mention);
        return new Phrase(key, Collections.unmodifiableMap(more));
    }

    public Phrase with(String slot, String text) {
        return with(slot, new Text(text));
    }

    /** A slot named {@code count} also picks the message {@code key.one} where it is 1 and there is such a message. */
    public Phrase with(String slot, int count) {
        return with(slot, new Count(count));
    }

    public Phrase with(String slot, double value) {
        return with(slot, new Amount(value, ""));
    }

    public Phrase with(String slot, Expr expr) {
        return with(slot, new OfExpr(expr));
    }

    public Phrase with(String slot, Equation equation) {
        return with(slot, new OfEquation(equation));
    }

    public Phrase with(String slot, Species species) {
        return with(slot, new OfSpecies(species));
    }

    public Phrase withStream(String slot, String id) {
        return with(slot, new OfStream(id));
    }

    public Phrase withVolume(String slot, String id) {
        return with(slot, new OfVolume(id));
    }

    public <T> Phrase withAll(String slot, Collection<T> items, Function<T, Mention> mention) {
        return with(slot, new Several(items.stream().map(mention).toList(), false));
    }

    public <T> Phrase withAny(String slot, Collection<T> items, Function<T, Mention> mention) {
        return with(slot, new Several(items.stream().map(mention).toList(), true));
    }
}
