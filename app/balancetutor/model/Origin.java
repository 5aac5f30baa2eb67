package balancetutor.model;

import balancetutor.algebra.Symbol;
import balancetutor.process.Datum;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Where an equation comes from. What {@code owner} and {@code subject} name depends on the kind; either may be empty. */
public record Origin(Kind kind, String owner, String subject) {
    public enum Kind {
        /** Of a volume. */
        TOTAL_BALANCE,
        /** Of a volume, for a species. */
        SPECIES_BALANCE,
        /** Of a volume, for an element. */
        ELEMENT_BALANCE,
        /** Of a reaction, for a species. */
        STOICHIOMETRY,
        /** Of a splitter's outlet stream, for a species. */
        EQUAL_COMPOSITION,
        /** Of a lesson's relation; for a species where it has several equations. */
        RELATION,
        /** Of a given symbol, in bracket notation. */
        DATUM,
        /** Of a stream: its parts add up to the whole. */
        STREAM_SUM,
        /** Of a reaction: the mass used up is the mass formed. */
        REACTION_SUM,
        /** Of a reaction that the others add up to, whose extent is taken as 0. */
        DEPENDENT_REACTION,
        /** Of a volume. */
        ENERGY_BALANCE,
        /** Of a splitter's outlet stream, for the letter of a temperature or a pressure. */
        EQUAL_CONDITION
    }

    public static Origin of(Datum datum) {
        return ofGiven(datum.symbol());
    }

    /** Of a value that is given or assumed for this symbol. */
    public static Origin ofGiven(Symbol symbol) {
        return new Origin(Kind.DATUM, symbol.toString(), "");
    }

    public boolean isBalance() {
        return kind == Kind.TOTAL_BALANCE
                || kind == Kind.SPECIES_BALANCE
                || kind == Kind.ELEMENT_BALANCE
                || kind == Kind.ENERGY_BALANCE;
    }

    /** A name that is the same in every run and every release, for stored work. */
    public String key() {
        return kind.name().toLowerCase(Locale.ROOT).replace('_', '-') + ":" + owner
                + (subject.isEmpty() ? "" : ":" + subject);
    }

    // Written out because origins key many maps, and a record's generated methods start slowly.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Origin that
                && kind == that.kind
                && owner.equals(that.owner)
                && subject.equals(that.subject);
    }

    @Override
    public int hashCode() {
        return (kind.ordinal() * 31 + owner.hashCode()) * 1_000_003 + subject.hashCode();
    }
}
