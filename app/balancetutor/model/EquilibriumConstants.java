package balancetutor.model;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Correlation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.NamedFunction;
import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.ReactingSystem;
import balancetutor.process.Relation;
import balancetutor.process.Stream;
import balancetutor.process.ThermalUnits;
import balancetutor.thermo.Phase;
import balancetutor.thermo.Substance;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** What K, Kc, ΔG° and partial pressures mean, in terms of the temperature and pressure of the stream that is at equilibrium. */
public final class EquilibriumConstants {

    /** No data reach beyond this many kelvins, and going on from them would only make false roots. */
    private static final double HOTTEST = 10_000;

    private final Problem problem;
    private final Map<Symbol, Entry> entries = new LinkedHashMap<>();

    private final Map<String, ReactingSystem> byStream = new HashMap<>();

    private record Entry(Relation.Equilibrium rule, Reaction reaction) {}

    public EquilibriumConstants(Problem problem) {
        this.problem = problem;
        for (Relation relation : problem.relations()) {
            if (relation.rule() instanceof Relation.Equilibrium rule) {
                byStream.put(rule.system().stream(), rule.system());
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
        if (Quantity.PARTIAL_PRESSURE.names(symbol)) {
            ReactingSystem system = byStream.get(symbol.index(0));
            return system != null
                    && system.phases().get(symbol.index(1)) == Phase.GAS
                    && problem.conditions().hasPressure(problem.flowsheet().stream(system.stream()));
        }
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
        if (Quantity.PARTIAL_PRESSURE.names(symbol)) {
            String stream = symbol.index(0);
            return Quantity.MOLE_FRACTION
                    .at(stream, symbol.index(1))
                    .times(Quantity.PRESSURE.at(stream))
                    .over(requireNonNull(byStream.get(stream)).share());
        }
        Entry entry = requireNonNull(entryOf(symbol), symbol.toString());
        ReactingSystem system = entry.rule.system();
        Symbol kelvin = Quantity.TEMPERATURE.at(system.stream());
        if (Quantity.REACTION_GIBBS_ENERGY.names(symbol)) {
            return Expr.product(List.of(Expr.of(Substance.R / 1e3), kelvin, logarithm(entry.rule, entry.reaction)))
                    .negated();
        }
        Expr constant = entry.rule.constants().get(entry.reaction.id());
        if (constant == null) {
            constant = new Expr.Apply(
                    system.constantOf(entry.reaction), fromData(system, entry.reaction, false), List.of(kelvin));
        }
        double standard = entry.rule.standardBar();
        Expr pressure = standard > 0 ? Expr.of(standard) : Quantity.PRESSURE.at(system.stream());
        Expr molesPerLitre = pressure.over(Expr.of(ThermalUnits.R_LITRE_BAR).times(kelvin));
        return Quantity.EQUILIBRIUM_CONSTANT.names(symbol)
                ? constant
                : constant.times(MassAction.power(molesPerLitre, system.growth(entry.reaction)));
    }

    /** ln K, which is a number also where K is too large to be one. */
    public Expr logarithm(Relation.Equilibrium rule, Reaction reaction) {
        Expr stated = rule.constants().get(reaction.id());
        if (stated != null) {
            return stated instanceof Expr.Call call && call.function() == NamedFunction.EXP
                    ? call.argument()
                    : new Expr.Call(NamedFunction.LN, stated);
        }
        ReactingSystem system = rule.system();
        return new Expr.Apply(
                new Symbol("lnK", system.constantOf(reaction).indices()),
                fromData(system, reaction, true),
                List.of(Quantity.TEMPERATURE.at(system.stream())));
    }

    /** K = exp(−ΔG°/RT), with its slope by van 't Hoff's equation. */
    private Correlation fromData(ReactingSystem system, Reaction reaction, boolean inLogarithms) {
        return new Correlation() {
            @Override
            public double value(double[] kelvin) {
                double logarithm = -sum(species -> substance(species).gibbs(system.phaseOf(species), kelvin[0]))
                        / (Substance.R * kelvin[0]);
                if (!(kelvin[0] > 0 && kelvin[0] <= HOTTEST)) {
                    return Double.NaN;
                }
                return inLogarithms ? logarithm : Math.exp(logarithm);
            }

            @Override
            public double slope(double[] kelvin, int position) {
                double heat = sum(species -> substance(species).enthalpy(system.phaseOf(species), kelvin[0]));
                return (inLogarithms ? 1 : value(kelvin)) * heat / (Substance.R * kelvin[0] * kelvin[0]);
            }

            private double sum(ToDoubleFunction<String> property) {
                return reaction.species().stream()
                        .mapToDouble(species -> reaction.coefficient(species) * property.applyAsDouble(species))
                        .sum();
            }
        };
    }

    private Substance substance(String species) {
        return requireNonNull(problem.flowsheet().species(species).thermo(), species);
    }
}
