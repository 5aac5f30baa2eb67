package balancetutor.ui.kit;

import balancetutor.algebra.Symbol;
import balancetutor.message.Phrase;
import balancetutor.text.Speech;
import balancetutor.text.Words;
import java.util.Locale;

/**
 * Whether a variable is unknown, given, found or discarded, for styling it in equations and on the flowsheet. The value
 * is NaN where there is none. The name is the learner's own for it, or empty.
 */
public record SymbolState(Kind kind, double value, String name) {
    public SymbolState(Kind kind, double value) {
        this(kind, value, "");
    }

    /** Left out of a stream's label; plain in an equation. */
    public static final SymbolState HIDDEN = new SymbolState(Kind.HIDDEN, Double.NaN);

    /** The bare symbol, which does not give away whether it is known. */
    public static final SymbolState PLAIN = new SymbolState(Kind.PLAIN, Double.NaN);

    /** A dotted line under the symbol, and "= ?" in a label. */
    public static final SymbolState UNKNOWN = new SymbolState(Kind.UNKNOWN, Double.NaN);

    /** Struck through. */
    public static final SymbolState DISCARDED = new SymbolState(Kind.DISCARDED, Double.NaN);

    public enum Kind {
        HIDDEN,
        PLAIN,
        UNKNOWN,
        KNOWN,
        FOUND,
        DISCARDED
    }

    /** Given by the problem: a solid line under the symbol, and the value in a label. */
    public static SymbolState known(double value) {
        return new SymbolState(Kind.KNOWN, value);
    }

    /** Worked out: on a tint, and the value in a label. NaN stands for solved for but not yet calculated. */
    public static SymbolState found(double value) {
        return new SymbolState(Kind.FOUND, value);
    }

    public SymbolState called(String own) {
        return new SymbolState(kind, value, own);
    }

    public String word() {
        return kind.name().toLowerCase(Locale.ROOT);
    }

    /** The symbol and its state in words. */
    public String spoken(Symbol symbol, Words words) {
        String name = new Speech(words).of(symbol);
        if (kind == Kind.HIDDEN || kind == Kind.PLAIN) {
            return name;
        }
        return words.plain(Phrase.of("kit.state." + word() + (Double.isNaN(value) ? "" : ".value"))
                .with("symbol", name)
                .with("value", value));
    }
}
