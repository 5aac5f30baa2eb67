package balancetutor.ui.studio.model;

import balancetutor.message.Phrase;
import java.util.List;

/** A line over the drawing that says what has just happened, with what can be done about it. */
public record Notice(Phrase message, boolean trouble, List<Offer> offers) {
    public record Offer(Phrase label, Runnable action) {}

    static Notice of(Phrase message, boolean trouble, Offer... offers) {
        return new Notice(message, trouble, List.of(offers));
    }

    public static Offer offer(String key, Runnable action) {
        return new Offer(Phrase.of(key), action);
    }
}
