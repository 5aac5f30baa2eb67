package balancetutor.checking.steady;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Gradient;
import balancetutor.algebra.Symbol;
import balancetutor.checking.sampling.CheckedVariables;
import balancetutor.checking.sampling.SamplePoints;
import balancetutor.process.Quantity;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** How alike two equations look, from 0 to 1, by the symbols and the variables that they share. */
record EquationSimilarity(CheckedVariables variables) {
    double of(Equation first, Equation second) {
        return overlap(featuresOf(first), featuresOf(second));
    }

    /** By the unknowns that they depend on, however those are written. */
    double inUnknowns(Equation first, Equation second) {
        return overlap(unknownsOf(first), unknownsOf(second));
    }

    private Set<Symbol> unknownsOf(Equation equation) {
        Map<Symbol, Double> slopes =
                Gradient.of(variables.expand(MistakeCandidate.frozen(equation).residual()), SamplePoints.anywhere(0));
        slopes.entrySet()
                .removeIf(slope -> Math.abs(slope.getValue()) < 1e-14
                        || variables.isHeld(slope.getKey(), CheckedVariables.Data.STATED));
        return slopes.keySet();
    }

    private static double overlap(Set<Symbol> a, Set<Symbol> b) {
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
