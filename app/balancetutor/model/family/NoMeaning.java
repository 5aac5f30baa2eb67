package balancetutor.model.family;

import balancetutor.algebra.Symbol;
import balancetutor.message.Phrase;
import java.util.List;

/** Why a lesson gives a symbol no meaning, and what may be written {@code instead}. */
public record NoMeaning(Phrase reason, List<Symbol> instead) {
    public static NoMeaning because(String key) {
        return new NoMeaning(Phrase.of(key), List.of());
    }
}
