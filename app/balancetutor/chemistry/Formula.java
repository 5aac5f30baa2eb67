package balancetutor.chemistry;

import java.util.Map;

/** A chemical formula as written, with the atoms of each element and the molar mass (g/mol) that they add up to. */
public record Formula(String text, Map<String, Double> atoms, double molarMass) {
    /** Reads {@code H2O}, {@code Ca(OH)2}, {@code CuSO4·5H2O}, {@code CH1.8O0.5} and the like. */
    public static Formula parse(String text) throws ChemicalNotationException {
        return FormulaParser.parse(text);
    }

    /** Whether this key of {@link #atoms} is a kind of surface site, {@code *} or {@code *_name}, and no element. */
    public static boolean isSite(String element) {
        return element.startsWith("*");
    }

    public boolean holdsSites() {
        return atoms.keySet().stream().anyMatch(Formula::isSite);
    }

    /** A free site has no atoms, and so no mass of its own. */
    public boolean isFreeSite() {
        return molarMass == 0;
    }

    public double atomsOf(String element) {
        return atoms.getOrDefault(element, 0.0);
    }
}
