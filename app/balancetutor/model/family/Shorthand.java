package balancetutor.model.family;

import balancetutor.algebra.Expr;
import balancetutor.thermo.Species;
import balancetutor.units.QuantityKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A textbook's symbol for something that the lesson has no symbol of its own for, such as X for a conversion.
 *
 * @param text with no underscores, commas or brackets
 * @param meanings the likeliest first
 * @param kind what it measures, if it is a number
 */
public record Shorthand(
        String text, List<Expr> meanings, @Nullable QuantityKind kind) {
    /** One for each of the texts, which spaces part. None if there is no meaning. */
    public static List<Shorthand> of(String texts, List<Expr> meanings) {
        return meanings.isEmpty()
                ? List.of()
                : Arrays.stream(texts.split(" ", -1))
                        .map(text -> new Shorthand(text, meanings, null))
                        .toList();
    }

    /** @param value in working units */
    public static List<Shorthand> ofNumber(String texts, double value, QuantityKind kind) {
        return Arrays.stream(texts.split(" ", -1))
                .map(text -> new Shorthand(text, List.of(Expr.of(value)), kind))
                .toList();
    }

    /** The same with each way to name the species after each text: X_A, X_C2H6, X_ethane. */
    public static List<Shorthand> ofSpecies(List<Shorthand> bare, Species species) {
        List<Shorthand> all = new ArrayList<>();
        for (String alias : species.aliases()) {
            bare.forEach(each -> all.add(new Shorthand(each.text + alias.replace("_", ""), each.meanings, each.kind)));
        }
        return all;
    }
}
