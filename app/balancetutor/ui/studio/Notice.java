package balancetutor.ui.studio;

import balancetutor.process.Phrase;
import java.util.List;

/** A line over the drawing that says what has just happened, with what can be done about it. */
record Notice(Phrase message, boolean trouble, List<Offer> offers) {
    record Offer(Phrase label, Runnable action) {}

    static Notice of(Phrase message, boolean trouble, Offer... offers) {
        return new Notice(message, trouble, List.of(offers));
    }

    static Offer offer(String key, Runnable action) {
        return new Offer(Phrase.of(key), action);
    }
}
