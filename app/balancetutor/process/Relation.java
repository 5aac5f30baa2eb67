package balancetutor.process;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A stated relation between the variables. Its {@code id} is unique in the problem, and its {@code text} is the author's
 * wording, or empty. Wherever a rule has {@code over}, that is a unit's id or {@link Problem#GLOBAL}.
 */
public record Relation(String id, String text, Rule rule) {
    public sealed interface Rule {
        /** The symbols that the rule names outright, which may make a temperature or a pressure a variable. */
        default Set<Symbol> symbols() {
            return Set.of();
        }
    }

    /** With no species, of the limiting reactant. */
    public record Conversion(String over, @Nullable String species, double value) implements Rule {}

    public record Yield(String over, String product, String reactant, boolean perFed, double value, double ideal)
            implements Rule {}

    public record Selectivity(String over, String product, String byproduct, double value) implements Rule {}

    /** With no reactions, the need is that of complete combustion. */
    public record Excess(
            String over,
            String species,
            double value,
            List<String> reactions,
            @Nullable String stream) implements Rule {}

    public record Recovery(String species, String from, String to, double value) implements Rule {}

    public record Ratio(Expr of, Expr to, double value) implements Rule {
        @Override
        public Set<Symbol> symbols() {
            return new Equation(of, to).symbols();
        }
    }

    /** Shares of what is left of a stream without some species. Those of a complete analysis add up to exactly 1. */
    public record Analysis(
            String stream,
            boolean byMass,
            List<String> without,
            Map<String, Double> shares,
            @Nullable Double total) implements Rule {}

    /** The two streams carry the same species. */
    public record SameComposition(String first, String second) implements Rule {}

    /**
     * A reactor's outlet is at chemical equilibrium.
     *
     * @param constants K of each reaction, as a number or in terms of the outlet's temperature; empty if it comes from the species' data
     * @param standardBar the pressure that K counts partial pressures in; 0 if it is in mole fractions
     * @param absent the species that the solution has none of, once that is known
     */
    public record Equilibrium(
            ReactingSystem system, Map<String, Expr> constants, double standardBar, List<String> absent)
            implements Rule {
        public Equilibrium lacking(List<String> species) {
            return new Equilibrium(system, constants, standardBar, species);
        }

        @Override
        public Set<Symbol> symbols() {
            Set<Symbol> symbols = new LinkedHashSet<>();
            constants.values().forEach(constant -> symbols.addAll(constant.symbols()));
            if (constants.isEmpty()) {
                symbols.add(Quantity.TEMPERATURE.at(system.stream()));
            }
            if (standardBar > 0 && system.reactions().stream().anyMatch(reaction -> system.growth(reaction) != 0)) {
                symbols.add(Quantity.PRESSURE.at(system.stream()));
            }
            return symbols;
        }
    }

    /**
     * The design equations of a stirred tank or a tube, one for each of its reactions.
     *
     * @param rates of each reaction, as extent per litre and time, in terms of the outlet's concentrations and state
     * @param constants the values of the parameters that the rate laws name
     */
    public record Design(
            String reactor, boolean plugFlow, String outlet, Map<String, Expr> rates, Map<String, Double> constants)
            implements Rule {
        @Override
        public Set<Symbol> symbols() {
            Set<Symbol> symbols = new LinkedHashSet<>();
            rates.values().forEach(rate -> symbols.addAll(rate.symbols()));
            return symbols;
        }
    }

    public record Stated(Equation equation) implements Rule {
        @Override
        public Set<Symbol> symbols() {
            return equation.symbols();
        }
    }
}
