package balancetutor.model.family;

import balancetutor.algebra.Symbol;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;

/**
 * A symbol that a text may mean.
 *
 * @param doubt of two readings of the same text, the one with less is meant
 */
public record SymbolReading(Symbol symbol, int doubt) {
    /** The doubt of a species that is not in its stream or reaction: more than all other doubts together. */
    public static final int ABSENT = 16;

    /** Of a species in a stream, which may not carry it. */
    public static SymbolReading inStream(Quantity quantity, Stream stream, String species, int doubt) {
        return new SymbolReading(quantity.at(stream.id(), species), doubt + (stream.carries(species) ? 0 : ABSENT));
    }
}
