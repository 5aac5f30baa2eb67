package balancetutor.chemistry;

import java.util.Map;

/** A chemical formula as written, with the atoms of each element and the molar mass (g/mol) that they add up to. */
public record Formula(String text, Map<String, Double> atoms, double molarMass) {
    public double atomsOf(String element) {
        return atoms.getOrDefault(element, 0.0);
    }
}
