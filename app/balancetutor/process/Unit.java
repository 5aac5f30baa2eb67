package balancetutor.process;

import balancetutor.chemistry.Reaction;
import java.util.List;

/** A piece of equipment. The {@code name} may be empty. */
public record Unit(String id, Type type, String name, List<Reaction> reactions) {
    public enum Type {
        MIXER,
        SEPARATOR,
        SPLITTER,
        REACTOR,
        OTHER
    }

    public boolean isSplitter() {
        return type == Type.SPLITTER;
    }

    /** A reactor with no stated reactions conserves elements, not species. */
    public boolean isBalancedByElements() {
        return type == Type.REACTOR && reactions.isEmpty();
    }
}
