package balancetutor.process.entry;

import java.util.List;

/**
 * One key of a relation, such as {@code Field.of("from", FieldKind.STREAM)}.
 *
 * @param options the texts that a choice may be; if it is optional, the first is its default
 * @param bounds the values that a number may have
 */
public record Field(String key, FieldKind kind, Presence presence, List<String> options, Bounds bounds) {
    /** The key of a relation's main figure, which Studio lists and can turn into a parameter. */
    public static final String VALUE = "value";

    public static final String MASS = "mass";
    public static final String MOLE = "mole";

    /** The standard state of a constant that is in mole fractions. */
    public static final String FRACTIONS = "fractions";

    public enum Presence {
        REQUIRED,
        OPTIONAL,
        /** Optional, and a statement gives it a sentence of its own. */
        EXTRA
    }

    public enum Bounds {
        NONE,
        NOT_NEGATIVE,
        POSITIVE,
        ZERO_TO_ONE
    }

    public static Field of(String key, FieldKind kind) {
        return new Field(key, kind, Presence.REQUIRED, List.of(), Bounds.NONE);
    }

    /** The relation's main figure. */
    public static Field value(FieldKind kind, Bounds bounds) {
        return of(VALUE, kind).within(bounds);
    }

    public static Field choice(String key, String... options) {
        return of(key, FieldKind.CHOICE).among(options);
    }

    public Field among(String... texts) {
        return new Field(key, kind, presence, List.of(texts), bounds);
    }

    public Field within(Bounds allowed) {
        return new Field(key, kind, presence, options, allowed);
    }

    public Field optional() {
        return new Field(key, kind, Presence.OPTIONAL, options, bounds);
    }

    public Field extra() {
        return new Field(key, kind, Presence.EXTRA, options, bounds);
    }

    public boolean isRequired() {
        return presence == Presence.REQUIRED;
    }

    /** Whether it is a part of a whole, so that a figure drawn for it should stay below 100 %. */
    public boolean isPartOfWhole() {
        return kind == FieldKind.SHARE && bounds != Bounds.NONE;
    }
}
