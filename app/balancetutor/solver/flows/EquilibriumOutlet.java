package balancetutor.solver.flows;

import balancetutor.algebra.Correlation;
import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.NamedFunction;
import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import balancetutor.model.Model;
import balancetutor.model.balance.Origin;
import balancetutor.model.balance.ProcessEquation;
import balancetutor.model.equilibrium.Equilibria;
import balancetutor.process.MassAction;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.ReactingSystem;
import balancetutor.process.Stream;
import balancetutor.process.relation.Equilibrium;
import balancetutor.thermo.equilibrium.GibbsMinimum;
import balancetutor.thermo.equilibrium.ReactingMixture;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An equilibrium in the form that the solvers use: each outlet amount and each extent as a function of the feed. This
 * is equivalent to the laws of mass action with the species' balances, but has only the physical root.
 */
public final class EquilibriumOutlet {
    private final Model model;
    private final String relation;
    private final Equilibrium rule;
    private final ReactingSystem system;
    private final List<String> species;
    private final ReactingMixture mixture;
    private volatile @Nullable GibbsMinimum latest;

    private EquilibriumOutlet(Model model, String relation, Equilibrium rule) {
        this.model = model;
        this.relation = relation;
        this.rule = rule;
        system = rule.system();
        species = system.species();
        boolean[] pure = new boolean[species.size()];
        for (int i = 0; i < pure.length; i++) {
            pure[i] = system.isPure(species.get(i));
        }
        mixture = new ReactingMixture(
                system.reactions().stream()
                        .map(reaction -> species.stream()
                                .mapToDouble(reaction::coefficient)
                                .toArray())
                        .toArray(double[][]::new),
                pure);
    }

    /** The equilibrium outlet of a unit, if it has one. */
    public static Optional<EquilibriumOutlet> of(Model model, ProcessUnit unit) {
        return model.equilibria().rules().entrySet().stream()
                .filter(rule -> rule.getValue().system().reactor().equals(unit.id()))
                .map(rule -> new EquilibriumOutlet(model, rule.getKey(), rule.getValue()))
                .findFirst();
    }

    /** Whether these equations stand in for one of the reactor's balances. */
    public boolean replaces(Origin balance) {
        return balance.kind() == Origin.Kind.ELEMENT_BALANCE
                || (balance.kind() == Origin.Kind.SPECIES_BALANCE && species.contains(balance.subject()));
    }

    /**
     * @param factor what each law's K is multiplied by, so that a conflict can be attributed to it
     */
    public List<ProcessEquation> equations(Function<Origin, Expr> factor) {
        List<Expr> inputs = new ArrayList<>(species.stream().map(this::fed).toList());
        inputs.add(Expr.sum(model.flowsheet().stream(system.stream()).species().stream()
                .filter(each -> !species.contains(each) && !system.isPure(each))
                .map(each -> Quantity.MOLAR_FLOW.at(system.stream(), each))
                .toList()));
        for (MassAction law : model.equilibria().stated(rule)) {
            inputs.add(law.logarithm()
                    .plus(new Expr.Call(NamedFunction.LN, factor.apply(Equilibria.originOf(relation, law.reaction()))))
                    .minus(Expr.of(law.growth()).times(new Expr.Call(NamedFunction.LN, law.pressure()))));
        }
        List<ProcessEquation> equations = new ArrayList<>();
        for (String each : species) {
            equations.add(output(equations.size(), Quantity.MOLAR_FLOW.at(system.outletOf(each), each), each, inputs));
        }
        if (system.byElements()) {
            return equations;
        }
        for (Reaction reaction : system.reactions()) {
            equations.add(output(
                    equations.size(),
                    Quantity.EXTENT.at(reaction.id()),
                    reaction.species().get(0),
                    inputs));
        }
        return equations;
    }

    /** What would leave of a species if the reactions at equilibrium stood still. */
    private Expr fed(String each) {
        List<Expr> terms = new ArrayList<>(List.of(net(each)));
        system.worth()
                .forEach((other, parts) ->
                        terms.add(Expr.of(parts.getOrDefault(each, 0.0)).times(net(other))));
        for (Reaction reaction : model.flowsheet().unit(system.reactor()).reactions()) {
            if (!system.reactions().contains(reaction)) {
                terms.add(Expr.of(reaction.coefficient(each)).times(Quantity.EXTENT.at(reaction.id())));
            }
        }
        return Expr.sum(terms);
    }

    private Expr net(String each) {
        Expr net = model.relationEquations().fed(system.reactor(), each, Quantity.MOLAR_FLOW);
        for (Stream outlet : model.flowsheet().outlets(system.reactor())) {
            if (outlet.carries(each) && !outlet.id().equals(system.outletOf(each))) {
                net = net.minus(Quantity.MOLAR_FLOW.at(outlet.id(), each));
            }
        }
        return net;
    }

    private ProcessEquation output(int position, Symbol symbol, String balanced, List<Expr> inputs) {
        Correlation correlation = new Correlation() {
            @Override
            public double value(double[] arguments) {
                return settled(arguments).output(position);
            }

            @Override
            public double slope(double[] arguments, int input) {
                return settled(arguments).slope(position, input);
            }
        };
        Symbol label = Symbol.of("equilibrium", relation, Integer.toString(position));
        return new ProcessEquation(
                new Origin(Origin.Kind.SPECIES_BALANCE, system.reactor(), balanced),
                new Equation(symbol, new Expr.Apply(label, correlation, List.copyOf(inputs))));
    }

    /**
     * The equilibrium for these inputs. The last one is cached, since all the equations ask about the same point in
     * turn.
     */
    private GibbsMinimum settled(double[] inputs) {
        GibbsMinimum known = latest;
        if (known == null || !known.isFor(inputs)) {
            known = mixture.settle(inputs);
            latest = known;
        }
        return known;
    }
}
