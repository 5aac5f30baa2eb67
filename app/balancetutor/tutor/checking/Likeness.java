package balancetutor.tutor.checking;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Symbol;
import balancetutor.process.Quantity;
import java.util.HashSet;
import java.util.Set;

/** How alike two equations look, from 0 to 1, by the symbols and the variables that they share. */
record Likeness(Variables variables) {
    double of(Equation first, Equation second) {
        Set<Symbol> a = featuresOf(first);
        Set<Symbol> b = featuresOf(second);
        long shared = a.stream().filter(b::contains).count();
        return shared / Math.max(1.0, a.size() + b.size() - shared);
    }

    private Set<Symbol> featuresOf(Equation equation) {
        Set<Symbol> features = new HashSet<>();
        for (Symbol symbol : equation.symbols()) {
            features.add(Symbol.of(symbol.name()));
            features.addAll(variables.definitions().of(symbol).symbols());
        }
        features.removeIf(feature -> Quantity.MOLAR_MASS.names(feature)
                || (feature.indices().isEmpty() && !feature.name().matches("[mn]")));
        return features;
    }
}
