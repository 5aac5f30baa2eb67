package balancetutor.process;

import balancetutor.algebra.Symbol;
import org.jspecify.annotations.Nullable;

/** What a symbol stands for. */
public enum Quantity {
    MASS_FLOW("m"),
    MOLAR_FLOW("n"),
    VOLUME_FLOW("V"),
    MASS_FRACTION("x"),
    MOLE_FRACTION("y"),
    GENERATION("G"),
    EXTENT("extent"),
    MOLAR_MASS("M");

    private static final Quantity[] ALL = values();

    private final String letter;

    Quantity(String letter) {
        this.letter = letter;
    }

    public static @Nullable Quantity of(Symbol symbol) {
        for (Quantity quantity : ALL) {
            if (quantity.letter.equals(symbol.name())) {
                return quantity;
            }
        }
        return null;
    }

    /** Whether the symbol grows with the size of the plant, as flows do and fractions do not. */
    public static boolean isExtensive(Symbol symbol) {
        Quantity quantity = of(symbol);
        return quantity != null && quantity != MOLAR_MASS && !isFraction(symbol);
    }

    public static boolean isFraction(Symbol symbol) {
        return MASS_FRACTION.names(symbol) || MOLE_FRACTION.names(symbol);
    }

    /** The id of the stream that the symbol belongs to. */
    public static @Nullable String streamOf(Symbol symbol) {
        Quantity quantity = of(symbol);
        return quantity == null
                        || quantity == MOLAR_MASS
                        || reactionOf(symbol) != null
                        || symbol.indices().isEmpty()
                ? null
                : symbol.index(0);
    }

    /** The id of the reaction that the symbol belongs to. */
    public static @Nullable String reactionOf(Symbol symbol) {
        return (GENERATION.names(symbol) || EXTENT.names(symbol))
                        && !symbol.indices().isEmpty()
                ? symbol.index(0)
                : null;
    }

    /** The id of the species that the symbol is about. */
    public static @Nullable String speciesOf(Symbol symbol) {
        int count = symbol.indices().size();
        return count == 2 || (count == 1 && MOLAR_MASS.names(symbol)) ? symbol.index(count - 1) : null;
    }

    public Symbol at(String... indices) {
        return Symbol.of(letter, indices);
    }

    public boolean names(Symbol symbol) {
        return letter.equals(symbol.name());
    }

    public String letter() {
        return letter;
    }
}
