package balancetutor.solver;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.method.Formulation;
import balancetutor.model.Model;
import balancetutor.model.balance.ControlVolume;
import balancetutor.model.balance.Origin;
import balancetutor.model.balance.ProcessEquation;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.RelationRule;
import balancetutor.process.Stream;
import balancetutor.process.SymbolFamily;
import balancetutor.solver.flows.SolvedValues;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The final check before "solved": puts the values into the equations as the lesson states them, not as the solver
 * rearranged them.
 */
public final class Verification {
    private static final double TOLERANCE = 1e-7;

    private Verification() {}

    static boolean passes(Model model, SolvedValues values, Set<Origin> setAside) {
        return unmet(model, values).stream().allMatch(each -> setAside.contains(each.origin()));
    }

    /** The balances, relations and data that the values do not meet. */
    public static List<ProcessEquation> unmet(Model model, SolvedValues values) {
        Formulation formulation = Formulation.inFractions(model);
        List<ProcessEquation> equations = new ArrayList<>(model.relations());
        equations.replaceAll(each -> model.equilibria()
                .law(each.origin())
                .map(law -> new ProcessEquation(each.origin(), law.inLogarithms()))
                .orElse(each));
        model.data()
                .forEach(datum -> equations.add(
                        new ProcessEquation(Origin.of(datum), new Equation(datum.symbol(), Expr.of(datum.value())))));
        equations.addAll(formulation.equalCompositions(model.volume(Problem.PROCESS)));
        equations.addAll(formulation.equalConditions(model.volume(Problem.PROCESS)));
        for (ControlVolume volume : model.columns()) {
            model.energy().of(volume).ifPresent(balance -> equations.add(balance.equation()));
            if (!volume.isProcess()) {
                model.balances().conserved(volume).forEach(balance -> equations.add(balance.equation()));
            }
        }
        equations.removeIf(each -> holds(each, formulation, values) || hasFractionOfNothing(each, model, values));
        return equations;
    }

    /**
     * Whether one equation holds. Enthalpies are written out in terms of temperature, since near the reference state
     * they are only as precise as it is.
     */
    private static boolean holds(ProcessEquation each, Formulation formulation, SolvedValues values) {
        Equation equation;
        if (each.origin().kind() == Origin.Kind.ENERGY_BALANCE) {
            equation = each.equation()
                    .substitute(symbol -> SymbolFamily.MATERIAL.lacks(symbol)
                            ? formulation.definitions().of(symbol)
                            : symbol);
        } else {
            equation = each.equation();
        }
        return equation.holds(values::at, TOLERANCE);
    }

    /**
     * Whether the equation has a fraction of an empty stream. Such a stream has none, unless the lesson gives its whole
     * composition and a relation copies that.
     */
    private static boolean hasFractionOfNothing(ProcessEquation each, Model model, SolvedValues values) {
        return each.equation().symbols().stream().filter(Quantity::isFraction).anyMatch(fraction -> {
            Stream stream = model.flowsheet().stream(fraction.index(0));
            long given = model.givenOn(stream).stream()
                    .filter(datum -> model.problem().fraction().names(datum.symbol()))
                    .count();
            boolean handedOn = model.hasTrait(each.origin(), RelationRule.Trait.EQUATES_FRACTIONS);
            return values.isEmpty(stream)
                    && !(handedOn && given >= stream.species().size() - 1);
        });
    }
}
