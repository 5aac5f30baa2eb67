package balancetutor.model.equilibrium;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import balancetutor.process.MassAction;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.ReactingSystem;
import balancetutor.process.Relation;
import balancetutor.process.Stream;
import balancetutor.process.relation.Equilibrium;
import balancetutor.units.Constants;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What K, Kc and ΔG° mean, in terms of the temperature and pressure of the stream that is at equilibrium. */
public final class EquilibriumConstants {

    private final Problem problem;
    private final Map<Symbol, Entry> entries = new LinkedHashMap<>();

    private record Entry(Equilibrium rule, Reaction reaction) {}

    public EquilibriumConstants(Problem problem) {
        this.problem = problem;
        for (Relation relation : problem.relations()) {
            if (relation.rule() instanceof Equilibrium rule) {
                rule.system()
                        .reactions()
                        .forEach(
                                reaction -> entries.put(rule.system().constantOf(reaction), new Entry(rule, reaction)));
            }
        }
    }

    /** All the constants that the lesson gives a meaning. */
    public List<Symbol> symbols() {
        List<Symbol> symbols = new ArrayList<>();
        for (Symbol constant : entries.keySet()) {
            for (Quantity kind : List.of(
                    Quantity.EQUILIBRIUM_CONSTANT, Quantity.CONCENTRATION_CONSTANT, Quantity.REACTION_GIBBS_ENERGY)) {
                symbols.add(new Symbol(kind.letter(), constant.indices()));
            }
        }
        symbols.removeIf(symbol -> !isDefined(symbol));
        return symbols;
    }

    private @Nullable Entry entryOf(Symbol symbol) {
        return entries.get(new Symbol(Quantity.EQUILIBRIUM_CONSTANT.letter(), symbol.indices()));
    }

    public boolean isDefined(Symbol symbol) {
        Entry entry = entryOf(symbol);
        if (entry == null || Quantity.EQUILIBRIUM_CONSTANT.names(symbol)) {
            return entry != null;
        }
        ReactingSystem system = entry.rule.system();
        Stream stream = problem.flowsheet().stream(system.stream());
        boolean hasTemperature = problem.conditions().hasTemperature(stream);
        if (system.byElements() || Quantity.REACTION_GIBBS_ENERGY.names(symbol)) {
            return hasTemperature && !system.byElements() && (entry.rule.standardBar() > 0 || !system.isGas());
        }
        return system.growth(entry.reaction) == 0
                || (system.isGas()
                        && hasTemperature
                        && (entry.rule.standardBar() > 0 || problem.conditions().hasPressure(stream)));
    }

    Expr of(Symbol symbol) {
        Entry entry = requireNonNull(entryOf(symbol), symbol.toString());
        ReactingSystem system = entry.rule.system();
        Symbol kelvin = Quantity.TEMPERATURE.at(system.stream());
        if (Quantity.REACTION_GIBBS_ENERGY.names(symbol)) {
            return Expr.product(List.of(
                            Expr.of(Constants.R / 1e3),
                            kelvin,
                            entry.rule.logarithm(entry.reaction, problem.flowsheet())))
                    .negated();
        }
        Expr constant = entry.rule.constant(entry.reaction, problem.flowsheet());
        double standard = entry.rule.standardBar();
        Expr pressure = standard > 0 ? Expr.of(standard) : Quantity.PRESSURE.at(system.stream());
        Expr molesPerLitre = pressure.over(Expr.of(Constants.R_LITRE_BAR).times(kelvin));
        return Quantity.EQUILIBRIUM_CONSTANT.names(symbol)
                ? constant
                : constant.times(MassAction.power(molesPerLitre, system.growth(entry.reaction)));
    }
}
